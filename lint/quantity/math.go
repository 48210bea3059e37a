package quantity

import (
	"math"
	"strings"

	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

// mathScore weighs a unit in TeX, where 2m is algebra unless the typesetting or the symbol says otherwise.
func (q *Quantity) mathScore(r *reading, c *context) int {
	text, first := q.block.Text, q.terms[0]
	written := strings.ReplaceAll(q.Text(first.span), "\u03BC", "\u00B5")
	slanted := q.block.StyleIn(first.span.Start, first.span.End)&prose.Italic != 0 || hasField("Ω \u00B5", written)
	compound := q.expressionEvidence(r)
	if compound < 0 || q.gap == Hyphen || !r.unit.Everyday() || r.form&LonePrefix != 0 {
		return impossible
	}
	if q.block.StyleAt(q.Number().span.Start)&prose.Math != 0 && q.block.DepthAt(q.Number().span.Start) > q.block.DepthAt(q.unit.Start) {
		q.doubt |= unfixable // the number only ends a fraction or a root
	}
	if strings.ContainsRune(q.Text(q.unit), prose.Dropped) && len(q.terms) > 1 && q.terms[1].link == Spaced {
		q.doubt |= unfixable // set upright, N m would still run together
	}
	if n := q.Number(); !slanted && len(written) == 1 && isUpper(written[0]) && q.gap == Attached && n.shape == 0 && n.value < 10 && len(q.terms) == 1 {
		return impossible // a coefficient in a reaction: A + 2B
	}
	if !slanted {
		return max(q.priorOf(r), int(r.spaced)) + compound + 2
	}
	var score int
	switch {
	case r.dimension == unit.Temperature && len(written) > 1, hasField(unlikeAlgebra, written), r.form&Name != 0 && r.spaced >= certain,
		len(r.unit.Root()) > 1 && r.form&^Abbreviated == 0 && r.spaced >= certain:
		score = 6
	case r.form != 0, r.spaced < 3 && r.unit.Root() != "C", len(written) == 1 && !hasField("m s g K V A W J N L h C T", written):
		return impossible
	case len(q.terms) > 1 && q.Dimension().Name() != "" && q.Dimension() != 0:
		score = compound + 1
	case len(q.terms) > 1:
		score = -2
	default:
		score = 1
	}
	_, gap := q.Gap()
	switch n := q.Number(); {
	case q.gap == Attached && gap.Start == gap.End:
	case q.gap == Attached:
		score += 2
	case q.block.StyleAt(n.span.Start)&prose.Math == 0 && len(written) == 1 && first.exponent == 1 && len(q.terms) == 1:
		score++ // in "step 2 $m$" the space is the sentence's
	default:
		score += 5
	}
	if n := q.Number(); n.shape&fractional != 0 && n.shape&vulgar == 0 || math.Abs(n.value) >= 10 {
		score += 2
	}
	if r.topic&c.near != 0 {
		score++
	}
	before, _ := runeBefore(strings.TrimRight(q.Before(), "\x1f"), len(strings.TrimRight(q.Before(), "\x1f")))
	afterAt := afterSpace(text, afterSpace(text, q.unit.End))
	after, _ := runeAt(text, afterAt)
	if after != 0 && q.block.StyleAt(afterAt)&(prose.Math|prose.MathText) != prose.Math {
		after = 0
	}
	switch {
	case isAlphanumeric(after), after == '(', after == '^':
		score -= 7
	case score < 6 && (strings.ContainsRune("+-=/", after) || after == prose.Opaque || before == '+' || before == '-'):
		score -= 3
	case before == '=' || before == '≈':
		score++
	}
	return score
}

// unlikeAlgebra are short symbols that seldom turn up as a product of variables, as mg, mv and kT do.
const unlikeAlgebra = "kg Kg km Km cm mm nm \u00B5m ms \u00B5s ns kW MW GW mW kV mV mA \u00B5A kJ MJ kN \u00B5F nF pF mH \u00B5H kΩ MΩ mL ml \u00B5L GB MB"
