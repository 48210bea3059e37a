package fix

import (
	"cmp"
	"slices"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/reading"
)

// A Speller has the formats of one document spell rewrites as edits. It is safe for concurrent use if its functions are.
type Speller struct {
	Reading   *reading.Reading
	Space     string // the setting
	KnownType bool   // the file's name says which markup it has
	CanHold   func(text string) bool
	// Polish adds to a rewrite what rules would ask for once it is made, so that a message shows the final form.
	Polish func(Subject, Rewrite) Rewrite
}

// Options works out what each of a proposal's rewrites comes to.
func (s *Speller) Options(p *Proposal, rewrites []Rewrite) []Option {
	options := make([]Option, len(rewrites))
	for i, rewrite := range rewrites {
		options[i] = s.option(p.Subject, p.Span, rewrite, doubtOf(p.Subject, rewrite, len(rewrites)))
	}
	return options
}

// option adds the markup's doubt if the reading leaves none.
func (s *Speller) option(subject Subject, span prose.Range, rewrite Rewrite, doubt string) Option {
	edits, markupDoubt := s.edits(subject, rewrite)
	return Option{rewrite, rewrite.show(subject.Block.Text, span), edits, cmp.Or(doubt, markupDoubt)}
}

// edits returns none if markup is in the way, and a doubt unless they are safe.
func (s *Speller) edits(subject Subject, rewrite Rewrite) (edits []syntax.Edit, doubt string) {
	block, change := subject.Block, subject.change(rewrite)
	change.Space, change.CanHold = s.Space, s.CanHold
	edits, safe := s.Reading.Parts[block.Part].Syntax.Edit(block, change)
	if rewrite.Italic && (len(edits) > 0 || len(rewrite.Steps) == 0) {
		edits = append(edits, s.ItalicEdits(block, subject.Extent.End-1)...)
		slices.SortStableFunc(edits, syntax.Compare)
	}
	span := rewrite.Widen(subject.core())
	switch style := block.StyleIn(span.Start, span.End); {
	case !s.KnownType:
		doubt = doubtFileType
	case style&prose.Frozen != 0:
		doubt = doubtFrozen
	case style&prose.Unsure != 0:
		doubt = doubtUnsure
	case len(edits) == 0:
		doubt = doubtNoEdits
	case !safe:
		doubt = doubtMarkup
	}
	return s.Reading.PlaceEdits(block.Part, edits), doubt
}

// ItalicEdits returns the edits of a part's source that set a letter in italic, or none if the markup cannot.
func (s *Speller) ItalicEdits(block *prose.Block, at int) []syntax.Edit {
	if format, ok := s.Reading.Parts[block.Part].Syntax.(syntax.Italicizer); ok {
		return format.Italicize(block, at)
	}
	return nil
}

// FinalForms returns how a span reads, under each reading, once all of the group's faults are fixed.
// A form is longer than the span if a change reaches out of it.
func (s *Speller) FinalForms(g Group, span prose.Range) []string {
	subject, forms := g[0].Subject, make([]string, g.Readings())
	for reading := range forms {
		options := g.under(reading)
		rewrite := options[0].Rewrite
		if len(options) > 1 {
			rewrite, _ = combine(options)
		}
		if whole := s.Polish(subject, rewrite); len(g) > 1 || len(whole.Steps) > len(rewrite.Steps) {
			forms[reading] = whole.show(subject.Block.Text, union(span, subject.SpanOf([]Rewrite{whole})))
		} else {
			forms[reading] = options[0].Text
		}
	}
	return forms
}

// Whole returns the option that fixes all of the group's faults under one reading. Where that cannot be done at once,
// it is the first that fixes some of them, and it is not safe.
func (s *Speller) Whole(g Group, reading int) Option {
	options := g.under(reading)
	if len(options) == 1 {
		return options[0]
	}
	doubt := ""
	for _, o := range options {
		doubt = cmp.Or(doubt, o.Doubt)
	}
	allowed := slices.DeleteFunc(slices.Clone(options), func(o Option) bool { return o.Doubt == doubtQuery })
	if len(allowed) == 0 {
		return options[0]
	}
	rewrite, _ := combine(allowed)
	whole := s.option(g[0].Subject, g.Span(), rewrite, doubt)
	if i := slices.IndexFunc(options, Option.hasEdits); !whole.hasEdits() && i >= 0 {
		whole.Text, whole.Edits = options[i].Text, options[i].Edits
	}
	return whole
}

// join makes one option of as many of the group's fixes as can be made at once, and counts them. Each proposal has one fix.
func (s *Speller) join(g Group) (*Option, int) {
	if len(g) > 1 {
		options := make([]Option, len(g))
		for i, p := range g {
			options[i] = *p.onlyFix()
		}
		rewrite, taken := combine(options)
		if edits, doubt := s.edits(g[0].Subject, rewrite); doubt == "" {
			return &Option{Rewrite: rewrite, Edits: edits}, taken
		}
	}
	return g[0].onlyFix(), 1
}

func (p *Proposal) onlyFix() *Option { return &p.Options[slices.IndexFunc(p.Options, Option.hasEdits)] }
