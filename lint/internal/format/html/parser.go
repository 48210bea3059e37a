package html

import (
	"strings"

	"golang.org/x/net/html"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

const xhtmlNamespace = "http://www.w3.org/1999/xhtml"

// A parser gives the tokens of a page to a tree.
type parser struct {
	tree
	embedded   *embedded
	tokens     *html.Tokenizer
	meantAsXML bool // <x/> is empty and CDATA is text, as in an e-book
	inScript   bool // the last token opened a script that holds a formula
}

func newParser(flow *tagged.Flow, embedded *embedded) *parser {
	head := flow.Source[:min(len(flow.Source), headLength)]
	return &parser{tree: newTree(flow), embedded: embedded, meantAsXML: strings.Contains(head, "<?xml ") || strings.Contains(head, xhtmlNamespace)}
}

func (p *parser) read() error {
	start := afterFrontMatter(p.Source)
	p.tokens = html.NewTokenizer(strings.NewReader(p.Source[start:]))
	for {
		p.tokens.AllowCDATA(p.followsXML())
		kind := p.tokens.Next()
		if kind == html.ErrorToken { // the end, as a string cannot fail to be read
			p.Finish()
			return nil
		}
		end := start + len(p.tokens.Raw())
		if err := p.add(kind, prose.Range{Start: start, End: end}); err != nil {
			return tagged.AtLine(p.Source, start, err)
		}
		start = end
	}
}

// afterFrontMatter returns where a page starts that a site generator has yet to build.
func afterFrontMatter(source string) int {
	start := scan.AfterByteOrderMark(source)
	fence, at := scan.LineAt(source, start)
	for (fence == "---" || fence == "+++") && at < len(source) {
		var line string
		if line, at = scan.LineAt(source, at); line == fence {
			return at
		}
	}
	return start
}

func (p *parser) followsXML() bool { return p.meantAsXML || p.foreign > 0 }

func (p *parser) add(kind html.TokenType, at prose.Range) error {
	inScript := p.inScript
	p.inScript = false
	switch raw := p.Source[at.Start:at.End]; {
	case kind == html.StartTagToken, kind == html.SelfClosingTagToken:
		return p.startTag(at, kind == html.SelfClosingTagToken)
	case kind == html.EndTagToken:
		name, _ := p.tokens.TagName()
		p.end(string(name), at)
	case kind == html.TextToken && inScript:
		p.Embed(func() { tex.Math(p.Builder, at.Start, at.End) })
	case kind == html.TextToken && strings.HasPrefix(raw, "<![CDATA[") && strings.HasSuffix(raw, "]]>"):
		p.CDATA(at.Start, at.End)
	case kind == html.TextToken:
		p.Text(at.Start, at.End)
	case strings.HasPrefix(raw, "<?php"), strings.HasPrefix(raw, "<?="):
		p.embedded.skipTo("?>", at.Start)
	default:
		p.Comment(at.Start, at.End)
	}
	return nil
}

func (p *parser) startTag(at prose.Range, selfClosing bool) error {
	name, more := p.tokens.TagName()
	e := newElement(string(name))
	for count := 0; more; count++ {
		if count == tagged.MaxAttributes {
			return tagged.ErrTooManyAttributes
		}
		var key, value []byte
		key, value, more = p.tokens.TagAttr()
		e.attribute(string(key), string(value))
		if e.Name == "script" && string(key) == "type" && strings.HasPrefix(string(value), "math/tex") {
			e.Role, p.inScript = tagged.Inline, true
		}
	}
	e.Tag = at
	p.start(e.before(p.Source[at.End:]))
	if p.Level() > tagged.MaxDepth {
		return tagged.ErrTooDeep
	}
	if traits()[e.Name]&void != 0 || selfClosing && p.followsXML() {
		p.inScript = false
		p.tokens.NextIsNotRawText()
		p.end(e.Name, prose.At(at.End))
	}
	return nil
}
