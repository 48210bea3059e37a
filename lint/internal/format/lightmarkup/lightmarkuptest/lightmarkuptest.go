// Package lightmarkuptest has the tests that reStructuredText and AsciiDoc share.
package lightmarkuptest

import (
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/format/syntax/syntaxtest"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/rules"
)

// A Suite tests one format. Its sample is testdata/sample with the format's first ending.
type Suite struct{ syntax.Format }

func newLinter(t testing.TB, settings config.Settings) *lint.Linter {
	t.Helper()
	linter, err := lint.New(rules.All(), settings)
	if err != nil {
		t.Fatal(err)
	}
	return linter
}

func (s Suite) document(text string) *lint.Document {
	return lint.NewDocument("doc"+s.Extensions[0], text)
}

func (s Suite) sample(t testing.TB) string {
	t.Helper()
	data, err := os.ReadFile("testdata/sample" + s.Extensions[0])
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// Visible checks the blocks of each source, which are joined by " ‖ ", with either kind of line end.
func (s Suite) Visible(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		for _, source := range []string{c[0], strings.ReplaceAll(c[0], "\n", "\r\n")} {
			blocks, err := syntaxtest.Visible(s.New(source), source)
			if got := strings.Join(blocks, " ‖ "); err != nil || got != c[1] {
				t.Errorf("%q\n got %q, %v\nwant %q", source, got, err, c[1])
			}
			syntaxtest.CheckMapping(t, s.New(source), source)
		}
	}
}

// Cells checks that each source has one cell that reads "x", and its row label and column heading, which are joined by a slash.
func (s Suite) Cells(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		var got []string
		err := s.New(c[0]).Read(prose.NewBuilder(c[0], func(b *prose.Block) {
			if b.Text == "x" && b.Kind == prose.Cell {
				got = append(got, b.Row+"/"+b.Column)
			}
		}))
		if err != nil || !slices.Equal(got, c[1:]) {
			t.Errorf("%q: got %q, %v, want %q", c[0], got, err, c[1])
		}
	}
}

// Keeps checks that each source has a finding, and that no safe fix changes it.
func (s Suite) Keeps(t *testing.T, sources ...string) {
	t.Helper()
	linter := newLinter(t, config.Settings{})
	for _, source := range sources {
		if result, count, err := linter.Fix(s.document(source), nil); err != nil || count > 0 || len(result.Findings) == 0 {
			t.Errorf("%q: %d fixes (%v), want only a finding", source, count, err)
		}
	}
}

// Suppress checks what the editor makes of each source to silence its last finding; "" if it cannot.
func (s Suite) Suppress(t *testing.T, cases [][2]string) {
	t.Helper()
	linter := newLinter(t, config.Settings{})
	for _, c := range cases {
		result, err := linter.Check(s.document(c[0]))
		if err != nil || len(result.Findings) == 0 {
			t.Fatalf("%q has no finding: %v", c[0], err)
		}
		if got := suppressed(linter, result, result.Findings[len(result.Findings)-1]); got != c[1] {
			t.Errorf("%q\n got %q\nwant %q", c[0], got, c[1])
		}
	}
}

func suppressed(linter *lint.Linter, result *lint.Result, f lint.Finding) string {
	edit, ok := linter.Suppress(result, f)
	if !ok {
		return ""
	}
	text := result.Document().Text()
	return text[:edit.Start.Offset] + edit.Text + text[edit.End.Offset:]
}

// Fuzz checks that text maps back to its source, and that safe fixes keep the blocks and the code in them.
func (s Suite) Fuzz(f *testing.F, seeds [][2]string) {
	for part := range strings.SplitSeq(s.sample(f), "\n\n") {
		f.Add(part)
	}
	for _, seed := range seeds {
		f.Add(seed[0])
	}
	linter := newLinter(f, config.Settings{})
	f.Fuzz(func(t *testing.T, source string) {
		syntaxtest.CheckMapping(t, s.New(source), source)
		before, err := s.outline(source)
		if err != nil || !utf8.ValidString(source) {
			return
		}
		result, _, err := linter.Fix(s.document(source), nil)
		if err != nil {
			t.Fatal(err)
		}
		fixed := result.Document().Text()
		if after, err := s.outline(fixed); err != nil || !slices.Equal(before, after) {
			t.Fatalf("%q became %q: %v, then %v, %v", source, fixed, before, after, err)
		}
	})
}

type shape struct {
	kind   prose.Kind
	opaque int
}

func (s Suite) outline(source string) (shapes []shape, err error) {
	err = s.New(source).Read(prose.NewBuilder(source, func(b *prose.Block) {
		shapes = append(shapes, shape{b.Kind, strings.Count(b.Text, string(prose.Opaque))})
	}))
	return shapes, err
}

// Benchmark checks a text.
func (s Suite) Benchmark(b *testing.B, text string) {
	linter := newLinter(b, config.Settings{})
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if _, err := linter.Check(s.document(text)); err != nil && !strings.Contains(err.Error(), "limit") {
			b.Fatal(err)
		}
	}
}

// Hostile is a megabyte of one piece of markup, between a head and a tail.
type Hostile struct{ Name, Head, Piece, Tail string }

// Text returns the document.
func (h Hostile) Text() string { return h.Head + strings.Repeat(h.Piece, 1<<20/len(h.Piece)) + h.Tail }

// Refuses checks that a source is refused with a message.
func (s Suite) Refuses(t *testing.T, source, message string) {
	t.Helper()
	if _, err := newLinter(t, config.Settings{}).Check(s.document(source)); err == nil || !strings.Contains(err.Error(), message) {
		t.Errorf("got %v, want %q", err, message)
	}
}
