package lint

import (
	"cmp"
	"strings"

	"github.com/silint/silint/lint/internal/evidence"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/quantity"
)

// A proposal is a finding as the engine holds it.
type proposal struct {
	rule    activeRule
	order   int // in which the rules reported
	problem string
	spot    spot

	quantity *quantity.Quantity // nil if the finding is about a comment
	span     quantity.Span
	options  []option // one for each reading
}

// An option is one rewrite, with what comes of it.
type option struct {
	rewrite     Rewrite
	own, mended string        // the text after this rewrite, and once the quantity's other faults are mended too
	edits       []syntax.Edit // none if markup is in the way
	risk        string        // why it is not safe; "" if it is
}

// Why a fix is unsafe whatever the markup.
const (
	riskReadings = "more than one reading stands"
	riskGuess    = "the rule's fix is a guess"
	riskDoubt    = "the reading is not proven"
)

// riskOf says why the reading leaves a rewrite unsafe, or returns "".
func riskOf(q *quantity.Quantity, rewrite Rewrite, choices int) string {
	switch {
	case choices > 1:
		return riskReadings
	case rewrite.guess:
		return riskGuess
	case (*evidence.Handle)(q).Quantity().Doubt() != "":
		return riskDoubt
	}
	return ""
}

// option works out what a rewrite comes to. The risk is what the reading leaves, if any.
func (r *reading) option(q *quantity.Quantity, span quantity.Span, rewrite Rewrite, risk string) option {
	text := rewrite.apply(q, span)
	o := option{rewrite: rewrite, own: text, mended: text}
	o.edits, o.risk = r.editsFor(q, rewrite)
	o.risk = cmp.Or(risk, o.risk)
	return o
}

func (p *proposal) finding(r *reading, locate locator) Finding {
	place := r.place(p.spot)
	f := Finding{
		Rule: p.rule.ID, Severity: p.rule.severity, Source: p.rule.citation, Message: p.problem, Problem: p.problem,
		Text: r.doc.text[place.Start:place.End], Start: locate.at(place.Start), End: locate.at(place.End), Part: r.parts[p.spot.part].Name,
	}
	for _, o := range p.options {
		if f.Suggestions = append(f.Suggestions, o.mended); len(o.edits) > 0 {
			f.Fixes = append(f.Fixes, o.fix(locate))
		}
	}
	if len(f.Suggestions) > 0 {
		f.Message += ": " + strings.Join(f.Suggestions, " or ")
	}
	return f
}

func (o option) fix(locate locator) Fix {
	return Fix{"Write " + o.own, o.risk == "", locate.edits(o.edits)}
}
