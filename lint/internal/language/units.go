package language

// Units is how a language writes units. The keys of its tables are international symbols. docs/languages.md explains each field.
type Units struct {
	Names, Symbols, Abbreviations map[string]List
	ShortNames                    map[string]List `toml:"short-names"`
	PrefixNames                   map[string]List `toml:"prefix-names"`
	PrefixSymbols                 map[string]List `toml:"prefix-symbols"`
	Scales                        map[string]List

	Endings, Square, Cubic List
	Per, Range, Headings   List
	PerTime                List `toml:"per-time"`
	Homographs, Doubtful   List
	NotUnits               List `toml:"not-units"`
}

// Conventions are the ways in which a language departs from English.
type Conventions struct {
	CapitalNouns     bool `toml:"capital-nouns"` // every noun has a capital, so one shows no name
	Hyphenates       bool // every part of a compound, as in 12-V-Netzteil
	AbbreviationStop bool `toml:"abbreviation-stop"` // a full stop after a unit is usage, as in Sek.
	DecimalComma     bool `toml:"decimal-comma"`
	Compounds        bool // a word is known by its last part, as Kabellänge is
	Meanings         List // the local entries of meanings.toml that hold in it
}
