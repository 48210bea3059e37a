package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// environment reads from the \begin at start, whose name is at the cursor, to its \end.
func (r *reader) environment(start int) {
	name, next := environmentName(r.text, r.at)
	r.at = next
	e := r.vocabulary.environment(name)
	end, closed := r.closer(start)
	if !closed || name == "document" {
		r.newBlock(prose.Paragraph)
		r.readArguments(e.arguments, r.readApart)
		if isTable(name) {
			r.readArguments("k", nil)
		}
		if e.body != text {
			r.doubt()
		}
		return
	}
	inside := prose.Range{Start: r.at, End: end}
	r.readBody(name, e, inside)
	_, r.at = environmentName(r.text, min(end+len(`\end`), len(r.text)))
}

func (r *reader) readBody(name string, e environment, inside prose.Range) {
	afterArguments := func(read func()) func() {
		return func() {
			r.readArguments(e.arguments, r.readApart)
			read()
		}
	}
	switch {
	case e.body == drawing, e.body == verbatim, r.isSettings && e.body == unknownBody:
		r.Mark(prose.Opaque, inside.Start, inside.End)
	case e.body == cells:
		r.within(inside, 0, func() { r.readTable(name, e) })
	case e.body == mathCells:
		r.within(inside, mathStyle, func() {
			r.Style &^= prose.MathText
			r.readTable(name, e)
		})
	case e.body == formula, r.inMath() && !isBox[name]:
		r.apart()
		r.within(inside, mathStyle, afterArguments(r.readMath))
		r.apart()
	case e.body == text:
		r.newBlock(prose.Paragraph)
		if isList().MatchString(name) {
			r.EnterList()
			defer r.LeaveList()
		}
		r.within(inside, 0, afterArguments(func() { r.readInLanguageOf(name) }))
		r.newBlock(prose.Paragraph)
	default:
		r.newBlock(prose.Paragraph)
		r.within(inside, prose.Unsure, afterArguments(r.readText))
		r.newBlock(prose.Paragraph)
	}
}

var isList = scan.Pattern(`(?:itemize|enumerate|description|^compact(?:item|enum|desc)|^list)\*?$`)

// isBox has the environments that hold text even in a formula.
var isBox = map[string]bool{"minipage": true, "varwidth": true}

// readInLanguageOf reads an environment of text, which may be babel's or polyglossia's for a language.
func (r *reader) readInLanguageOf(environment string) {
	if strings.HasPrefix(environment, "otherlanguage") {
		r.setLanguage(r.languageArgument())
	} else if languageTags[environment] != "" {
		r.setLanguage(environment)
	}
	r.readBoxedText()
}

// endEnvironment passes an \end whose \begin is in another file or group.
func (r *reader) endEnvironment() {
	_, r.at = environmentName(r.text, r.at)
	r.newBlock(prose.Paragraph)
}
