package language

// Meaning holds the words that show a unit to be the wrong one, or a misspelt one. The English file explains each field.
// They are no cues, since they are looked for only beside a few quantities.
type Meaning struct {
	Quantities map[string]List // the names of each kind of quantity
	Wordings   []Wording

	Links      List
	Hedges     List
	Qualifiers List
	Modifiers  List
	Heads      List
	OverTime   List `toml:"over-time"`
	Trends     List
	Values     List
	Conditions List
	Adjectives List
	Derived    List
	NotTypos   List `toml:"not-typos"`
}

// A Wording is a way of speaking that takes one kind of quantity.
type Wording struct {
	Takes         string
	Written, Per  List
	Before, After List
	With, Unless  List
	Strict        bool
	Wrong, Right  []string
}
