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

// expressionEvidence weighs what follows the first term: "g/L" and "m²" are units where "g" and "m" may not be.
func (q *Quantity) expressionEvidence(r *reading) int {
	first := q.terms[0]
	// A short symbol takes an exponent only as an area, a volume or a reciprocal: 2s² is an electron shell.
	reciprocal := first.exponent < 0 && r.form&^(Abbreviated|ASCIIMicro) == 0
	if int(first.end) > first.span.End && r.dimension != unit.Length && !reciprocal && q.priorOf(r) < certain || first.exponent < 0 && r.form&Plural != 0 {
		return impossible
	}
	if len(q.terms) == 1 {
		if first.exponent != 1 {
			return 3
		}
		return 0
	}
	second := q.terms[1]
	switch {
	case r.form&LonePrefix != 0:
		if d := second.reading.dimension * unit.Dimension(second.exponent); second.link == Solidus && (d == unit.Volume || d == unit.Area) {
			return certain + 4
		}
		return impossible
	case r.form&LooseDegree != 0 && q.priorOf(r) < likely && second.reading.dimension != unit.Time && second.reading.dimension != unit.Power:
		return impossible // C/mol is a charge, where C/min and C/W are about heat
	case r.form&Abbreviated != 0 && r.dimension == unit.Time && r.guess, r.unit.Symbol() == "M" && second.reading.dimension != unit.Time:
		return impossible
	case second.link == Per:
		return 1
	case r.unit.Root() == "b" && second.reading.dimension == unit.Time && r.form == 0:
		return 8 // Gb/s is a rate in bits
	case second.reading.spaced >= 6 || second.link == Dot || second.exponent != 1 || second.link == StrayDot:
		if r.form == 0 && r.unit.Root() == "S" && second.reading.dimension == unit.Length {
			return 8 // mS/cm is a conductivity
		}
		return 4
	}
	return 1
}

// placeEvidence weighs the typography: what touches the candidate, its gap, and italics.
func (q *Quantity) placeEvidence(r *reading, c *context) int {
	score := 0
	weak := q.priorOf(r) < certain && len(q.terms) == 1
	letter := q.unit.End-q.unit.Start == 1
	if q.doubt&suspect != 0 && q.priorOf(r) < certain {
		score -= 4
	}
	_, gap := q.Gap()
	switch text := q.Text(gap); {
	case q.gap == Hyphen && r.form&Name == 0:
		// A hyphen belongs to "a 10-kg mass". Without the noun, 5-A and 2-L are more often labels.
		if next, _ := wordAfter(q.block.Text, q.unit.End); next == "" && weak && !strings.HasPrefix(q.After(), "-") {
			score -= 5
		} else if article, _ := wordBefore(q.block.Text, q.start()); weak && !hasField("a an A An", article) {
			score -= 3
		}
		if r.form&(Miscased|LooseDegree|LonePrefix|Obsolete) != 0 {
			score -= 3
		}
	case strings.Contains(text, "\n") || strings.Contains(text, "  "):
		if upper := isUpper(q.block.Text[q.unit.Start]); upper && (weak || r.form != 0) {
			score -= 4 // the start of a line or a column
		} else if weak {
			score -= 2
		}
		if q.terms[0].flat && len(q.terms) == 1 {
			score -= 3
		}
	}
	if next, _ := wordAfter(q.block.Text, q.unit.End); weak && q.gap != Attached && next != "" && isUpper(q.block.Text[q.unit.Start]) && isUpper(next[0]) && c.next&r.topic == 0 {
		score -= 3 // Chapter 3 A New Start, 2 ML Engineers
	}
	if next, _ := wordAfter(q.block.Text, q.unit.End); r.unit.Root() == "in" && q.gap != Attached && q.gap != Hyphen &&
		(hasField("long wide tall high deep thick x by", next) || next == "" && !strings.HasPrefix(q.After(), " ")) {
		score += 7 // a preposition would have an object
	}
	if q.block.Kind == prose.Cell && q.Before() == "" && q.After() == "" && r.topic&c.direct != 0 {
		score++ // the heading speaks of this cell and nothing else
	}
	if letter && q.Slant() == UnitSlanted {
		score -= 4 // a letter in italic is a variable until shown otherwise
		if r.topic&c.direct == 0 && r.form == 0 {
			q.doubt |= unfixable
		}
	}
	if q.terms[0].flat && c.near&cueFastener != 0 && len(q.terms) == 1 && q.terms[0].span.End-q.unit.Start == 1 {
		score += impossible
	}
	return score
}
