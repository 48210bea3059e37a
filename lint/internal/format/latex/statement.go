package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

// A statement is a command that bears on how other text is read, perhaps in another file.
// It holds no part of its source, so that it may outlive that.
type statement struct {
	prose.Range
	kind       statementKind
	name       string
	options    string
	definition *definition
	certain    bool // it stands in no group, conditional or environment
}

type statementKind uint8

const (
	definesMacro statementKind = iota + 1
	definesEnvironment
	definesColumn
	definesTheorem
	loadsClass
	loadsPackage
	inputsFile
	setsMainLanguage
	choosesLanguage
	beginsBody
	declaresVerbatim
	makesShortVerb
)

// A definition says what a macro, an environment or a type of column stands for.
type definition struct {
	body, closing string // without comments; closing is for an environment's \end
	arguments     int
	hasOption     bool   // the first argument is optional
	fallback      string // and this is its default
	plain         bool   // all this is known: its arguments are in braces, and it is not too long
	origin        origin

	// These matter if it is not expanded.
	leavesOpen bool // it may begin a formula or an environment that it does not end
	endsCells  bool
}

// An origin is what a definition's command says about the name.
type origin uint8

const (
	replaces   origin = iota
	introduces        // the name was free, so it is not the command that the tables know
	provides          // unless it is defined already
)

// longestDefinition bounds the body of a definition that is read.
const longestDefinition = 2000

// A statementForm is how a statement is written.
type statementForm struct {
	kind   statementKind
	origin origin
	parse  func(*cursor, *statement)
}

var statementForms = tex.ByName(map[string]statementForm{
	"newcommand":                        {definesMacro, introduces, (*cursor).newCommand},
	"renewcommand DeclareRobustCommand": {definesMacro, replaces, (*cursor).newCommand},
	"providecommand":                    {definesMacro, provides, (*cursor).newCommand},
	"def gdef":                          {definesMacro, replaces, (*cursor).def},
	"NewDocumentCommand":                {definesMacro, introduces, (*cursor).documentCommand},
	"RenewDocumentCommand DeclareDocumentCommand": {definesMacro, replaces, (*cursor).documentCommand},
	"let": {definesMacro, replaces, (*cursor).let},
	"edef xdef DeclareSIUnit DeclareMathOperator":                        {definesMacro, replaces, (*cursor).macroName},
	"newenvironment renewenvironment":                                    {definesEnvironment, replaces, (*cursor).newEnvironment},
	"newcolumntype":                                                      {definesColumn, replaces, (*cursor).newColumnType},
	"newtheorem declaretheorem spnewtheorem":                             {definesTheorem, replaces, (*cursor).named},
	"documentclass documentstyle LoadClass":                              {loadsClass, replaces, (*cursor).named},
	"usepackage RequirePackage":                                          {loadsPackage, replaces, (*cursor).named},
	"input include subfile InputIfFileExists":                            {inputsFile, replaces, (*cursor).fileName},
	"import subimport inputfrom subinputfrom includefrom subincludefrom": {inputsFile, replaces, (*cursor).folderAndFile},
	"setmainlanguage setdefaultlanguage":                                 {setsMainLanguage, replaces, (*cursor).named},
	"selectlanguage":                                                     {choosesLanguage, replaces, (*cursor).named},
})

// parseStatements fills in the statements that the outliner has found, now that it is known where their arguments end.
func (o *outliner) parseStatements() {
	parsed := o.statements[:0]
	for _, s := range o.statements {
		if s.kind == 0 {
			name, end := controlSequence(o.source, s.Start)
			form, c := statementForms[name], cursor{o.source, end + countPrefix(o.source[end:], "*"), o.closers}
			if s.kind = form.kind; s.kind <= definesColumn {
				s.definition = &definition{origin: form.origin}
			}
			form.parse(&c, &s)
			s.End = c.at
		}
		if s.name != "" && len(s.name)+len(s.options) <= longestDefinition {
			s.name, s.options = strings.Clone(s.name), strings.Clone(s.options)
			parsed = append(parsed, s)
		}
	}
	o.statements = parsed
}

// A cursor takes arguments from a text whose outline is known.
type cursor struct {
	text    string
	at      int
	closers map[int]int
}

// enclosed passes the pair that comes next, if it opens with the given character, and returns its inside.
func (c *cursor) enclosed(open byte) (inside prose.Range, ok bool) {
	start := afterBlanks(c.text, c.at)
	if start == len(c.text) || c.text[start] != open {
		return inside, false
	}
	end, ok := c.closers[start]
	if !ok || end >= len(c.text) {
		return inside, false
	}
	c.at = end + 1
	return prose.Range{Start: start + 1, End: end}, true
}

func (c *cursor) take(open byte) (text string, ok bool) {
	inside, ok := c.enclosed(open)
	return c.text[inside.Start:inside.End], ok
}

// short takes an argument that names something. A long one is none.
func (c *cursor) short(open byte) string {
	if text, _ := c.take(open); len(text) <= longestDefinition {
		return strings.TrimSpace(withoutComments(text))
	}
	return ""
}

func (c *cursor) named(s *statement) {
	s.options = c.short('[')
	s.name = c.short('{')
}

var bareFileName = scan.Pattern(`^[ \t]+([\w./-]{1,200})`)

func (c *cursor) fileName(s *statement) {
	if match := bareFileName().FindStringSubmatch(c.text[c.at:]); match != nil {
		s.name = match[1]
	} else {
		s.name = strings.Trim(c.short('{'), `"`)
	}
}

func (c *cursor) folderAndFile(s *statement) {
	folder := c.short('{')
	if s.name = c.short('{'); folder != "" {
		s.name = folder + "/" + s.name
	}
}

func (c *cursor) macroName(s *statement) {
	command := c.short('{')
	if start := afterBlanks(c.text, c.at); command == "" && strings.HasPrefix(c.text[start:], `\`) {
		_, c.at = controlSequence(c.text, start)
		command = c.text[start:c.at]
	}
	if name, ok := strings.CutPrefix(command, `\`); ok && isWord(name) && !strings.Contains(name, "@") {
		s.name = name
	}
}

func (c *cursor) let(s *statement) {
	c.macroName(s)
	next := afterBlanks(c.text, c.at)
	if next = afterBlanks(c.text, next+countPrefix(c.text[next:], "=")); strings.HasPrefix(c.text[next:], `\`) {
		var meaning string
		meaning, c.at = controlSequence(c.text, next)
		s.definition.endsCells = commands[meaning].role == endsLine || commands[meaning].role == spansColumns
	}
}

func (c *cursor) newCommand(s *statement) {
	c.macroName(s)
	c.countAndBody(s.definition)
}

func (c *cursor) newEnvironment(s *statement) {
	s.name = c.short('{')
	c.countAndBody(s.definition)
	closing, ok := c.body()
	s.definition.closing, s.definition.plain = closing, s.definition.plain && ok
}

func (c *cursor) newColumnType(s *statement) {
	s.name = c.short('{')
	c.countAndBody(s.definition)
}

// countAndBody reads the [2][default]{body} of \newcommand and its like.
func (c *cursor) countAndBody(d *definition) {
	count := c.short('[')
	fallback, hasOption := c.take('[')
	d.setBody(c.body())
	switch {
	case count == "":
	case len(count) == 1 && count[0] >= '0' && count[0] <= '9' && len(fallback) <= longestDefinition:
		d.arguments, d.hasOption, d.fallback = int(count[0]-'0'), hasOption, withoutComments(fallback)
	default:
		d.plain = false
	}
}

func (c *cursor) def(s *statement) {
	const undelimited = "#1#2#3#4#5#6#7#8#9"
	c.macroName(s)
	c.at = afterBlanks(c.text, c.at)
	parameters, _, found := strings.Cut(c.text[c.at:min(len(c.text), c.at+2*len(undelimited))], "{")
	if !found {
		return
	}
	c.at += len(parameters)
	d := s.definition
	d.setBody(c.body())
	d.arguments, d.plain = len(parameters)/2, d.plain && strings.HasPrefix(undelimited, parameters)
}

func (c *cursor) documentCommand(s *statement) {
	c.macroName(s)
	letters, d := strings.ReplaceAll(c.short('{'), " ", ""), s.definition
	d.setBody(c.body())
	d.arguments, d.plain = len(letters), d.plain && len(letters) <= 9 && strings.Trim(letters, "m") == ""
}

func (c *cursor) body() (text string, ok bool) {
	if text, ok = c.take('{'); !ok || len(text) > longestDefinition {
		return "", false
	}
	return byMode(withoutComments(text)), true
}

func (d *definition) setBody(body string, ok bool) {
	d.body, d.plain = body, ok
	opened := strings.Count(body, `\begin`) - strings.Count(body, `\begingroup`) - strings.Count(body, `\end{`)
	d.leavesOpen = opened > 0 || mathShifts(body)%2 == 1 || strings.Contains(body, `\[`) && !strings.Contains(body, `\]`) && !strings.Contains(body, `\\[`)
	d.endsCells = strings.Count(body, "&") > strings.Count(body, `\&`) || endsCell().MatchString(body)
}

var endsCell = scan.Pattern(`\\(?:\\|(?:tabularnewline|cr|multicolumn|multispan|span)\b)`)

var modeConditional = scan.Pattern(`(?s)\\ifmmode\b\s*(.*?)\\else\b\s*(.*?)\\fi\b\s*`)

// byMode writes \ifmmode as the kernel's \TextOrMath, whose braces keep the dollar signs of one branch from the formula around it.
// The parts of a nested conditional remain, so that such a definition is not simple.
func byMode(body string) string {
	if !strings.Contains(body, `\ifmmode`) {
		return body
	}
	return modeConditional().ReplaceAllString(body, `\TextOrMath{$2}{$1}`)
}

// withoutComments returns a copy of some source as TeX reads it.
func withoutComments(source string) string {
	var text strings.Builder
	for at := 0; at < len(source); {
		end := at + 1
		switch source[at] {
		case '%':
			if at = afterBlanks(source, at); endsInCommand(text.String()) {
				text.WriteByte(' ')
			}
			continue
		case '\\':
			end = min(at+2, len(source))
		}
		text.WriteString(source[at:end])
		at = end
	}
	return text.String()
}
