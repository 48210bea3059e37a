package prose

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

var legible = strings.NewReplacer("\x1a", "□", "\x1d", "_", "\x1e", "¶", "\x1f", "·", "\u202F", "␣")

var samples = []struct {
	format Format
	source string
	want   []string
}{
	{Markdown, "a **b** &deg; \\* `c` d\ne  \nf", []string{"a b ° * □ d\ne¶f"}},
	{Markdown, "m<sup>-2</sup> V<sub>a</sub> <code>x</code><!-- y -->z", []string{"m⁻² V_a □z"}},
	{Markdown, "$9 \\times 10^{3}\\,\\mathrm{kg}$ or $5 and $6", []string{"9·×10³␣kg or $5 and $6"}},
	{Markdown, "| a | b |\n|-|-|\n| c |", []string{"a", "b", "c"}},
	{Markdown, "---\ntitle: 'a'\nb: c\n---\nd {{< e >}} [[f]] [g](h)", []string{"a", "d □ □ g"}},
	{Markdown, "!!! note \"a\"\n\tb\n\n    c\n\nd", []string{"a", "b", "c", "d"}},
	{MDX, "import a from 'b'\n\n<C d={{e: '>'}}>f {g}</C>", []string{"¶f □¶"}},
	{Plain, "a *b* `c`\r\nhttp://d e\r\rf", []string{"a *b* □\nhttp□ e\n", "f"}},
}

func TestVisibleText(t *testing.T) {
	for _, s := range samples {
		var got []string
		err := Reader{Block: func(b *Block) { got = append(got, legible.Replace(b.Text)) }}.Read(s.format, s.source)
		if err != nil || !slices.Equal(got, s.want) {
			t.Errorf("%q: got %q (%v), want %q", s.source, got, err, s.want)
		}
	}
}

func FuzzMapping(f *testing.F) {
	for _, s := range samples {
		f.Add(s.source, uint8(s.format))
	}
	f.Fuzz(func(t *testing.T, source string, format uint8) {
		if !utf8.ValidString(source) {
			return
		}
		read := withoutBareCR(source)
		_ = Reader{Block: func(b *Block) {
			if !utf8.ValidString(b.Text) {
				t.Fatalf("%q is not text", b.Text)
			}
			end := 0
			for at, r := range b.Text {
				if r < ' ' && r != '\t' {
					continue // a mark, which may have no source of its own
				}
				size := utf8.RuneLen(r)
				got, encoded := b.Source(at, at+size), b.runs[b.runAt(at)].style&encoded != 0
				if got.Start < 0 || got.End > len(source) || got.Start >= got.End || !utf8.ValidString(source[got.Start:got.End]) {
					t.Fatalf("%q of %q maps to %v", r, b.Text, got)
				}
				if !encoded && (read[got.Start:got.End] != string(r) || got.Start < end) {
					t.Fatalf("%q of %q maps to %q at %v, after %d", r, b.Text, read[got.Start:got.End], got, end)
				}
				end = got.End
			}
		}}.Read(Format(format%3), source) // a refusal is a fair answer
	})
}
