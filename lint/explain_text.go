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
	e.say(0, "The file is skipped, because it is %s.", reason)
}

func (e *explanation) sayNoCandidate() {
	e.say(0, "There is no candidate here: no number before a known unit, and no unit in brackets or a column's heading.")
	e.say(1, "Code, URLs, comments and most front matter are not read, and a number inside a name starts nothing.")
}

func (e *explanation) sayCommentFinding(f Finding) {
	e.say(0, "The comment at %d:%d", f.Start.Line, f.Start.Column)
	e.say(1, "Reported by %s: %s", f.Rule, f.Message)
}

func (c explained) name() string {
	return fmt.Sprintf("%s at %d:%d", oneLine(c.Text(token.Span{Start: c.Start(), End: c.Unit.End})), c.at.Line, c.at.Column)
}

// sayConclusion adds one line, with no empty one before it.
func (e *explanation) sayConclusion(c explained, speller *fix.Speller) {
	var heard fix.Group
	for _, r := range c.reports {
		if !r.isAllowed && r.comment == 0 {
			heard = append(heard, r.Proposal)
		}
	}
	line := c.name()
	switch {
	case !c.IsQuantity():
		line += " is not a quantity, because " + whyNoQuantity(c.Quantity) + "."
	case len(heard) > 0:
		line += remedy(heard, speller)
	case len(c.reports) > 0:
		line += " is not reported, because its findings are silenced."
	default:
		line += " is not reported, because no rule that is turned on finds fault with it."
	}
	if c.stricter != "" {
		line += fmt.Sprintf(" The profile %s would report it under %s.", c.stricter, strings.Join(c.moreIDs, " and "))
	}
	e.lines = append(e.lines, line)
}

func remedy(group fix.Group, speller *fix.Speller) string {
	text := " is reported."
	if forms := speller.FinalForms(group, group.Span()); len(forms) > 0 {
		text = " should be " + oneLine(strings.Join(forms, " or ")) + "."
	}
	for _, p := range group {
		if doubt := p.Doubt(); doubt != "" {
			return text + " There is no safe fix, because " + doubt + "."
		}
	}
	return text + " The fix is safe."
}

// whyNoQuantity returns the reason that weighs most against the likeliest reading.
func whyNoQuantity(q *evidence.Quantity) string {
	reason, weight := "nothing near it speaks for a unit", 0
	for _, n := range q.Trace.Notes {
		switch {
		case n.Effect == evidence.Vetoes, n.Effect == evidence.RulesOut && n.Reading == 0:
			return n.Reason
		case n.Reading == q.Chosen && n.Weight < weight:
			reason, weight = n.Reason, n.Weight
		}
	}
	return reason
}

func (e *explanation) sayEvidence(c explained) {
	e.say(0, "%s", c.name())
	for rank := range c.Trace.Priors {
		e.sayReading(c.Quantity, rank)
	}
	e.sayNotes(c.Quantity, evidence.Vetoes, "Vetoed by")
	for _, r := range c.reports {
		e.sayReport(r)
	}
	if len(c.reports) > 0 {
		e.sayNotes(c.Quantity, evidence.Proves, "Proven by")
		e.sayNotes(c.Quantity, evidence.Withholds, "Withheld by")
	}
}

func (e *explanation) sayReading(q *evidence.Quantity, rank int) {
	r := &q.Readings()[rank]
	notes := slices.DeleteFunc(slices.Clone(q.Trace.Notes), func(n evidence.Note) bool { return n.Reading != rank })
	if i := slices.IndexFunc(notes, func(n evidence.Note) bool { return n.Effect == evidence.RulesOut }); i >= 0 {
		e.say(1, "As %s, it is ruled out by %s: %s", meaning(r), notes[i].Name, notes[i].Reason)
		return
	}
	e.say(1, "As %s, it scores %d and needs %d%s", meaning(r), q.Scores[rank], evidence.Likely, standing(q, rank))
	e.say(2, "%3d  for its spelling", q.Trace.Priors[rank])
	for _, n := range notes {
		if n.Effect == evidence.Weighs {
			e.say(2, "%+3d  %s: %s", n.Weight, n.Name, n.Reason)
		}
	}
	if word := q.WordFor(r); word != "" {
		e.say(2, "The nearest word for it is %q.", word)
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
	case rank == q.Chosen:
		return "; it is chosen"
	case q.IsOpen(rank):
		return "; it stays open"
	}
	return ""
}

func (e *explanation) sayReport(r report) {
	switch {
	case r.isAllowed:
		e.say(1, "Silenced by the setting allow, or %s would report: %s", r.Rule, r.Problem)
	case r.comment > 0:
		e.say(1, "Silenced by the comment on line %d, or %s would report: %s", r.comment, r.Rule, r.Problem)
	default:
		e.say(1, "Reported by %s: %s", r.Rule, r.Problem)
	}
}

func (e *explanation) sayNotes(q *evidence.Quantity, effect evidence.Effect, title string) {
	for _, n := range q.Trace.Notes {
		if n.Effect == effect {
			e.say(1, "%s %s: %s", title, n.Name, n.Reason)
		}
	}
}

// oneLine writes a line break, or a space that only TeX source has, as a space.
var oneLine = strings.NewReplacer("\n", " ", string(prose.Dropped), " ", string(prose.Subscript), "_").Replace
