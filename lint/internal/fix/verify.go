package fix

import (
	"maps"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/reading"
)

// strayFixes returns, block by block, the fixes to blame if the outline after them is not the one that they intend.
func strayFixes(before, after reading.Outline, fixes []subjectFix) (suspects [][]*subjectFix) {
	byBlock := map[int][]*subjectFix{}
	for i := range fixes {
		f := &fixes[i]
		byBlock[f.block] = append(byBlock[f.block], f)
	}
	fixed := slices.Sorted(maps.Keys(byBlock))
	wrong := false
	for number := range max(len(before), len(after)) {
		spilled := wrong // what went wrong in one cell may push the next aside
		if wrong = number >= min(len(before), len(after)) || !readsAsIntended(before[number], after[number], byBlock[number]); !wrong || spilled {
			continue
		}
		i, own := slices.BinarySearch(fixed, number)
		if !own {
			i = max(i-1, 0) // the nearest above has reached this far
		}
		if suspects = append(suspects, byBlock[fixed[i]]); !own || len(before) != len(after) {
			break // the blocks that follow may only have moved
		}
	}
	return suspects
}

func readsAsIntended(before, after reading.OutlineBlock, fixes []*subjectFix) bool {
	if len(fixes) == 0 {
		return before == after
	}
	all := Rewrite{Steps: make([]syntax.Step, 0, len(fixes))}
	for _, f := range fixes {
		all.Steps = append(all.Steps, f.Rewrite.Steps...)
	}
	slices.SortStableFunc(all.Steps, func(a, b syntax.Step) int { return a.Start - b.Start })
	intended := all.apply(before.Text, prose.Range{End: len(before.Text)})
	return before.Kind == after.Kind && (intended == after.Text || alike(intended) == alike(after.Text))
}

var sameToReader = strings.NewReplacer(string(prose.Dropped), "", GreekMu, MicroSign, "−", "-", "⋅", "·")

// alike takes out what a format may spell in its own way: the kind and number of spaces, and some twin characters.
func alike(text string) string { return strings.Join(strings.Fields(sameToReader.Replace(text)), " ") }
