package latex

import (
	"slices"
	"strconv"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/tex"
)

// A mode is how a column's cells are set.
type mode uint8

const (
	asTable     mode = iota // text in a tabular, and math in an array
	otherMode               // the reverse, as >{$}l<{$} makes it
	textMode                // a paragraph, in either
	mathMode                // in either
	unknownMode             // or not as prose
)

// A preamble is the modes of a table's columns.
type preamble struct {
	modes []mode
	lost  bool // there is no telling how many columns come after these, or how they are set
}

// mixed reports whether it matters which column a cell is in.
func (p preamble) mixed() bool {
	return p.lost || slices.ContainsFunc(p.modes, func(m mode) bool { return m != asTable && m != textMode })
}

// modeOf returns textMode, mathMode or unknownMode.
func (p preamble) modeOf(column int, inArray bool) mode {
	m := asTable
	if column < len(p.modes) {
		m = p.modes[column]
	} else if p.mixed() {
		m = unknownMode
	}
	switch {
	case m > otherMode:
		return m
	case (m == otherMode) != inArray:
		return mathMode
	}
	return textMode
}

// A preambleParser reads the specification of columns, as the array package does.
type preambleParser struct {
	preamble
	vocabulary *vocabulary
	builtIn    string // the further letters that the environment has for columns of text
	before     string // the >{...} that wait for their column
	left       int    // of the bound on its work
}

// mostSpecifiers bounds a preamble, with its repetitions and its own types written out.
const mostSpecifiers = 500

func parsePreamble(specification, builtIn string, v *vocabulary) preamble {
	if len(specification) > longestDefinition {
		return preamble{lost: true}
	}
	p := &preambleParser{vocabulary: v, builtIn: builtIn, left: mostSpecifiers}
	p.parse(withoutComments(specification))
	return p.preamble
}

func (p *preambleParser) parse(rest string) {
	for rest = strings.TrimSpace(rest); rest != "" && !p.lost; rest = strings.TrimSpace(rest) {
		if p.left--; p.left < 0 {
			p.lost = true
			return
		}
		rest = p.specifier(rest[:1], rest[1:])
	}
}

// A columnType is one of those that packages define.
type columnType struct {
	mode      mode
	arguments int
}

var columnTypes = tex.ByName(map[string]columnType{
	"l c r": {asTable, 0},
	"p m b": {textMode, 1},
	"w W":   {textMode, 2},
	"X":     {textMode, 0},
	"D":     {mathMode, 3},    // dcolumn
	"S s":   {unknownMode, 0}, // siunitx parses the cell
	"Q":     {asTable, 0},     // tabularray
})

// specifier reads one, whose letter is given, and returns the rest after its arguments.
func (p *preambleParser) specifier(letter, rest string) string {
	if d := p.vocabulary.columns[letter]; d != nil {
		p.lost = strings.Contains(p.builtIn, letter) // either may hold
		return p.ownType(d, rest)
	}
	var argument string
	switch t, known := columnTypes[letter]; {
	case letter == "|", letter == ":":
		_, rest = cutOption(rest)
	case letter == ">":
		argument, rest = cutArgument(rest)
		p.before += argument + " "
	case letter == "<":
		argument, rest = cutArgument(rest)
		p.after(argument)
	case letter == "@", letter == "!":
		argument, rest = cutArgument(rest)
		if mathShifts(argument)%2 == 1 { // math runs from one column into the next
			p.modes, p.lost = nil, true
		}
	case letter == "*":
		return p.repeat(rest)
	case letter == "X" && p.vocabulary.setsMathInX():
		return p.column(columnType{mode: unknownMode}, rest)
	case known || strings.Contains(p.builtIn, letter):
		return p.column(t, rest)
	default:
		return p.unknownType(letter, rest)
	}
	return rest
}

// setsMathInX reports whether the document has put math into tabularx's own column.
func (v *vocabulary) setsMathInX() bool {
	d := v.macros["tabularxcolumn"]
	return d != nil && (!d.plain || mathShifts(d.body) > 0)
}

// setsMode matches the options with which tabularray and tabu set a cell otherwise than as text.
var setsMode = scan.Pattern(`\$|\b(?:mode|cmd|si|preto|appto)\s*=|\\tt`)

func (p *preambleParser) column(t columnType, rest string) string {
	option, rest := cutOption(rest)
	for range t.arguments {
		_, rest = cutArgument(rest)
	}
	switch shifts := mathShifts(p.before); {
	case option != "" && setsMode().MatchString(option), !p.isHarmless(p.before), shifts%2 == 1 && t.mode > textMode:
		t.mode = unknownMode
	case shifts%2 == 1 && t.mode == textMode:
		t.mode = mathMode
	case shifts%2 == 1:
		t.mode = otherMode
	}
	p.modes, p.before = append(p.modes, t.mode), ""
	return rest
}

// after takes the <{...} of the last column, which must end the math that the column began, and nothing else.
func (p *preambleParser) after(declarations string) {
	if last := len(p.modes) - 1; last >= 0 && mathShifts(declarations)%2 == 1 && p.modes[last] != otherMode && p.modes[last] != mathMode {
		p.modes[last] = unknownMode
	}
}

func mathShifts(source string) int {
	return strings.Count(source, "$") - strings.Count(source, `\$`) + strings.Count(source, `\(`) + strings.Count(source, `\)`)
}

// onlyLaysOut has the commands for a column's >{...} that leave its text as it is typed.
var onlyLaysOut = tex.ByName(map[string]bool{
	"centering raggedright raggedleft Centering RaggedRight RaggedLeft justifying arraybackslash let newline tabularnewline relax": true,
	"bfseries itshape scshape slshape sffamily rmfamily normalfont bf it em sc sf boldmath color columncolor cellcolor":            true,
	"tiny scriptsize footnotesize small normalsize large Large fontsize selectfont displaystyle textstyle scriptstyle":             true,
	"hspace vspace hfill hfil quad qquad strut rule noindent setlength dimexpr hangindent sloppy":                                  true,
})

func (p *preambleParser) isHarmless(declarations string) bool {
	for at := 0; at < len(declarations); {
		if declarations[at] != '\\' {
			at++
			continue
		}
		var name string
		name, at = controlSequence(declarations, at)
		if isWord(name) && !isRegister(name) && (!onlyLaysOut[name] || p.vocabulary.own[name]) {
			return false
		}
	}
	return true
}

func (p *preambleParser) repeat(rest string) string {
	count, rest := cutArgument(rest)
	columns, rest := cutArgument(rest)
	times, err := strconv.Atoi(strings.TrimSpace(count))
	for p.lost = err != nil; times > 0 && !p.lost; times-- {
		p.parse(columns + "|")
	}
	return rest
}

func (p *preambleParser) ownType(d *definition, rest string) string {
	var replacements []string
	for i := range d.arguments {
		argument := d.fallback
		if i > 0 || !d.hasOption {
			argument, rest = cutArgument(rest)
		} else if strings.HasPrefix(strings.TrimSpace(rest), "[") {
			argument, rest = cutOption(rest)
		}
		replacements = append(replacements, "#"+strconv.Itoa(i+1), argument)
	}
	columns := d.body
	for i := 0; i < len(replacements) && len(columns) <= longestDefinition; i += 2 {
		columns = strings.ReplaceAll(columns, replacements[i], replacements[i+1])
	}
	if p.lost = p.lost || !d.plain || len(columns) > longestDefinition; !p.lost {
		p.parse(columns)
	}
	return rest
}

// unknownType takes a letter with a width for one column. Any other may be several, or none.
func (p *preambleParser) unknownType(letter, rest string) string {
	width, after := cutArgument(rest)
	if p.lost = !startsWithLetter(letter) || !isLengths(width); p.lost {
		return rest
	}
	return p.column(columnType{mode: unknownMode}, after)
}

// cutArgument returns the inside of the braces that come first, or else the first character, and what follows.
func cutArgument(text string) (argument, rest string) {
	if text = strings.TrimSpace(text); !strings.HasPrefix(text, "{") {
		return text[:min(1, len(text))], text[min(1, len(text)):]
	}
	return cutPair(text, '{', '}')
}

func cutOption(text string) (option, rest string) {
	if text = strings.TrimSpace(text); !strings.HasPrefix(text, "[") {
		return "", text
	}
	return cutPair(text, '[', ']')
}

func cutPair(text string, opener, closer byte) (inside, rest string) {
	depth := 0
	for at := 0; at < len(text); at++ {
		switch text[at] {
		case '\\':
			at++
		case opener:
			depth++
		case closer:
			if depth--; depth == 0 {
				return text[1:at], text[at+1:]
			}
		}
	}
	return text[1:], ""
}

var columnsKey = scan.Pattern(`(?:^|[\s,])colspec\s*=`)

// parseSettings reads the preamble of tabularray, which is columns or a list of keys.
func parseSettings(settings string, v *vocabulary) preamble {
	if len(settings) > longestDefinition {
		return preamble{lost: true}
	}
	if key := columnsKey().FindStringIndex(settings); key != nil {
		columns, rest := cutArgument(settings[key[1]:])
		if setsMode().MatchString(settings[:key[0]]+rest) || !strings.HasPrefix(strings.TrimSpace(settings[key[1]:]), "{") {
			return preamble{lost: true}
		}
		return parsePreamble(columns, "", v)
	}
	if p := parsePreamble(settings, "", v); !p.lost {
		return p
	}
	return preamble{lost: !isSettings(settings) || setsMode().MatchString(settings)}
}
