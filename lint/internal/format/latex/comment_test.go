package latex_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

func commented(t *testing.T, settings config.Settings, doc *lint.Document) (*lint.Document, int) {
	t.Helper()
	linter := newLinter(t, settings)
	result, err := linter.Check(doc)
	if err != nil {
		t.Fatal(err)
	}
	after, added, err := linter.Commented(result, result.Findings)
	if err != nil {
		t.Fatalf("%q: %v", doc.Text(), err)
	}
	return after.Document(), added
}

var query = regexp.MustCompile(`% Query from silint on "[^\r\n]*`)

// commentCases have a ¶ for each comment.
var commentCases = []string{
	"¶\nA mass of 12kg.",
	"\uFEFF¶\r\nA mass of 12kg,%\r\n¶\r\n  or 13kg.\r\n",
	"One\r¶\rmass of 12kg.\r",
	"¶\n¶\nA mass of 12kg, of 13kg, and of 12kg.",
	"\\caption{The rig\\\n¶\nof 12kg}",
	"\\begin{tabular}{ll}\na & b \\\\\n¶\nc & 12kg\n\\end{tabular}",
	"A rig.\n¶\n% silint-disable-next-line symbol-case\nA mass of 12Kg.",
	"A rig.\n¶\n\\begin{verbatim}\na\n\\end{verbatim} A mass of 12kg.",
	"A rig.\n¶\n\\begin{ours}\na\n\nA mass of 12kg.\n\\end{ours}",
	"A rig.\n¶\n\\begin{LTXexample}\nA mass of 12kg.\n\\end{LTXexample}",
	"A rig.\n¶\n\\ours{a\n} \\ours[b]{c}{\nA mass of 12kg.}",
	"A rig.\n¶\n\\catcode`\\%=12\n\nA mass of 12kg.",
	"¶\nA flow of $10^{\n-2}$kg.",
	"¶\nA rig \\\\\n[2mm] of 12kg.",
	unMacro + "\n¶\nA mass of $5\\un{Kg}$.",
}

func TestQueriesStandWhereACommentIsOne(t *testing.T) {
	for _, want := range commentCases {
		source := regexp.MustCompile(`¶(\r\n|\r|\n)`).ReplaceAllString(want, "")
		doc, added := commented(t, config.Settings{}, lint.NewDocument("paper.tex", source))
		if got := query.ReplaceAllString(doc.Text(), "¶"); got != want || added != strings.Count(want, "¶") {
			t.Errorf("got %q and %d comments, want %q", got, added, want)
		}
		if again, added := commented(t, config.Settings{}, lint.NewDocument("paper.tex", doc.Text())); added > 0 {
			t.Errorf("a second run wrote %q", again.Text())
		}
	}
}

func TestQuerySaysWhoAsksWhatAndWhy(t *testing.T) {
	doc, _ := commented(t, config.Settings{Author: "Zoë Lee"}, lint.NewDocument("paper.tex", `\ours{A volume of 20uL.}`))
	line, _, _ := strings.Cut(doc.Text(), "\n")
	const start = `% Query from Zo<U+00EB> Lee on "20uL": Should this read "20 \textmu{}L"? `
	if !strings.HasPrefix(line, start) || !strings.Contains(line, "Not changed, because ") {
		t.Errorf("got %s", line)
	}
}

func TestQueryIsNotRepeatedAfterTheAuthorsRound(t *testing.T) {
	const asked = "% Query from Ann on \"12kg\": stet, I like it\n"
	for source, want := range map[string]int{
		asked + "A mass of 12kg.":                                                0,
		asked + "A rig that has\na mass of 12kg.":                                0,
		asked + "% It is a name.\n\nA mass of 12kg.":                             0,
		"A mass of 12kg. " + asked:                                               0,
		"% Query from Ann on \"12kg\" (2 places): No.\nA mass of 12kg\nor 12kg.": 0,
		"A new mass of 12kg.\n" + asked + "A mass of 12kg.":                      1,
		asked + "A mass of 12kg.\n\nA mass of 12kg.":                             1,
		asked + "A mass of 13kg.":                                                1,
	} {
		if doc, added := commented(t, config.Settings{}, lint.NewDocument("paper.tex", source)); added != want {
			t.Errorf("%q became %q", source, doc.Text())
		}
	}
}

func TestQueriesKeepTheEncoding(t *testing.T) {
	const source = "Le caf\xe9 a un volume de 20uL, et 3 m2.\n"
	doc, err := lint.Decode("paper.tex", []byte(source), "iso-8859-1")
	if err != nil {
		t.Fatal(err)
	}
	doc, added := commented(t, config.Settings{}, doc)
	if data, err := doc.Bytes(); err != nil || added == 0 || !strings.HasSuffix(string(data), "\n"+source) {
		t.Errorf("got %q, %v", data, err)
	}
}
