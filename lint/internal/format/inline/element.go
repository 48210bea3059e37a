package inline

import (
	"cmp"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/prose"
)

// Tag applies the tag from start to end and returns how far that dealt with the source.
func (s *Scanner) Tag(start, end int) int {
	markup := s.Source[start:end]
	closing := markup[1] == '/'
	opening := !closing && !strings.HasSuffix(markup, "/>")

	name := strings.ToLower(tagName(markup[1:]))
	if isCodeElement(name) || opening && holdsDiagram(name, markup) {
		if opening {
			end = s.endOfCodeElement(name, start, end)
		}
		return s.skip(start, end)
	}
	tag := prose.Range{Start: start, End: end}
	s.followLanguage(name, tag, opening, closing)
	if !closing && hasCaptions(markup) {
		s.restrict(start)
		tagged.ReadCaptions(s.Builder, tag, s.Style&(prose.Unsure|prose.Frozen), cmp.Or(s.languageOf(tag), s.Language))
	}
	if isTablePart(name) {
		s.tablePart(name, opening)
		return end
	}
	switch name {
	case "sup":
		if opening {
			return s.raised(start, end)
		}
	case "sub":
		if opening {
			s.Mark(prose.Subscript, start, end)
		}
	case "i", "em", "var":
		s.nest(opening, closing)
		if opening {
			s.OpenItalic(prose.Range{Start: start, End: end})
		} else if closing {
			s.CloseItalic(prose.Range{Start: start, End: end})
		}
	case "a":
		s.nest(opening, closing)
		if opening && strings.Contains(markup, "href") {
			s.Style |= prose.Link
		} else if closing {
			s.Style &^= prose.Link
		}
	case "b", "strong", "span", "u", "s", "del", "ins", "mark", "small", "big", "font", "abbr", "nobr":
		s.nest(opening, closing)
	case "h1", "h2", "h3", "h4", "h5", "h6":
		s.Flush()
		if opening {
			s.Begin(prose.Heading, prose.FrozenUnless(strings.Contains(markup, " id=")))
		}
	case "blockquote":
		s.Mark(prose.Break, start, end)
		if opening && chars.ContainsAny(markup, "cite=", "twitter-tweet", "-embed") { // someone else's words, from a named source
			s.DoubtUntil(s.Find("</blockquote>", end))
		}
	default:
		s.Mark(prose.Break, start, end)
	}
	return end
}

// hasCaptions is false of a component, whose title may be a setting. On several lines, a tag may hold the marks of a quotation.
func hasCaptions(tag string) bool {
	return chars.HasField("img a abbr area span iframe div p td th IMG A", tagName(tag[1:])) && chars.ContainsAny(tag, "alt", "title", "ALT", "TITLE") &&
		!strings.Contains(tag, "{") && strings.IndexByte(tag, '>') == len(tag)-1
}

// DoubtRawElement takes the range of a code span. Pandoc writes a tag that it does not know as `<tag>`{=html}, and what that holds may be code.
func (s *Scanner) DoubtRawElement(start, end int) {
	const reach = 4000 // a tag may have any name, so a search to the end for each would take quadratic time
	code, rest := s.Source[start:end], s.Source[end:min(len(s.Source), end+reach)]
	if !strings.HasPrefix(code, "<") || strings.HasPrefix(code, "</") || !strings.HasPrefix(rest, "`{=html}") {
		return
	}
	if closed := strings.Index(rest, "</"+tagName(code[1:])+">"); closed >= 0 {
		s.DoubtUntil(end + closed)
	}
}

// tagName returns the name in the text that follows an opening angle bracket.
func tagName(text string) string {
	const longest = 32
	text = strings.TrimPrefix(text[:min(len(text), longest)], "/")
	if end := strings.IndexAny(text, " \t\r\n/>"); end >= 0 {
		return text[:end]
	}
	return text
}

func isTablePart(name string) bool {
	return name == "table" || name == "tr" || name == "td" || name == "th"
}

func (s *Scanner) nest(opening, closing bool) {
	if opening {
		s.Enter()
	} else if closing {
		s.Leave()
	}
}

func (s *Scanner) tablePart(name string, opening bool) {
	s.Flush()
	switch {
	case !opening:
	case name == "table":
		s.BeginTable()
	case name == "tr":
		s.BeginRow()
	case name == "th":
		s.Begin(prose.HeaderCell, 0)
	default:
		s.Begin(prose.Cell, 0)
	}
}

// raised shows <sup>-2</sup> as ⁻² and <sup>o</sup> as ᵒ. Any other superscript stands apart from its neighbours.
func (s *Scanner) raised(start, end int) int {
	const closer, longest = "</sup>", 24
	inside, _, closed := strings.Cut(s.Source[end:min(len(s.Source), end+longest)], closer)
	if text := scan.Raise(inside); closed && text != "" {
		end += len(inside) + len(closer)
		s.Shown(text, start, end)
	} else {
		s.Mark(prose.Break, start, end)
	}
	return end
}
