package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// A signature lists a command's arguments, a letter each. A star, beamer's <2-> and
// options in square brackets before a braced argument are skipped without being named.
type signature string

// The letters of a signature.
const (
	keyArgument      = 'k' // anything that is not prose
	proseArgument    = 'p'
	titleArgument    = 'h' // a heading
	optionArgument   = 'o' // in square brackets, and not prose
	labelArgument    = 't' // in square brackets, and prose
	lengthArgument   = 'l' // without braces, as in \hskip 2cm plus 1cm
	placeArgument    = 'c' // in round brackets
	upToBrace        = 'u' // the parameters of \def
	upToSemicolon    = ';' // a path of TikZ
	equalsSign       = '=' // which may be left out
	restOfLine       = '.'
	unknownArguments = '?' // as many as there are
)

// longestBare bounds the arguments that have no braces to end them.
const longestBare = 2000

var overlay = scan.Pattern(`^<[-+.,|@:() 0-9a-z]{1,40}>`)

// readArguments reads the arguments at the cursor, and has readProse read those that are prose.
func (r *reader) readArguments(arguments signature, readProse func(prose.Range)) {
	if arguments != "" {
		r.at += countPrefix(r.text[r.at:], "*")
	}
	for _, letter := range arguments {
		r.skipOverlay()
		r.readArgument(letter, readProse)
	}
}

func (r *reader) readArgument(letter rune, readProse func(prose.Range)) {
	switch letter {
	case keyArgument:
		r.skipOptions()
		r.key()
	case proseArgument:
		r.skipOptions()
		if inside, ok := r.argument(); ok {
			readProse(inside)
		}
	case titleArgument:
		r.skipOptions()
		if inside, ok := r.argument(); ok {
			r.readBlock(inside, prose.Heading)
		}
	case optionArgument:
		r.skipOptions()
	case labelArgument:
		if inside, ok := r.option(); ok && !isSettings(r.source(inside)) {
			r.readApart(inside)
		}
	case lengthArgument:
		r.at += len(bareLength().FindString(r.text[r.at:]))
	case placeArgument:
		if strings.HasPrefix(r.text[afterIndent(r.text, r.at):], "(") {
			r.skipPast(")")
		}
	case upToBrace:
		r.at += max(strings.IndexAny(r.ahead(), "{\n"), 0)
	case upToSemicolon:
		if startOfPath().MatchString(r.ahead()) {
			r.skipPast(";")
		}
	case equalsSign:
		if next := afterBlanks(r.text, r.at); strings.HasPrefix(r.text[next:], "=") {
			r.at = next + 1
		}
	case restOfLine:
		r.at += max(strings.IndexAny(r.ahead(), "{}%\n"), 0)
	case unknownArguments:
		r.readUnknownArguments()
	}
}

func (r *reader) ahead() string { return r.text[r.at:min(len(r.text), r.at+longestBare)] }

// skipPast passes the next mark in the paragraph.
func (r *reader) skipPast(mark string) {
	passed, _, found := strings.Cut(r.ahead(), mark)
	if found && !strings.Contains(passed, "\n\n") && !strings.Contains(passed, "\n\r\n") {
		r.at += len(passed) + len(mark)
	} else {
		r.doubt()
	}
}

func (r *reader) skipOverlay() {
	if strings.HasPrefix(r.text[r.at:], "<") {
		r.at += len(overlay().FindString(r.text[r.at:]))
	}
}

func (r *reader) skipOptions() {
	for ok := true; ok; {
		_, ok = r.option()
	}
}

// enclosed passes a closed pair that opens at the offset with the given character, and returns its inside.
func (r *reader) enclosed(open byte, at int) (inside prose.Range, ok bool) {
	if at == len(r.text) || r.text[at] != open {
		return inside, false
	}
	end, ok := r.closer(at)
	if !ok {
		r.doubt()
		return inside, false
	}
	r.at = end + 1
	return prose.Range{Start: at + 1, End: end}, true
}

// group passes the braces right at the cursor.
func (r *reader) group() (prose.Range, bool) { return r.enclosed('{', r.at) }

// argument passes the braces that come next.
func (r *reader) argument() (prose.Range, bool) { return r.enclosed('{', afterBlanks(r.text, r.at)) }

// option passes the square brackets that come next.
func (r *reader) option() (prose.Range, bool) { return r.enclosed('[', afterBlanks(r.text, r.at)) }

// key passes an argument that may be a bare command, as the first in \setlength\parskip{3mm} is.
func (r *reader) key() {
	if next := afterBlanks(r.text, r.at); strings.HasPrefix(r.text[next:], `\`) {
		if name, end := controlSequence(r.text, next); name != "begin" && name != "end" {
			r.at = end
		}
		return
	}
	r.argument()
}

// tokenOrGroup passes an argument that may be one character, as the first two of \multicolumn1l{...} are.
func (r *reader) tokenOrGroup() prose.Range {
	if next := afterBlanks(r.text, r.at); next < len(r.text) && (chars.IsDigit(r.text[next]) || chars.IsASCIILetter(r.text[next])) {
		r.at = next + 1
		return prose.Range{Start: next, End: r.at}
	}
	inside, _ := r.argument()
	return inside
}

// readUnknownArguments reads whatever may be the arguments of a macro that no table has.
func (r *reader) readUnknownArguments() {
	for {
		start := r.at
		r.skipOverlay()
		r.enclosed('[', r.at)
		if inside, ok := r.argument(); ok {
			r.readUnknown(inside)
		} else {
			r.skipCoordinates()
		}
		if r.at == start {
			return
		}
	}
}

// skipCoordinates passes the (2mm,1cm) of a drawing, whose rest is then in doubt.
func (r *reader) skipCoordinates() {
	if next := afterIndent(r.text, r.at); next == len(r.text) || r.text[next] != '(' && r.text[next] != '<' {
		return
	}
	if found := coordinates().FindString(r.text[r.at:]); found != "" {
		r.at += len(found)
		r.doubt()
	}
}

func (r *reader) readUnknown(inside prose.Range) {
	text := r.source(inside)
	if text == "" || r.isSettings || isSettings(text) {
		return
	}
	r.apart()
	r.within(inside, prose.Unsure, r.readText)
	r.apart()
}

func (r *reader) readInline(inside prose.Range) { r.within(inside, 0, r.readText) }

func (r *reader) readApart(inside prose.Range) {
	r.apart()
	r.readInline(inside)
	r.apart()
}

func (r *reader) readBlock(inside prose.Range, kind prose.Kind) {
	r.newBlock(kind)
	var language string
	r.within(inside, 0, func() {
		r.readText()
		language = r.Language
	})
	r.Language = language // the block ends with the argument
	r.newBlock(prose.Paragraph)
}

// skipDroppedSpace passes the spaces that TeX drops after a command's name.
func (r *reader) skipDroppedSpace() {
	if chars.IsASCIILetter(r.text[r.at-1]) {
		r.at = afterBlanks(r.text, r.at)
	}
}
