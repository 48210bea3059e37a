package quantity

import (
	"math"
	"strings"

	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

// numberEvidence weighs the number: a decimal, a sign or a range speaks for a quantity; a year or a padded number against.
func (q *Quantity) numberEvidence(r *reading, c *context) int {
	n := q.Number()
	digits := q.Text(n.span)
	weak := q.priorOf(r) < certain
	score := 0
	switch {
	case n.shape&zeroPadded != 0 && (weak || r.form != 0 || r.dimension == unit.Time), strings.HasPrefix(digits, "802."):
		return impossible
	case n.shape&fractional != 0:
		score += 2
	case isYear(n) && q.gap != Attached && (weak || r.form&CapitalName != 0):
		score -= 5
	}
	before, _ := runeBefore(q.block.Text, q.start())
	if n.shape&signed != 0 || n.joint == Range && q.numbers[0].value < n.value || n.joint == Tolerance || n.joint == Times && r.dimension == unit.Length || strings.ContainsRune("~≈<>≤≥±", before) {
		score += 2
	}
	if first := q.numbers[0]; weak && n.joint == Range && (first.shape&zeroPadded != 0 || len(q.numbers) > 2 || first.value > n.value && first.value > 99) {
		score -= 5 // 940-0024C, 2019-03-4h
	}
	if r.unit.Symbol() == "kV" && n.value >= 800 && n.shape&fractional == 0 {
		score -= 6 // few power lines run that high, and most motors do
	}
	if r.unit.Symbol() == "W" && c.near&cueUnspaced != 0 && c.near&cuePower == 0 {
		score -= 6 // in Chinese, W is also short for wàn, ten thousand
	}
	if !weak || len(q.terms) > 1 {
		return score
	}
	whole := n.shape&(fractional|punctuated) == 0
	switch written := q.Text(q.unit); {
	case written == "s" && q.gap == Attached && whole:
		score += q.pluralNumberEvidence(c)
	case written == "g" && n.value >= 200 && endsWithAny(q.Before(), " at "):
		score -= 8 // the pull of a centrifuge
	case r.form&LooseDegree != 0 && !plausibleTemperature(n.value, r.unit):
		score -= 4
	case r.form&LooseDegree != 0 && (q.gap == Attached && n.value >= 20 || n.value >= 100) && n.value <= 550 && isAllCaps(written),
		written == "g" && n.value > 12:
		score++
	case written == "g" && q.gap == Attached && whole && n.value >= 2 && n.value <= 9,
		written == "d" && whole && n.value <= 4,
		written == "A" && whole && n.value > 400,
		written == "V" && whole && n.value > 1500:
		score -= 2 // 4g and 3d have their own meanings, and few currents are as large as model numbers
	case written == "B" && q.gap == Attached && !isPowerOfTwo(n.value):
		score -= 4 // billions
	case r.dimension == unit.Volume && n.value < 0:
		score -= 6 // -1L is a long integer
	case written == "d" && n.value >= 7:
		score += 2
	case r.dimension == unit.Volume && r.topic == cueCooking && n.value > 12:
		score -= 6 // nobody measures out 180 cups
	case written == "K" && r.form == 0 && whole && n.value >= 1700 && n.value <= 7000 && math.Mod(n.value, 100) == 0:
		score += 3 // the colour of a lamp
	case r.form&Abbreviated != 0 && r.dimension == unit.Time && written == "m" && (n.value > 180 || !whole):
		score -= 3
	}
	return score
}

func isPowerOfTwo(value float64) bool {
	fraction, _ := math.Frexp(value)
	return fraction == 0.5
}

func isYear(n Number) bool {
	return n.shape == 0 && n.joint == Alone && n.value >= 1800 && n.value < 2100
}

// plausibleTemperature rules out "2 C flour" and model numbers.
func plausibleTemperature(value float64, scale unit.Unit) bool {
	if scale.Root() == "°F" {
		return value >= 20 && value <= 900 || value <= 0 && value > -460
	}
	return value >= 4 && value <= 1500 || value <= 0 && value > -274
}

// pluralNumberEvidence tells seconds from the 1990s, their 30s, 100s of users, and 0s and 1s.
func (q *Quantity) pluralNumberEvidence(c *context) int {
	n := q.Number()
	next, end := wordAfter(q.block.Text, q.unit.End)
	round := math.Mod(n.value, 10) == 0
	switch {
	case n.value >= 1400 && n.value < 2100 && round && n.value != 1800, n.value == 1800 && c.direct&cueTime == 0,
		strings.HasSuffix(q.Before(), "'"), strings.HasSuffix(q.Before(), "’"):
		return impossible
	case next == "of" && n.value >= 10 && strings.Trim(q.Text(n.span), "0") == "1", next == "complement":
		return impossible
	case q.Text(n.span) == "+1", strings.HasSuffix(q.Before(), "number of "),
		n.value <= 1 && (hasField("and or", next) && hasField("0s 1s", firstWord(q.block.Text, end)) || c.direct&cueTime == 0 && endsWithAny(q.Before(), "0/", "0s and ", "0s or ", "1s and ", "1s or ", "all ", "with ", "leading ", "trailing ")):
		return impossible
	case c.leading&cueDeterminer != 0 && c.next&cueTime == 0:
		return -6
	case round && n.value >= 50 && n.value <= 90 && n.value != 60, n.value > 120 && !round:
		return -2
	}
	return 0
}

func firstWord(text string, at int) string {
	word, _ := wordAfter(text, at)
	return word
}

func endsWithAny(text string, endings ...string) bool {
	for _, ending := range endings {
		if strings.HasSuffix(text, ending) {
			return true
		}
	}
	return false
}

// wordEvidence weighs the words around: "timeout" and "fuse" for, "Figure" and "room" against.
func (q *Quantity) wordEvidence(r *reading, c *context) int {
	score := 0
	switch {
	case r.topic&c.direct != 0:
		score += 5
	case r.topic&c.near != 0, r.topic&cueTime != 0 && c.previous&cueDuration != 0:
		score += 3
	case r.topic&c.wide != 0 && r.form&LooseDegree != 0 && q.gap == Attached && q.Number().value >= 20:
		score += 3
	case r.topic&c.wide != 0:
		score++
	}
	switch {
	case c.previous&cueApproximate != 0:
		score += 2
	case c.previous&cueMeasure != 0:
		score++
	}
	const languages = cueGerman | cueRomance | cueOtherScript
	rivals := r.rivals
	if r.unit.Symbol() == "g" && q.Number().value > 128 {
		rivals &^= cueBytes | cueNetwork // too many for a heap's gigabytes or a network's generation
	}
	if value := q.Number().value; value < 200 || value >= 600 {
		rivals &^= cueStatus
	}
	switch {
	case rivals&c.wide&cueOtherScript != 0, rivals&c.wide&cueRomance != 0 && r.form&Lookalike != 0:
		return impossible
	case len(q.terms) > 1 && q.terms[1].link != Per, r.topic&c.next != 0 && rivals&c.next == 0:
	case rivals&c.next != 0, rivals&c.near&languages != 0:
		score -= 9
	case rivals&c.direct != 0:
		score -= 7
	case rivals&c.near != 0:
		score -= 5
	case rivals&c.wide != 0:
		score--
	}
	if q.priorOf(r) >= certain && r.form&CapitalName == 0 || len(q.terms) > 1 {
		return score
	}
	previous, _ := wordBefore(q.block.Text, q.start())
	if r.dimension == unit.Temperature && r.form&LonePrefix == 0 && q.gap != Hyphen {
		// "at 65C" and "95C for 3 min" are how a method gives a temperature.
		if previous == "at" || previous == "@" {
			score += 2
		}
		if rest, ok := strings.CutPrefix(q.After(), " for "); ok && isDigit(byteAt(rest, 0)) {
			score += 2
		}
	}
	switch {
	case c.leading&cueLabel != 0 && c.leading&r.topic == 0:
		score -= 9
	case r.topic&c.next != 0 || q.german || !q.followsProperName(c):
	case isAllCaps(previous) && !strings.ContainsAny(previous, "0123456789"):
		score-- // an acronym is more often a part than a make
	case q.gap == Attached && isUpper(byteAt(q.After(), 1)) && c.next&r.topic == 0 && r.unit.Root() != "V":
		score -= 5 // in the middle of a name: Oracle 10g RAC
	default:
		score -= 4
	}
	return score
}

// bareScore weighs a unit without a number. Brackets hold acronyms far more often than units,
// so a doubtful spelling counts only where the words before it name what it measures.
func (q *Quantity) bareScore(r *reading, c *context) int {
	written := q.Text(q.terms[0].span)
	spokenFor := r.topic&c.direct != 0
	if len(r.right) == 1 && r.form&(Lookalike|ItalicLetters) != 0 {
		written = r.right // ℓ is as much a lone letter as L
	}
	heading := q.block.Kind == prose.HeaderCell
	if before, _ := runeBefore(q.block.Text, q.unit.Start-1); isAlphanumeric(before) && !heading && !spokenFor || r.form&(LonePrefix|LooseDegree) != 0 && len(written) == 1 && !(spokenFor && heading) {
		return impossible // file(s), f(m)
	}
	if r.form&Plural != 0 && isData(r.dimension) || len(q.terms) == 1 && q.terms[0].exponent > 1 && r.dimension != unit.Length {
		return impossible // "large (GBs)" means some gigabytes, and (ns²) is an electron shell
	}
	score := int(r.spaced) - 5 + q.expressionEvidence(r)
	switch {
	case len(written) == 1 && len(q.terms) == 1 && r.form&Miscased != 0:
		return impossible
	case len(written) == 1 && len(q.terms) == 1, isAllCaps(written) && isASCII(written) && r.form != 0:
		score = min(score, 2) - 1
	case !isASCII(written), strings.HasSuffix(r.symbol, "Hz"):
		score += 3
	}
	if spokenFor {
		score += 4
	}
	if heading && q.unit.Start > 0 {
		score += 2
	}
	return score
}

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
	score := 0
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
