package lint

import (
	"cmp"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/prose"
)

const (
	directivePrefix = "silint-"
	maxDirectiveIDs = 100 // more than there are rules; what follows is a sentence
)

// A directive is a suppression comment as written.
type directive struct {
	source prose.Range
	verb   string      // "disable", "enable", "disable-line", "disable-next-line" or "disable-file"
	ids    []string    // none means every rule
	lines  prose.Range // what a verb for one line or the whole file covers
}

func mayHoldDirectives(text string) bool {
	// The search is far quicker from a rare byte than from an s.
	for at := 0; ; {
		i := strings.IndexByte(text[at:], '-')
		if i < 0 {
			return false
		}
		if at += i + 1; strings.HasSuffix(text[:at], directivePrefix) {
			return true
		}
	}
}

// readDirectives finds the directives that are not inside code.
func readDirectives(doc *Document, format prose.Format, code []prose.Range) []directive {
	slices.SortFunc(code, func(a, b prose.Range) int { return cmp.Compare(a.Start, b.Start) })
	frontMatter, _ := prose.FrontMatter(doc.text)
	var found []directive
	for at := 0; ; {
		i := strings.Index(doc.text[at:], directivePrefix)
		if i < 0 {
			return found
		}
		start := at + i
		at = start + len(directivePrefix)
		for len(code) > 0 && code[0].End <= start {
			code = code[1:]
		}
		if len(code) > 0 && code[0].Start <= start {
			continue
		}
		if d, ok := readDirective(doc, format, start, start < frontMatter.End); ok {
			found, at = append(found, d), d.source.End
		}
	}
}

func isNameByte(r rune) bool {
	return r == '-' || r == '_' || r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' || r >= '0' && r <= '9'
}

// cutName cuts a rule id or a verb off text. The hyphens of "-->" and " -- " are not part of one.
func cutName(text string) (name, rest string) {
	name = text[:len(text)-len(strings.TrimLeftFunc(text, isNameByte))]
	name, _, _ = strings.Cut(name, "--")
	name = strings.TrimRight(name, "-")
	return name, text[len(name):]
}

func readDirective(doc *Document, format prose.Format, start int, inFrontMatter bool) (directive, bool) {
	lines := doc.lines()
	number := lines.Number(start)
	line, lineStart := lines.Line(number)
	verb, rest := cutName(line[start-lineStart+len(directivePrefix):])
	d := directive{verb: verb, lines: prose.Range{Start: lineStart, End: lineStart + len(line)}}
	if !opensDirective(line[:start-lineStart], format, verb, inFrontMatter) {
		return d, false
	}
	switch verb {
	case "disable", "enable", "disable-line":
	case "disable-file":
		d.lines = prose.Range{End: len(doc.text)}
	case "disable-next-line":
		// Formatters put a blank line after a comment, so the next line is the next one with text.
		for d.lines = (prose.Range{}); number < lines.Count() && d.lines.End == 0; number++ {
			if next, at := lines.Line(number + 1); strings.Trim(next, " \t>") != "" {
				d.lines = prose.Range{Start: at, End: at + len(next)}
			}
		}
	default:
		return d, false
	}
	for len(d.ids) < maxDirectiveIDs {
		id, after := cutName(strings.TrimLeft(rest, " \t,"))
		if id == "" {
			break
		}
		d.ids, rest = append(d.ids, id), after
	}
	d.source = prose.Range{Start: start, End: lineStart + len(line) - len(rest)}
	return d, true
}

// opensDirective reports whether the line so far leads up to a directive, and not to a sentence about one.
func opensDirective(before string, format prose.Format, verb string, inFrontMatter bool) bool {
	trimmed := strings.TrimRight(before, " \t")
	for _, opener := range [...]string{"<!--", "<!---", "/*", "{#", "{#-", "%}", "%%", "]: # (", `]: # "`, "]: <> (", "]: # '", "]:#("} {
		if strings.HasSuffix(trimmed, opener) {
			return true
		}
	}
	switch {
	case strings.TrimLeft(trimmed, " \t>") == "", strings.HasSuffix(trimmed, "//") && !strings.HasSuffix(trimmed, "://"):
		return true
	case format == prose.Plain:
		return len(trimmed) < len(before) || strings.ContainsAny(trimmed[len(trimmed)-1:], "#%;([")
	case strings.HasSuffix(trimmed, "#"): // elsewhere in Markdown it makes a heading
		return inFrontMatter
	}
	return verb == "disable-line" && len(trimmed) < len(before) && strings.ContainsAny(trimmed[len(trimmed)-1:], ".%;")
}
