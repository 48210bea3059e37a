package lexicon

import (
	"cmp"
	"slices"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/unit"
)

// An equivocalRow is one meaning of a spelling that is often something other than a unit, or more than one unit.
// The rows of a word replace whatever the unit table would give for it.
type equivocalRow struct {
	word string
	// rank orders the meanings of a word. That of rank 0 is assumed until there is evidence; the lower rank wins a tie, and is offered first.
	rank  int
	meant string
	prior Prior // attached to the number, and spaced from it
	form  Form
	topic cue.Set // if not the one of the unit's dimension
	guess bool
}

// listed gives the readings of a word that equivocals or neverUnits holds.
func (l *Lexicon) listed(word string) (readings []Reading, ok bool) {
	for _, row := range meaningsOf(word, equivocals) {
		readings = append(readings, l.listedReading(row))
	}
	return readings, len(readings) > 0 || chars.HasField(neverUnits, word)
}

// meaningsOf returns a word's rows by rank.
func meaningsOf(word string, table []equivocalRow) []*equivocalRow {
	var rows []*equivocalRow
	for i := range table {
		if table[i].word == word {
			rows = append(rows, &table[i])
		}
	}
	slices.SortFunc(rows, func(a, b *equivocalRow) int { return a.rank - b.rank })
	return rows
}

func (l *Lexicon) listedReading(row *equivocalRow) Reading {
	r := Reading{Right: row.word, Symbol: row.word, Form: row.form, Prior: row.prior}
	if r.Is(LonePrefix) {
		prefix, _ := unit.CutPrefix(row.meant)
		r.Unit = r.Unit.With(prefix)
		r.Factor = r.Unit.Factor()
	} else {
		r = l.meaning(row.meant, row.form, row.prior)
	}
	if row.form == 0 {
		r.Right = row.word
	}
	r.Guess, r.Topic = row.guess, cmp.Or(row.topic, r.Topic)
	return r
}

var equivocals = []equivocalRow{
	// Time.
	{word: "s", meant: "s", prior: Prior{3, 7}},
	{word: "S", meant: "S", prior: Prior{-1, 1}},
	{word: "S", rank: 1, meant: "s", prior: Prior{-1, 1}, form: Miscased, guess: true},
	{word: "h", meant: "h", prior: Prior{5, 7}},
	{word: "H", meant: "H", prior: Prior{-1, 2}},
	{word: "H", rank: 1, meant: "h", prior: Prior{-1, -1}, form: Miscased, guess: true},
	{word: "d", meant: "d", prior: Prior{0, 3}},
	{word: "m", meant: "m", prior: Prior{4, 7}},
	{word: "m", rank: 1, meant: "min", prior: Prior{3, 0}, form: Abbreviated, guess: true},
	{word: "Min", meant: "min", prior: Prior{6, 4}, form: Miscased},
	{word: "mS", meant: "mS", prior: Prior{7, 7}},
	{word: "mS", rank: 1, meant: "ms", prior: Prior{7, 6}, form: Miscased, topic: cue.Of(cue.Time, cue.PulseWidth), guess: true},
	{word: "uS", meant: "\u00B5S", prior: Prior{7, 7}, form: ASCIIMicro},
	{word: "uS", rank: 1, meant: "\u00B5s", prior: Prior{7, 7}, form: ASCIIMicro | Miscased, topic: cue.Of(cue.Time, cue.PulseWidth), guess: true},
	{word: "\u00B5S", meant: "\u00B5S", prior: Prior{8, 8}},
	{word: "\u00B5S", rank: 1, meant: "\u00B5s", prior: Prior{7, 6}, form: Miscased, topic: cue.Of(cue.Time, cue.PulseWidth), guess: true},
	{word: "nS", meant: "nS", prior: Prior{7, 7}},
	{word: "nS", rank: 1, meant: "ns", prior: Prior{7, 6}, form: Miscased, topic: cue.Of(cue.Time, cue.PulseWidth), guess: true},
	{word: "MS", meant: "ms", prior: Prior{2, -1}, form: Miscased, guess: true},
	{word: "Ms", meant: "ms", prior: Prior{4, 1}, form: Miscased, guess: true},
	{word: "us", meant: "\u00B5s", prior: Prior{8, 3}, form: ASCIIMicro},
	{word: "ps", meant: "ps", prior: Prior{6, 6}},
	{word: "fs", meant: "fs", prior: Prior{5, 6}},
	{word: "ka", meant: "ka", prior: Prior{3, 5}},
	{word: "Ma", meant: "Ma", prior: Prior{4, 6}},
	{word: "Ma", rank: 1, meant: "mA", prior: Prior{3, 3}, form: Miscased, guess: true},
	{word: "Ga", meant: "Ga", prior: Prior{2, 3}},
	{word: "as", meant: "as", prior: Prior{-2, -9}},

	// Length, area and angle.
	{word: "in", meant: "in", prior: Prior{5, -3}},
	{word: "pm", meant: "pm", prior: Prior{-2, 0}},
	{word: "fm", meant: "fm", prior: Prior{3, 5}},
	{word: "dm", meant: "dm", prior: Prior{5, 6}},
	{word: "dam", meant: "dam", prior: Prior{3, 2}},
	{word: "um", meant: "\u00B5m", prior: Prior{9, 7}, form: ASCIIMicro},
	{word: "\u00B5", meant: "\u00B5m", prior: Prior{2, 5}, form: Obsolete, guess: true},
	{word: "\u00B5", rank: 1, meant: "\u00B5", prior: Prior{1, 1}, form: LonePrefix, topic: cue.Of(cue.Capacitance, cue.Inductance)},
	{word: "m\u00B5", meant: "nm", prior: Prior{8, 8}, form: Obsolete, guess: true},
	{word: "MM", meant: "mm", prior: Prior{2, 1}, form: Miscased, guess: true},
	{word: "KM", meant: "km", prior: Prior{8, 7}, form: Miscased},
	{word: "CM", meant: "cm", prior: Prior{6, 3}, form: Miscased},
	{word: "Cm", meant: "cm", prior: Prior{8, 8}, form: Miscased, guess: true}, // or the coulomb metre of a dipole
	{word: "cms", meant: "cm", prior: Prior{7, 7}, form: Plural},
	{word: "cms", rank: 1, meant: "m³/s", prior: Prior{4, 4}, form: Abbreviated, topic: cue.Volume, guess: true},
	{word: "Mm", meant: "Mm", prior: Prior{5, 6}},
	{word: "mi", meant: "mi", prior: Prior{6, 5}},
	{word: "mil", meant: "mil", prior: Prior{2, 3}},
	{word: "au", meant: "au", prior: Prior{3, 3}},
	{word: "ua", meant: "ua", prior: Prior{2, 5}, topic: cue.Sky},
	{word: "ua", rank: 1, meant: "\u00B5A", prior: Prior{6, 3}, form: ASCIIMicro | Miscased},
	{word: "AU", meant: "AU", prior: Prior{5, 6}},
	{word: "pc", meant: "pc", prior: Prior{0, 0}, topic: cue.Sky},
	{word: "ly", meant: "ly", prior: Prior{5, 6}},
	{word: "ha", meant: "ha", prior: Prior{6, 6}},
	{word: "a", meant: "A", prior: Prior{-1, -9}, form: Miscased, topic: cue.Current},
	{word: "º", meant: "°", prior: Prior{3, 3}, form: Lookalike},
	{word: "˚", meant: "°", prior: strong, form: Lookalike},
	{word: "ᵒ", meant: "°", prior: Prior{5, 5}, form: Lookalike},
	{word: "mas", meant: "mas", prior: Prior{1, 1}, topic: cue.Sky},
	{word: "uas", meant: "\u00B5as", prior: Prior{3, 3}, form: ASCIIMicro, topic: cue.Sky, guess: true},
	{word: "rad", meant: "rad", prior: Prior{6, 7}},
	{word: "rad", rank: 1, meant: "rd", prior: Prior{4, 5}, topic: cue.Radiation},
	{word: "rads", meant: "rd", prior: Prior{2, 2}, topic: cue.Radiation},
	{word: "gon", meant: "gon", prior: Prior{1, 4}},
	{word: "sr", meant: "sr", prior: Prior{3, 5}},

	// Mass and volume.
	{word: "g", meant: "g", prior: Prior{5, 7}},
	{word: "KG", meant: "kg", prior: Prior{9, 8}, form: Miscased},
	{word: "MG", meant: "mg", prior: Prior{4, 2}, form: Miscased, guess: true},
	{word: "Mg", meant: "Mg", prior: Prior{2, 4}},
	{word: "Gg", meant: "Gg", prior: Prior{4, 5}},
	{word: "Tg", meant: "Tg", prior: Prior{4, 5}},
	{word: "Pg", meant: "Pg", prior: Prior{3, 4}},
	{word: "dkg", meant: "dag", prior: Prior{8, 8}, form: KilogramPrefix, guess: true}, // as Central Europe writes it
	{word: "mkg", meant: "g", prior: Prior{8, 8}, form: KilogramPrefix, guess: true},
	{word: "mkg", rank: 1, meant: "m·kgf", prior: Prior{5, 5}, form: RunTogether, topic: cue.Torque, guess: true},
	{word: "pg", meant: "pg", prior: Prior{5, 6}},
	{word: "t", meant: "t", prior: Prior{1, 4}},
	{word: "t", rank: 1, meant: "tsp", prior: Prior{1, 1}, topic: cue.Cooking},
	{word: "kt", meant: "kt", prior: Prior{4, 5}},
	{word: "Mt", meant: "Mt", prior: Prior{5, 5}},
	{word: "Da", meant: "Da", prior: Prior{6, 6}},
	{word: "KDa", meant: "kDa", prior: strong, form: Miscased},
	{word: "kda", meant: "kDa", prior: Prior{8, 7}, form: Miscased},
	{word: "L", meant: "L", prior: Prior{3, 6}},
	{word: "l", meant: "l", prior: Prior{2, 5}},
	{word: "ML", meant: "mL", prior: Prior{6, 1}, form: Miscased, guess: true},
	{word: "cl", meant: "cl", prior: Prior{6, 6}},
	{word: "nl", meant: "nl", prior: Prior{5, 6}},
	{word: "gal", meant: "gal", prior: Prior{7, 7}},
	{word: "Gal", meant: "Gal", prior: Prior{3, 4}},

	// Electricity.
	{word: "V", meant: "V", prior: Prior{7, 6}},
	{word: "v", meant: "V", prior: Prior{5, 2}, form: Miscased},
	{word: "kV", meant: "kV", prior: Prior{7, 8}},
	{word: "KV", meant: "kV", prior: Prior{5, 1}, form: Miscased},
	{word: "kv", meant: "kV", prior: Prior{6, 3}, form: Miscased},
	{word: "Kv", meant: "kV", prior: Prior{6, 4}, form: Miscased},
	{word: "A", meant: "A", prior: Prior{2, 3}, topic: cue.Current},
	{word: "W", meant: "W", prior: Prior{5, 6}},
	{word: "w", meant: "W", prior: Prior{2, 0}, form: Miscased},
	{word: "mw", meant: "mW", prior: Prior{7, 6}, form: Miscased},
	{word: "mw", rank: 1, meant: "MW", prior: Prior{7, 6}, form: Miscased},
	{word: "Mw", meant: "MW", prior: Prior{4, 2}, form: Miscased, guess: true},
	{word: "KW", meant: "kW", prior: Prior{8, 7}, form: Miscased},
	{word: "kw", meant: "kW", prior: strong, form: Miscased},
	{word: "mB", meant: "MB", prior: Prior{2, 2}, form: Miscased, guess: true}, // also the millibar, and a game's millibucket
	{word: "db", meant: "dB", prior: Prior{7, 4}, form: Miscased},
	{word: "DB", meant: "dB", prior: Prior{2, -1}, form: Miscased},
	{word: "Db", meant: "dB", prior: Prior{6, 4}, form: Miscased},
	{word: "Ah", meant: "Ah", prior: Prior{7, 8}},
	{word: "VA", meant: "VA", prior: Prior{8, 6}},
	{word: "mmF", meant: "pF", prior: Prior{6, 6}, form: CompoundPrefix, guess: true},  // old books print m for micro
	{word: "mf", meant: "\u00B5F", prior: Prior{6, 4}, form: Abbreviated, guess: true}, // as older books write it
	{word: "mf", rank: 1, meant: "mF", prior: Prior{6, 4}, form: Miscased, guess: true},
	{word: "mmf", meant: "pF", prior: Prior{3, 3}, form: CompoundPrefix, guess: true},
	{word: "mmfd", meant: "pF", prior: Prior{8, 8}, form: CompoundPrefix, guess: true},
	{word: "\u00B5\u00B5f", meant: "pF", prior: Prior{8, 8}, form: CompoundPrefix},
	{word: "uuf", meant: "pF", prior: Prior{8, 8}, form: CompoundPrefix},
	{word: "kMc", meant: "GHz", prior: Prior{8, 8}, form: CompoundPrefix, guess: true}, // kilomegacycles
	{word: "kH", meant: "kH", prior: Prior{0, 5}, topic: cue.Frequency},                // these three have mostly lost the z of a hertz
	{word: "MH", meant: "MH", prior: Prior{0, 5}, topic: cue.Frequency},
	{word: "GH", meant: "GH", prior: Prior{0, 5}, topic: cue.Frequency},
	{word: "mh", meant: "mH", prior: Prior{4, 3}, form: Miscased},
	{word: "mh", rank: 1, meant: "h", prior: Prior{1, 1}, form: ForbiddenPrefix},
	{word: "T", meant: "T", prior: Prior{0, 1}},
	{word: "T", rank: 1, meant: "tbsp", prior: Prior{0, 1}, topic: cue.Cooking},
	{word: "G", meant: "G", prior: Prior{-2, 0}},
	{word: "mT", meant: "mT", prior: Prior{7, 8}},
	{word: "mC", meant: "mC", prior: Prior{4, 6}},
	{word: "pC", meant: "pC", prior: Prior{6, 7}},

	// Temperature. A bare C or F is a degree only where the text is about heat.
	{word: "C", meant: "°C", prior: Prior{1, 0}, form: LooseDegree},
	{word: "C", rank: 1, meant: "C", prior: Prior{-2, 1}, topic: cue.Charge},
	{word: "C", rank: 2, meant: "cup", prior: Prior{0, 1}, topic: cue.Cooking},
	{word: "c", meant: "cup", prior: Prior{0, 1}, topic: cue.Cooking},
	{word: "c", rank: 1, meant: "°C", prior: Prior{0, -3}, form: LooseDegree},
	{word: "F", meant: "°F", prior: Prior{1, 0}, form: LooseDegree},
	{word: "F", rank: 1, meant: "F", prior: Prior{0, 1}},
	{word: "f", meant: "°F", prior: Prior{0, -4}, form: LooseDegree},
	{word: "C°", meant: "°C", prior: Prior{8, 7}, form: LooseDegree, guess: true},
	{word: "K", meant: "K", prior: Prior{0, 5}, topic: cue.Of(cue.Temperature, cue.Colour)},
	{word: "K", rank: 1, meant: "k", prior: Prior{0, 0}, form: LonePrefix, topic: cue.Resistance},

	// Mechanics, light, radiation.
	{word: "N", meant: "N", prior: Prior{1, 5}},
	{word: "N", rank: 1, meant: "equivalent per litre", prior: Prior{0, 3}},
	{word: "J", meant: "J", prior: Prior{2, 5}},
	{word: "TJ", meant: "TJ", prior: Prior{3, 4}},
	{word: "PJ", meant: "PJ", prior: Prior{3, 4}},
	{word: "EJ", meant: "EJ", prior: Prior{3, 4}},
	{word: "Nm", meant: "N·m", prior: Prior{7, 7}, form: RunTogether, topic: cue.Torque},
	{word: "Nm", rank: 1, meant: "nm", prior: Prior{4, 4}, form: Miscased, topic: cue.Light, guess: true},
	{word: "Nm", rank: 2, meant: "nmi", prior: Prior{5, 5}, topic: cue.Compass},
	{word: "Ns", meant: "N·s", prior: Prior{2, 2}, form: RunTogether},
	{word: "Ns", rank: 1, meant: "ns", prior: Prior{2, 1}, form: Miscased, guess: true},
	{word: "Nms", meant: "N·m·s", prior: Prior{5, 5}, form: RunTogether, guess: true},
	{word: "NM", meant: "N·m", prior: Prior{1, 0}, form: RunTogether | Miscased, topic: cue.Torque, guess: true},
	{word: "Pas", meant: "Pa·s", prior: Prior{2, 3}, form: RunTogether, topic: cue.Viscosity, guess: true},
	{word: "Js", meant: "J·s", prior: Prior{1, 3}, form: RunTogether, topic: cue.Energy, guess: true},
	{word: "Pa", meant: "Pa", prior: Prior{8, 8}},
	{word: "pa", meant: "Pa", prior: Prior{4, 2}, form: Miscased},
	{word: "Mbar", meant: "Mbar", prior: Prior{8, 8}},
	{word: "Mbar", rank: 1, meant: "mbar", prior: Prior{5, 5}, form: Miscased, guess: true},
	{word: "n", rank: 1, meant: "N", prior: Prior{-3, -1}, form: Miscased},
	{word: "j", meant: "J", prior: Prior{-2, -1}, form: Miscased},
	{word: "k", rank: 1, meant: "K", prior: Prior{-3, -1}, form: Miscased, guess: true},
	{word: "bar", meant: "bar", prior: Prior{7, 4}},
	{word: "kn", meant: "kn", prior: Prior{5, 5}},
	{word: "hp", meant: "hp", prior: Prior{5, 5}},
	{word: "cal", meant: "cal", prior: Prior{5, 5}},
	{word: "cd", meant: "cd", prior: Prior{3, 5}, topic: cue.Light},
	{word: "Ci", meant: "Ci", prior: Prior{5, 6}},
	{word: "R", meant: "R", prior: Prior{-2, 0}, topic: cue.Radiation},
	{word: "rem", meant: "rem", prior: Prior{-2, 1}, topic: cue.Radiation},
	{word: "P", meant: "P", prior: Prior{-2, 0}, topic: cue.Viscosity},
	{word: "Mx", meant: "Mx", prior: Prior{1, 3}, topic: cue.Magnetism},
	{word: "γ", meant: "γ", prior: Prior{-1, 1}},
	{word: "λ", meant: "λ", prior: Prior{-3, -1}},
	{word: "sb", meant: "sb", prior: Prior{0, 2}, topic: cue.Light},
	{word: "ph", meant: "ph", prior: Prior{-2, 0}, topic: cue.Light},
	{word: "b", meant: "barn", prior: Prior{-9, -1}, topic: cue.Of(cue.Radiation, cue.CrossSection)},
	{word: "St", meant: "St", prior: Prior{-2, 0}, topic: cue.Viscosity},

	// The laboratory and the clinic.
	{word: "M", meant: "M", prior: Prior{0, 4}},
	{word: "M", rank: 1, meant: "M", prior: Prior{0, 2}, form: LonePrefix, topic: cue.Of(cue.Resistance, cue.NumberOf)},
	{word: "U", meant: "U", prior: Prior{1, 3}},
	{word: "u", meant: "U", prior: Prior{0, 0}},
	{word: "u", rank: 1, meant: "\u00B5", prior: Prior{0, 0}, form: LonePrefix, topic: cue.Of(cue.Capacitance, cue.Inductance)},
	{word: "Eq", meant: "Eq", prior: Prior{1, 3}},
	{word: "Osm", meant: "Osm", prior: Prior{5, 6}},
	{word: "pH", meant: "pH", prior: Prior{0, 0}},
	{word: "bp", meant: "bp", prior: Prior{6, 7}},
	{word: "ppt", meant: "ppt", prior: Prior{5, 6}},

	// Data. In biology kb and Mb count bases, and are right.
	{word: "B", meant: "B", prior: Prior{-1, 3}},
	{word: "bit", meant: "bit", prior: Prior{-9, 9}}, // 32bit wants a hyphen, not a space
	{word: "KB", meant: "kB", prior: strong, form: Miscased},
	{word: "KB", rank: 1, meant: "KiB", prior: strong, form: Miscased},
	{word: "KB", rank: 2, meant: "kb", prior: Prior{5, 5}, form: Miscased, topic: cue.Biology, guess: true},
	{word: "kb", meant: "kb", prior: Prior{8, 8}, topic: cue.Of(cue.Biology, cue.Network)},
	{word: "kb", rank: 1, meant: "kB", prior: Prior{6, 6}, form: Miscased, topic: cue.Bytes, guess: true},
	{word: "Kb", meant: "kB", prior: strong, form: Miscased, topic: cue.Bytes, guess: true},
	{word: "Kb", rank: 1, meant: "kb", prior: strong, form: Miscased, topic: cue.Of(cue.Biology, cue.Network), guess: true},
	{word: "Mb", meant: "Mb", prior: Prior{8, 8}, topic: cue.Of(cue.Biology, cue.Network)},
	{word: "Mb", rank: 1, meant: "MB", prior: Prior{6, 6}, form: Miscased, topic: cue.Bytes, guess: true},
	{word: "Gb", meant: "Gb", prior: Prior{8, 8}, topic: cue.Of(cue.Biology, cue.Network)},
	{word: "Gb", rank: 1, meant: "GB", prior: Prior{6, 6}, form: Miscased, topic: cue.Bytes, guess: true},
	{word: "Tb", meant: "Tb", prior: Prior{7, 7}, topic: cue.Of(cue.Biology, cue.Network)},
	{word: "Tb", rank: 1, meant: "TB", prior: Prior{5, 5}, form: Miscased, topic: cue.Bytes, guess: true},
	{word: "mb", meant: "MB", prior: Prior{8, 7}, form: Miscased},
	{word: "mb", rank: 1, meant: "Mb", prior: Prior{8, 7}, form: Miscased},
	{word: "gb", meant: "GB", prior: Prior{8, 7}, form: Miscased},
	{word: "gb", rank: 1, meant: "Gb", prior: Prior{8, 7}, form: Miscased},
	{word: "tb", meant: "TB", prior: Prior{7, 4}, form: Miscased},
	{word: "tb", rank: 1, meant: "Tb", prior: Prior{7, 4}, form: Miscased},
	{word: "Tb", rank: 2, meant: "tbsp", prior: Prior{5, 5}, topic: cue.Cooking},
	{word: "tb", rank: 2, meant: "tbsp", prior: Prior{5, 5}, topic: cue.Cooking},
	{word: "Tbs", meant: "tbsp", prior: Prior{8, 8}, topic: cue.Cooking},
	{word: "tbs", meant: "tbsp", prior: Prior{8, 8}, topic: cue.Cooking},
	{word: "PB", meant: "PB", prior: Prior{4, 8}},
	{word: "mbps", meant: "Mbps", prior: strong, form: Miscased},
	{word: "mbps", rank: 1, meant: "MBps", prior: strong, form: Miscased},
	{word: "EB", meant: "EB", prior: Prior{4, 4}},

	// A prefix by itself is a quantity only on a component.
	{word: "k", meant: "k", prior: Prior{0, 0}, form: LonePrefix, topic: cue.Resistance},
	{word: "n", meant: "n", prior: Prior{0, -2}, form: LonePrefix, topic: cue.Of(cue.Capacitance, cue.Inductance)},
	{word: "p", meant: "p", prior: Prior{-1, -2}, form: LonePrefix, topic: cue.Capacitance},
}
