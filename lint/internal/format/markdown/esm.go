package markdown

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// statementStart matches an import or an export that could not be the start of a sentence.
var statementStart = scan.Pattern(`^(import\s+(["']|(\w+,?\s*)?(\*\s+as\s+\w+|\{[^}]*\})?\s*from\s+["'])|` +
	`export\s+((const|let|var)\s+[\w${}\[\], ]+=|(async\s+)?function[\s*]+\w+\s*\(|default\s+(function|class|[({]|\w+\s*(;|$))|\{))`)

// isStatement reports whether a paragraph is JavaScript. Sites such as Docusaurus take it in files that end in .md too.
func (r *reader) isStatement(paragraph string) bool {
	return (strings.HasPrefix(paragraph, "import ") || strings.HasPrefix(paragraph, "export ")) && (r.Dialect.JSX || statementStart().MatchString(paragraph))
}

// statement skips JavaScript, which goes on past its paragraph while a bracket is open. What follows is MDX.
func (r *reader) statement(paragraph prose.Range) {
	r.Dialect.JSX = true
	for at := max(paragraph.Start, r.Done); at < paragraph.End; at = max(at+1, r.Done) {
		switch r.Source[at] {
		case '{', '[', '(':
			r.Done = max(r.Done, r.EndOfExpression(at, true))
		case '`':
			r.Done = max(r.Done, r.Find("`", at+1)+1)
		}
	}
}
