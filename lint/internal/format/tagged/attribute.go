package tagged

import (
	"iter"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// An Attribute is one that has a value. The tokenizers keep no offsets for them.
type Attribute struct {
	Name   string
	Value  prose.Range // without its quotes
	Quoted bool
}

// Attributes returns the attributes of an HTML start tag.
func Attributes(source string, tag prose.Range) iter.Seq[Attribute] {
	source = source[:tag.End-len(">")]
	upTo := func(at int, stops string) int {
		for at < len(source) && strings.IndexByte(stops, source[at]) < 0 {
			at++
		}
		return at
	}
	afterSpace := func(at int) int { return len(source) - len(strings.TrimLeft(source[at:], space)) }
	return func(yield func(Attribute) bool) {
		for at := afterSpace(upTo(tag.Start, space+"/")); at < len(source); at = afterSpace(at) {
			if source[at] == '/' {
				at++
				continue
			}
			a := Attribute{Name: source[at:upTo(at+1, space+"/=")]}
			if at = afterSpace(at + len(a.Name)); chars.ByteAt(source, at) != '=' {
				continue
			}
			at = afterSpace(at + 1)
			if quote := chars.ByteAt(source, at); quote == '"' || quote == '\'' {
				a.Value, a.Quoted = prose.Range{Start: at + 1, End: upTo(at+1, source[at:at+1])}, true
				at = min(a.Value.End+1, len(source))
			} else {
				a.Value = prose.Range{Start: at, End: upTo(at, space)}
				at = a.Value.End
			}
			if !yield(a) {
				return
			}
		}
	}
}

const space = " \t\r\n\f"

// ReadCaptions makes a block of the alt and of the title of an HTML start tag. They follow the block that holds the tag.
func ReadCaptions(b *prose.Builder, tag prose.Range, style prose.Style, language string) {
	if showsFormula(b.Source[tag.Start:tag.End]) {
		return
	}
	for a := range Attributes(b.Source, tag) {
		if !strings.EqualFold(a.Name, "alt") && !strings.EqualFold(a.Name, "title") || !isCaption(b.Source[a.Value.Start:a.Value.End]) {
			continue
		}
		s := setting{style: style, context: inAttribute}
		if !a.Quoted {
			s.context |= unquoted
		}
		b.Aside(func() {
			flow := NewFlow(b)
			flow.top().language = language
			flow.characters(a.Value.Start, a.Value.End, s)
		})
	}
}

// isCaption is false of a value that holds TeX, a template's tag, or markup for a script to show.
func isCaption(value string) bool {
	return !strings.ContainsAny(value, `\{<`) && !chars.ContainsAny(value, "&lt;", "$$")
}

// renderedFormula matches the class or the source of an image whose alt is the TeX that it was made from.
var renderedFormula = scan.Pattern(`(?i)\s(?:class\s*=\s*["']?[^"'=]*\b(?:math|tex|latex|formula\w*|equation)\b|src\s*=\s*["']?[^"'\s]*(?:latex|mathtex|mimetex|/math/|math=|cht=tx))`)

func showsFormula(tag string) bool {
	return (strings.Contains(tag, "class") || strings.Contains(tag, "src")) && renderedFormula().MatchString(tag)
}

// InAttribute reports whether a block is one that ReadCaptions made.
func InAttribute(b *prose.Block) bool { return b.ContextAt(0)&inAttribute != 0 }

func (f *Flow) readCaptions(e *frame) {
	style := e.style & prose.Unsure // as on a custom element, whose title may be a setting
	if f.Doubt {
		style = prose.Unsure
	}
	if e.Tag.Start >= f.done { // or it stands in a template's listing
		ReadCaptions(f.Builder, e.Tag, style, e.language)
	}
}
