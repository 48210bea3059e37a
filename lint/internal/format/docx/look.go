package docx

import (
	"cmp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/format/docx/xmlscan"
	"github.com/silint/silint/lint/internal/superscript"
)

// A look is the formatting of a run, or what a style says of it, as far as it matters here. The zero look says nothing.
type look struct {
	stated, on     toggles
	script         script
	ascii, unicode font // for the characters of ASCII, and for the others
	treatment      treatment
	languages      languages
}

type toggles uint8

const (
	bold toggles = 1 << iota
	italic
	capitals
	smallCapitals
	hidden
)

var toggleElements = map[string]toggles{"w:b": bold, "w:i": italic, "w:caps": capitals, "w:smallCaps": smallCapitals, "w:vanish": hidden}

type script uint8

const (
	baseline script = iota + 1
	raised
	lowered
)

var verticalAlignments = map[string]script{"baseline": baseline, "superscript": raised, "subscript": lowered}

func isOn(value string) bool          { return value == "1" || value == "true" || value == "on" }
func isOnByDefault(value string) bool { return value == "" || isOn(value) }

type runProperties struct {
	look      look
	style     string     // the id of a character style
	changedBy *signature // if they are a tracked change
}

func readRunProperties(s *xmlscan.Scanner, properties xmlscan.Element) (own runProperties) {
	const likeSuperscript = 4 // half-points above the line
	l := &own.look
	for e := range s.Children(properties) {
		switch value := e.Attr("val"); e.Name {
		case "w:rStyle":
			own.style = value
		case "w:rPrChange":
			own.changedBy = new(signatureOf(e))
		case "w:rFonts":
			l.ascii, l.unicode = fontIn(e, "ascii"), fontIn(e, "hAnsi")
		case "w:lang":
			l.languages = languages{value, e.Attr("eastAsia")}
		case "w:vertAlign":
			l.script = verticalAlignments[value]
		case "w:position":
			if height, _ := strconv.Atoi(value); height >= likeSuperscript {
				l.script = cmp.Or(l.script, raised)
			}
		default:
			l.set(toggleElements[e.Name], isOnByDefault(value))
		}
	}
	return own
}

func (l look) has(t toggles) bool { return l.on&t != 0 }

func (l *look) set(t toggles, on bool) {
	l.stated, l.on = l.stated|t, l.on&^t
	if on {
		l.on |= t
	}
}

// over takes from a base whatever the look does not say.
func (l look) over(base look) look {
	return look{
		stated: l.stated | base.stated, on: l.on | base.on&^l.stated,
		script: cmp.Or(l.script, base.script), ascii: cmp.Or(l.ascii, base.ascii), unicode: cmp.Or(l.unicode, base.unicode),
		treatment: max(l.treatment, base.treatment), languages: l.languages.over(base.languages),
	}
}

// isPlain reports whether new text in this look would be shown as it is typed.
func (l look) isPlain() bool {
	return l.script <= baseline && l.ascii < symbolFont && l.unicode < symbolFont
}

// appendCharacter adds a character as it stands in the document's text. That never depends
// on its neighbours, so a fix cannot change how they read.
func (l look) appendCharacter(text []byte, r rune) []byte {
	if r == '\n' || r == '\r' {
		r = ' '
	} else if l.script == raised {
		r = raise(r)
	}
	return utf8.AppendRune(text, r)
}

var raisedLetters = []rune("ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖqʳˢᵗᵘᵛʷˣʸᶻ")

// raise returns the superscript form of a character, or the character if Unicode has none.
func raise(r rune) rune {
	switch {
	case r >= 'a' && r <= 'z':
		return raisedLetters[r-'a']
	case r == 'O', r == 'º', r == 'ο':
		return 'ᵒ'
	case r == '\u2010', r == '\u2011':
		return '⁻'
	case superscript.Raise(r) >= 0:
		return superscript.Raise(r)
	}
	return r
}

// lower returns what is typed in a superscript run to show a raised digit or sign, or -1 for any other character.
func lower(r rune) rune {
	for _, typed := range "0123456789+−" {
		if superscript.Raise(typed) == r {
			return typed
		}
	}
	return -1
}

func isExponent(r rune) bool { return lower(r) >= 0 }

func isBlank(text string) bool { return strings.TrimSpace(text) == "" }
