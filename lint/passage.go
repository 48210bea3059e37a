package lint

import (
	"slices"
	"sort"

	"github.com/silint/silint/lint/internal/fix"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/quantity"
)

// A Passage is the visible text of a paragraph, a heading or a table's cell.
type Passage struct{ block *prose.Block }

// Passages returns the document's passages in order. They are kept only if a rule that is turned on has Wording set.
func (p *Pass) Passages() []Passage {
	passages := make([]Passage, len(p.reading.Blocks))
	for i, block := range p.reading.Blocks {
		passages[i] = Passage{block}
	}
	return passages
}

// Text returns what the reader sees. Control characters stand in it for code and other things that are not prose.
func (p Passage) Text() string { return p.block.Text }

// Labels returns a cell's column heading and row label.
func (p Passage) Labels() (column, row string) { return p.block.Column, p.block.Row }

// InMath reports whether any of a span is in a formula.
func (p Passage) InMath(span quantity.Span) bool {
	return p.block.StyleIn(span.Start, span.End)&prose.Math != 0
}

// LacksItalic reports whether the letter at an offset is upright, outside a formula, in markup that could make it italic.
func (p *Pass) LacksItalic(in Passage, at int) bool {
	return in.block.StyleAt(at)&(prose.Italic|prose.Math) == 0 && len(p.speller.ItalicEdits(in.block, at)) > 0
}

// ReportWords is [Pass.Report] for a span of a passage. The rule answers for what the words mean:
// their fix is safe unless it is a guess, they are in a quotation, or the markup forbids it.
func (p *Pass) ReportWords(in Passage, words quantity.Span, problem string, rewrites ...Rewrite) {
	if !slices.Contains(p.linter.settings.Allow, in.block.Text[words.Start:words.End]) {
		p.report(p.rule.citation, fix.Subject{Block: in.block, Extent: prose.Range(words)}, problem, rewrites)
	}
}

// Claim says that the rule alone judges a span of a passage, so that no finding on a quantity gives other advice on it.
func (p *Pass) Claim(in Passage, words quantity.Span) {
	if p.claims == nil {
		p.claims = map[int][]prose.Range{}
	}
	p.claims[in.block.Number] = append(p.claims[in.block.Number], prose.Range(words))
}

func (p *Pass) dropClaimed() {
	if p.claims == nil {
		return
	}
	for _, claims := range p.claims {
		slices.SortFunc(claims, func(a, b prose.Range) int { return a.End - b.End })
	}
	p.proposals = slices.DeleteFunc(p.proposals, func(found *fix.Proposal) bool {
		if found.Subject.Quantity == nil {
			return false
		}
		claims := p.claims[found.Subject.Block.Number]
		first := sort.Search(len(claims), func(i int) bool { return claims[i].End > found.Span.Start })
		for ; first < len(claims) && claims[first].Start < found.Span.End; first++ {
			if found.Changes(claims[first]) {
				return true
			}
		}
		return false
	})
}
