package fix

import (
	"cmp"
	"slices"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/reading"
	"github.com/silint/silint/lint/quantity"
)

// A Proposal is a finding as the engine holds it.
type Proposal struct {
	*Complaint
	Order int // in which the rules reported
	Spot  reading.Spot

	Subject Subject
	Span    prose.Range // in the subject's block
	Options []Option    // one for each reading
}

// A Complaint is what a rule says. Proposals share it, since a rule mostly says the same each time.
type Complaint struct {
	Rule, Citation, Problem string
	DoubtsUnit              bool
}

// An Option is one rewrite, with what comes of it.
type Option struct {
	Rewrite Rewrite
	Text    string        // what the reader sees after it
	Edits   []syntax.Edit // none if markup is in the way, or if the rule only asks
	Doubt   string        // why it is not safe; "" if it is
}

func (o Option) hasEdits() bool { return len(o.Edits) > 0 }

// Changes reports whether the proposal finds fault with some of a span of its block.
func (p *Proposal) Changes(span prose.Range) bool {
	if !slices.ContainsFunc(p.Options, func(o Option) bool { return len(o.Rewrite.Steps) > 0 }) {
		return overlap(p.Subject.Unit(), span)
	}
	return slices.ContainsFunc(p.Options, func(o Option) bool { return o.Rewrite.Touches(span) })
}

// A Group is the proposals on one subject, in the order of their rules.
type Group []*Proposal

// Groups sorts proposals by quantity, and returns the index of each one's group. The groups are in the order of their first
// proposals. One about words or a comment is a group by itself, and a nil one has an empty group.
func Groups(proposals []*Proposal) (groups []Group, groupOf []int) {
	groups, groupOf = make([]Group, 0, len(proposals)), make([]int, len(proposals))
	index := make(map[*quantity.Quantity]int, len(proposals))
	for i, p := range proposals {
		groupOf[i] = len(groups)
		if p == nil {
			groups = append(groups, nil)
		} else if n, seen := index[p.Subject.Quantity]; seen && p.Subject.Quantity != nil {
			groupOf[i], groups[n] = n, append(groups[n], p)
		} else {
			index[p.Subject.Quantity], groups = len(groups), append(groups, proposals[i:i+1:i+1])
		}
	}
	for _, g := range groups {
		slices.SortFunc(g, func(a, b *Proposal) int { return a.Order - b.Order })
	}
	return groups, groupOf
}

// Span covers the spans of all the proposals.
func (g Group) Span() prose.Range {
	span := g[0].Span
	for _, p := range g {
		span = union(span, p.Span)
	}
	return span
}

// Readings counts the ways to read the subject that some rule has a rewrite for.
func (g Group) Readings() (count int) {
	for _, p := range g {
		count = max(count, len(p.Options))
	}
	return count
}

// under returns each proposal's option for one of the readings.
func (g Group) under(reading int) []Option {
	if len(g) == 1 { // the usual case
		return g[0].Options[reading : reading+1]
	}
	options := make([]Option, 0, len(g))
	for _, p := range g {
		if len(p.Options) > 0 {
			options = append(options, p.Options[min(reading, len(p.Options)-1)])
		}
	}
	return options
}

// ShareDoubt leaves no fix of the subject safe if one of the proposals doubts its unit.
func (g Group) ShareDoubt() {
	if !slices.ContainsFunc(g, func(p *Proposal) bool { return p.DoubtsUnit }) {
		return
	}
	for _, p := range g {
		for i := range p.Options {
			p.Options[i].Doubt = cmp.Or(p.Options[i].Doubt, doubtUnit)
		}
	}
}

// OnlyAsk takes the edits from the proposals of the rules that must ask, and from any other that would settle their question.
func (g Group) OnlyAsk(rules []string) {
	for _, query := range g {
		if !slices.Contains(rules, query.Rule) {
			continue
		}
		for _, p := range g {
			if p == query || slices.ContainsFunc(p.Options, query.isAnsweredBy) {
				for i := range p.Options {
					p.Options[i].Edits, p.Options[i].Doubt = nil, doubtQuery
				}
			}
		}
	}
}

func (p *Proposal) isAnsweredBy(o Option) bool {
	return slices.ContainsFunc(o.Rewrite.Steps, func(s syntax.Step) bool { return p.Changes(s.Range) })
}
