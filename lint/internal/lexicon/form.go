package lexicon

// Form is a set of facts about how a term is spelled.
type Form uint32

// The forms. A term with none of them is a symbol as the tables give it.
const (
	Name            Form = 1 << iota // metres
	CapitalName                      // Watts, degrees celsius
	NameWithSymbol                   // kOhm, square km
	Miscased                         // Kg
	Plural                           // kgs
	Lookalike                        // ºC, ℓ
	ItalicLetters                    // 𝑘𝑔
	ASCIIMicro                       // uF
	Abbreviated                      // sec, sq m
	LooseDegree                      // ° C, degC, a bare C
	SplitPrefix                      // k Ω, kilo-watt
	CompoundPrefix                   // mµm
	KilogramPrefix                   // µkg
	ForbiddenPrefix                  // kmin
	LonePrefix                       // the k of 10k
	Obsolete                         // °K, micron
	RunTogether                      // Nm
	Qualified                        // VDC, wt%
	FlatExponent                     // m2, s-1
	Misspelt                         // miliseconds
)
