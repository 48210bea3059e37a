package unit

import "strings"

// A row is one unit of the table, without a prefix.
type row struct {
	symbol    string // "" if the unit has only a name
	names     string // singular spellings, joined by "|", the Brochure's first
	dimension Dimension
	factor    float64 // value in coherent SI units; 0 if there is no single value
	standing  string  // one Standing per edition, oldest first
	// prefixes lists those in everyday use. A unit that lists any takes all of them;
	// anyPrefix says so for a unit that seldom has one.
	prefixes string
}

const (
	noPrefix  = ""
	anyPrefix = "*"
)

// A Unit is a unit of the table together with its prefix, if it has one.
// Units can be compared with ==. The zero Unit is the unit one.
type Unit struct {
	prefix *Prefix
	row    *row
}

var one = row{factor: 1, standing: "SSSS", prefixes: anyPrefix}

func (u Unit) data() *row {
	if u.row == nil {
		return &one
	}
	return u.row
}

// Prefix returns the unit's prefix, or nil.
func (u Unit) Prefix() *Prefix { return u.prefix }

// With returns the same unit under another prefix, or under none for nil.
func (u Unit) With(p *Prefix) Unit { return Unit{p, u.row} }

// Root returns the symbol without its prefix, or "" for a unit that has only a name.
func (u Unit) Root() string { return u.data().symbol }

// Symbol returns the symbol with its prefix, or "" for a unit that has only a name.
func (u Unit) Symbol() string {
	if u.row != nil && u.row.symbol == "" {
		return ""
	}
	return u.prefix.Symbol() + u.Root()
}

// Name returns the singular name with its prefix, in the Brochure's spelling.
func (u Unit) Name() string {
	name, _, _ := strings.Cut(u.data().names, "|")
	return u.prefix.Name() + name
}

// Dimension returns what the unit measures.
func (u Unit) Dimension() Dimension { return u.data().dimension }

// Factor returns the unit's size in coherent SI units, or 0 if it has no single size.
func (u Unit) Factor() float64 { return u.prefix.factor() * u.data().factor }

// Zero returns where the unit's scale starts, in coherent SI units: 273.15 for °C.
func (u Unit) Zero() float64 {
	switch u.Symbol() {
	case "°C":
		return 273.15
	case "°F":
		return 459.67 * 5 / 9
	}
	return 0
}

// Standing returns what the edition says of the unit, whatever its prefix.
func (u Unit) Standing(e Edition) Standing { return Standing(u.data().standing[e.column()]) }

// Everyday reports whether working writers use this unit with this prefix.
// It is true for km and false for Gm, though both are right.
func (u Unit) Everyday() bool {
	if u.prefix == nil {
		return true
	}
	for symbol := range strings.SplitSeq(u.data().prefixes, " ") {
		if symbol == u.prefix.symbol {
			return true
		}
	}
	return false
}

// Takes reports whether the unit may carry the prefix.
func (u Unit) Takes(p *Prefix) bool {
	r := u.data()
	switch {
	case p == nil:
		return true
	case r.prefixes == noPrefix:
		return false
	case r.dimension == Information || r.dimension == Information-Time:
		return p.exponent >= 3
	}
	return !p.binary
}

// pluralOf derives the plural of a unit name.
func pluralOf(name string) string {
	if head, tail, ok := strings.Cut(name, " "); ok && (head == "degree" || strings.HasPrefix(tail, "per ") || strings.HasPrefix(tail, "of ")) {
		return pluralOf(head) + " " + tail
	}
	switch {
	case name == "foot":
		return "feet"
	case name == "henry":
		return "henries"
	case strings.HasSuffix(name, "ch"):
		return name + "es"
	case strings.ContainsAny(name[len(name)-1:], "sxz"):
		return name
	}
	return name + "s"
}
