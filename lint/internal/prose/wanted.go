package prose

import (
	"slices"
	"strings"
)

// wanted reports whether a paragraph must be read: for its own sake, or
// because it may open something that hides or shapes the blocks after it.
func (b *builder) wanted(start, end int) bool {
	source := b.src[start:end]
	if b.reader.Wanted == nil || start < b.done || b.reader.Wanted(source) {
		return true
	}
	if !slices.ContainsFunc([]byte("{$\\`<"), func(c byte) bool { return strings.IndexByte(source, c) >= 0 }) {
		return false
	}
	for _, opener := range [...]string{"{{", "{%", "$$", `\begin`, `\[`, `\(`, "```"} {
		if strings.Contains(source, opener) {
			return true
		}
	}
	if b.format == MDX {
		return strings.ContainsAny(source, "{<")
	}
	for _, after, found := strings.Cut(source, "<"); found; _, after, found = strings.Cut(after, "<") {
		if name := strings.ToLower(tagName(after)); strings.HasPrefix(name, "!") || isCodeElement(name) || isTablePart(name) {
			return true
		}
	}
	return false
}
