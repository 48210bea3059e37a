package latex

import (
	"slices"
	"strconv"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

// A unitPiece is a token of siunitx's unit argument.
type unitPiece struct {
	prose.Range
	kind  pieceKind
	text  string
	power int
}

func (p unitPiece) isTyped() bool { return p.kind == typedPiece || p.kind == signPiece }

type pieceKind uint8

const (
	typedPiece pieceKind = iota // shown as it is
	signPiece                   // typed, and shown as text
	prefixMacro
	unitMacro
	perMacro
	powerBefore
	powerAfter
)

// unitMacros are those whose name is not that of a prefix or a unit.
var unitMacros = tex.ByName(map[string]unitPiece{
	"per":                   {kind: perMacro, text: "/"},
	"square":                {kind: powerBefore, power: 2},
	"cubic":                 {kind: powerBefore, power: 3},
	"squared":               {kind: powerAfter, power: 2},
	"cubed":                 {kind: powerAfter, power: 3},
	"degreeCelsius celsius": {kind: unitMacro, text: "°C"},
	"degree":                {kind: unitMacro, text: "°"},
	"percent":               {kind: unitMacro, text: "%"},
	"%":                     {kind: signPiece, text: "%"},
	"mu upmu textmu":        {kind: signPiece, text: "\u00B5"},
	"Omega":                 {kind: signPiece, text: "Ω"},
	"cdot usk , ;":          {kind: signPiece, text: "·"},
})

var (
	typedPower  = scan.Pattern(`^\^(?:\{\s*([-+]?\d+|\\circ)\s*\}|(\d|\\circ\b))`)
	ensuredSign = scan.Pattern(`^\\ensuremath\{\\(mu|Omega)\}`)
	macroPower  = scan.Pattern(`^\\(tothe|raiseto)\{(-?\d)\}`)
)

// showUnit shows a unit argument, after a space whose source is gap, unless that is empty. Its letters get the given context.
func (r *reader) showUnit(argument, gap prose.Range, ofLetters uint8) {
	pieces, ok := unitPieces(r.text[:argument.End], argument.Start)
	if !ok || len(pieces) == 0 {
		r.Mark(prose.Opaque, argument.Start, argument.End)
		return
	}
	context := r.Context
	if r.Context = inUnitMacros; ofLetters == inUnknownUnit || slices.ContainsFunc(pieces, unitPiece.isTyped) {
		r.Context = ofLetters
	}
	isAngle := pieces[0].text == "°" && (len(pieces) == 1 || pieces[1].kind == perMacro || pieces[1].text == "/")
	if !gap.Empty() && !isAngle {
		r.showAsPrinted("\u202F", gap)
	}
	onlyMacros := ofLetters != inSIunits && !slices.ContainsFunc(pieces, unitPiece.isTyped) // SIunits always prints a solidus
	r.Enter()
	for _, piece := range printed(pieces, onlyMacros) {
		if piece.kind == typedPiece {
			r.Literal(piece.Start, piece.End)
		} else {
			r.Shown(piece.text, piece.Start, piece.End)
		}
	}
	r.Leave()
	r.Context = context
}

// printed sets a unit as siunitx does: with a dot between units and powers after them.
// Among macros alone \per makes a power negative, and among letters it is a solidus.
func printed(pieces []unitPiece, onlyMacros bool) (shown []unitPiece) {
	sign, power, afterUnit := 1, 1, false
	for i, piece := range pieces {
		add := func(text string) {
			if text != "" {
				shown = append(shown, unitPiece{Range: piece.Range, kind: signPiece, text: text})
			}
		}
		if afterUnit && (piece.kind == prefixMacro || piece.kind == unitMacro) {
			add("·")
		}
		switch {
		case piece.kind == perMacro && onlyMacros:
			sign = -1
		case piece.kind == powerBefore:
			power = piece.power
		case piece.kind == powerAfter:
			if i == 0 || pieces[i-1].kind != unitMacro {
				add(unit.Raise("", piece.power))
			}
		case piece.kind == unitMacro:
			add(piece.text)
			if i+1 < len(pieces) && pieces[i+1].kind == powerAfter {
				power = pieces[i+1].power
			}
			add(unit.Raise("", sign*power))
			sign, power, afterUnit = 1, 1, piece.text != "°"
		default:
			shown, afterUnit = append(shown, piece), false
		}
	}
	return shown
}

// unitPieces splits the rest of the source. It fails at a macro that it does not know.
func unitPieces(source string, at int) (pieces []unitPiece, ok bool) {
	for at = afterBlanks(source, at); at < len(source); {
		piece, ok := unitPieceAt(source, at)
		if !ok {
			return nil, false
		}
		pieces, at = append(pieces, piece), piece.End
	}
	return pieces, true
}

func unitPieceAt(source string, at int) (piece unitPiece, ok bool) {
	rest := source[at:]
	signUpTo := func(end int, text string) (unitPiece, bool) {
		return unitPiece{Range: prose.Range{Start: at, End: end}, kind: signPiece, text: text}, true
	}
	switch c := rest[0]; {
	case c == '\\':
		return unitMacroAt(source, at)
	case c == '.' || c == '~':
		return signUpTo(at+1, "·")
	case scan.IsSpace(c):
		return signUpTo(len(source)-len(strings.TrimLeft(rest, " \t\r\n")), string(prose.Dropped))
	case c == '^':
		match := typedPower().FindStringSubmatch(rest)
		if match == nil {
			return piece, false
		}
		return signUpTo(at+len(match[0]), scan.Raise(strings.Replace(match[1]+match[2], `\circ`, "°", 1)))
	}
	length := strings.IndexAny(rest, "\\.~^ \t\r\n{}_%$#&")
	if length < 0 {
		length = len(rest)
	}
	return unitPiece{Range: prose.Range{Start: at, End: at + length}, text: rest[:length]}, length > 0
}

func unitMacroAt(source string, at int) (piece unitPiece, ok bool) {
	name, end := controlSequence(source, at)
	if match := ensuredSign().FindStringSubmatch(source[at:]); match != nil {
		piece = unitMacros[match[1]]
		piece.Range = prose.Range{Start: at, End: at + len(match[0])}
		return piece, true
	}
	if match := macroPower().FindStringSubmatch(source[at:]); match != nil {
		piece.kind, end = powerAfter, at+len(match[0])
		if name == "raiseto" {
			piece.kind = powerBefore
		}
		piece.power, _ = strconv.Atoi(match[2])
	} else if piece, ok = pieceNamed(name); !ok {
		return piece, false
	}
	piece.Range = prose.Range{Start: at, End: afterBlanks(source, end)}
	return piece, true
}

func pieceNamed(name string) (unitPiece, bool) {
	if piece, ok := unitMacros[name]; ok {
		return piece, true
	}
	if prefix, rest := unit.CutPrefixName(name); prefix != nil && rest == "" {
		return unitPiece{kind: prefixMacro, text: prefix.Symbol()}, true
	}
	u, ok := unit.Standard().Name(name)
	if !ok {
		u, ok = unit.Standard().Symbol(name) // the short forms, such as \kHz
	}
	if !ok {
		return unitPiece{}, false
	}
	return unitPiece{kind: unitMacro, text: u.Symbol()}, true
}

// macrosFor spells one symbol in siunitx's macros. It knows the units that every version of the package has.
func macrosFor(symbol string) (macros string, ok bool) {
	u, ok := unit.Standard().Symbol(symbol)
	if !ok || rootMacros[u.Root()] == "" {
		return "", false
	}
	if u.Prefix() != nil {
		macros = `\` + u.Prefix().Name()
	}
	return macros + `\` + rootMacros[u.Root()], true
}

var rootMacros = map[string]string{
	"m": "metre", "g": "gram", "s": "second", "A": "ampere", "K": "kelvin", "mol": "mole", "Hz": "hertz", "N": "newton",
	"Pa": "pascal", "J": "joule", "W": "watt", "C": "coulomb", "V": "volt", "F": "farad", "Ω": "ohm", "S": "siemens",
	"T": "tesla", "H": "henry", "L": "litre",
}
