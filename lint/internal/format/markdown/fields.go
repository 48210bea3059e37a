package markdown

import (
	"encoding/json"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// fields reads the values of front matter that readers see, each with the indented lines that continue it.
func (r *reader) fields(at, end int) {
	source := r.Source[:end]
	isJSON := strings.IndexAny(strings.TrimLeft(source[at:], " "), `{"`) == 0
	for at < end {
		line, next := scan.LineAt(source, at)
		for !isJSON && next < end && scan.IsSpace(source[next]) {
			_, next = scan.LineAt(source, next)
		}
		key, value := cutField(line)
		valueEnd := next
		if isJSON {
			valueEnd = at + value + lengthOfString(line[value:])
		}
		switch strings.ToLower(strings.Trim(key, " \t{\"")) {
		case "title":
			r.Begin(prose.Heading, prose.Frozen) // many site generators make the page's address from it
			r.fieldValue(at+value, valueEnd)
		case "description", "summary":
			r.Begin(prose.Paragraph, prose.Frozen) // programs read it too, as they do the other fields
			r.fieldValue(at+value, valueEnd)
		}
		at = next
	}
}

// lengthOfString measures the JSON string that starts the text. It returns 0 for another value.
func lengthOfString(text string) int {
	decoder := json.NewDecoder(strings.NewReader(text))
	if decoder.Decode(new(string)) != nil {
		return 0
	}
	return int(decoder.InputOffset())
}

func (r *reader) fieldValue(start, end int) {
	value := strings.TrimLeft(r.Source[start:end], " \t")
	start = end - len(value)
	if value = strings.TrimRight(value, " \t\r\n"); len(value) >= 2 && strings.Contains(`"'`, value[:1]) && value[len(value)-1] == value[0] {
		start, value = start+1, value[1:len(value)-1]
	} else if comment := strings.Index(value, " #"); comment >= 0 {
		value = value[:comment]
	}
	r.Verbatim()
	r.Text(start, start+len(value))
	r.Flush()
}
