package lint

import (
	"fmt"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/evidence"
	"github.com/silint/silint/lint/internal/fix"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
)

// An explanation is the wording of Linter.Explain.
type explanation struct{ lines []string }

// say adds a line at a depth. One at depth 0 starts a paragraph.
func (e *explanation) say(depth int, format string, args ...any) {
	if depth == 0 && len(e.lines) > 0 {
		e.lines = append(e.lines, "")
	}
	e.lines = append(e.lines, strings.Repeat("  ", depth)+fmt.Sprintf(format, args...))
}

func (e *explanation) sayPassedOver(reason string) {
	e.say(0, "The file is not checked, because it is %s.", reason)
}

func (e *explanation) sayNoCandidate() {
	e.say(0, "There is no candidate here: no number before a known unit, and no unit in brackets or a column's heading.")
	e.say(1, "Code, URLs, comments and most front matter are not read, and a number inside a name starts nothing.")
}

func (e *explanation) sayCommentFinding(f Finding) {
	e.say(0, "The comment at %d:%d", f.Start.Line, f.Start.Column)
	e.say(1, "Reported by %s: %s", f.Rule, f.Message)
}

func (e *explanation) sayCandidate(q *evidence.Quantity, at Position, reports []report) {
	written := oneLine(q.Text(token.Span{Start: q.Start(), End: q.Unit.End}))
	e.say(0, "%s at %d:%d %s.", written, at.Line, at.Column, verdict(q))
	for _, n := range q.Trace.Notes {
		if title := noteTitles[n.Effect]; title != "" {
			e.say(1, "%s %s: %s", title, n.Name, n.Reason)
		}
	}
	for rank := range q.Trace.Priors {
		e.sayReading(q, rank)
	}
	for _, r := range reports {
		e.sayReport(q, r)
	}
	if q.IsQuantity() && len(reports) == 0 {
		e.say(1, "Not reported: no rule that is turned on finds fault with it.")
	}
}

// noteTitles holds the effects that bear on a candidate as a whole.
var noteTitles = map[evidence.Effect]string{evidence.Vetoes: "Vetoed by", evidence.Doubts: "Doubted by", evidence.Accepts: "Accepted by"}

func verdict(q *evidence.Quantity) string {
	switch {
	case q.Vetoed:
		return "is not a quantity"
	case !q.IsQuantity():
		return fmt.Sprintf("is not a quantity: no reading scores %d", evidence.Likely)
	case q.Scores[q.Best()] < evidence.Certain:
		return fmt.Sprintf("is likely a quantity: it scores %d or more, but not the %d of a certain one", evidence.Likely, evidence.Certain)
	}
	return fmt.Sprintf("is a quantity: it scores %d or more", evidence.Certain)
}

func (e *explanation) sayReading(q *evidence.Quantity, rank int) {
	r := &q.Readings()[rank]
	notes := slices.DeleteFunc(slices.Clone(q.Trace.Notes), func(n evidence.Note) bool { return n.Reading != rank })
	if i := slices.IndexFunc(notes, func(n evidence.Note) bool { return n.Effect == evidence.RulesOut }); i >= 0 {
		e.say(1, "As %s, it is ruled out by %s: %s", meaning(r), notes[i].Name, notes[i].Reason)
		return
	}
	e.say(1, "As %s, it scores %d%s", meaning(r), q.Scores[rank], standing(q, rank))
	e.say(2, "%3d  to start with", q.Trace.Priors[rank])
	for _, n := range notes {
		if n.Effect == evidence.Weighs {
			e.say(2, "%+3d  %s: %s", n.Weight, n.Name, n.Reason)
		}
	}
	e.sayWords("Words nearby for this reading", q.Trace.WordsFor(r.Topic))
	e.sayWords("Words nearby for another meaning", q.Trace.WordsFor(r.Rivals))
}

func (e *explanation) sayWords(title string, words []string) {
	if len(words) > 0 {
		e.say(2, "%s: %s", title, strings.Join(words, ", "))
	}
}

// meaning names a reading: "mS (millisiemens)", "km/h", "the prefix kilo".
func meaning(r *lexicon.Reading) string {
	switch {
	case r.Is(lexicon.LonePrefix):
		return "the prefix " + r.Unit.Name()
	case r.Symbol == "", r.Unit.Symbol() == "":
		return r.Unit.Name()
	case r.Symbol != r.Unit.Symbol(), r.Unit.Name() == r.Unit.Prefix().Name(): // several units, or one without a name
		return r.Symbol
	}
	return r.Symbol + " (" + r.Unit.Name() + ")"
}

// standing says what became of one of several readings.
func standing(q *evidence.Quantity, rank int) string {
	switch {
	case !q.IsQuantity() || len(q.Readings()) == 1:
		return ""
	case rank == q.Best():
		return " and is chosen"
	case slices.Contains(q.Alternatives(), &q.Readings()[rank]):
		return " and stays open"
	}
	return ""
}

func (e *explanation) sayReport(q *evidence.Quantity, r report) {
	switch {
	case r.isAllowed:
		e.say(1, "Silenced by the setting allow, or %s would report: %s", r.Rule, r.Problem)
	case r.comment > 0:
		e.say(1, "Silenced by the comment on line %d, or %s would report: %s", r.comment, r.Rule, r.Problem)
	default:
		e.say(1, "Reported by %s: %s", r.Rule, r.Problem)
	}
	if len(r.Options) == 0 {
		e.say(2, "The rule offers no fix.")
	}
	for _, o := range r.Options {
		e.sayFix(q, o)
	}
}

func (e *explanation) sayFix(q *evidence.Quantity, o fix.Option) {
	switch fixed := oneLine(o.Text); {
	case len(o.Edits) == 0:
		e.say(2, `There is no fix that writes "%s", because %s.`, fixed, o.Doubt)
	case o.Doubt == "":
		e.say(2, `The fix "%s" is safe: the passage is prose, nothing speaks against it, and there is proof:`, fixed)
		e.sayNotes(q, evidence.Proves)
	default:
		e.say(2, `The fix "%s" is not safe:`, fixed)
		if o.Doubt != q.Doubt() { // which the rows say better
			e.say(3, "%s", o.Doubt)
		}
		e.sayNotes(q, evidence.Withholds)
		if !slices.ContainsFunc(q.Trace.Notes, func(n evidence.Note) bool { return n.Effect == evidence.Proves }) {
			e.say(3, "there is no proof: the symbol is short or shared, and no word in its clause or heading says what it measures")
		}
	}
}

func (e *explanation) sayNotes(q *evidence.Quantity, effect evidence.Effect) {
	for _, n := range q.Trace.Notes {
		if n.Effect == effect {
			e.say(3, "%s: %s", n.Name, n.Reason)
		}
	}
}

// oneLine writes a line break, or a space that only TeX source has, as a space.
var oneLine = strings.NewReplacer("\n", " ", string(prose.Dropped), " ", string(prose.Subscript), "_").Replace
