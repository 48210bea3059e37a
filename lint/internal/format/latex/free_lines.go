package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/syntax"
)

// freeLineStarts returns, in order, the starts of the lines above which a comment is sure to be one.
// There are none within what may be read verbatim, and none between a suppression and its line. The first line is always free.
func (d *document) freeLineStarts() []int {
	source, suppressing := d.lines, false
	starts := []int{scan.AfterByteOrderMark(source)}
	for at := starts[0]; at < len(source); {
		end, isVerbatim := 0, false
		if special[source[at]] {
			end, isVerbatim = d.outline.verbatim[at]
		}
		switch c := source[at]; {
		case isVerbatim:
			at, suppressing = end, false
		case c == '%':
			end = lineEnd(source, at)
			at, suppressing = end, strings.Contains(source[at:end], syntax.DisableNextLine)
		case c == '\\' && !strings.HasPrefix(source[at:], "\\\n"):
			at, suppressing = d.afterUnknown(at), false
		case c == '^' && strings.HasPrefix(source[at+1:], "{"): // a comment would hide the exponent from silint
			at = max(at+1, d.outline.closers[at+1])
		default:
			if at++; c == '\n' && !suppressing {
				starts = append(starts, at)
			}
			suppressing = suppressing && scan.IsSpace(c)
		}
	}
	return starts
}

// afterUnknown returns the end of the command at an offset, and of whatever it may read in its own way.
func (d *document) afterUnknown(at int) int {
	source, v := d.lines, d.vocabulary
	name, end := controlSequence(source, at)
	switch role := commands[name].role; {
	case role == begins:
		environment, _ := environmentName(source, end)
		if v.readsComments(environment) {
			return end
		}
		if closer, ok := d.outline.closers[at]; ok {
			return closer
		}
		return len(source)
	case name == "catcode" && changesPercent().MatchString(source[end:]), role == unknown && opensVerbatim().MatchString(name):
		return len(source)
	case role == endsLine:
		return end + len(rowSkip().FindString(source[end:]))
	case !isWord(name), glyphs[name] != "", !takesArgumentsWhole[role] && !v.own[name]:
		return end
	}
	arguments := cursor{source, end + countPrefix(source[end:], "*"), d.outline.closers}
	for more := true; more; {
		if _, more = arguments.enclosed('{'); !more {
			_, more = arguments.enclosed('[')
		}
	}
	return arguments.at
}

// takesArgumentsWhole has the roles of commands in whose arguments TeX, or silint, may not see a comment as one.
var takesArgumentsWhole = map[role]bool{unknown: true, opaque: true, link: true, defines: true, siunitx: true, raised: true}

var (
	changesPercent = scan.Pattern("^\\s*(?:`\\\\?%|37\\b)")
	opensVerbatim  = scan.Pattern(`^(?:(?:begin|start)?verbatim|starttyping)$`) // of plain TeX and ConTeXt
)

// readsComments is true of the environments that are known for sure, and not by a guess from their names.
func (v *vocabulary) readsComments(environment string) bool {
	plain := strings.TrimSuffix(environment, "*")
	if v.environments[environment] != nil {
		return false
	}
	_, known := environments[plain]
	return known || v.theorems[plain] || languageTags[plain] != ""
}
