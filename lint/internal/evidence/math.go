package evidence

import (
	"math"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// In TeX, 2m is algebra unless the typesetting or the symbol says otherwise.

var mathVetoes = table{
	subject: "readings that math rules out",
	only:    (*trial).isSetInMath,
	rows: []row{
		{
			name: "math-minus", weight: ruledOut, reason: "in math, a hyphen is a minus sign", example: `We get $5-\mathrm{kg}$ here.`,
			when: func(t *trial) bool { return t.Gap == token.Hyphen },
		},
		{
			name: "math-rare-unit", weight: ruledOut, reason: "in math, a rare unit or a prefix by itself is algebra", example: `We get $5\,\mathrm{Gm}$ here.`,
			when: func(t *trial) bool {
				return !t.reading.Unit.Everyday() && !t.isDeclared() || t.reading.Is(lexicon.LonePrefix)
			},
		},
		{
			name: "math-italic-character", weight: ruledOut, reason: "in math, one of Unicode's italic letters is a variable", example: `We get $y = 2.5𝑚$ here.`,
			when: func(t *trial) bool {
				return t.reading.Is(lexicon.ItalicLetters) && t.isSingle() && len(t.reading.Right) == 1
			},
		},
		{
			name: "math-odd-power", weight: ruledOut, reason: "in math, only an area or a volume is a power of one unit", example: `We get $2\Omega^2$ here.`,
			when: func(t *trial) bool {
				exponent := t.Terms[0].Exponent
				return t.isSingle() && t.isItalicInMath() && (exponent > 3 && len(t.firstSymbol()) == 1 || exponent > 1 && !t.measures(unit.Length))
			},
		},
		{
			name: "math-difference", weight: ruledOut, reason: "in math, a number after a minus sign is subtracted, and is no exponent", example: `We get $2\,s-1$ here.`,
			when: func(t *trial) bool {
				return t.isItalicInMath() && t.hasFlatNegativeExponent() && !t.isUnlikeAlgebra()
			},
		},
		{
			name: "math-after-fraction", weight: ruledOut, reason: "a letter after a fraction or a limit is a factor", example: `We get $\frac{1}{20}\, g$ here.`,
			when: func(t *trial) bool {
				return (!t.isUnlikeAlgebra() || t.reading.Is(lexicon.Obsolete)) && t.isItalicInMath() && t.endsGroup()
			},
		},
		{
			name: "math-line-gap", weight: ruledOut, reason: "in square brackets, a length sets the gap between the lines of a formula", example: `So $f = x,[2mm]$ there.`,
			when: func(t *trial) bool {
				return t.left.mark == '[' && t.right.mark == ']' && t.measures(unit.Length) && t.isAttached()
			},
		},
		{
			name: "math-across-groups", weight: ruledOut, reason: "a root or a fraction ends between the letters", example: `We get $\sqrt{2mE}q$ here.`,
			when: func(t *trial) bool {
				first := t.Terms[0].Span
				return t.isItalicInMath() && chars.IsASCIILetter(t.written[0]) && t.Block.DepthAt(first.Start) > t.Block.DepthAt(first.End-1)
			},
		},
		{
			name: "math-inside-fraction", weight: ruledOut, reason: "with no space set, a letter in a fraction or a root is a variable", example: `We get $\frac{x}{16 N}$ here.`,
			when: func(t *trial) bool {
				before := strings.TrimRight(t.leadIn(), "-"+string(prose.Dropped))
				isInside := chars.EndsWithAny(before, string(prose.Break), string(prose.Opaque)) && t.Block.DepthAt(t.Start()) > 1
				mayBeMass := len(t.firstSymbol()) == 1 || len(t.firstSymbol()) == 2 && t.written[0] == 'm' && chars.IsUpper(t.written[1]) || t.written == "meV"
				return isInside && mayBeMass && t.isItalicInMath() && t.isAttached() && t.isWhole()
			},
		},
		{
			name: "math-term", weight: ruledOut, reason: "with no space, a whole number and usual variables in a sum or a fraction are algebra", example: `We get $n^2 + 16nm - 1$ here.`,
			when: func(t *trial) bool {
				const operators = "+-−/" + string(prose.Break) + string(prose.Opaque)
				isOperand := strings.ContainsRune(operators, t.previousInFormula()) || strings.ContainsRune("+-−", t.nextInFormula()) || t.number.Is(token.Signed)
				mayBeVariables := t.isSingle() && chars.HasField("km mm nm ms ns mL ml mV mA", t.firstSymbol())
				return mayBeVariables && isOperand && t.isItalicInMath() && t.isNumberInMath() && t.Text(t.GapSpan()) == "" && t.isWhole() && !t.isRound()
			},
		},
		{
			name: "math-far-apart", weight: ruledOut, reason: "a line break or a wide space parts the letter from the number", example: "So $a = 6$\n$s = 1$ and $t = 20$\n$s$ hold.",
			when: func(t *trial) bool {
				return len(t.written) == 1 && t.isItalicInMath() && t.isNumberInMath() && t.followsBreak()
			},
		},
		{
			name: "next-formula", weight: ruledOut, reason: "the number ends one formula, and the letters start another that goes on",
			example: "So $a = -273$\n$kPa \\to Pa$ hold.",
			when: func(t *trial) bool {
				gap, next := t.GapSpan(), chars.AfterSpace(t.Block.Text, t.Unit.End)
				isParted := gap.Start < gap.End && t.Block.StyleIn(gap.Start, gap.End)&prose.Math == 0
				goesOn := next < len(t.Block.Text) && t.isMathAt(t.Unit.End) && !strings.ContainsRune(".,;)", rune(t.byteAt(next)))
				return isParted && t.isNumberInMath() && goesOn
			},
		},
		{
			name: "order-of-growth", weight: ruledOut, reason: "in the brackets of an O, the letters are variables", example: "It takes $O(30nm)$ there.",
			when: func(t *trial) bool { return t.isItalicInMath() && strings.HasSuffix(t.leadIn(), "O(") },
		},
		{
			name: "math-orbital", weight: ruledOut, reason: "a digit and s, near talk of electrons, name an orbital", example: `Each $5\mathrm{s}$ electron has it.`,
			when: func(t *trial) bool { return t.written == "s" && t.mayBeItem() && t.words().near.Has(cue.Orbital) },
		},
		{
			name: "math-valid-symbol", weight: ruledOut, reason: "in math, a symbol that is valid as written is no slip of case", example: `The lake holds $5\,\mathrm{Ml}$ here.`,
			when: func(t *trial) bool {
				literal := t.Terms[0].Spelling.Literal
				return t.reading.Is(lexicon.Miscased) && literal.Prefix() != nil && literal.Root() == t.reading.Unit.Root()
			},
		},
	},
}

var uprightMath = table{
	subject: "upright letters in math",
	only:    func(t *trial) bool { return t.setting == uprightInMath },
	rows: []row{
		{
			name: "math-upright", weight: +2, reason: "the letters are set upright, as units are", example: `We get $5\,\mathrm{A}$ here.`,
			when: always,
		},
		{
			name: "math-millions", weight: ruledOut, reason: "with no word for concentration near, M counts millions", example: `It has $24.3 \mathrm{M}$ of them.`,
			when: func(t *trial) bool { return t.written == "M" && !t.isDeclared() && !t.isTopicIn(t.paragraphCues()) },
		},
		{
			name: "reaction", weight: ruledOut, reason: "a digit and a capital may be a term of a reaction, as in A + 2B", example: `We get $\mathrm{A + 2B}$ here.`,
			when: func(t *trial) bool {
				isDigit := t.number.Shape == 0 && t.number.Value < 10
				return isDigit && t.isAttached() && t.isSingle() && len(t.firstSymbol()) == 1 && t.startsWithCapital()
			},
		},
	},
}

var italicMathSymbols = table{
	subject: "italic letters in math",
	only:    (*trial).isItalicInMath,
	rows: []row{
		{
			name: "unlike-algebra", weight: +6, reason: "the letters are seldom a product of variables", example: "We get $5kg$ here.",
			when: (*trial).isUnlikeAlgebra,
		},
		{
			name: "like-algebra", weight: ruledOut, reason: "the letters are far more often variables", example: `We get $y = 2.5\,d$ here.`,
			when: func(t *trial) bool { return !t.isUnlikeAlgebra() && t.isUsuallyVariable() },
		},
		{
			name: "math-known-compound", weight: +1, reason: "the letters make a unit of a known quantity", example: "We get $5m/s$ here.",
			when: (*trial).isKnownCompoundInMath,
		},
		{
			name: "math-odd-compound", weight: -2, reason: "the letters make a unit of no known quantity", example: `We get $5\,m/V$ here.`,
			when: func(t *trial) bool { return !t.isSingle() && !t.isUnlikeAlgebra() && !t.measuresKnownQuantity() },
		},
		{
			name: "math-short-symbol", weight: +1, reason: "the letters are a common symbol", example: `We get $25 m$ here.`,
			when: func(t *trial) bool { return t.isSingle() && !t.isUnlikeAlgebra() },
		},
	},
}

var italicMathSpacing = table{
	subject: "the gap before italic letters in math",
	only:    (*trial).isItalicInMath,
	rows: []row{
		{
			name: "math-typed-space", weight: +2, reason: "the source has a space before the letters, though TeX drops it", example: "We get $2.5 m$ here.",
			when: func(t *trial) bool { return t.isAttached() && t.Text(t.GapSpan()) != "" },
		},
		{
			name: "math-sentence-space", weight: +1, reason: "a space parts the letter from a number outside the math", example: "The length is 2.5 $m$ here.",
			when: (*trial).isSpacedBySentence,
		},
		{
			name: "math-set-space", weight: +5, reason: "a space is set before the letters, which algebra has no need of", example: `We get $5\,m$ here.`,
			when: func(t *trial) bool { return !t.isAttached() && !t.isSpacedBySentence() },
		},
	},
}

var italicMathCompany = table{
	subject: "the number and the words around italic letters in math",
	only:    (*trial).isItalicInMath,
	rows: []row{
		{
			name: "math-measured-number", weight: +2, reason: "a coefficient is seldom a decimal, or as large as 10", example: "We get $25 m$ here.",
			when: func(t *trial) bool {
				return t.isDecimal() || math.Abs(t.number.Value) >= 10
			},
		},
		{
			name: "math-named-variable", weight: +2, reason: "it is the value of a variable that usually measures this", example: "At time $t = 3s$ it stops.",
			when: func(t *trial) bool { return t.isValueOfUsualVariable() },
		},
		{
			name: "math-topic", weight: +1, reason: "a word for what it measures is in the sentence", example: `The length is $5\,cm$ or $25m$ here.`,
			when: func(t *trial) bool { return t.isTopicIn(t.words().near) },
		},
	},
}

var italicMathOperators = table{
	subject:   "the formula around italic letters",
	only:      (*trial).isItalicInMath,
	strongest: true,
	rows: []row{
		{
			name: "math-goes-on", weight: -7, reason: "the product goes on after the letters", example: "We get $5kg(x)$ here.",
			when: func(t *trial) bool {
				after := t.nextInFormula()
				return chars.IsAlphanumeric(after) || after == '(' || after == '^'
			},
		},
		{
			name: "math-coefficient", weight: -8, reason: "a function follows Ω or takes it, or an equals sign follows a letter that starts its formula", example: `So $f = 2 \Omega \sin x$ here.`,
			when: func(t *trial) bool {
				after := t.nextInFormula()
				isArgument := after == ')' && strings.HasSuffix(t.Before(), string(prose.Opaque)+"(")
				return t.written == "Ω" && (after == prose.Opaque || isArgument) && t.number.Value < 10 || len(t.written) == 1 && t.Text(t.GapSpan()) == " " && after == '='
			},
		},
		{
			name: "math-operand", weight: -3, reason: "it is a term of a sum or one side of an equation, and little speaks for a unit", example: "We get $25 m + x$ here.",
			when: func(t *trial) bool {
				const convincing = 6
				before, after := t.previousInFormula(), t.nextInFormula()
				return t.score() < convincing && (strings.ContainsRune("+-=/", after) || after == prose.Opaque || before == '+' || before == '-')
			},
		},
		{
			name: "math-result", weight: +1, reason: "it follows an equals sign, as a result does", example: `We get $x = 5\,m$ or $y = 25m$, $z = 5\,cm$ here.`,
			when: func(t *trial) bool { return strings.ContainsRune("=≈", t.previousInFormula()) },
		},
	},
}

var mathReservations = table{
	subject: "math that a fix could spoil",
	only:    (*trial).isSetInMath,
	rows: []row{
		{
			name: "ends-fraction", reason: "the number only ends a fraction or a root", example: `We get $\sqrt{25}kg$ here.`,
			when: (*trial).endsGroup,
		},
		{
			name: "words-in-math", reason: "words stand before it in the formula, so a stray dollar sign may have made math of a sentence", example: `$$ The whole mass would weigh about 15.37 tonnes, or 10^7 g $$`,
			when: func(t *trial) bool {
				const fewestWords, shortestWord = 4, 3
				before, _ := t.reachTo(func(_ string, at int) bool { return t.Block.StyleAt(at)&(prose.Math|prose.MathText) != prose.Math })
				words := strings.FieldsFunc(before, func(r rune) bool { return r == ' ' || r == prose.Dropped })
				isOther := func(word string) bool { return len(word) < shortestWord || !chars.IsAllLower(word) }
				return len(slices.DeleteFunc(words, isOther)) >= fewestWords
			},
		},
		{
			name: "term-of-a-formula", reason: "a variable or another term follows italic letters with a small coefficient, so they may be variables too",
			example: `So $F = 3 \mu s \delta$ there.`,
			when: func(t *trial) bool {
				next := t.nextInFormula()
				isCoefficient := t.isWhole() && math.Abs(t.number.Value) < 10 && t.isAttached() && t.isNumberInMath()
				return t.isItalicInMath() && isCoefficient && !t.measures(unit.Resistance) && (next == prose.Opaque || chars.IsWordLetter(next) || strings.ContainsRune("+-−", next))
			},
		},
		{
			name: "doubted-in-math", reason: "what touches it raises a doubt, and the letters may be variables", example: "It is 5 mV, so $f = 20mV/p$ there.",
			when: func(t *trial) bool { return t.doubted && t.isItalicInMath() },
		},
		{
			name: "product-runs-together", reason: "set upright, the symbols of the product would still run together", example: `We get $25\,kN m$ here.`,
			when: func(t *trial) bool {
				return !t.isSingle() && t.second().Link == token.Spaced && strings.ContainsRune(t.written, prose.Dropped)
			},
		},
	},
}

// unlikeAlgebra are short symbols that seldom turn up as a product of variables, as mg, mv and kT do.
const unlikeAlgebra = "kg Kg km Km cm mm nm \u00B5m ms \u00B5s ns kW MW GW mW kV mV mA \u00B5A kJ MJ kN \u00B5F nF pF mH \u00B5H kΩ MΩ mL ml \u00B5L GB MB"

func (t *trial) isUnlikeAlgebra() bool {
	r, symbol := t.reading, t.firstSymbol()
	isLong := r.Is(lexicon.Name) || len(r.Unit.Root()) > 1 && !r.Is(^lexicon.Abbreviated)
	return t.measures(unit.Temperature) && len(symbol) > 1 || chars.HasField(unlikeAlgebra, symbol) || isLong && r.Spaced >= Certain
}

func (t *trial) isUsuallyVariable() bool {
	r, symbol := t.reading, t.firstSymbol()
	if r.Form == 0 && chars.HasField("T M", symbol) && !t.isAttached() && (t.isTopicIn(t.words().near) || t.isValueOfUsualVariable()) {
		return false
	}
	isRare := r.Spaced < 3 && r.Unit.Root() != "C"
	return r.Form != 0 || isRare || len(symbol) == 1 && !chars.HasField("m s g K V A W J N L h C T", symbol)
}

func (t *trial) measuresKnownQuantity() bool { return t.Dimension() != 0 && t.Dimension().Name() != "" }

func (t *trial) isKnownCompoundInMath() bool {
	return !t.isSingle() && !t.isUnlikeAlgebra() && t.measuresKnownQuantity()
}

// usualVariables holds the letters that stand for each kind of quantity.
var usualVariables = map[unit.Dimension]string{
	unit.Time: "t T τ", unit.Length: "L l d h r R x s", unit.Mass: "m M", unit.Temperature: "T", unit.Voltage: "V U", unit.Current: "I i",
	unit.Power: "P", unit.Force: "F", unit.Energy: "E W Q", unit.Volume: "V", unit.Speed: "v u c", unit.Acceleration: "a g",
	unit.FluxDensity: "B",
}

// isValueOfUsualVariable recognises t = 3s.
func (t *trial) isValueOfUsualVariable() bool {
	const gaps = " " + string(prose.Dropped)
	left, isValue := strings.CutSuffix(strings.TrimRight(t.Before(), gaps), "=")
	variable, _ := chars.WordBefore(left, len(strings.TrimRight(left, gaps)))
	return isValue && t.nextInFormula() == 0 && chars.HasField(usualVariables[t.Dimension()], variable)
}

func (t *trial) isNumberInMath() bool { return t.isMathAt(t.number.Span.Start) }

// endsGroup reports whether the number only ends a fraction, a root or a limit.
func (t *trial) endsGroup() bool {
	return t.isNumberInMath() && t.Block.DepthAt(t.number.Span.Start) > t.Block.DepthAt(t.Unit.Start)
}

// isSpacedBySentence recognises "step 2 $m$".
func (t *trial) isSpacedBySentence() bool {
	return !t.isAttached() && !t.isNumberInMath() && t.isSingle() && len(t.firstSymbol()) == 1 && t.Terms[0].Exponent == 1
}

func (t *trial) previousInFormula() rune {
	before := strings.TrimRight(t.Before(), string(prose.Dropped))
	r, _ := chars.RuneBefore(before, len(before))
	return r
}

// nextInFormula returns 0 if the math ends with the unit.
func (t *trial) nextInFormula() rune {
	at := chars.AfterSpace(t.Block.Text, chars.AfterSpace(t.Block.Text, t.Unit.End))
	r, _ := chars.RuneAt(t.Block.Text, at)
	if r == 0 || t.Block.StyleAt(at)&(prose.Math|prose.MathText) != prose.Math {
		return 0
	}
	return r
}
