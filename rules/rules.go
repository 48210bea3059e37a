package rules

import "github.com/silint/silint/lint"

// All returns every rule, for [lint.New].
func All() []*lint.Rule {
	return []*lint.Rule{
		unitSpace,
		unitHyphen,
		celsiusForm,
		angleSpace,
		prefixSpace,
		symbolCase,
		symbolPlural,
		symbolPeriod,
		symbolItalic,
		symbolLookalike,
		asciiMicro,
		abbreviation,
		flatExponent,
		nameSymbolMix,
		nameCase,
		repeatedSolidus,
		ambiguousSolidus,
		productSeparator,
		compoundPrefix,
		kilogramPrefix,
		forbiddenPrefix,
		lonePrefix,
		obsoleteUnit,
		leadingZero,
		conversionMismatch,
		wrongDimension,
		unitTypo,
		unknownSuppression,
		percentSpace,
		digitGrouping,
		decimalMarker,
		multiplicationSign,
		mixedUnits,
		symbolQualifier,
		partsPer,
		binaryPrefix,
		nonSIUnit,
		notInEdition,
		rangeUnit,
		litreSymbol,
		nameSpelling,
		nonbreakingSpace,
		quotientForm,
		minusSign,
		rangeDash,
		inconsistentSymbol,
		unitName,
		plusMinus,
		centrifugalForce,
		houseTerm,
		unusedSuppression, // last, since it must see what the others silenced
	}
}

// The standards that rules cite besides the Brochure.
const (
	federalRegister = "Federal Register, 28 July 1998, "
	sp811           = "NIST SP 811 (2008), "
)

// houseStyle is the source of a form that a project has chosen for itself.
var houseStyle = lint.Sources{HouseStyle: true}

// safeWithProof opens the Safety of a rule whose fix asks for no more than the engine's proof.
const safeWithProof = "Safe with proof: the quantity stands in prose, its symbol, its own clause or a twin shows what it is, " +
	"and nothing speaks against it."
