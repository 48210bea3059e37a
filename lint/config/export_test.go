package config

// What the schema is made from.
var (
	TopKeys, OverrideKeys, UnitKeys, TermKeys, LaTeXKeys = topKeys, overrideKeys, unitKeys, termKeys, latexKeys
	Editions, Severities, TypeNames                      = editions, severities, typeNames()
)

// ChoicesOf returns the words that a key takes, or nil if it is no such key.
func ChoicesOf(key string) []string {
	for _, choice := range choices {
		if choice.key == key {
			return choice.valid
		}
	}
	return nil
}
