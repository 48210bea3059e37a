package inline

import (
	"slices"
	"strings"
)

// commentOpeners are those of HTML, MDX, Jinja, Liquid and Obsidian, and the link definitions that serve as comments.
var commentOpeners = []string{"<!--", "<!---", "/*", "{#", "{#-", "%}", "%%", "]: # (", `]: # "`, "]: <> (", "]: # '", "]:#("}

// OpensComment reports whether a line so far leads up to a directive, and not to a sentence about one.
func OpensComment(lineSoFar string) bool {
	text := strings.TrimRight(lineSoFar, " \t")
	return slices.ContainsFunc(commentOpeners, func(opener string) bool { return strings.HasSuffix(text, opener) }) ||
		strings.TrimLeft(text, " \t>") == "" || strings.HasSuffix(text, "//") && !strings.HasSuffix(text, "://")
}

// percentComment skips Obsidian's %% comment %%. Only one that opens on a line of its own spans paragraphs.
func (s *Scanner) percentComment(at int) int {
	if !strings.HasPrefix(s.Source[at:], "%%") || !s.Dialect.Markdown {
		return at
	}
	end := s.closer("%%", at+2)
	if s.startsLine(at) && s.endsLine(at+2) {
		end = s.Find("%%", at+2)
	}
	if end < 0 {
		return at
	}
	return s.skip(at, end+2)
}
