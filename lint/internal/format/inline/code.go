package inline

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
)

// isCodeElement knows HTML's elements for code, and the components that MDX sites use for it.
func isCodeElement(name string) bool {
	switch name {
	case "code", "kbd", "samp", "tt", "svg", "math", "xmp", "listing", "codeblock", "syntaxhighlighter", "mermaid":
		return true
	}
	return runsToTheEnd(name)
}

// runsToTheEnd knows the elements that CommonMark leaves raw to the end of the document, if they open a block and never close.
func runsToTheEnd(name string) bool {
	return name == "pre" || name == "script" || name == "style" || name == "textarea"
}

func holdsDiagram(name, tag string) bool {
	_, class, _ := strings.Cut(tag, "class=")
	return name == "div" && strings.HasPrefix(strings.TrimLeft(class, `"'`), "mermaid")
}

// endOfCodeElement finds the closing tag. An inline element that is never closed hides nothing.
func (s *Scanner) endOfCodeElement(name string, start, end int) int {
	if s.lowerCase == nil {
		s.lowerCase = scan.NewFinder(lowerASCII(s.Source))
	}
	closed := s.findClosingTag(name, end)
	opensBlock := s.RawHTML && runsToTheEnd(name) && s.startsLine(start)
	inSentence := !s.RawHTML && !s.Dialect.JSX && !s.startsLine(start) && !s.endsLine(end)
	paragraphEnd, reopened := s.BlankLineAfter(end), s.lowerCase.Find("<"+name+">", end)
	switch {
	case opensBlock && closed < 0:
		s.Code(start, len(s.Source))
		return len(s.Source)
	case closed < 0 && s.RawHTML: // among other tags it is meant as one, and a browser keeps it open
		s.DoubtUntil(paragraphEnd)
		return end
	case closed < 0, !opensBlock && paragraphEnd < reopened && reopened < closed:
		return end
	case inSentence && paragraphEnd < closed: // the sentence may only be about the element
		s.DoubtUntil(closed)
		return end
	}
	s.Code(start, closed)
	return max(closed, s.Find(">", closed)+1)
}

// findClosingTag returns the start of the next closing tag of a name in either case, or -1.
func (s *Scanner) findClosingTag(name string, from int) int {
	nearest := -1
	for _, last := range [...]string{">", " ", "\n", "\r"} {
		if at := s.lowerCase.Find("</"+name+last, from); at >= 0 && (nearest < 0 || at < nearest) {
			nearest = at
		}
	}
	return nearest
}

// lowerASCII moves no byte, as strings.ToLower may.
func lowerASCII(text string) string {
	lower := []byte(text)
	for i, c := range lower {
		if 'A' <= c && c <= 'Z' {
			lower[i] = c - 'A' + 'a'
		}
	}
	return string(lower)
}

// endOfIndentedFence finds the end of a fence that is indented too far for CommonMark, as among the components of a site that takes .md for MDX.
// One that names no language may be the end of another, so what follows is only doubted.
func (s *Scanner) endOfIndentedFence(start, end int) int {
	closed := s.Find(s.Source[start:end], end)
	if closed < 0 || !s.startsLine(start) {
		return -1
	}
	if !chars.IsASCIILetter(s.Source[end]) {
		s.DoubtUntil(closed)
		return -1
	}
	return closed
}
