// Package latex reads and edits LaTeX. It expands the simple macros of a document's own. For the rest,
// tables say which arguments of which commands are prose, and what they leave out is read as unsure.
package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Format is LaTeX.
var Format = syntax.Format{
	Type: "latex", Extensions: []string{".tex", ".ltx"}, LanguageIDs: []string{"latex", "tex", "plaintex", "plain-tex"}, New: New,
}

type document struct {
	source   string
	location syntax.Location
	declared syntax.Declared

	// What reading learns.
	lines      string // the source with a line feed at each line's end
	habits     habits
	vocabulary *vocabulary
	outline    *outline // of the source as it is typed
}

// New returns the Syntax of a LaTeX file.
func New(source string) syntax.Syntax { return &document{source: source} }

func (d *document) Situate(at syntax.Location, declared syntax.Declared) {
	d.location, d.declared = at, declared
}

func (d *document) Read(b *prose.Builder) error {
	start := scan.AfterByteOrderMark(b.Source)
	v, o := newVocabulary(d.declared), outlineOf(b.Source, start, quoting{})
	if v.learn(stepsAround(d.location, b.Source, o.statements)); v.quoting.any() {
		o = outlineOf(b.Source, start, v.quoting)
	}
	d.lines, d.vocabulary, d.outline = b.Source, v, o
	o.tell(b)
	expansion, expanded := expand(b.Source, o, v)
	if expanded {
		b = b.Expanded(expansion, setByPackage)
		o = outlineOf(b.Source, start, v.quoting)
	}
	r := newReader(b, o, v, prose.Range{Start: start, End: len(b.Source)})
	r.readFile()
	b.Flush()
	d.habits = r.habits
	d.habits.hasMacros = expanded
	return nil
}

func (d *document) Edit(b *prose.Block, c syntax.Change) ([]syntax.Edit, bool) {
	return edit(d.source, d.habits, b, c)
}

// Suppress writes a line of its own. A comment at the end of a line would eat the space that the line end stands for.
func (d *document) Suppress(at int, rule string) []syntax.Edit {
	line := syntax.LineOf(d.source, at)
	indent := line.Text[:len(line.Text)-len(strings.TrimLeft(line.Text, " \t"))]
	return []syntax.Edit{syntax.Insertion(line.Start, indent+"% "+syntax.DisableNextLine+" "+rule+line.LineEnd())}
}
