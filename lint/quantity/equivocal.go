package quantity

// An equivocalRow is one meaning of a spelling that is often something other than a unit, or more than one unit.
// The rows of a word replace whatever the unit table would give for it.
type equivocalRow struct {
	word, meant string
	prior       prior // attached to the number, and spaced from it
	form        Form
	rivals      cues
	topic       cues // if not the one of the unit's dimension
	guess       bool
}

// longestListed is the most bytes that a word has in equivocals, neverUnits or abbreviations.
const longestListed = 4

var equivocals = [...]equivocalRow{
	// Time.
	{word: "s", meant: "s", prior: prior{3, 7}, rivals: cueOrbital | cueStatus | cueCellCount},
	{word: "S", meant: "S", prior: prior{-1, 1}},
	{word: "S", meant: "s", prior: prior{-1, 1}, form: Miscased, rivals: cueCellCount | cueBiology | cueCompass, guess: true},
	{word: "h", meant: "h", prior: prior{5, 7}, rivals: cueHex | cueClock},
	{word: "H", meant: "H", prior: prior{-1, 2}, rivals: cueIsotope | cueHex},
	{word: "H", meant: "h", prior: prior{-1, -1}, form: Miscased, rivals: cueIsotope | cueHex, guess: true},
	{word: "d", meant: "d", prior: prior{0, 3}, rivals: cueOrbital | cueGeometry},
	{word: "m", meant: "m", prior: prior{4, 7}, rivals: cueCount | cueCPU},
	{word: "m", meant: "min", prior: prior{3, 0}, form: Abbreviated, rivals: cueCount | cueCPU, guess: true},
	{word: "Min", meant: "min", prior: prior{6, 4}, form: Miscased, rivals: cueGerman},
	{word: "mS", meant: "mS", prior: prior{7, 7}},
	{word: "mS", meant: "ms", prior: prior{7, 6}, form: Miscased, guess: true},
	{word: "uS", meant: "\u00B5S", prior: prior{7, 7}, form: ASCIIMicro},
	{word: "uS", meant: "\u00B5s", prior: prior{7, 7}, form: ASCIIMicro | Miscased, guess: true},
	{word: "\u00B5S", meant: "\u00B5S", prior: prior{8, 8}},
	{word: "\u00B5S", meant: "\u00B5s", prior: prior{7, 6}, form: Miscased, guess: true},
	{word: "nS", meant: "nS", prior: prior{7, 7}},
	{word: "nS", meant: "ns", prior: prior{7, 6}, form: Miscased, guess: true},
	{word: "MS", meant: "ms", prior: prior{2, -1}, form: Miscased, rivals: cueSampling, guess: true},
	{word: "Ms", meant: "ms", prior: prior{4, 1}, form: Miscased, rivals: cueSampling, guess: true},
	{word: "us", meant: "\u00B5s", prior: prior{8, 3}, form: ASCIIMicro},
	{word: "ps", meant: "ps", prior: prior{6, 6}},
	{word: "fs", meant: "fs", prior: prior{5, 6}},
	{word: "as", meant: "as", prior: prior{-2, -9}},

	// Length, area and angle.
	{word: "in", meant: "in", prior: prior{5, -3}, rivals: cuePort},
	{word: "pm", meant: "pm", prior: prior{-2, 0}, rivals: cueClock},
	{word: "fm", meant: "fm", prior: prior{3, 5}},
	{word: "dm", meant: "dm", prior: prior{5, 6}},
	{word: "dam", meant: "dam", prior: prior{3, 2}},
	{word: "um", meant: "\u00B5m", prior: prior{9, 7}, form: ASCIIMicro, rivals: cueGerman | cueRomance},
	{word: "\u00B5", meant: "\u00B5m", prior: prior{2, 5}, form: Obsolete, guess: true},
	{word: "\u00B5", meant: "\u00B5", prior: prior{1, 1}, form: LonePrefix, topic: cueCapacitance | cueInductance},
	{word: "m\u00B5", meant: "nm", prior: prior{8, 8}, form: Obsolete, guess: true},
	{word: "MM", meant: "mm", prior: prior{2, 1}, form: Miscased, rivals: cueCount, guess: true},
	{word: "KM", meant: "km", prior: prior{8, 7}, form: Miscased},
	{word: "CM", meant: "cm", prior: prior{6, 3}, form: Miscased},
	{word: "Mm", meant: "Mm", prior: prior{5, 6}},
	{word: "mi", meant: "mi", prior: prior{6, 5}},
	{word: "mil", meant: "mil", prior: prior{2, 3}, rivals: cueCount},
	{word: "au", meant: "au", prior: prior{3, 3}, rivals: cueRomance},
	{word: "ua", meant: "ua", prior: prior{2, 5}, topic: cueSky},
	{word: "ua", meant: "\u00B5A", prior: prior{6, 3}, form: ASCIIMicro | Miscased},
	{word: "AU", meant: "AU", prior: prior{5, 6}},
	{word: "pc", meant: "pc", prior: prior{0, 0}, topic: cueSky},
	{word: "ly", meant: "ly", prior: prior{5, 6}},
	{word: "ha", meant: "ha", prior: prior{6, 6}, rivals: cueRomance},
	{word: "a", meant: "A", prior: prior{-1, -9}, form: Miscased, topic: cueCurrent},
	{word: "º", meant: "°", prior: prior{3, 3}, form: Lookalike, rivals: cueRomance},
	{word: "˚", meant: "°", prior: strong, form: Lookalike},
	{word: "ᵒ", meant: "°", prior: prior{5, 5}, form: Lookalike, rivals: cueRomance},
	{word: "mas", meant: "mas", prior: prior{1, 1}, topic: cueSky},
	{word: "rad", meant: "rad", prior: prior{6, 7}},
	{word: "sr", meant: "sr", prior: prior{3, 5}},

	// Mass and volume.
	{word: "g", meant: "g", prior: prior{5, 7}, rivals: cueNetwork | cueGravity | cueBytes},
	{word: "KG", meant: "kg", prior: prior{9, 8}, form: Miscased},
	{word: "MG", meant: "mg", prior: prior{4, 2}, form: Miscased, guess: true},
	{word: "Mg", meant: "Mg", prior: prior{2, 4}},
	{word: "pg", meant: "pg", prior: prior{5, 6}},
	{word: "t", meant: "t", prior: prior{1, 4}, rivals: cueCooking},
	{word: "t", meant: "tsp", prior: prior{1, 1}, topic: cueCooking},
	{word: "kt", meant: "kt", prior: prior{4, 5}},
	{word: "Mt", meant: "Mt", prior: prior{5, 5}},
	{word: "Da", meant: "Da", prior: prior{6, 6}},
	{word: "L", meant: "L", prior: prior{3, 6}},
	{word: "l", meant: "l", prior: prior{2, 5}},
	{word: "ML", meant: "mL", prior: prior{6, 1}, form: Miscased, guess: true},
	{word: "cl", meant: "cl", prior: prior{6, 6}},
	{word: "nl", meant: "nl", prior: prior{5, 6}},
	{word: "gal", meant: "gal", prior: prior{7, 7}},
	{word: "Gal", meant: "Gal", prior: prior{3, 4}},

	// Electricity.
	{word: "V", meant: "V", prior: prior{7, 6}},
	{word: "v", meant: "V", prior: prior{5, 2}, form: Miscased},
	{word: "kV", meant: "kV", prior: prior{7, 8}, rivals: cueMotor},
	{word: "KV", meant: "kV", prior: prior{5, 1}, form: Miscased, rivals: cueMotor | cueCount | cueData},
	{word: "kv", meant: "kV", prior: prior{6, 3}, form: Miscased, rivals: cueMotor | cueCount | cueData},
	{word: "Kv", meant: "kV", prior: prior{6, 4}, form: Miscased, rivals: cueMotor},
	{word: "A", meant: "A", prior: prior{2, 3}, rivals: cueHex, topic: cueCurrent},
	{word: "W", meant: "W", prior: prior{5, 6}, rivals: cueCompass},
	{word: "w", meant: "W", prior: prior{2, 0}, form: Miscased, rivals: cueCount | cueTime},
	{word: "mw", meant: "mW", prior: prior{7, 6}, form: Miscased},
	{word: "mw", meant: "MW", prior: prior{7, 6}, form: Miscased},
	{word: "Mw", meant: "MW", prior: prior{4, 2}, form: Miscased, guess: true},
	{word: "KW", meant: "kW", prior: prior{8, 7}, form: Miscased},
	{word: "kw", meant: "kW", prior: strong, form: Miscased},
	{word: "db", meant: "dB", prior: prior{7, 5}, form: Miscased, rivals: cueDatabase | cueHex},
	{word: "DB", meant: "dB", prior: prior{2, -1}, form: Miscased, rivals: cueDatabase | cueHex},
	{word: "Db", meant: "dB", prior: prior{6, 4}, form: Miscased, rivals: cueDatabase},
	{word: "Ah", meant: "Ah", prior: prior{7, 8}, rivals: cueHex},
	{word: "VA", meant: "VA", prior: prior{8, 6}},
	{word: "mh", meant: "mH", prior: prior{4, 3}, form: Miscased},
	{word: "mh", meant: "h", prior: prior{1, 1}, form: ForbiddenPrefix},
	{word: "T", meant: "T", prior: prior{0, 1}, rivals: cueCooking | cueCount},
	{word: "T", meant: "tbsp", prior: prior{0, 1}, topic: cueCooking},
	{word: "G", meant: "G", prior: prior{-2, 0}, rivals: cueNetwork | cueData},
	{word: "mT", meant: "mT", prior: prior{7, 8}},
	{word: "mC", meant: "mC", prior: prior{4, 6}, rivals: cueBiology},
	{word: "pC", meant: "pC", prior: prior{6, 7}},

	// Temperature. A bare C or F is a degree only where the text is about heat.
	{word: "C", meant: "°C", prior: prior{1, 0}, form: LooseDegree, rivals: cueCellRate | cueIsotope},
	{word: "C", meant: "C", prior: prior{-2, 1}, topic: cueCharge, rivals: cueCellRate},
	{word: "C", meant: "cup", prior: prior{0, 1}, topic: cueCooking},
	{word: "c", meant: "cup", prior: prior{0, 1}, topic: cueCooking},
	{word: "c", meant: "°C", prior: prior{0, -3}, form: LooseDegree, rivals: cueCellRate | cueIsotope},
	{word: "F", meant: "°F", prior: prior{1, 0}, form: LooseDegree, rivals: cueIsotope},
	{word: "F", meant: "F", prior: prior{0, 1}},
	{word: "f", meant: "°F", prior: prior{0, -4}, form: LooseDegree},
	{word: "C°", meant: "°C", prior: prior{8, 7}, form: LooseDegree, guess: true},
	{word: "K", meant: "K", prior: prior{-1, 5}, rivals: cueCount | cueBytes | cueResistance, topic: cueTemperature | cueColour},
	{word: "K", meant: "k", prior: prior{0, 0}, form: LonePrefix, topic: cueResistance},

	// Mechanics, light, radiation.
	{word: "N", meant: "N", prior: prior{1, 5}, rivals: cueCompass | cueIsotope},
	{word: "J", meant: "J", prior: prior{2, 5}},
	{word: "Nm", meant: "N·m", prior: prior{8, 8}, form: RunTogether, topic: cueTorque},
	{word: "Nm", meant: "nm", prior: prior{5, 5}, form: Miscased, topic: cueLight, guess: true},
	{word: "Ns", meant: "N·s", prior: prior{2, 2}, form: RunTogether},
	{word: "Ns", meant: "ns", prior: prior{2, 1}, form: Miscased, guess: true},
	{word: "NM", meant: "N·m", prior: prior{1, 0}, form: RunTogether | Miscased, topic: cueTorque, guess: true},
	{word: "Pa", meant: "Pa", prior: prior{8, 8}},
	{word: "pa", meant: "Pa", prior: prior{4, 2}, form: Miscased},
	{word: "bar", meant: "bar", prior: prior{7, 4}},
	{word: "kn", meant: "kn", prior: prior{5, 5}},
	{word: "hp", meant: "hp", prior: prior{5, 5}},
	{word: "cal", meant: "cal", prior: prior{5, 5}},
	{word: "cd", meant: "cd", prior: prior{3, 5}, rivals: cueHex, topic: cueLight},
	{word: "Ci", meant: "Ci", prior: prior{5, 6}},
	{word: "R", meant: "R", prior: prior{-2, 0}, topic: cueRadiation},
	{word: "rem", meant: "rem", prior: prior{-2, 1}, topic: cueRadiation},
	{word: "P", meant: "P", prior: prior{-2, 0}, topic: cueViscosity},
	{word: "St", meant: "St", prior: prior{-2, 0}, topic: cueViscosity},

	// The laboratory and the clinic.
	{word: "M", meant: "M", prior: prior{0, 4}, rivals: cueCount | cueBytes | cueNumberOf},
	{word: "M", meant: "M", prior: prior{0, 2}, form: LonePrefix, topic: cueResistance | cueNumberOf},
	{word: "U", meant: "U", prior: prior{1, 3}, rivals: cueRack},
	{word: "u", meant: "U", prior: prior{0, 0}, rivals: cueRack},
	{word: "u", meant: "\u00B5", prior: prior{0, 0}, form: LonePrefix, topic: cueCapacitance | cueInductance},
	{word: "bp", meant: "bp", prior: prior{6, 7}},
	{word: "ppt", meant: "ppt", prior: prior{5, 6}},

	// Data. In biology kb and Mb count bases, and are right.
	{word: "B", meant: "B", prior: prior{-1, 3}, rivals: cueCount | cueHex},
	{word: "bit", meant: "bit", prior: prior{-9, 9}}, // 32bit wants a hyphen, not a space
	{word: "KB", meant: "kB", prior: strong, form: Miscased},
	{word: "KB", meant: "KiB", prior: strong, form: Miscased},
	{word: "KB", meant: "kb", prior: prior{5, 5}, form: Miscased, topic: cueBiology},
	{word: "kb", meant: "kb", prior: prior{8, 8}, topic: cueBiology | cueNetwork},
	{word: "kb", meant: "kB", prior: prior{6, 6}, form: Miscased, topic: cueBytes, guess: true},
	{word: "Kb", meant: "kB", prior: strong, form: Miscased, topic: cueBytes, guess: true},
	{word: "Kb", meant: "kb", prior: strong, form: Miscased, topic: cueBiology | cueNetwork, guess: true},
	{word: "Mb", meant: "Mb", prior: prior{8, 8}, topic: cueBiology | cueNetwork},
	{word: "Mb", meant: "MB", prior: prior{6, 6}, form: Miscased, topic: cueBytes, guess: true},
	{word: "Gb", meant: "Gb", prior: prior{8, 8}, topic: cueBiology | cueNetwork},
	{word: "Gb", meant: "GB", prior: prior{6, 6}, form: Miscased, topic: cueBytes, guess: true},
	{word: "Tb", meant: "Tb", prior: prior{7, 7}, topic: cueBiology | cueNetwork},
	{word: "Tb", meant: "TB", prior: prior{5, 5}, form: Miscased, topic: cueBytes, guess: true},
	{word: "mb", meant: "MB", prior: prior{8, 7}, form: Miscased, rivals: cuePressure},
	{word: "mb", meant: "Mb", prior: prior{8, 7}, form: Miscased, rivals: cuePressure},
	{word: "gb", meant: "GB", prior: prior{8, 7}, form: Miscased},
	{word: "gb", meant: "Gb", prior: prior{8, 7}, form: Miscased},
	{word: "tb", meant: "TB", prior: prior{7, 4}, form: Miscased, rivals: cueCooking},
	{word: "tb", meant: "Tb", prior: prior{7, 4}, form: Miscased, rivals: cueCooking},
	{word: "Tb", meant: "tbsp", prior: prior{5, 5}, topic: cueCooking},
	{word: "tb", meant: "tbsp", prior: prior{5, 5}, topic: cueCooking},
	{word: "Tbs", meant: "tbsp", prior: prior{8, 8}, topic: cueCooking},
	{word: "tbs", meant: "tbsp", prior: prior{8, 8}, topic: cueCooking},
	{word: "PB", meant: "PB", prior: prior{4, 8}},
	{word: "mbps", meant: "Mbps", prior: strong, form: Miscased},
	{word: "mbps", meant: "MBps", prior: strong, form: Miscased},
	{word: "EB", meant: "EB", prior: prior{4, 4}},

	// A prefix by itself is a quantity only on a component.
	{word: "k", meant: "k", prior: prior{0, 0}, form: LonePrefix, topic: cueResistance},
	{word: "n", meant: "n", prior: prior{0, -2}, form: LonePrefix, topic: cueCapacitance | cueInductance},
	{word: "p", meant: "p", prior: prior{-1, -2}, form: LonePrefix, topic: cueCapacitance},
}

// neverUnits are spellings that the tables would read as a unit, and that after a number are all but always something else.
const neverUnits = "am at Am AM PM Pm b rd ph sb gon Mx γ λ Np PS Ps PC Pc pcs Pcs PCs pts Ma Ga ka Ka " +
	"US Us UM Um UA UL Ul UV uv UK UN UC UT Ut uh un ut up uN uC uT " +
	"mms nms MMS CMS KMS Ws Vs As Pas has bars cds CDs Mi Gi Ki Ti na NA Na va Va ah AH wh WH " +
	"MIB GPA DBA DBI MAS Mas KAT Kat BPS IN In Mil MIL Mo Mn mn DM Dm PG Pg PA PF NF NS NV NT NC NH MH MN MC MT MF KA KN Kn KT TW " +
	"Cl CL DL NL PL HL FS Fs EV Ev ev NG Ng NJ PJ PN PW NW nw GT gt Pb pb Nb nb Mr Mrs Gs Ts Es ds cs ks ys rs Rs"

// neverMiscased are roots too rare, or too like a word, to be guessed from other capitals.
const neverMiscased = "P G R St Oe Mx sb ph rem Jy erg dyn kgf gon rd a u au ua AU pc kn Np mas ha Da Ci Gal ly yr bp cM U IU ppb ppt " +
	"sr cd lm lx kat Wb Gy Sv Bq t d atm nmi mi mil in yd qt hp cal C S T K M"

// seldomMiscased are everyday symbols that a miscased word is nevertheless unlikely to mean.
const seldomMiscased = "mHz Tbps TBps Mg fm pm dm pg pW nV pN nN pJ nJ MN pA pL nL nl cL dL hl mBq mPa meV"

// neverNames are unit names that after a number are other words.
const neverNames = "are ares bel bels gamma gammas lambda lambdas galileo maxwell phot rem mil gon erg bar fermi bohr poise stokes millier tonneau atmosphere"

// commonNouns are unit names with a more common meaning.
const commonNouns = "mole gray barn carat knot molar yard quintal stere acre bar"

// surnames are unit names that, capitalised, are more often people or brands.
const surnames = "newton pascal tesla siemens weber henry gray dalton curie gauss ampere coulomb mole moles"

var abbreviations = [...]struct {
	words, meant string
	prior        prior
	rivals       cues
	guess        bool
}{
	{words: "sec secs", meant: "s", prior: strong},
	{words: "hr hrs", meant: "h", prior: strong, rivals: cueClock},
	{words: "cc", meant: "cm³", prior: prior{8, 8}, rivals: cueHex},
	{words: "kph kmph kmh", meant: "km/h", prior: strong},
	{words: "mps", meant: "m/s", prior: prior{5, 5}, rivals: cueData | cueNetwork | cueCount, guess: true},
	{words: "gm gms grs", meant: "g", prior: prior{7, 7}},
	{words: "gr", meant: "g", prior: prior{5, 3}, guess: true},
	{words: "mcg mcgs", meant: "\u00B5g", prior: strong},
	{words: "mcl", meant: "\u00B5L", prior: prior{7, 7}},
	{words: "ltr ltrs", meant: "L", prior: strong},
	{words: "mtr mtrs", meant: "m", prior: prior{8, 7}},
	{words: "sqm", meant: "m²", prior: strong},
	{words: "sqkm", meant: "km²", prior: strong},
	{words: "sqcm", meant: "cm²", prior: strong},
	{words: "sqmm", meant: "mm²", prior: strong},
	{words: "cbm", meant: "m³", prior: prior{6, 6}},
	{words: "deg degs", meant: "°", prior: prior{7, 8}},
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
	prior         prior
}{
	{"N", "m", strong}, {"N", "cm", strong}, {"N", "mm", strong},
	{"Pa", "s", prior{7, 7}}, {"Ω", "m", strong}, {"Ω", "cm", strong},
}
