package latex

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// command reads the command at the cursor, with its arguments.
func (r *reader) command() {
	if r.skipVerbatim() {
		return
	}
	name, end := controlSequence(r.text, r.at)
	start := r.at
	switch c := commands[name]; {
	case glyphs[name] != "" && !r.vocabulary.own[name]:
		r.glyph(name, end)
	case accents[name] != "":
		r.accent(name, end)
	case name == "(" || name == "[":
		r.math()
	case r.vocabulary.declared[name] != unknownBody:
		r.at = end
		r.declaredCommand(name, start)
	case c.role == unknown && strings.HasPrefix(name, "text") && languageTags[name[len("text"):]] != "":
		r.at = end
		r.readForeign(name[len("text"):])
	case c.role == unknown || r.vocabulary.own[name]:
		r.at = end
		r.unknownCommand(name, start)
	default:
		r.at = end
		r.perform(c, name, start)
		r.skipDroppedSpace()
	}
}

// perform reads the arguments of a known command, whose name runs from start to the cursor.
func (r *reader) perform(c command, name string, start int) {
	readProse := r.readInline
	switch c.role {
	case opaque:
		r.Mark(prose.Opaque, start, r.at)
	case separate:
		r.apart()
		readProse = r.readApart
	case paragraph, heading:
		r.newBlock(prose.Paragraph)
		readProse = func(inside prose.Range) { r.readBlock(inside, prose.Paragraph) }
	case italic:
		readProse = func(inside prose.Range) { r.readItalic(start, inside) }
	case upright:
		readProse = r.readUpright
	case link:
		readProse = func(inside prose.Range) { r.within(inside, prose.Link, r.readText) }
	case doubtful:
		readProse = r.readUnknown
	case raised:
		readProse = func(inside prose.Range) { r.readRaised(start, inside) }
	case lowered:
		r.Mark(prose.Subscript, start, r.at)
	case mathArgument:
		readProse = func(inside prose.Range) { r.readFormula(prose.Range{Start: start, End: r.at}, inside) }
	default:
		r.act(c.role, name, start)
	}
	r.readArguments(c.arguments, readProse)
}

// act does what a command does besides showing its arguments.
func (r *reader) act(role role, name string, start int) {
	switch role {
	case italicSwitch:
		r.beginSlant(prose.Range{Start: start, End: afterIndent(r.text, r.at)})
	case uprightSwitch:
		r.Style &^= prose.Italic
	case typewriterSwitch, changesSyntax:
		r.unsure = prose.Unsure
		r.doubt()
	case opensUnknown:
		r.doubt()
	case endsLine:
		r.at += len(rowSkip().FindString(r.text[r.at:]))
		r.apart()
	case spansColumns:
		r.spanColumns()
	case begins:
		r.environment(start)
	case ends:
		r.endEnvironment()
	case loads:
		r.isSettings = r.isSettings || r.body < 0
	case selectsLanguage:
		r.newBlock(prose.Paragraph)
		r.setLanguage(r.languageArgument())
	case foreign:
		r.readForeign(r.languageArgument())
	case siunitx:
		if name == "unit" {
			r.unitCommand(start)
		} else {
			r.siunitx(name, start)
		}
	case notLaTeX:
		r.habits.notLaTeX = true
	}
}

// namesKey reports whether a name is that of an author's macro for code, a path or a reference.
func namesKey(name string) bool {
	name = strings.ToLower(name)
	return slices.ContainsFunc(keyEndings, func(ending string) bool { return strings.HasSuffix(name, ending) })
}

var keyEndings = strings.Fields("code verb file path url ref label cite cmd")

// declaredCommand reads the arguments of a macro as the settings say. What it sets between and around them is not known.
func (r *reader) declaredCommand(name string, start int) {
	r.Mark(prose.Opaque, start, r.at)
	r.at += countPrefix(r.text[r.at:], "*")
	for {
		r.enclosed('[', r.at)
		inside, ok := r.argument()
		switch holds := r.vocabulary.declared[name]; {
		case !ok:
			r.skipDroppedSpace()
			return
		case holds == verbatim, isLengths(r.source(inside)) && strings.HasPrefix(r.text[r.at:], "{"):
		case holds == formula:
			r.apart()
			r.within(inside, mathStyle, r.readMath)
			r.apart()
		default:
			r.apart()
			r.within(inside, 0, r.readBoxedText)
			r.apart()
		}
	}
}

func (r *reader) unknownCommand(name string, start int) {
	r.Mark(prose.Opaque, start, r.at)
	if d := r.vocabulary.macros[name]; d != nil && d.leavesOpen {
		r.doubt()
	}
	switch {
	case !isWord(name):
		return
	case namesKey(name):
		r.argument()
	case isRegister(name):
		r.readArguments("l", nil)
	case strings.Contains(name, "@"): // the code of a package
		r.doubt()
	default:
		r.at += len(assignment().FindString(r.text[r.at:]))
	}
	r.readArguments("?", nil)
	r.skipDroppedSpace()
}

// glyph shows a command that stands for a character. The spaces or the {} that end its name belong to it.
func (r *reader) glyph(name string, end int) {
	switch {
	case name == ",":
		r.noteSpace(&r.habits.thinSpaces, end)
	case name == "\n" || name == "\r" || name == " ":
		end = afterBlanks(r.text, end-1)
	case strings.HasPrefix(r.text[end:], "{}"):
		end += len("{}")
	case isWord(name) && !strings.HasPrefix(r.text[afterIndent(r.text, end):], "%"):
		end = afterBlanks(r.text, end)
	}
	style := r.Style
	if style&prose.Math != 0 {
		r.Style &^= prose.Italic
	}
	r.show(glyphs[name], end)
	r.Style = style
}

// accent shows \'e and \c{c} as a letter with a combining mark, so that the word stays whole.
func (r *reader) accent(name string, end int) {
	if isWord(name) {
		end = afterIndent(r.text, end)
	}
	rest := r.text[end:]
	switch {
	case rest != "" && chars.IsASCIILetter(rest[0]):
		r.show(accented(rest[:1], name), end+1)
	case len(rest) > 2 && rest[0] == '{' && chars.IsASCIILetter(rest[1]) && rest[2] == '}':
		r.show(accented(rest[1:2], name), end+3)
	default:
		r.show(accents[name], end)
	}
}

func accented(letter, accent string) string {
	if whole := precomposed[accent+letter]; whole != "" {
		return whole
	}
	return letter + accents[accent]
}

func (r *reader) readItalic(start int, inside prose.Range) {
	alreadySlanted := r.slanted
	r.within(inside, 0, func() {
		r.beginSlant(prose.Range{Start: start, End: inside.Start})
		r.readText()
		if !alreadySlanted {
			r.endSlant(prose.Range{Start: inside.End, End: inside.End + 1})
		}
	})
}

func (r *reader) readUpright(inside prose.Range) {
	r.within(inside, 0, func() {
		r.Style &^= prose.Italic
		r.readText()
	})
}

var typedMinus = strings.NewReplacer("$-$", "-", "--", "-", `\textminus`, "-", "$", "", "{}", "", " ", "", `\circ`, "°")

func (r *reader) readRaised(start int, inside prose.Range) {
	if text := scan.Raise(typedMinus.Replace(r.source(inside))); text != "" {
		r.Shown(text, start, r.at)
	} else {
		r.Mark(prose.Opaque, start, r.at)
	}
}
