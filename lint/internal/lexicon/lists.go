package lexicon

import "github.com/silint/silint/lint/internal/cue"

// neverUnits are spellings that the tables would read as a unit, and that after a number are all but always something else.
const neverUnits = "am at Am AM PM Pm rd Np PS Ps PC Pc pcs Pcs PCs pts Ka " +
	"US Us UM Um UA UL Ul UV uv UK UN UC UT Ut uh un uns ut up uN uC uT " +
	"mms nms MMS CMS KMS Ws Vs As has bars cds CDs Mi Gi Ki Ti na NA Na va Va ah AH wh WH " +
	"MIB GPA DBA DBI MAS Mas KAT Kat BPS IN In Mil MIL Mo Mn mn DM Dm PG PA PF NF NS NV NT NC NH MN MC MT MF KA KN Kn KT TW " +
	"Cl CL DL NL PL HL FS Fs EV Ev ev NG Ng NJ PN PW NW nw GT gt Pb pb Nb nb Mr Mrs Gs Ts Es ds cs ks ys rs Rs"

// neverMiscased are roots too rare, or too like a word, to be guessed from other capitals.
const neverMiscased = "As Ma Ga ka \u00B5as Eq Osm P G R St Oe Mx sb ph rem Jy erg dyn kgf gon rd a u au ua AU pc kn Np mas ha Da Ci Gal ly yr bp cM U IU ppb ppt " +
	"sr cd lm lx kat Wb Gy Sv Bq t d atm nmi mi mil in yd qt hp cal C S T K M"

// seldomMiscased are everyday symbols that a miscased word is nevertheless unlikely to mean.
const seldomMiscased = "mHz Tbps TBps Mg fm pm dm pg pW nV pN nN pJ nJ MN pA pL nL nl cL dL hl mBq mPa meV"

// neverNames are unit names that after a number are other words.
const neverNames = "are ares bel bels lambda lambdas galileo rem mil gon erg bar bohr millier tonneau atmosphere"

// rareNames are unit names that count only beside words for what they measure.
var rareNames = map[string]cue.Set{
	"barn": cue.CrossSection, "fermi": cue.Length, "X unit": cue.Light, "gamma": cue.Magnetism, "maxwell": cue.Magnetism,
	"phot": cue.Light, "poise": cue.Viscosity, "stokes": cue.Viscosity,
}

// commonNouns are unit names with a more common meaning.
const commonNouns = "mole gray carat knot molar yard bar"

// surnames are unit names that, capitalised, are more often people or brands.
const surnames = "newton pascal tesla teslas siemens weber henry gray dalton curie gauss ampere coulomb mole moles"

var abbreviations = [...]struct {
	words, meant string
	prior        Prior
	topic        cue.Set // if not the one of the unit's dimension
	guess        bool
}{
	{words: "sec secs", meant: "s", prior: strong},
	{words: "hr hrs", meant: "h", prior: strong},
	{words: "cc", meant: "cm³", prior: Prior{8, 8}},
	{words: "kph kmph kmh", meant: "km/h", prior: strong},
	{words: "mps", meant: "m/s", prior: Prior{5, 5}, guess: true},
	{words: "gm gms grs", meant: "g", prior: Prior{7, 7}},
	{words: "gr", meant: "g", prior: Prior{5, 3}, topic: cue.Cooking, guess: true}, // or the grain
	{words: "mcg mcgs", meant: "\u00B5g", prior: strong},
	{words: "mcl", meant: "\u00B5L", prior: Prior{7, 7}},
	{words: "ltr ltrs", meant: "L", prior: strong},
	{words: "mtr mtrs", meant: "m", prior: Prior{8, 7}},
	{words: "sqm", meant: "m²", prior: strong},
	{words: "sqkm", meant: "km²", prior: strong},
	{words: "sqcm", meant: "cm²", prior: strong},
	{words: "sqmm", meant: "mm²", prior: strong},
	{words: "cbm", meant: "m³", prior: Prior{6, 6}},
	{words: "deg degs", meant: "°", prior: Prior{7, 8}},
}

var qualifiers = [...]struct{ root, notes string }{
	{"V", "DC AC dc ac rms RMS pp PP pk peak max min"},
	{"A", "rms RMS"},
	{"W", "rms RMS th el e ac dc"},
	{"psi", "g a"},
	{"bar", "g"},
	{"ppm", "v w"},
	{"%", "wt vol mol at"},
}

var runTogether = [...]struct {
	first, second string
	prior         Prior
}{
	{"N", "m", strong}, {"N", "cm", strong}, {"N", "mm", strong},
	{"Pa", "s", Prior{7, 7}}, {"Ω", "m", strong}, {"Ω", "cm", strong},
}
