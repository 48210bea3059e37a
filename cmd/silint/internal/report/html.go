package report

import (
	"embed"
	"html/template"
	"slices"
	"strings"
)

var (
	//go:embed html.tmpl
	htmlTemplate string
	//go:embed html.css
	htmlStyle string
	//go:embed script
	scriptFiles embed.FS
)

// htmlScript joins the files of the script, each after those that it needs.
func htmlScript() (template.JS, error) {
	script := template.JS(`"use strict";`)
	for _, name := range []string{"page", "sort", "entries", "overview", "address", "main"} {
		source, err := scriptFiles.ReadFile("script/" + name + ".js")
		if err != nil {
			return "", err
		}
		script += "\n" + template.JS(source)
	}
	return script, nil
}

var htmlFunctions = template.FuncMap{
	"shown": shown, "scrutinized": scrutinized, "printable": Printable, "oneLine": oneLine, "join": strings.Join,
	"grouped": grouped, "counted": counted, "percent": percent, "noun": nounOf, "share": share,
	"style":  func() template.CSS { return template.CSS(htmlStyle) },
	"script": htmlScript,
}

// htmlWriter writes one self-contained page. The page opens with the totals, so
// what it shows of each file waits in memory for the end.
type htmlWriter struct {
	*stream
	page page
}

// A page is what html.tmpl shows. It counts one thing: entries, that is, quantities with all their faults.
type page struct {
	Run    Run
	Folder string // that all the files are in
	figures
	Files     []*fileSection // in path order
	Units     inventory
	Styles    []*houseStyle
	Baselined int // findings that the baseline hides

	tally *tally
	rules map[string]*brokenRule
}

func newHTML(s *stream, t *tally) format {
	return &htmlWriter{s, page{Run: t.run, Units: inventory{}, tally: t, rules: map[string]*brokenRule{}}}
}

func (w *htmlWriter) Add(file File) error {
	if file.Err != nil {
		return nil
	}
	p := &w.page
	style := p.styleOf(file)
	section := newFileSection(file, len(p.Files)+1, p.Units)
	section.Style = style.Number
	for _, list := range section.listings {
		for _, g := range list.Groups {
			for _, id := range g.Rules {
				p.rule(id).count(g, style)
			}
		}
	}
	p.Files = append(p.Files, section)
	p.add(section.figures)
	p.Baselined += len(file.Result.Findings) - len(file.Findings) - len(file.Stet)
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

// A chapter is one of the page's lists of entries.
type chapter struct {
	ID, Title, Introduction string
	Listings                []*listing
}

// Chapters returns those that have entries.
func (p *page) Chapters() []chapter {
	chapters := []chapter{
		findingsChapter: {ID: "findings", Title: "Findings"},
		changesChapter:  {ID: "changes", Title: "Changes made"},
		stetChapter:     {ID: "stet", Title: "Stet", Introduction: "These were raised before, and the author left them. They are not counted as findings."},
	}
	for _, file := range p.Files {
		for i, list := range file.listings {
			if len(list.Groups) > 0 {
				chapters[i].Listings = append(chapters[i].Listings, list)
			}
		}
	}
	return slices.DeleteFunc(chapters, func(c chapter) bool { return len(c.Listings) == 0 })
}

// Kinds returns the kinds of entry that have a column: those that occur, queries, and safe fixes unless they were made.
func (p *page) Kinds() []kind {
	return slices.DeleteFunc([]kind{query, safe, change, stet}, func(k kind) bool {
		return p.Of(k) == 0 && k != query && (k != safe || p.Of(change) > 0)
	})
}

// Omissions says which files were left unopened.
func (p *page) Omissions() []string { return p.tally.otherTypeNotes() }
