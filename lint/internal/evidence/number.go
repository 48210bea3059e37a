package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

var numberShapes = table{
	subject: "how the number is written",
	only:    (*trial).isInProse,
	rows: []row{
		{
			name: "zero-padded", weight: ruledOut, reason: "a number that starts with 0 is a code or a time of day", example: "Send 05h now.",
			when: func(t *trial) bool {
				return t.number.Is(token.ZeroPadded) && (t.isWeak() || t.reading.Form != 0 || t.measures(unit.Time))
			},
		},
		{
			name: "network-standard", weight: ruledOut, reason: "802.1 starts the name of a network standard", example: "It speaks 802.11g too.",
			when: func(t *trial) bool {
				return t.isWeak() && t.isAttached() && strings.HasPrefix(t.Text(t.number.Span), "802.1")
			},
		},
		{
			name: "decimal", weight: +2, reason: "the number is not whole", example: "We saw 2.5s there.",
			when: func(t *trial) bool { return t.isDecimal() || t.number.Is(token.Fractional) && !t.isWeakSymbol() },
		},
		{
			name: "year", weight: -5, reason: "the number looks like a year", example: "In 1998 W joined us.",
			when: func(t *trial) bool {
				return isYear(t.number) && !t.isAttached() && (t.isWeak() || t.reading.Is(lexicon.CapitalName) || t.Gap == token.Hyphen && t.startsWithCapital())
			},
		},
		{
			name: "part-number", weight: -5, reason: "the hyphens are those of a date or a part number, not of a range", example: "Order 940-24V now.",
			when: func(t *trial) bool {
				first := t.Numbers[0]
				falls := first.Value > t.number.Value && first.Value > 99
				return (t.isWeak() || t.Gap == token.Hyphen) && t.number.Joint == token.Range && (first.Is(token.ZeroPadded) || len(t.Numbers) > 2 || falls)
			},
		},
		{
			name: "speed-constant", weight: -6, reason: "few power lines run that high, and the speed constant of most motors does", example: "Fit a 2300kV one.",
			when: func(t *trial) bool {
				return t.number.Value >= 800 && !t.number.Is(token.Fractional) && t.reading.Unit.Symbol() == "kV"
			},
		},
		{
			name: "ten-thousand", weight: -6, reason: "in Chinese, W is also short for wàn, ten thousand", example: "一共10W条",
			when: func(t *trial) bool {
				return t.reading.Unit.Symbol() == "W" && t.words().near.Has(cue.Unspaced) && !t.words().near.Has(cue.Power)
			},
		},
	},
}

var measuredNumbers = table{
	subject:   "signs that the number was measured",
	only:      (*trial).isInProse,
	strongest: true,
	rows: []row{
		{
			name: "signed", weight: +2, reason: "the number has a sign", example: "We saw -5s there.",
			when: func(t *trial) bool { return t.number.Is(token.Signed) },
		},
		{
			name: "range", weight: +2, reason: "the numbers make a rising range", example: "We saw 3-5s there.",
			when: func(t *trial) bool { return t.number.Joint == token.Range && t.Numbers[0].Value < t.number.Value },
		},
		{
			name: "tolerance", weight: +2, reason: "the number has a tolerance", example: "We saw 7 ± 2s there.",
			when: func(t *trial) bool { return t.number.Joint == token.Tolerance },
		},
		{
			name: "size", weight: +2, reason: "the numbers make a size", example: "We saw 3 × 5m there.",
			when: func(t *trial) bool { return t.number.Joint == token.Times && t.measures(unit.Length) },
		},
		{
			name: "comparison-sign", weight: +2, reason: "a sign such as ~ or < stands before the number", example: "We saw ~5s there.",
			when: func(t *trial) bool { return t.left.isOneOf("~≈<>≤≥±") },
		},
	},
}

func isYear(n token.Number) bool {
	return n.Shape == 0 && n.Joint == token.Alone && n.Value >= 1800 && n.Value < 2100
}
