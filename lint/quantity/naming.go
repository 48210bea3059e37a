package quantity

import "github.com/silint/silint/lint/internal/naming"

// A Naming is some words that call for one kind of quantity.
type Naming struct {
	Kind     string // as the language files call it: "voltage", "flow"
	Words    string // in lower case; "" if they are anywhere in the sentence
	By       NamedBy
	OverTime bool // a time follows, which may make a rate of the value or a total: 5 kWh a day, 5 kW for 2 h
	Weak     bool // such words often mean something else
}

// NamedBy is the way in which words name a quantity.
type NamedBy uint8

// The ways.
const (
	BySentence = NamedBy(naming.Sentence) // a voltage of 5 V
	ByLabel    = NamedBy(naming.Label)    // Voltage: 5 V, a cell's heading, or Voltage (V)
	ByWording  = NamedBy(naming.Wording)  // charges at 11 kWh; only where the unit is a known mistake
)

// Namings returns what the words of the passage's language say that the quantity measures, the most direct first.
func (q *Quantity) Namings() (namings []Naming) {
	for _, n := range naming.Of(q.found()) {
		namings = append(namings, Naming{n.Kind, n.Words, NamedBy(n.Source), n.OverTime, n.Weak})
	}
	return namings
}
