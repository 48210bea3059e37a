package inline

import (
	"strings"

	"github.com/silint/silint/lint/internal/prose"
)

// templateTag skips a tag of Hugo, Liquid, Jinja, Markdoc or Vue, and its body if that is not prose.
func (s *Scanner) templateTag(at int) int {
	end := s.endOfTemplateTag(at)
	if end == at {
		return at
	}
	name, _ := templateName(s.Source[at:])
	if name == "" {
		return s.skip(at, end)
	}
	end = s.endOfBody(name, at, end)
	if s.Depth == 0 && s.Kind() == prose.Paragraph && s.Style&prose.Frozen == 0 && s.startsLine(at) && s.endsLine(end) {
		s.Flush() // on lines of its own, a tag stands between blocks
		return end
	}
	return s.skip(at, end)
}

// endOfBody deals with what a paired tag holds. It returns the end of the closing tag if that is not prose, and else end.
func (s *Scanner) endOfBody(name string, at, end int) int {
	if s.closingTags == nil {
		s.closingTags = pairTemplateTags(s.Source)
	}
	closing, paired := s.closingTags[at]
	if !paired || closing < end {
		return end
	}
	switch body := BodyOf(name); {
	case name == "comment": // it may hold a directive, which code may not
		end = s.endOfTemplateTag(closing)
	case body == CodeBody, name == "tab" && strings.Contains(s.Source[at:end], "lang="):
		s.Code(end, closing)
		end = s.endOfTemplateTag(closing)
	case body == UnknownBody:
		s.DoubtUntil(closing)
	}
	return end
}

// endOfTemplateTag returns at if the tag never closes. Only a tag with a name may hold a blank line.
func (s *Scanner) endOfTemplateTag(at int) int {
	opener, closer := s.Source[at:at+2], "}}"
	if opener == "{%" {
		closer = "%}"
	}
	end := s.closer(closer, at+2)
	if name, _ := templateName(s.Source[at:]); end < 0 && name != "" {
		end = s.Find(closer, at+2)
		if next := s.Find(opener, at+2); next >= 0 && next < end {
			return at
		}
	}
	if end < 0 {
		return at
	}
	return end + len(closer)
}

// templateName returns the name of the tag that starts the text, if it is of a kind that can be paired.
func templateName(text string) (name string, closes bool) {
	const longest = 64
	text = text[:min(len(text), longest)]
	if !strings.HasPrefix(text, "{%") && !strings.HasPrefix(text, "{{<") && !strings.HasPrefix(text, "{{%") {
		return "", false
	}
	name, closes = strings.CutPrefix(strings.TrimLeft(text, "{%<- \t\r\n"), "/")
	name = strings.TrimLeft(name, " ")
	name = name[:endOf(name, 0, func(r rune) bool { return strings.ContainsRune(" \t\r\n>%}*", r) })]
	name = strings.TrimRight(name, "-/")
	if opened, ok := strings.CutPrefix(name, "end"); ok && text[1] == '%' {
		return opened, true
	}
	return name, closes
}

// pairTemplateTags returns where each closing tag starts, by the start of the nearest open tag of its name.
func pairTemplateTags(source string) map[int]int {
	pairs, open := map[int]int{}, map[string][]int{}
	for at := range len(source) {
		if source[at] != '{' || at > 0 && source[at-1] == '{' {
			continue
		}
		name, closes := templateName(source[at:])
		switch starts := open[name]; {
		case name == "":
		case !closes:
			open[name] = append(starts, at)
		case len(starts) > 0:
			pairs[starts[len(starts)-1]], open[name] = at, starts[:len(starts)-1]
		}
	}
	return pairs
}
