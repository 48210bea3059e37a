package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/lint/quantity"
)

var houseTerm = &lint.Rule{
	ID:       "house-term",
	Severity: lint.Warning,
	Summary:  "A document avoids the words that the house style lists.",
	Why: "Each entry of [[terms]] gives a word or a phrase, what to write instead, and a note that becomes the message. " +
		"It matches whole words of visible text, in the case given, and never code or formulas. " +
		"The example is for find = \"RT\" and replace = \"room temperature\".",
	Safety: "Safe if the entry has a replacement, but not in a quotation, nor where the words are joined to others, as in RT-PCR or a file's name.",
	Examples: []lint.Example{
		{Wrong: "Leave the plate at RT.", Right: "Leave the plate at room temperature."},
	},
	ExamplesFor: termExamples,
	Sources:     houseStyle,
	Wording:     true,
	AlsoWhen:    func(s config.Settings) bool { return len(s.Terms) > 0 },
	Run: func(p *lint.Pass) {
		for _, passage := range p.Passages() {
			for _, use := range termUses(passage.Text(), p.Settings().Terms) {
				if passage.InMath(use.Span) {
					continue
				}
				if p.Claim(passage, use.Span); use.unwanted != nil {
					reportTerm(p, passage, use)
				}
			}
		}
	},
}

// A termUse is a place where a term or a replacement stands.
type termUse struct {
	quantity.Span
	unwanted *config.Term // nil for a replacement
}

// termUses returns them in order. Of two that overlap it keeps the first and longest, so that
// the SI of "SI units" is right if that is its replacement. A replacement that is itself a term counts as the term.
func termUses(text string, terms []config.Term) []termUse {
	var uses []termUse
	for i := range terms {
		for span := range wholeWords(text, terms[i].Find) {
			uses = append(uses, termUse{span, &terms[i]})
		}
	}
	for _, term := range terms {
		for span := range wholeWords(text, term.Replace) {
			uses = append(uses, termUse{span, nil})
		}
	}
	slices.SortStableFunc(uses, func(a, b termUse) int { return cmp.Or(a.Start-b.Start, b.End-a.End) })
	end := 0
	return slices.DeleteFunc(uses, func(use termUse) bool {
		if use.Start < end {
			return true
		}
		end = use.End
		return false
	})
}

func reportTerm(p *lint.Pass, passage lint.Passage, use termUse) {
	problem := cmp.Or(strings.TrimSuffix(use.unwanted.Note, "."), "Use the house style's term")
	if use.unwanted.Replace == "" {
		p.ReportWords(passage, use.Span, problem)
		return
	}
	rewrite := replaceWords(passage.Text(), use.Span, use.unwanted.Replace)
	p.ReportWords(passage, use.Span, problem, rewrite.GuessIf(isJoined(passage.Text(), use.Span)))
}

// replaceWords goes word by word if it can, which keeps the line breaks and the markup between them.
func replaceWords(text string, span quantity.Span, replacement string) (rewrite lint.Rewrite) {
	old, words := strings.Fields(text[span.Start:span.End]), strings.Fields(replacement)
	if len(old) != len(words) || slices.Equal(old, words) {
		return rewrite.Replace(span, replacement)
	}
	at := span.Start
	for i, word := range old {
		at += strings.Index(text[at:], word) + len(word)
		if word != words[i] {
			rewrite = rewrite.Replace(quantity.Span{Start: at - len(word), End: at}, words[i])
		}
	}
	return rewrite
}

// isJoined reports whether a mark ties the words to others, as in a compound, a path, an address or an option.
func isJoined(text string, span quantity.Span) bool {
	const marks = `-‐‑./\:=@#$`
	before, after := text[:span.Start], text[span.End:]
	return strings.ContainsRune(marks, lastRune(before)) ||
		strings.ContainsRune(marks, firstRune(after)) && isWordPart(firstRune(strings.TrimLeft(after, marks)))
}

func termExamples(s config.Settings) (examples []lint.Example) {
	for _, term := range s.Terms {
		if term.Replace != "" {
			examples = append(examples, lint.Example{Wrong: term.Find, Right: term.Replace})
		}
	}
	return examples
}
