package html

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html"
	"golang.org/x/text/encoding/htmlindex"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/source"
)

const (
	headLength    = 8 << 10 // in which a page says what kind of page it is
	prescanLength = 1024    // as the HTML standard has it
)

// A declaration is what a page says of its encoding.
type declaration struct {
	label string // in lower case; "" if it says nothing
	sure  bool   // browsers know the label, and nothing else in the page contradicts it
}

// declarationOf follows "Determining the character encoding" of the HTML standard. The first meta element that the parser
// meets overrules the prescan, which takes even the text of a script for tags. In XHTML, the XML declaration comes first.
func declarationOf(page string, xml bool) declaration {
	head := page[:min(len(page), prescanLength)]
	labels := []string{metaLabel(page, false), metaLabel(head, true), strings.ToLower(tagged.XMLEncoding(head))}
	if xml {
		slices.Reverse(labels)
	}
	label := cmp.Or(labels...)
	name := standardName(label)
	contradicts := func(other string) bool { return other != "" && standardName(other) != name }
	lacksXMLDeclaration := xml && labels[0] == "" && name != "utf-8"
	return declaration{label, name != "" && !lacksXMLDeclaration && !slices.ContainsFunc(labels, contradicts)}
}

// standardName returns the encoding that a browser takes a page's label for, or "".
func standardName(label string) string {
	codec, err := htmlindex.Get(label)
	if err != nil {
		return ""
	}
	switch name, _ := htmlindex.Name(codec); name {
	case "utf-16le", "utf-16be":
		return "utf-8" // or the label could not have been read
	case "replacement", "x-user-defined": // browsers refuse the first, and parsers differ on the second
		return ""
	default:
		return name
	}
}

// metaLabel returns the first label that browsers know in a meta element, or else the first of any kind.
func metaLabel(page string, prescan bool) (unknown string) {
	tokens := html.NewTokenizer(strings.NewReader(page))
	for kind := tokens.Next(); kind != html.ErrorToken; kind = tokens.Next() {
		if kind != html.StartTagToken && kind != html.SelfClosingTagToken {
			continue
		}
		if prescan {
			tokens.NextIsNotRawText()
		}
		label, withinLimit := labelOfTag(tokens)
		if !withinLimit {
			break
		}
		if label != "" && standardName(label) != "" {
			return label
		}
		unknown = cmp.Or(unknown, label)
	}
	return unknown
}

var charsetInContent = scan.Pattern(`(?i)charset[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r ;]*))`)

func labelOfTag(tokens *html.Tokenizer) (label string, withinLimit bool) {
	name, more := tokens.TagName()
	isMeta := string(name) == "meta"
	var charset, content, pragma string
	for count := 0; more; count++ {
		if count == tagged.MaxAttributes {
			return "", false
		}
		var key, value []byte
		switch key, value, more = tokens.TagAttr(); {
		case !isMeta:
		case string(key) == "charset":
			charset = cmp.Or(charset, string(value))
		case string(key) == "content":
			content = cmp.Or(content, string(value))
		case string(key) == "http-equiv":
			pragma = cmp.Or(pragma, string(value))
		}
	}
	if charset == "" && strings.EqualFold(pragma, "content-type") {
		if match := charsetInContent().FindStringSubmatch(content); match != nil {
			charset = match[1] + match[2] + match[3]
		}
	}
	return strings.ToLower(strings.TrimSpace(charset)), true
}

// encodingOf returns the encoding to read a page in, or "". A label that only silint knows still says what the author meant.
func encodingOf(data []byte, xml bool) string {
	label := declarationOf(string(data), xml).label
	name, isOwn := standardName(label), label != "" && source.CheckEncoding(label) == nil
	switch {
	case tagged.IsASCIIName(label) && utf8.Valid(data):
		return ""
	case isOwn && (name == "" || xml && name != "utf-8"): // to an XML parser, ISO 8859-1 is not Windows-1252
		return label
	case name == "windows-1252" && slices.ContainsFunc(data, isUnassigned):
		return "iso-8859-1"
	}
	return name
}

// isUnassigned knows the bytes that browsers show as controls in Windows-1252, and that x/text refuses there.
func isUnassigned(b byte) bool { return bytes.IndexByte([]byte("\x81\x8D\x8F\x90\x9D"), b) >= 0 }

// onlyASCII reports whether a fix is to write references, which every encoding shows alike.
func onlyASCII(page string, xml bool, declared declaration) bool {
	switch {
	case strings.HasPrefix(page, "\uFEFF"): // the mark overrules any label
		return false
	case declared.label != "":
		return !declared.sure || tagged.IsASCIIName(declared.label) || tagged.PrefersReferences(page)
	}
	// In a whole page, the first character beyond ASCII would leave the browser to guess.
	head := strings.ToLower(page[:min(len(page), headLength)])
	return !xml && chars.ContainsAny(head, "<html", "<!doctype") && chars.IsASCII(page) || tagged.PrefersReferences(page)
}
