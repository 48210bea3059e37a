package tex

// A role is what a command does to the formula.
type role uint8

const (
	unknown role = iota
	uprightFont
	uprightText
	italicFont
	italicText
	uprightSwitch
	fraction
	frame
	sizing
	notProse // its arguments are keys, lengths, code or variables
)

var roles = ByName(map[string]role{
	"mathrm mathsf mathup":                                  uprightFont,
	"text textrm mbox textbf textsf textnormal textup hbox": uprightText,
	"mathit":           italicFont,
	"textit":           italicText,
	"rm bf sf":         uprightSwitch,
	"frac dfrac tfrac": fraction,
	"boxed sqrt overline underbrace overbrace cancel":     frame,
	"left right displaystyle":                             sizing,
	"SI qty SIrange qtyrange si unit units num ang pu ce": notProse,
	"texttt mathtt mathbf mathbb mathcal vec hat":         notProse,
	"operatorname": notProse, // a function, around which TeX sets its own spaces
	"hspace vspace kern mkern hskip mspace rule": notProse,
	"label ref eqref tag begin end":              notProse,
})

var symbols = ByName(map[string]string{
	"mu upmu micro textmu":          "\u03BC",
	"Omega ohm upOmega":             "Ω",
	"degree textdegree":             "°",
	"AA":                            "Å",
	"times":                         "×",
	"parallel":                      "∥",
	"cdot":                          "·",
	"pm":                            "±",
	"approx simeq sim cong":         "≈",
	"le leq lt ll leqslant lesssim": "≤",
	"ge geq gt gg geqslant gtrsim":  "≥",
	"quad space thinspace enspace":  "\u202F",
	"qquad":                         "  ", // it parts formulas, and no number from its unit
})

// Knows reports whether a command, named without its backslash, has a meaning in a formula.
func Knows(name string) bool { return roles[name] != unknown || symbols[name] != "" }

// Symbol returns the character that a command of math stands for, or "".
func Symbol(name string) string { return symbols[name] }
