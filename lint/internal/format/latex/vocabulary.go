package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/format/tex"
)

// A vocabulary is what a document and its settings add to the tables.
type vocabulary struct {
	macros, environments, columns map[string]*definition

	own      map[string]bool // the commands that do not mean what the tables say
	theorems map[string]bool
	packages map[string]bool
	declared map[string]body // by the settings: text, formula or verbatim
	quoting  quoting
	language string // in which the file starts

	simple map[*definition]bool
}

func newVocabulary(declared syntax.Declared) *vocabulary {
	v := &vocabulary{
		macros: map[string]*definition{}, environments: map[string]*definition{}, columns: map[string]*definition{},
		own: map[string]bool{}, theorems: map[string]bool{}, packages: map[string]bool{}, declared: map[string]body{},
		quoting: quoting{environments: map[string]bool{}}, simple: map[*definition]bool{},
	}
	for holds, names := range [...][]string{text: declared.Text, formula: declared.Math, verbatim: declared.Ignore} {
		for _, name := range names {
			v.declared[name], v.own[name], v.quoting.environments[name] = body(holds), true, body(holds) == verbatim
		}
	}
	return v
}

// A step is a statement at its turn in the whole document.
type step struct {
	*statement
	place place
}

// A place is where a statement stands, as seen from the file that is being read.
type place uint8

const (
	inPackage place = iota
	beforeFile
	inFile
	afterFile
)

// learn takes in the statements of a document, in the order in which TeX meets them.
func (v *vocabulary) learn(steps []step) {
	inBody, languages := false, languageChoice{}
	for _, s := range steps {
		switch s.kind {
		case definesMacro:
			v.defineMacro(s, s.certain && !inBody)
		case definesEnvironment:
			if _, known := environments[strings.TrimSuffix(s.name, "*")]; !known || s.place != inPackage { // a class only styles those
				define(v.environments, s.statement, s.certain && !inBody)
			}
		case definesColumn:
			define(v.columns, s.statement, s.certain && !inBody)
		case definesTheorem:
			v.theorems[s.name] = true
		case loadsPackage:
			for name := range strings.SplitSeq(s.name, ",") {
				v.packages[strings.TrimSpace(name)] = true
			}
		case beginsBody:
			inBody = true
		case declaresVerbatim, makesShortVerb:
			v.quoting.learn(s, v.declared)
		}
		languages.follow(s, inBody)
	}
	v.language = languages.current
}

func (v *vocabulary) defineMacro(s step, final bool) {
	role := commands[s.name].role
	switch {
	case role == siunitx && s.definition.origin == provides && v.packages["siunitx"]:
		return
	case s.name == "degree": // it serves for angles too, so it brings no space as an author's \celsius may
	case s.name == "unit" && s.place == inPackage: // a journal's class sets a unit with it, however it does so
	case glyphs[s.name] != "", role == siunitx, role == opensUnknown && s.name != "verb":
		v.own[s.name] = true
	case s.definition.origin == introduces && s.place != inPackage: // one that is only defined anew keeps its arguments, as \section does
		v.own[s.name] = true
	}
	define(v.macros, s.statement, final)
}

// define records a definition. Of two that differ, the later holds if it is final; otherwise there is no telling which.
func define(table map[string]*definition, s *statement, final bool) {
	old, d := table[s.name], *s.definition
	switch {
	case old == nil, final && d.origin != provides:
		table[s.name] = s.definition
	case d.origin == provides:
	default:
		if d.origin = old.origin; d != *old {
			table[s.name] = &definition{leavesOpen: old.leavesOpen || d.leavesOpen, endsCells: old.endsCells || d.endsCells}
		}
	}
}

// macro returns the definition of a command that is to be expanded, or nil.
func (v *vocabulary) macro(name string) *definition {
	d := v.macros[name]
	if d == nil || v.declared[name] != unknownBody || commands[name].role != unknown && !v.own[name] && name != "unit" || !v.isSimple(d) {
		return nil
	}
	// A length prints nothing, and the argument of \code is code however it is set.
	if d.arguments == 0 && isLengths(d.body) || d.arguments > 0 && namesKey(name) {
		return nil
	}
	return d
}

// shorthand returns the definition of an environment that is to be expanded, or nil.
func (v *vocabulary) shorthand(name string) *definition {
	if d := v.environments[name]; d != nil && name != "document" && v.declared[name] == unknownBody && v.isSimple(d) {
		return d
	}
	return nil
}

func (v *vocabulary) environment(name string) environment {
	plain := strings.TrimSuffix(name, "*")
	switch holds := max(v.declared[name], v.declared[plain]); {
	case holds == formula:
		return environment{formula, ""}
	case holds != unknownBody:
		return environment{holds, "o?"}
	case v.theorems[plain]:
		return environment{text, "t"}
	}
	return environmentFor(name)
}

// isSimple reports whether a definition is made of nothing but known commands. Any other may do anything to its arguments.
func (v *vocabulary) isSimple(d *definition) bool {
	simple, seen := v.simple[d]
	if !seen && d.plain && len(v.simple) < mostDefinitions {
		v.simple[d] = false // for one that leads back to itself
		simple = v.knowsAll(d.body, d.arguments) && v.knowsAll(d.closing, 0) && v.knowsAll(d.fallback, 0)
		v.simple[d] = simple
	}
	return simple
}

// mostDefinitions bounds how many are looked into, and so how long a chain of them can be.
const mostDefinitions = 10_000

func (v *vocabulary) knowsAll(source string, arguments int) bool {
	for at := 0; at < len(source); {
		switch source[at] {
		case '\\':
			var name string
			if name, at = controlSequence(source, at); !v.knows(name) {
				return false
			}
		case '#':
			if at += 2; at > len(source) || source[at-1] < '1' || int(source[at-1]-'0') > arguments {
				return false
			}
		default:
			at++
		}
	}
	return true
}

func (v *vocabulary) knows(name string) bool {
	role := commands[name].role
	switch {
	case !isWord(name), v.declared[name] != unknownBody, v.macro(name) != nil:
		return true
	case v.own[name] && !isRegister(name), strings.Contains(name, "@"), isProgramming[name]:
		return false
	case role == defines, role == loads, role == changesSyntax, role == opensUnknown, role == notLaTeX:
		return false
	case role != unknown, glyphs[name] != "", accents[name] != "", tex.Knows(name), isRegister(name), takesNothing[name]:
		return true
	}
	_, isUnit := pieceNamed(name)
	return isUnit && v.macros[name] == nil
}

// isProgramming has the commands of the table after which the rest of a definition may not be set as it reads.
var isProgramming = tex.ByName(map[string]bool{"let ifdim font fontfamily lstinline newenvironment renewenvironment NewDocumentEnvironment": true})

// takesNothing has common commands that no table needs, and that leave the text after them alone.
var takesNothing = tex.ByName(map[string]bool{
	"alpha beta gamma delta epsilon varepsilon zeta eta theta kappa lambda nu xi pi rho sigma tau phi varphi chi psi omega": true,
	"Gamma Delta Theta Lambda Pi Sigma Phi Psi circ prime odot oplus infty partial langle rangle textstyle":                 true,
	"arraybackslash RaggedRight RaggedLeft Centering justifying nolinebreak ignorespacesafterend textbullet":                true,
})
