package lexicon

import (
	"math"
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/unit"
)

// findName finds a unit by its name in lower case, with any prefix and ending.
func (l localReader) findName(lower string) (r Reading, end ending, ok bool) {
	for _, p := range l.prefixNames {
		rest, ok := strings.CutPrefix(lower, p.written)
		if !ok || rest == "" {
			continue
		}
		for _, e := range l.endings {
			stem, ok := strings.CutSuffix(rest, e.written)
			if !ok || l.names[stem+e.listed] == "" {
				continue
			}
			r := l.meaning(l.names[stem+e.listed], Name, strong)
			if p.prefix != nil {
				if r.Unit.Prefix() != nil || !r.Unit.Takes(p.prefix) || r.Symbol != r.Unit.Symbol() {
					continue
				}
				r = newReading(r.Unit.With(p.prefix), Name, strong)
			}
			r.Inflected = e.written != ""
			return r, e, true
		}
	}
	return Reading{}, ending{}, false
}

func (l localReader) localName(word, lower string) []Reading {
	r, _, ok := l.findName(lower)
	if !ok {
		return nil
	}
	if r.Right = word; r.Symbol == "bit" {
		r.Attached = -9 // 32бит wants a hyphen, not a space
	}
	if r.Unit.Root() == "yr" { // which is English
		r.Symbol = ""
	}
	if isCapitalised(word) && l.CapitalNouns {
		r.Form |= CapitalName
	} else if isCapitalised(word) && (r.Unit.Standing(unit.Edition2019) == unit.SI || r.Unit.Root() == "L") {
		r.Form, r.Right = Name|CapitalName, lower
	}
	return []Reading{r}
}

func isCapitalised(word string) bool {
	first, _ := chars.RuneAt(word, 0)
	return unicode.IsUpper(first) && !chars.IsAllCaps(word)
}

// degreeOnScale reads "degrés Celsius", "Grad Kelvin" and "grados C".
func (l localReader) degreeOnScale(text, _ string) []Reading {
	degree, scale, _ := strings.Cut(text, " ")
	symbol := l.scales[strings.ToLower(scale)]
	if first, size := chars.RuneAt(scale, 0); symbol == "" || size == len(scale) && unicode.IsLower(first) { // 90 degrés c'est
		return nil
	}
	angle, end, ok := l.findName(strings.ToLower(degree))
	if !ok || angle.Symbol != "°" {
		return nil
	}
	if !l.CapitalNouns {
		degree = strings.ToLower(degree)
	}
	r := l.meaning(strings.Replace(symbol, "centigrade", "°C", 1), Name, strong)
	r.Right = degree + " " + capitalised(l.Units.Scales[r.Symbol].First())
	switch _, size := chars.RuneAt(scale, 0); {
	case symbol == "K":
		r.Form, r.Right = Name|Obsolete, l.Units.Names["K"].First()
		if l.CapitalNouns {
			r.Right = capitalised(r.Right)
		} else if end.listed == "" {
			r.Right += end.written
		}
	case symbol == "centigrade":
		r.Form |= Obsolete
	case size == len(scale):
		r.Form, r.Right = LooseDegree, r.Symbol
		l.writeInOwnSymbols(&r)
	case text != r.Right && !chars.IsAllCaps(text):
		r.Form |= CapitalName
	default:
		r.Right = text
	}
	return []Reading{r}
}

func capitalised(word string) string {
	first, size := chars.RuneAt(word, 0)
	return string(unicode.ToUpper(first)) + word[size:]
}

// power reads "mètres carrés", "Quadratmeter", "km cuadrados" and "кв. м".
func (l localReader) power(text, lower string) []Reading {
	for _, p := range l.powers {
		if len(lower) != len(text) || len(lower) <= len(p.before)+len(p.after) || !strings.HasPrefix(lower, p.before) || !strings.HasSuffix(lower, p.after) {
			continue
		}
		base := text[len(p.before) : len(text)-len(p.after)]
		readings := l.readings(base, strings.ToLower(base))
		if readings == nil && p.after != "" {
			readings = l.read(base)
		}
		if len(readings) == 0 || readings[0].Dimension != unit.Length || readings[0].Unit.Root() != "m" {
			continue
		}
		r := readings[0]
		r.Dimension, r.Factor = r.Dimension*unit.Dimension(p.power), math.Pow(r.Factor, float64(p.power))
		r.Symbol, r.Prior = unit.Raise(r.Symbol, p.power), strong
		switch isShort := strings.HasSuffix(p.before, ".") || l.opens[strings.TrimSpace(p.before)] && len([]rune(p.before)) <= len("cub "); {
		case r.Is(Name):
			r.Form, r.Right = Name, text
			return []Reading{r}
		case isShort:
			r.Form = Abbreviated
		default:
			r.Form = NameWithSymbol
		}
		r.Right = r.Symbol
		l.writeInOwnSymbols(&r)
		return []Reading{r}
	}
	return nil
}

// symbolOnName reads a prefix's symbol on a unit's name: Moctets, кВатт.
func (l localReader) symbolOnName(word, _ string) []Reading {
	for _, p := range l.prefixSymbols[1:] {
		rest, ok := strings.CutPrefix(word, p.written)
		if !ok {
			continue
		}
		r, _, ok := l.findName(strings.ToLower(rest))
		if ok && r.Unit.Prefix() == nil && chars.HasField("Ω B V W A Hz J", r.Symbol) && r.Unit.With(p.prefix).Everyday() {
			r = newReading(r.Unit.With(p.prefix), NameWithSymbol, strong)
			r.Guess = p.prefix.Symbol() == "m"
			l.writeInOwnSymbols(&r)
			return []Reading{r}
		}
	}
	return nil
}
