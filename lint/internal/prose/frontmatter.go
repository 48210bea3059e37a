package prose

import "strings"

// FrontMatter returns the range of a document's YAML or TOML front matter, without its fences,
// and where the body starts. The range is empty if there is none.
func FrontMatter(source string) (fields Range, body int) {
	start := afterByteOrderMark(source)
	fence, first := lineAt(source, start)
	if fence = strings.TrimRight(fence, " \t"); fence != "---" && fence != "+++" {
		return Range{}, start
	}
	if line, _ := lineAt(source, first); strings.TrimSpace(line) == "" && !startsWithField(source[first:]) {
		return Range{}, start // a thematic break
	}
	for at := first; at < len(source); {
		line, next := lineAt(source, at)
		if line = strings.TrimRight(line, " \t"); line == fence || line == "..." && fence == "---" {
			return Range{first, at}, next
		}
		at = next
	}
	return Range{}, start
}

// startsWithField reports whether the first line that is not blank starts with a key.
func startsWithField(text string) bool {
	line, _ := lineAt(strings.TrimLeft(text, " \t\r\n"), 0)
	key, _ := cutField(line)
	return key != "" && !strings.Contains(key, " ")
}

// cutField returns a line's key and the offset of its value.
func cutField(line string) (key string, value int) {
	i := strings.IndexAny(line, ":=")
	if i < 0 {
		return "", 0
	}
	return strings.TrimRight(line[:i], " "), i + 1
}

// fields reads the values that readers see, each with the indented lines that continue it.
func (b *builder) fields(at, end int) {
	for at < end {
		line, next := lineAt(b.src, at)
		for next < end && isSpace(b.src[next]) {
			_, next = lineAt(b.src, next)
		}
		switch key, value := cutField(line); strings.ToLower(key) {
		case "title":
			b.begin(Heading, Frozen) // many site generators make the page's address from it
			b.fieldValue(at+value, next)
		case "description", "summary":
			b.fieldValue(at+value, next)
		}
		at = next
	}
}

func (b *builder) fieldValue(start, end int) {
	value := strings.TrimLeft(b.src[start:end], " \t")
	start = end - len(value)
	if value = strings.TrimRight(value, " \t\r\n"); len(value) >= 2 && strings.Contains(`"'`, value[:1]) && value[len(value)-1] == value[0] {
		start, value = start+1, value[1:len(value)-1]
	} else if comment := strings.Index(value, " #"); comment >= 0 {
		value = value[:comment]
	}
	b.block.Verbatim = true
	b.text(start, start+len(value))
	b.flush()
}
