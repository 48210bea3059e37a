package quantity

import (
	"math"
	"slices"
	"strings"

	"github.com/silint/silint/lint/unit"
)

// name reads a unit's name, in any case.
func (l *lexicon) name(word string) []reading {
	lower := strings.ToLower(word)
	u, ok := l.table.Name(lower)
	if !ok {
		return l.misprefixedName(lower)
	}
	if hasField(neverNames, lower) {
		return nil
	}
	r := newReading(u, Name, strong)
	r.right = word
	switch {
	case hasField(commonNouns, strings.TrimSuffix(lower, "s")):
		r.prior = prior{4, 3}
	case lower == "bit":
		r.attached = 0 // 32Bit wants a hyphen, not a space
	}
	if u.Standing(unit.Edition2019) == unit.Obsolete {
		l.replaceObsolete(&r)
	} else if isUpper(word[0]) && !isAllCaps(word) && (u.Standing(unit.Edition2019) == unit.SI || u.Root() == "L") {
		r.form, r.right = Name|CapitalName, lower
	}
	if isUpper(word[0]) && hasField(surnames, lower) {
		r.prior = prior{3, 2}
	}
	return []reading{r}
}

// replaceObsolete names the SI unit of the same size, if a prefix makes one.
func (l *lexicon) replaceObsolete(r *reading) {
	r.form, r.right, r.symbol = Name|Obsolete, "", ""
	r.guess = r.unit.Name() == "micron" // in vacuum work it is a pressure
	coherent := r.dimension.Symbol()
	exponent := int(math.Round(math.Log10(r.factor)))
	if coherent == "kg" {
		coherent, exponent = "g", exponent+3
	}
	if prefix, ok := unit.PrefixFor(exponent); ok {
		r.right = prefix.Symbol() + coherent
		r.symbol = r.right
	}
}

// misprefixedName reads millimicrometre, microkilogram and kilominute.
func (l *lexicon) misprefixedName(word string) []reading {
	outer, rest := unit.CutPrefixName(word)
	if outer == nil {
		return nil
	}
	u, ok := l.table.Name(rest)
	if !ok {
		return nil
	}
	if u.Prefix() == nil {
		if !hasField("min h d °", u.Root()) {
			return nil
		}
		r := newReading(u.With(outer), Name|ForbiddenPrefix, strong)
		r.right = word
		return []reading{r}
	}
	form := CompoundPrefix
	if u.Symbol() == "kg" {
		form = KilogramPrefix
	}
	r := combine(outer, u, Name|form, strong)
	if _, root := unit.CutPrefixName(rest); r.right != "" {
		r.right = r.unit.Prefix().Name() + root
	}
	return []reading{r}
}

// opensPhrase reports whether the word may be the first of a unit written as two.
func opensPhrase(word string) bool {
	lower := strings.ToLower(word)
	switch lower {
	case "degree", "degrees", "deg", "degs", "sq", "cu", "square", "cubic", "fl", "fluid",
		"metric", "nautical", "astronomical", "light", "electron", "wt", "vol", "at", "mm", "per":
		return true
	}
	prefix, rest := unit.CutPrefixName(lower)
	_, size := runeAt(word, 0)
	return prefix != nil && rest == "" || size == len(word) && (hasField(splitPrefixes, word) || hasField(degreeSigns, word))
}

const (
	splitPrefixes = "k K M G m n p u \u00B5 \u03BC"
	degreeSigns   = "° º ˚ ᵒ ⁰ ∘ ◦"
)

// phrase reads a unit that is written as two words.
func (l *lexicon) phrase(text string) []reading {
	cut := strings.IndexAny(text, " -.")
	if cut < 0 {
		return nil
	}
	first, second := text[:cut], strings.TrimLeft(text[cut:], " -.")
	lower := strings.ToLower(first)
	switch prefix, rest := unit.CutPrefixName(lower); {
	case second == "":
		return nil
	case hasField("sq square", lower):
		return l.raised(text, first, second, 2)
	case hasField("cu cubic", lower):
		return l.raised(text, first, second, 3)
	case lower == "fl":
		return l.symbol("fl " + strings.ToLower(second))
	case second == "%", first == "mm" && second == "Hg":
		readings := l.read(first + second)
		for i := range readings {
			readings[i].right = text
		}
		return readings
	case text[cut] == '.':
		return nil
	case prefix != nil && rest == "":
		return l.joined(lower+strings.ToLower(second), Name)
	case hasField(splitPrefixes, first) && text[cut] == ' ':
		return l.splitSymbol(first, second)
	}
	return nil
}

// raised reads "square metres", "sq m" and "cubic cm".
func (l *lexicon) raised(text, modifier, base string, power int) []reading {
	readings := slices.DeleteFunc(l.read(base), func(r reading) bool { return r.dimension != unit.Length })
	if len(readings) == 0 {
		return nil
	}
	r := readings[0]
	r.dimension, r.factor = r.dimension*unit.Dimension(power), math.Pow(r.factor, float64(power))
	r.symbol, r.prior, r.rivals = unit.Raise(r.symbol, power), strong, 0
	switch {
	case r.unit.Root() != "m" || r.form&Name != 0 && len(modifier) > 2:
		r.form, r.right = Name, text
	case len(modifier) == 2:
		r.form, r.right = Abbreviated, r.symbol
	default:
		r.form, r.right = NameWithSymbol, r.symbol
	}
	return []reading{r}
}

// joined reads a prefix and a unit as the one word they should be.
func (l *lexicon) joined(word string, want Form) []reading {
	readings := slices.DeleteFunc(l.read(word), func(r reading) bool {
		return r.unit.Prefix() == nil || !r.unit.Everyday() || r.form&Name != want || r.form&(CompoundPrefix|ForbiddenPrefix) != 0
	})
	return with(readings, SplitPrefix, strong)
}

// splitSymbol reads "k Ω". Where the first word may count things (4k bytes) or be a unit itself (m s), it reads nothing.
func (l *lexicon) splitSymbol(prefix, symbol string) []reading {
	u, exact := l.table.Symbol(symbol)
	switch {
	case hasField("Ω \u2126 ohm ohms Ohm Ohms", symbol):
		if prefix == "m" {
			return with(l.joined(prefix+symbol, 0), 0, prior{5, 5})
		}
	case !exact || u.Prefix() != nil || prefix == "m" || prefix == "p":
		return nil
	case hasField("Hz Pa Wh eV", symbol), !isASCII(prefix):
	case prefix == "k" && hasField("m g W V J N", symbol), prefix == "n" && hasField("m F", symbol), prefix == "u" && hasField("m F L", symbol):
		return with(l.joined(prefix+symbol, 0), 0, prior{0, 6})
	default:
		return nil
	}
	return l.joined(prefix+symbol, 0)
}

// temperature reads every way to write a degree followed by a scale: ° C, ºC, degC, degrees celsius, °K.
func (l *lexicon) temperature(text string) []reading {
	if text == "" || text[0] < 0x80 && !strings.Contains("dDoc", text[:1]) && text[0] != 'C' {
		return nil
	}
	lower := strings.ToLower(text)
	var mark string
	for candidate := range strings.SplitSeq("degrees degree degs deg o "+degreeSigns, " ") {
		if strings.HasPrefix(lower, candidate) && len(lower) == len(text) {
			mark = candidate
			break
		}
	}
	scale := strings.TrimLeft(text[len(mark):], " .")
	parted := len(mark)+len(scale) < len(text)
	lowerScale := strings.ToLower(scale)
	letter := ""
	for _, s := range [...][2]string{{"C", "c celsius celcius centigrade"}, {"F", "f fahrenheit farenheit"}, {"K", "k kelvin kelvins"}} {
		if hasField(s[1], lowerScale) {
			letter = s[0]
		}
	}
	switch {
	case letter == "", mark == "" && lowerScale != "centigrade", mark == "o" && (text[0] != 'o' || parted || scale != letter):
		return nil
	case letter == "K":
		r := l.meaning("K", Obsolete, strong)
		if len(scale) > 1 && strings.HasPrefix(mark, "degree") {
			r.form, r.right = Name|Obsolete, "kelvin"+mark[len("degree"):]
		}
		return []reading{r}
	}
	r := l.meaning("°"+letter, 0, strong)
	switch {
	case len(scale) > 1 && (mark == "" || strings.HasPrefix(mark, "degree")):
		nameDegree(&r, text, mark, scale)
	case strings.HasPrefix(mark, "deg"), len(scale) > 1:
		r.form = LooseDegree
	default:
		if mark != "°" {
			r.form |= Lookalike
		}
		if parted {
			r.form |= LooseDegree
		}
		if scale != letter {
			r.form |= Miscased
		}
	}
	if lowerScale == "centigrade" {
		r.form |= Obsolete
	}
	return []reading{r}
}

// nameDegree spells "degrees Celsius" and "degrees Fahrenheit".
func nameDegree(r *reading, text, mark, scale string) {
	if mark == "" {
		mark = "degrees"
	}
	proper := strings.TrimPrefix(r.unit.Name(), "degree ")
	r.form, r.right = Name, text
	switch {
	case strings.EqualFold(scale, "centigrade"):
		r.right = mark + " " + proper
	case strings.EqualFold(scale, proper) && text != mark+" "+proper && !isAllCaps(text):
		r.form, r.right = Name|CapitalName, mark+" "+proper
	}
}
