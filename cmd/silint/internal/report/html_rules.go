package report

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// A houseStyle is the forms that some files must have. One with no choices is the Brochure's own.
type houseStyle struct {
	Number  int
	Config  string // the file that sets it
	Choices string

	settings config.Settings // of the first file that has it
	linter   *lint.Linter    // made when it is needed
}

// choicesOf names the settings that decide which form is right.
func choicesOf(s config.Settings) string {
	var choices []string
	for _, key := range [][2]string{
		{"celsius", s.Celsius}, {"percent", s.Percent}, {"litre", s.Litre}, {"product", s.Product}, {"quotient", s.Quotient},
		{"micro", s.Micro}, {"names", s.Names}, {"spelling", s.Spelling}, {"decimal", s.Decimal},
	} {
		if key[1] != "" {
			choices = append(choices, key[0]+" = "+key[1])
		}
	}
	if len(s.Terms) > 0 {
		choices = append(choices, Plural(len(s.Terms), "term", "terms"))
	}
	return strings.Join(choices, ", ")
}

func (p *page) styleOf(file File) *houseStyle {
	choices := choicesOf(file.Settings)
	i := slices.IndexFunc(p.Styles, func(s *houseStyle) bool { return s.Choices == choices && (choices == "" || s.Config == file.Config) })
	if i < 0 {
		i = len(p.Styles)
		p.Styles = append(p.Styles, &houseStyle{Number: i, Config: file.Config, Choices: choices, settings: file.Settings})
	}
	return p.Styles[i]
}

// A brokenRule is a rule with the count of the entries that break it.
type brokenRule struct {
	*lint.Rule
	entryCounts
	styles []*houseStyle // under which it was broken
}

func (p *page) rule(id string) *brokenRule {
	if p.rules[id] == nil {
		p.rules[id] = &brokenRule{Rule: &lint.Rule{ID: id}}
		if i := slices.IndexFunc(p.Run.Rules, func(r *lint.Rule) bool { return r.ID == id }); i >= 0 {
			p.rules[id].Rule = p.Run.Rules[i]
		}
	}
	return p.rules[id]
}

func (r *brokenRule) count(g *group, style *houseStyle) {
	r.entryCounts[g.Kind] += g.Entries
	if !slices.Contains(r.styles, style) {
		r.styles = append(r.styles, style)
	}
}

// BrokenRules returns the rules that have entries, the most first.
func (p *page) BrokenRules() []*brokenRule {
	return slices.SortedFunc(maps.Values(p.rules), func(a, b *brokenRule) int {
		return cmp.Or(b.Raised()-a.Raised(), cmp.Compare(a.ID, b.ID))
	})
}

// A wording is what a rule asks under some house styles.
type wording struct {
	Summary string
	Example lint.Example // empty if none holds
	Styles  []string     // their numbers
}

// WordingsOf words a rule for each style under which it was broken, so that no example contradicts a finding.
func (p *page) WordingsOf(rule *brokenRule) (wordings []*wording, err error) {
	for _, style := range rule.styles {
		if style.linter == nil {
			if style.linter, err = lint.New(p.Run.Rules, style.settings); err != nil {
				return nil, err
			}
		}
		w := &wording{Summary: style.linter.Summary(rule.Rule)}
		if examples := style.linter.Examples(rule.Rule); len(examples) > 0 {
			w.Example = examples[0]
		}
		i := slices.IndexFunc(wordings, func(other *wording) bool { return other.Summary == w.Summary && other.Example == w.Example })
		if i < 0 {
			i, wordings = len(wordings), append(wordings, w)
		}
		wordings[i].Styles = append(wordings[i].Styles, strconv.Itoa(style.Number))
	}
	return wordings, nil
}
