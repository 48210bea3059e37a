package fix

import (
	"slices"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Compose returns the edits that do at once what first and then second do. The text lies between the two.
// Edits that touch become one.
func Compose(first []syntax.Edit, text string, second []syntax.Edit) []syntax.Edit {
	net := make([]syntax.Edit, 0, max(len(first), len(second)))
	shift := 0 // how much longer the edits of first so far have made the text
	for len(first)+len(second) > 0 {
		// The next cluster of edits covers a stretch of the text between.
		var stretch prose.Range
		if len(second) == 0 || len(first) > 0 && first[0].Start+shift <= second[0].Start {
			stretch = prose.At(first[0].Start + shift)
		} else {
			stretch = prose.At(second[0].Start)
		}
		edit := syntax.Edit{Range: prose.At(stretch.Start - shift)}
		var inside []syntax.Edit
		for {
			if len(first) > 0 && first[0].Start+shift <= stretch.End {
				shift += growth(first[0])
				stretch.End, edit.Upright = max(stretch.End, first[0].End+shift), edit.Upright || first[0].Upright
				edit.Italic, first = edit.Italic || first[0].Italic, first[1:]
			} else if len(second) > 0 && second[0].Start <= stretch.End {
				stretch.End, edit.Upright = max(stretch.End, second[0].End), edit.Upright || second[0].Upright
				edit.Italic = edit.Italic || second[0].Italic
				inside, second = append(inside, moved(second[0], -stretch.Start)), second[1:]
			} else {
				break
			}
		}
		edit.End, edit.Text = stretch.End-shift, syntax.Apply(text[stretch.Start:stretch.End], inside...)
		net = append(net, edit)
	}
	return slices.Clip(net)
}

func growth(e syntax.Edit) int { return len(e.Text) - (e.End - e.Start) }

func moved(e syntax.Edit, by int) syntax.Edit {
	e.Start, e.End = e.Start+by, e.End+by
	return e
}
