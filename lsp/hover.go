package lsp

import (
	"slices"
	"strings"

	protocol "github.com/sourcegraph/go-lsp"
	"github.com/sourcegraph/jsonrpc2"

	"github.com/silint/silint/lint"
)

// A markup is a kind of markupContent.
type markup string

const (
	markdownMarkup markup = "markdown"
	plainMarkup    markup = "plaintext"
)

// hoverMarkup returns the first that the client lists.
func (c *clientCapabilities) hoverMarkup() markup {
	for _, format := range c.TextDocument.Hover.ContentFormat {
		if m := markup(format); m == markdownMarkup || m == plainMarkup {
			return m
		}
	}
	return plainMarkup
}

// plain keeps a rule's words, such as "m<sup>2</sup>", from being taken for markup.
func (m markup) plain(text string) string {
	if m == plainMarkup {
		return text
	}
	return strings.NewReplacer(`\`, `\\`, "*", `\*`, "_", `\_`, "<", `\<`, "&", `\&`, "[", `\[`).Replace(text)
}

func (m markup) strong(text string) string {
	if m == plainMarkup {
		return text
	}
	return "**" + m.plain(text) + "**"
}

func (m markup) code(text string) string {
	switch {
	case m == plainMarkup:
		return text
	case strings.Contains(text, "`"):
		return "`` " + text + " ``"
	}
	return "`" + text + "`"
}

func (s *server) hover(p protocol.TextDocumentPositionParams) (any, *jsonrpc2.Error) {
	d := s.analysed(p.TextDocument.URI)
	if d == nil {
		return nil, nil
	}
	m, offset := s.client.hoverMarkup(), (&cursor{text: d.text}).seek(p.Position)
	start, end := offset, offset
	var paragraphs, explained []string
	if mention, ok := mentionAt(d.analysis.Result, offset); ok {
		start, end, paragraphs = mention.Start, mention.End, describeQuantity(m, mention.Quantity)
	}
	for _, f := range d.analysis.fresh {
		if f.Start.Offset <= offset && offset <= f.End.Offset && !slices.Contains(explained, f.Rule) {
			rule := s.rules[slices.IndexFunc(s.rules, func(r *lint.Rule) bool { return r.ID == f.Rule })]
			paragraphs, explained = append(paragraphs, explainRule(m, d.analysis.linter, rule, f.Source)...), append(explained, f.Rule)
			start, end = min(start, f.Start.Offset), max(end, f.End.Offset)
		}
	}
	if len(paragraphs) == 0 {
		return nil, nil
	}
	return hover{markupContent{string(m), strings.Join(paragraphs, "\n\n")}, (&cursor{text: d.text}).span(start, end)}, nil
}

// mentionAt returns the first quantity that touches an offset.
func mentionAt(result *lint.Result, offset int) (lint.Mention, bool) {
	for _, m := range result.Mentions() {
		if m.Start <= offset && offset <= m.End {
			return m, true
		}
	}
	return lint.Mention{}, false
}

func explainRule(m markup, linter *lint.Linter, rule *lint.Rule, citation string) []string {
	paragraphs := []string{m.strong(rule.ID) + ": " + m.plain(linter.Summary(rule)), m.plain(rule.Why)}
	if examples := linter.Examples(rule); len(examples) > 0 {
		paragraphs = append(paragraphs, "Wrong: "+m.code(examples[0].Wrong), "Right: "+m.code(examples[0].Right))
	}
	return append(paragraphs, "Source: "+citation)
}
