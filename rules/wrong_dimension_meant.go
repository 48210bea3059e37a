package rules

import (
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

// probableUnit returns the rewrite to a near unit that measures the kind, if there is one.
func probableUnit(p *lint.Pass, q *quantity.Quantity, kind quantityKind) (lint.Rewrite, bool) {
	terms := q.Terms()
	first, span := terms[0], q.UnitSpan()
	if q.Dimension() == kind.dimension { // mS for ms
		return lint.Rewrite{}.Replace(first.Span(), p.Spell(first.Right()[0])), true
	}
	if len(terms) == 2 && isElectrical(first.Unit().Dimension()) && !isPerHour(q) { // kW per year keeps its year
		span = first.Span()
	}
	for _, symbol := range nearSymbols(p, q, kind) {
		if !measures(p, symbol, kind.dimension) && !measures(p, symbol, electricalTwin(kind.dimension, first)) {
			continue
		}
		if first.Is(quantity.Name) {
			symbol = nameFor(p, symbol, strings.HasSuffix(q.Text(first.Span()), "s") || strings.HasSuffix(q.Text(span), "s"))
		}
		return lint.Rewrite{}.Replace(span, q.InOwnSymbols(p.Spell(symbol))), p.Spell(symbol) != ""
	}
	return lint.Rewrite{}, false
}

// nearSymbols lists what the unit becomes when a letter or a factor is lost, added or changed, the likeliest first.
func nearSymbols(p *lint.Pass, q *quantity.Quantity, kind quantityKind) []string {
	terms := q.Terms()
	first := terms[0]
	exponent, _ := first.Exponent()
	symbol := unit.Raise(first.Symbol(), exponent)
	if len(terms) > 1 {
		if q.Dimension() == unit.Speed && terms[1].Symbol() == "s" {
			return []string{symbol + "/s²"}
		}
		return []string{symbol + "h", symbol, symbol + "/s"}
	}
	near := []string{symbol + "h", strings.TrimSuffix(symbol, "h"), strings.Replace(symbol, "mH", "MH", 1) + "z"}
	for _, u := range p.Units().Folded(symbol) {
		near = append(near, u.Symbol())
	}
	if divisor, ok := usualDivisors[symbol]; ok {
		near = append(near, symbol+"/"+divisor)
	}
	if root := first.Unit().Root(); root == "m" {
		near = append(near, unit.Raise(first.Symbol(), 1), unit.Raise(first.Symbol(), 2), unit.Raise(first.Symbol(), 3))
	} else if isElectrical(q.Dimension()) && isElectrical(kind.dimension) && kind.symbol == "" {
		near = append(near, first.Unit().Prefix().Symbol()+kind.dimension.Symbol())
	}
	return near
}

// usualDivisors has the time by which each unit is mostly divided.
var usualDivisors = map[string]string{"km": "h", "mi": "h", "m": "s", "cm": "s", "mm": "s", "L": "min", "l": "min", "mL": "min", "ml": "min", "m³": "h"}

// electricalTwin returns what stands for a power or an energy where the text counts in amperes.
func electricalTwin(d unit.Dimension, written quantity.Term) unit.Dimension {
	if oneOf(written.Unit().Root(), "A Ah") && (d == unit.Power || d == unit.Energy) {
		return d - unit.Voltage
	}
	return d
}

func measures(p *lint.Pass, symbols string, d unit.Dimension) bool {
	if u, ok := p.Units().Symbol(symbols); ok && !u.Everyday() {
		return false
	}
	measured, _, ok := p.Units().Measure(symbols)
	return ok && measured == d
}

// nameFor returns a symbol's name. An expression stays in symbols.
func nameFor(p *lint.Pass, symbol string, inPlural bool) string {
	u, ok := p.Units().Symbol(symbol)
	if !ok {
		return symbol
	}
	if _, hasPlural := p.Units().Name(u.Name() + "s"); hasPlural && inPlural {
		return u.Name() + "s"
	}
	return u.Name()
}
