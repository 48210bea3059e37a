package tagged

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

// A Speller spells fixes for one source.
type Speller struct {
	syntax.Unicode
	Superscript  string      // the element's name
	NoBreakSpace string      // its reference, for the setting "entity"
	OnlyASCII    func() bool // whether every other character is to be a reference
}

var (
	escaper      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	quoteEscaper = strings.NewReplacer(`"`, "&quot;", "'", "&#39;")
)

// Text escapes the text, and raises its exponents with an element where one is allowed.
func (s Speller) Text(e *syntax.Editor, text string, beside int) string {
	context := e.Block.ContextAt(beside)
	if context&unescaped != 0 {
		return text
	}
	if context&inAttribute != 0 {
		return quoteEscaper.Replace(escaper.Replace(text))
	}
	if text = escaper.Replace(text); context&mayRaise == 0 {
		return text
	}
	return tex.Exponents(text, func(exponent string) string {
		return "<" + s.Superscript + ">" + strings.Replace(exponent, "-", "−", 1) + "</" + s.Superscript + ">"
	})
}

// Space is not safe between two elements, one of which would have to take it in.
func (s Speller) Space(e *syntax.Editor, gap syntax.Gap) string {
	if number, symbol := gap.Visible.Start-1, gap.Visible.End; gap.Visible.Empty() {
		between := e.Source[e.Block.Source(number, symbol).End:e.Block.Source(symbol, symbol+1).Start]
		e.Unsafe = e.Unsafe || closesThenOpens().MatchString(between)
	}
	if e.Space == "entity" && e.Block.ContextAt(gap.Beside)&unescaped == 0 {
		return s.NoBreakSpace
	}
	return s.Unicode.Space(e, gap)
}

// Upright leaves it to Review to judge the attributes of the tags that go.
func (s Speller) Upright(e *syntax.Editor) {
	unsafe := e.Unsafe
	s.Unicode.Upright(e)
	e.Unsafe = unsafe
}

// Review writes references for what the file is not to hold, and finds fault with edits that lose markup.
func (s Speller) Review(e *syntax.Editor) {
	for i := range e.Edits {
		edit := &e.Edits[i]
		old := e.Source[edit.Start:edit.End]
		e.Unsafe = e.Unsafe || strings.Contains(bareTag().ReplaceAllString(old, ""), "<")
		e.Failed = e.Failed || e.Block.ContextAt(e.Start)&unquoted != 0 && strings.Contains(edit.Text, " ")
		s.joinSuperscripts(e.Source, edit)
		edit.Text = s.encode(e, edit.Text)
		if endsInUnterminatedReference(e.Source[:edit.Start]) && (i == 0 || e.Edits[i-1].End < edit.Start) {
			edit.Text = ";" + edit.Text // or the reference could run on into what now follows it
		}
	}
	for _, step := range e.Steps {
		e.Failed = e.Failed || uncoversSpace(e.Block, step)
	}
}

var (
	closesThenOpens = scan.Pattern(`</[^<]*<[^/!?]`)
	// bareTag matches a tag that says no more than its name does.
	bareTag = scan.Pattern(`(?i)</?(\w+:)?(i|em|var|italic|emphasis|sup|superscript)(\s+(toggle="yes"|role="italic"))?\s*>`)
)

// joinSuperscripts puts a new sign into the superscript that follows it.
func (s Speller) joinSuperscripts(source string, edit *syntax.Edit) {
	open := "<" + s.Superscript + ">"
	if text, ok := strings.CutSuffix(edit.Text, "</"+s.Superscript+">"); ok && strings.HasPrefix(source[edit.End:], open) {
		edit.Text, edit.End = text, edit.End+len(open)
	}
}

func (s Speller) encode(e *syntax.Editor, text string) string {
	var out strings.Builder
	for _, r := range text {
		if r < utf8.RuneSelf || !s.OnlyASCII() && e.CanHold(string(r)) {
			out.WriteRune(r)
			continue
		}
		fmt.Fprintf(&out, "&#x%X;", r)
		e.Failed = e.Failed || touchesUnescaped(e)
	}
	return out.String()
}

func touchesUnescaped(e *syntax.Editor) bool {
	for at := e.Start; at < e.Unit.End; at++ {
		if e.Block.ContextAt(at)&unescaped != 0 {
			return true
		}
	}
	return false
}

func endsInUnterminatedReference(source string) bool {
	const longest = 16
	tail := source[max(len(source)-longest, 0):]
	at := strings.LastIndexByte(tail, '&')
	if at < 0 || strings.HasSuffix(tail, ";") {
		return false
	}
	_, size := Reference(tail[at:])
	return at+size == len(tail)
}

// uncoversSpace reports whether the step changes a space, so that one collapsed into it would show.
func uncoversSpace(b *prose.Block, step syntax.Step) bool {
	for at := step.Start; at < step.End; at++ {
		if b.ContextAt(at)&moreBehind != 0 {
			return true
		}
	}
	return false
}
