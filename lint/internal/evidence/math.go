package evidence

import (
	"math"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
	"github.com/silint/silint/lint/unit"
)

// In TeX, 2m is algebra unless the typesetting or the symbol says otherwise.

var mathVetoes = table{
	only: (*candidate).isSetInMath,
	rows: []row{
		{
			name: "math-minus", weight: ruledOut, reason: "in math, a hyphen is a minus sign", example: `We get $5-\mathrm{kg}$ here.`,
			when: func(c *candidate) bool { return c.Gap == token.Hyphen },
		},
		{
			name: "math-rare-unit", weight: ruledOut, reason: "in math, a rare unit or a prefix by itself is algebra", example: `We get $5\,\mathrm{Gm}$ here.`,
			when: func(c *candidate) bool {
				return !c.reading.Unit.Everyday() && !c.isDeclared() || c.reading.Is(lexicon.LonePrefix)
			},
		},
		{
			name: "math-italic-character", weight: ruledOut, reason: "in math, one of Unicode's italic letters is a variable", example: `We get $y = 2.5𝑚$ here.`,
			when: func(c *candidate) bool {
				return c.reading.Is(lexicon.ItalicLetters) && c.isSingle() && len(c.reading.Right) == 1
			},
		},
		{
			name: "math-odd-power", weight: ruledOut, reason: "in math, only an area or a volume is a power of one unit", example: `We get $2\Omega^2$ here.`,
			when: func(c *candidate) bool {
				exponent := c.Terms[0].Exponent
				return c.isSingle() && c.isItalicInMath() && (exponent > 3 && len(c.symbol()) == 1 || exponent > 1 && !c.measures(unit.Length))
			},
		},
		{
			name: "math-difference", weight: ruledOut, reason: "in math, a number after a minus sign is subtracted, and is no exponent", example: `We get $2\,s-1$ here.`,
			when: func(c *candidate) bool {
				return c.isItalicInMath() && c.hasFlatExponent() && c.Terms[0].Exponent < 0 && !c.isUnlikeAlgebra()
			},
		},
		{
			name: "math-after-fraction", weight: ruledOut, reason: "a letter after a fraction or a limit is a factor", example: `We get $\frac{1}{20}\, g$ here.`,
			when: func(c *candidate) bool {
				return (!c.isUnlikeAlgebra() || c.reading.Is(lexicon.Obsolete)) && c.isItalicInMath() && c.endsGroup()
			},
		},
		{
			name: "math-line-gap", weight: ruledOut, reason: "in square brackets, a length sets the gap between the lines of a formula", example: `So $f = x,[2mm]$ there.`,
			when: func(c *candidate) bool {
				return c.left.mark == '[' && c.right.mark == ']' && c.measures(unit.Length) && c.isAttached()
			},
		},
		{
			name: "math-across-groups", weight: ruledOut, reason: "a root or a fraction ends between the letters", example: `We get $\sqrt{2mE}q$ here.`,
			when: func(c *candidate) bool {
				first := c.Terms[0].Span
				return c.isItalicInMath() && chars.IsASCIILetter(c.written[0]) && c.Block.DepthAt(first.Start) > c.Block.DepthAt(first.End-1)
			},
		},
		{
			name: "math-inside-fraction", weight: ruledOut, reason: "with no space set, a letter in a fraction or a root is a variable", example: `We get $\sqrt{2meV}$ here.`,
			when: func(c *candidate) bool {
				before := strings.TrimRight(c.Before(), "-"+string(prose.Dropped))
				isInside := chars.EndsWithAny(before, string(prose.Break), string(prose.Opaque)) && c.Block.DepthAt(c.Start()) > 1
				mayBeMass := len(c.symbol()) == 1 || len(c.symbol()) == 2 && c.written[0] == 'm' && chars.IsUpper(c.written[1]) || c.written == "meV"
				return isInside && mayBeMass && c.isItalicInMath() && c.isAttached() && c.isWhole()
			},
		},
		{
			name: "math-term", weight: ruledOut, reason: "with no space, a whole number and usual variables in a sum or a fraction are algebra", example: `We get $n^2 + 16nm - 1$ here.`,
			when: func(c *candidate) bool {
				const operators = "+-−/" + string(prose.Break) + string(prose.Opaque)
				isOperand := strings.ContainsRune(operators, c.previousInFormula()) || strings.ContainsRune("+-−", c.nextInFormula()) || c.number.Is(token.Signed)
				mayBeVariables := c.isSingle() && chars.HasField("km mm nm ms ns mL ml mV mA", c.symbol())
				return mayBeVariables && isOperand && c.isItalicInMath() && c.isNumberInMath() && c.Text(c.GapSpan()) == "" && c.isWhole() && !c.isRound()
			},
		},
		{
			name: "math-far-apart", weight: ruledOut, reason: "a line break or a wide space parts the letter from the number", example: "So $a = 6$\n$s = 1$ and $t = 20$\n$s$ hold.",
			when: func(c *candidate) bool {
				return len(c.written) == 1 && c.isItalicInMath() && c.isNumberInMath() && c.followsBreak()
			},
		},
		{
			name: "next-formula", weight: ruledOut, reason: "the number ends one formula, and the letters start another that goes on",
			example: "So $a = -273$\n$kPa \\to Pa$ hold.",
			when: func(c *candidate) bool {
				gap, next := c.GapSpan(), chars.AfterSpace(c.Block.Text, c.Unit.End)
				isParted := gap.Start < gap.End && c.Block.StyleIn(gap.Start, gap.End)&prose.Math == 0
				goesOn := next < len(c.Block.Text) && c.hasStyleAt(c.Unit.End, prose.Math) && !strings.ContainsRune(".,;)", rune(c.byteAt(next)))
				return isParted && c.isNumberInMath() && goesOn
			},
		},
		{
			name: "order-of-growth", weight: ruledOut, reason: "in the brackets of an O, the letters are variables", example: "It takes $O(30nm)$ there.",
			when: func(c *candidate) bool { return c.isItalicInMath() && strings.HasSuffix(c.lineHead(), "O(") },
		},
		{
			name: "math-two-letters", weight: ruledOut, reason: "the letters are two variables, or a differential and its variable",
			example: `So $\int 30 \mathrm{d} x$ there.`,
			when: func(c *candidate) bool {
				isParted := c.isSingle() && strings.ContainsRune(c.written, prose.Dropped) && chars.IsASCII(c.written) && c.isItalicInMath()
				isDifferential := c.written == "d" && c.nextInFormula() != 0
				isProduct := c.reading.Is(lexicon.Miscased) && chars.IsAllLower(c.written) && len(c.written) <= 2 && c.isAttached() && c.isWhole() && c.number.Value < 10
				return isParted || isDifferential || isProduct
			},
		},
		{
			name: "math-valid-symbol", weight: ruledOut, reason: "in math, a symbol that is valid as written is no slip of case", example: `The lake holds $5\,\mathrm{Ml}$ here.`,
			when: func(c *candidate) bool {
				literal := c.Terms[0].Spelling.Literal
				return c.reading.Is(lexicon.Miscased) && literal.Prefix() != nil && literal.Root() == c.reading.Unit.Root()
			},
		},
	},
}

var uprightMath = table{
	only: func(c *candidate) bool { return c.setting == uprightInMath },
	rows: []row{
		{
			name: "math-upright", weight: +2, reason: "the letters are set upright, as units are", example: `We get $5\,\mathrm{A}$ here.`,
			when: always,
		},
		{
			name: "math-millions", weight: ruledOut, reason: "with no word for concentration near, M counts millions", example: `It has $24.3 \mathrm{M}$ of them.`,
			when: func(c *candidate) bool { return c.written == "M" && !c.isDeclared() && !c.isHintedAtIn(words.Block) },
		},
		{
			name: "reaction", weight: ruledOut, reason: "a digit and a capital may be a term of a reaction, as in A + 2B", example: `We get $\mathrm{A + 2B}$ here.`,
			when: func(c *candidate) bool {
				isDigit := c.number.Shape == 0 && c.number.Value < 10
				return isDigit && c.isAttached() && c.isSingle() && len(c.symbol()) == 1 && c.startsWithCapital()
			},
		},
	},
}

var italicMath = table{
	only: (*candidate).isItalicInMath,
	rows: []row{
		{
			name: "unlike-algebra", weight: +6, reason: "the letters are seldom a product of variables", example: "We get $5kg$ here.",
			when: (*candidate).isUnlikeAlgebra,
		},
		{
			name: "like-algebra", weight: ruledOut, reason: "the letters are far more often variables", example: `We get $y = 2.5\,d$ here.`,
			when: func(c *candidate) bool { return !c.isUnlikeAlgebra() && c.isUsuallyVariable() },
		},
		{
			name: "math-known-compound", weight: +1, reason: "the letters make a unit of a known quantity", example: "We get $5m/s$ here.",
			when: (*candidate).isKnownCompoundInMath,
		},
		{
			name: "math-odd-compound", weight: -2, reason: "the letters make a unit of no known quantity", example: `We get $5\,m/V$ here.`,
			when: func(c *candidate) bool { return !c.isSingle() && !c.isUnlikeAlgebra() && !c.measuresKnownQuantity() },
		},
		{
			name: "math-short-symbol", weight: +1, reason: "the letters are a common symbol", example: `We get $25 m$ here.`,
			when: func(c *candidate) bool { return c.isSingle() && !c.isUnlikeAlgebra() },
		},
		{
			name: "math-typed-space", weight: +2, reason: "the source has a space before the letters, though TeX drops it", example: "We get $2.5 m$ here.",
			when: func(c *candidate) bool { return c.isAttached() && c.Text(c.GapSpan()) != "" },
		},
		{
			name: "math-sentence-space", weight: +1, reason: "a space parts the letter from a number outside the math", example: "The length is 2.5 $m$ here.",
			when: (*candidate).isSpacedBySentence,
		},
		{
			name: "math-set-space", weight: +5, reason: "a space is set before the letters, which algebra has no need of", example: `We get $5\,m$ here.`,
			when: func(c *candidate) bool { return !c.isAttached() && !c.isSpacedBySentence() },
		},
		{
			name: "math-measured-number", weight: +2, reason: "a coefficient is seldom a decimal, or as large as 10", example: "We get $25 m$ here.",
			when: func(c *candidate) bool {
				return c.isDecimal() || math.Abs(c.number.Value) >= 10
			},
		},
		{
			name: "math-named-variable", weight: +2, reason: "it is the value of a variable that usually measures this", example: "At time $t = 3s$ it stops.",
			when: func(c *candidate) bool { return c.isValueOfUsualVariable() },
		},
		{
			name: "math-topic", weight: +1, reason: "a word for what it measures is in the sentence", example: "The length is $L = 5m$ here.",
			when: func(c *candidate) bool { return c.isHintedAtIn(words.Sentence) },
		},
		{
			name: "math-goes-on", weight: -7, reason: "the product goes on after the letters", example: "We get $5kg(x)$ here.",
			when: func(c *candidate) bool {
				after := c.nextInFormula()
				return chars.IsAlphanumeric(after) || after == '(' || after == '^'
			},
		},
		{
			name: "math-coefficient", weight: -8, reason: "a function follows Ω or takes it, or an equals sign follows a letter that starts its formula", example: `So $f = 2 \Omega \sin x$ here.`,
			when: func(c *candidate) bool {
				after := c.nextInFormula()
				isArgument := after == ')' && strings.HasSuffix(c.Before(), string(prose.Opaque)+"(")
				return c.written == "Ω" && (after == prose.Opaque || isArgument) && c.number.Value < 10 || len(c.written) == 1 && c.Text(c.GapSpan()) == " " && after == '='
			},
		},
		{
			name: "math-operand", weight: -3, reason: "it is a term of a sum or one side of an equation, and neither its symbol nor a set space speaks for a unit",
			example: "We get $25 m + x$ here.",
			when: func(c *candidate) bool {
				before, after := c.previousInFormula(), c.nextInFormula()
				isOperand := strings.ContainsRune("+-=/", after) || after == prose.Opaque || before == '+' || before == '-'
				return isOperand && !c.isUnlikeAlgebra() && (c.isAttached() || c.isSpacedBySentence() || c.isSingle() && c.isWhole() && c.number.Value < 10)
			},
		},
		{
			name: "math-result", weight: +1, reason: "it follows an equals sign, as a result does", example: "We get $r = 5m$ of length.",
			when: func(c *candidate) bool { return strings.ContainsRune("=≈", c.previousInFormula()) },
		},
	},
}

var mathReservations = table{
	only: (*candidate).isSetInMath,
	rows: []row{
		{
			name: "ends-fraction", reason: "the number only ends a fraction or a root", example: `We get $\sqrt{25}kg$ here.`,
			when: (*candidate).endsGroup,
		},
		{
			name: "words-in-math", reason: "a stray dollar sign may have made math of its sentence", example: `$$ The whole mass would weigh about 15.37 tonnes, or 10^7 g $$`,
			when: func(c *candidate) bool {
				const fewestWords, shortestWord = 4, 3
				start := c.Start()
				for start > max(0, c.Start()-longestLine) && c.Block.StyleAt(start-1)&(prose.Math|prose.MathText) == prose.Math {
					start--
				}
				words := strings.FieldsFunc(c.Block.Text[start:c.Start()], func(r rune) bool { return r == ' ' || r == prose.Dropped })
				isOther := func(word string) bool { return len(word) < shortestWord || !chars.IsAllLower(word) }
				return len(slices.DeleteFunc(words, isOther)) >= fewestWords
			},
		},
		{
			name: "term-of-a-formula", reason: "UNIT may be a product of variables here",
			example: `So $F = 3 \mu s \delta$ there.`,
			when: func(c *candidate) bool {
				next := c.nextInFormula()
				isCoefficient := c.isWhole() && math.Abs(c.number.Value) < 10 && c.isAttached() && c.isNumberInMath()
				return c.isItalicInMath() && isCoefficient && !c.measures(unit.Resistance) && (next == prose.Opaque || chars.IsWordLetter(next) || strings.ContainsRune("+-−", next))
			},
		},
		{
			name: "doubted-in-math", reason: "UNIT may be part of a longer formula here", example: "It is 5 mV, so $f = 20mV/p$ there.",
			when: func(c *candidate) bool { return c.hasDoubtfulTouch() && c.isItalicInMath() },
		},
		{
			name: "factor-follows", reason: "UNIT may be a factor of the formula here",
			example: `So $f = 2.5\mathrm{V} \sin x$ there.`,
			when: func(c *candidate) bool {
				next := c.nextInFormula()
				return c.isLetter() && (next == prose.Opaque || chars.IsWordLetter(next))
			},
		},
		{
			name: "product-runs-together", reason: "set upright, the symbols of the product would still run together", example: `We get $25\,kN m$ here.`,
			when: func(c *candidate) bool {
				return !c.isSingle() && c.second().Link == token.Spaced && strings.ContainsRune(c.written, prose.Dropped)
			},
		},
	},
}

// unlikeAlgebra are short symbols that seldom turn up as a product of variables, as mg, mv and kT do.
const unlikeAlgebra = "kg Kg km Km cm mm nm \u00B5m ms \u00B5s ns kW MW GW mW kV mV mA \u00B5A kJ MJ kN \u00B5F nF pF mH \u00B5H kΩ MΩ mL ml \u00B5L GB MB"

func (c *candidate) isUnlikeAlgebra() bool {
	r, symbol := c.reading, c.symbol()
	isLong := r.Is(lexicon.Name) || len(r.Unit.Root()) > 1 && !r.Is(^lexicon.Abbreviated)
	isMicro := r.Form == lexicon.ASCIIMicro && (c.number.Value >= 10 || c.isDecimal() || !c.isAttached())
	return isMicro || r.Is(lexicon.NameWithSymbol) || c.measures(unit.Temperature) && len(symbol) > 1 || chars.HasField(unlikeAlgebra, symbol) || isLong && r.Spaced >= sure
}

func (c *candidate) isUsuallyVariable() bool {
	r, symbol := c.reading, c.symbol()
	if r.Form == 0 && chars.HasField("T M", symbol) && !c.isAttached() && (c.isHintedAtIn(words.Sentence) || c.isValueOfUsualVariable()) {
		return false
	}
	isRare := r.Spaced < 3 && r.Unit.Root() != "C"
	return r.Form != 0 || isRare || len(symbol) == 1 && !chars.HasField("m s g K V A W J N L h C T", symbol)
}

func (c *candidate) isKnownCompoundInMath() bool {
	return !c.isSingle() && !c.isUnlikeAlgebra() && c.measuresKnownQuantity()
}

// usualVariables holds the letters that stand for each kind of quantity.
var usualVariables = map[unit.Dimension]string{
	unit.Time: "t T τ", unit.Length: "L l d h r R x s", unit.Mass: "m M", unit.Temperature: "T", unit.Voltage: "V U", unit.Current: "I i",
	unit.Power: "P", unit.Force: "F", unit.Energy: "E W Q", unit.Volume: "V", unit.Speed: "v u c", unit.Acceleration: "a g",
	unit.FluxDensity: "B",
}

// isValueOfUsualVariable recognises t = 3s.
func (c *candidate) isValueOfUsualVariable() bool {
	const gaps = " " + string(prose.Dropped)
	left, isValue := strings.CutSuffix(strings.TrimRight(c.Before(), gaps), "=")
	variable, _ := chars.WordBefore(left, len(strings.TrimRight(left, gaps)))
	return isValue && c.nextInFormula() == 0 && chars.HasField(usualVariables[c.Dimension()], variable)
}

func (c *candidate) isNumberInMath() bool { return c.hasStyleAt(c.number.Span.Start, prose.Math) }

// endsGroup reports whether the number only ends a fraction, a root or a limit.
func (c *candidate) endsGroup() bool {
	return c.isNumberInMath() && c.Block.DepthAt(c.number.Span.Start) > c.Block.DepthAt(c.Unit.Start)
}

// isSpacedBySentence recognises "step 2 $m$".
func (c *candidate) isSpacedBySentence() bool {
	return !c.isAttached() && !c.isNumberInMath() && c.isSingle() && len(c.symbol()) == 1 && c.Terms[0].Exponent == 1
}

func (c *candidate) previousInFormula() rune {
	before := strings.TrimRight(c.Before(), string(prose.Dropped))
	r, _ := chars.RuneBefore(before, len(before))
	return r
}

// nextInFormula returns 0 if the math ends with the unit.
func (c *candidate) nextInFormula() rune {
	at := chars.AfterSpace(c.Block.Text, chars.AfterSpace(c.Block.Text, c.Unit.End))
	r, _ := chars.RuneAt(c.Block.Text, at)
	if r == 0 || c.Block.StyleAt(at)&(prose.Math|prose.MathText) != prose.Math {
		return 0
	}
	return r
}

func (c *candidate) isSetInMath() bool {
	return c.setting == uprightInMath || c.setting == italicInMath
}
func (c *candidate) isItalicInMath() bool { return c.setting == italicInMath }
