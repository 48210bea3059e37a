package lexicon

import (
	"math"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/unit"
)

// name reads a unit's name, in any case.
func (l *Lexicon) name(word string) []Reading {
	lower := strings.ToLower(word)
	u, ok := l.table.Name(lower)
	if !ok {
		return l.misprefixedName(lower)
	}
	if chars.HasField(neverNames, lower) {
		return nil
	}
	r := newReading(u, Name, strong)
	r.Right = word
	switch {
	case chars.HasField(commonNouns, strings.TrimSuffix(lower, "s")):
		r.Prior = Prior{4, 3}
	case rareNames[u.Name()] != (cue.Set{}):
		r.Prior, r.Topic = Prior{0, 2}, rareNames[u.Name()]
	case lower == "bit":
		r.Attached = -9 // 32Bit wants a hyphen, not a space
	}
	if u.Standing(unit.Edition2019) == unit.Obsolete {
		l.replaceObsolete(&r)
	} else if chars.IsUpper(word[0]) && !chars.IsAllCaps(word) && (u.Standing(unit.Edition2019) == unit.SI || u.Root() == "L") {
		r.Form, r.Right = Name|CapitalName, lower
	}
	if chars.IsUpper(word[0]) && chars.HasField(surnames, lower) {
		r.Prior = Prior{3, 2}
	}
	return []Reading{r}
}

// replaceObsolete names the SI unit of the same size, if a prefix makes one.
func (l *Lexicon) replaceObsolete(r *Reading) {
	r.Form, r.Right, r.Symbol = Name|Obsolete, "", ""
	r.Guess = r.Unit.Name() == "micron" // in vacuum work it is a pressure
	coherent := r.Dimension.Symbol()
	exponent := int(math.Round(math.Log10(r.Factor)))
	if coherent == "kg" {
		coherent, exponent = "g", exponent+3
	}
	if prefix, ok := unit.PrefixFor(exponent); ok {
		r.Right = prefix.Symbol() + coherent
		r.Symbol = r.Right
	}
}

// misprefixedName reads millimicrometre, microkilogram and kilominute.
func (l *Lexicon) misprefixedName(word string) []Reading {
	outer, rest := unit.CutPrefixName(word)
	if outer == nil {
		return nil
	}
	u, ok := l.table.Name(rest)
	if !ok {
		return nil
	}
	if u.Prefix() == nil {
		if !chars.HasField("min h d °", u.Root()) {
			return nil
		}
		r := newReading(u.With(outer), Name|ForbiddenPrefix, strong)
		r.Right = word
		return []Reading{r}
	}
	form := CompoundPrefix
	if u.Symbol() == "kg" {
		form = KilogramPrefix
	}
	r := combine(outer, u, Name|form, strong)
	if _, root := unit.CutPrefixName(rest); r.Right != "" {
		r.Right = r.Unit.Prefix().Name() + root
	}
	return []Reading{r}
}

// opensPhrase reports whether the word may be the first of a unit written as two.
func opensPhrase(word string) bool {
	lower := strings.ToLower(word)
	switch lower {
	case "degree", "degrees", "deg", "degs", "sq", "cu", "square", "cubic", "fl", "fluid",
		"metric", "nautical", "astronomical", "light", "electron", "wt", "vol", "at", "mm", "per", "part", "parts", "x":
		return true
	}
	prefix, rest := unit.CutPrefixName(lower)
	_, size := chars.RuneAt(word, 0)
	return prefix != nil && rest == "" || size == len(word) && (chars.HasField(splitPrefixes, word) || chars.HasField(DegreeSigns, word))
}

const (
	splitPrefixes = "k K M G m n p u \u00B5 \u03BC"
	ohms          = "Ω \u2126 ohm ohms Ohm Ohms"
	// DegreeSigns is the degree sign and what is mistaken for it.
	DegreeSigns = "° º ˚ ᵒ ⁰ ∘ ◦"
)

// phrase reads a unit that is written as two words.
func (l *Lexicon) phrase(text string) []Reading {
	cut := strings.IndexAny(text, " -.")
	if cut < 0 {
		return nil
	}
	first, second := text[:cut], strings.TrimLeft(text[cut:], " -.")
	lower := strings.ToLower(first)
	switch prefix, rest := unit.CutPrefixName(lower); {
	case second == "":
		return nil
	case chars.HasField("sq square", lower):
		return l.raised(text, first, second, 2)
	case chars.HasField("cu cubic", lower):
		return l.raised(text, first, second, 3)
	case lower == "fl":
		return l.symbol("fl " + strings.ToLower(second))
	case second == "%", first == "mm" && second == "Hg":
		readings := l.read(first + second)
		for i := range readings {
			readings[i].Right = text
		}
		return readings
	case text[cut] == '.':
		return nil
	case prefix != nil && rest == "":
		return l.joined(lower+strings.ToLower(second), Name)
	case chars.HasField(splitPrefixes, first) && (text[cut] == ' ' || chars.HasField(ohms, second)):
		return l.splitSymbol(first, second)
	}
	return nil
}

// raised reads "square metres", "sq m" and "cubic cm".
func (l *Lexicon) raised(text, modifier, base string, power int) []Reading {
	readings := slices.DeleteFunc(l.read(base), func(r Reading) bool { return r.Dimension != unit.Length })
	if len(readings) == 0 {
		return nil
	}
	r := readings[0]
	r.Dimension, r.Factor = r.Dimension*unit.Dimension(power), math.Pow(r.Factor, float64(power))
	r.Symbol, r.Prior = unit.Raise(r.Symbol, power), strong
	switch {
	case r.Unit.Root() != "m" || r.Form&Name != 0 && len(modifier) > 2:
		r.Form, r.Right = Name, text
	case len(modifier) == 2:
		r.Form, r.Right = Abbreviated, r.Symbol
	default:
		r.Form, r.Right = NameWithSymbol, r.Symbol
	}
	return []Reading{r}
}

// joined reads a prefix and a unit as the one word they should be.
func (l *Lexicon) joined(word string, want Form) []Reading {
	if doubled := l.misprefixedName(word); want == Name && len(doubled) == 1 && !doubled[0].Is(ForbiddenPrefix) {
		return doubled // milli-microsecond
	}
	readings := slices.DeleteFunc(l.read(word), func(r Reading) bool {
		return r.Unit.Prefix() == nil || !r.Unit.Everyday() || r.Form&Name != want || r.Form&(CompoundPrefix|ForbiddenPrefix) != 0
	})
	return with(readings, SplitPrefix, strong)
}

// splitSymbol reads "k Ω". Where the first word may count things (4k bytes) or be a unit itself (m s), it reads nothing.
func (l *Lexicon) splitSymbol(prefix, symbol string) []Reading {
	u, exact := l.table.Symbol(symbol)
	switch {
	case chars.HasField(ohms, symbol):
		if prefix == "m" {
			return with(l.joined(prefix+symbol, 0), 0, Prior{5, 5})
		}
	case !exact || u.Prefix() != nil || prefix == "m" || prefix == "p":
		return nil
	case chars.HasField("Hz Pa Wh eV", symbol), !chars.IsASCII(prefix):
	case prefix == "k" && chars.HasField("m g W V J N", symbol), prefix == "n" && chars.HasField("m F", symbol), prefix == "u" && chars.HasField("m F L", symbol):
		return with(l.joined(prefix+symbol, 0), 0, Prior{0, 6})
	default:
		return nil
	}
	return l.joined(prefix+symbol, 0)
}

// temperature reads every way to write a degree followed by a scale: ° C, ºC, degC, degrees celsius, °K.
func (l *Lexicon) temperature(text string) []Reading {
	if text == "" || text[0] < 0x80 && !strings.Contains("dDoc", text[:1]) && text[0] != 'C' {
		return nil
	}
	lower := strings.ToLower(text)
	var mark string
	for candidate := range strings.SplitSeq("degrees degree degs deg o "+DegreeSigns, " ") {
		if strings.HasPrefix(lower, candidate) && len(lower) == len(text) {
			mark = candidate
			break
		}
	}
	scale := strings.TrimLeft(text[len(mark):], " .")
	parted := len(mark)+len(scale) < len(text)
	lowerScale := strings.ToLower(scale)
	letter := ""
	for _, s := range [...][2]string{{"C", "c celsius centigrade"}, {"F", "f fahrenheit"}, {"K", "k kelvin kelvins"}} {
		if chars.HasField(s[1], lowerScale) {
			letter = s[0]
		}
	}
	switch {
	case letter == "", mark == "" && lowerScale != "centigrade", mark == "o" && (text[0] != 'o' || parted || scale != letter):
		return nil
	case letter == "K":
		r := l.meaning("K", Obsolete, strong)
		if len(scale) > 1 && strings.HasPrefix(mark, "degree") {
			r.Form, r.Right = Name|Obsolete, "kelvin"+mark[len("degree"):]
		}
		return []Reading{r}
	}
	r := l.meaning("°"+letter, 0, strong)
	switch {
	case len(scale) > 1 && (mark == "" || strings.HasPrefix(mark, "degree")):
		nameDegree(&r, text, mark, scale)
	case strings.HasPrefix(mark, "deg"), len(scale) > 1:
		r.Form = LooseDegree
	default:
		if mark != "°" {
			r.Form |= Lookalike
		}
		if parted {
			r.Form |= LooseDegree
		}
		if scale != letter {
			r.Form |= Miscased
		}
	}
	if lowerScale == "centigrade" {
		r.Form |= Obsolete
	}
	return []Reading{r}
}

// nameDegree spells "degrees Celsius" and "degrees Fahrenheit".
func nameDegree(r *Reading, text, mark, scale string) {
	if mark == "" {
		mark = "degrees"
	}
	proper := strings.TrimPrefix(r.Unit.Name(), "degree ")
	r.Form, r.Right = Name, text
	switch {
	case strings.EqualFold(scale, "centigrade"):
		r.Right = mark + " " + proper
	case strings.EqualFold(scale, proper) && text != mark+" "+proper && !chars.IsAllCaps(text):
		r.Form, r.Right = Name|CapitalName, mark+" "+proper
	}
}
