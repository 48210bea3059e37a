package report

import (
	"cmp"
	_ "embed"
	"html/template"
	"maps"
	"slices"
	"strings"

	"github.com/silint/silint/lint"
)

var (
	//go:embed html.tmpl
	htmlTemplate string
	//go:embed html.css
	htmlStyle string
	//go:embed html.js
	htmlScript string
)

var htmlFunctions = template.FuncMap{
	"shown": shown, "scrutinized": scrutinized, "printable": Printable, "oneLine": oneLine, "join": strings.Join,
	"grouped": grouped, "counted": counted, "percent": percent, "share": share,
	"style":  func() template.CSS { return template.CSS(htmlStyle) },
	"script": func() template.JS { return template.JS(htmlScript) },
}

// htmlWriter writes one self-contained page. The page opens with the totals, so
// what it shows of each file waits in memory for the end.
type htmlWriter struct {
	*stream
	page page
}

// A page is what html.tmpl shows.
type page struct {
	Run   Run
	Total *tally
	conformity
	verdicts
	Folder    string         // that all the files are in
	Files     []*fileSection // in path order
	Units     inventory
	Baselined int // findings that the baseline hides
	rules     map[string]*brokenRule
}

// conformity counts quantities, and those that no finding touches.
type conformity struct{ Quantities, Conforming int }

// A brokenRule is a rule with the count of its findings.
type brokenRule struct {
	*lint.Rule
	severities
}

func newHTML(s *stream, t *tally) format {
	return &htmlWriter{s, page{Run: t.run, Total: t, Units: inventory{}, rules: map[string]*brokenRule{}}}
}

func (w *htmlWriter) Add(file File) error {
	p := &w.page
	if file.Err != nil {
		return nil
	}
	section := newFileSection(file, len(p.Files)+1)
	section.Quantities, section.Conforming = p.Units.add(file.Result)
	for _, f := range file.Findings {
		p.rule(f.Rule).count(f.Severity)
	}
	p.Files = append(p.Files, section)
	p.Quantities, p.Conforming = p.Quantities+section.Quantities, p.Conforming+section.Conforming
	p.SafeFixes, p.Queries = p.SafeFixes+section.SafeFixes, p.Queries+section.Queries
	p.Baselined += len(file.Result.Findings) - len(file.Findings)
	return nil
}

// Close parses the template, so that no other format pays for that.
func (w *htmlWriter) Close() error {
	layout, err := template.New("report").Funcs(htmlFunctions).Parse(htmlTemplate)
	if err != nil {
		return err
	}
	w.page.shortenPaths()
	w.note(layout.Execute(w.out, &w.page))
	return w.flush()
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

// BrokenRules returns the rules that have findings, the most first.
func (p *page) BrokenRules() []*brokenRule {
	return slices.SortedFunc(maps.Values(p.rules), func(a, b *brokenRule) int {
		return cmp.Or(b.Findings()-a.Findings(), cmp.Compare(a.ID, b.ID))
	})
}

// WorstFirst starts with the files that need most work, which is the order that a reader without scripts keeps.
func (p *page) WorstFirst() []*fileSection {
	return slices.SortedStableFunc(slices.Values(p.Files), func(a, b *fileSection) int { return b.Findings() - a.Findings() })
}

// Omissions says which files were skipped.
func (p *page) Omissions() []string {
	return slices.Concat(p.Total.skipNotes(), p.Total.otherTypeNotes(), UnreadNotes(p.Run.Unread))
}
