package review

import (
	"regexp"
	"strings"
	"testing"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

// open readies every finding of a file for review, also those whose fixes are safe.
func open(t *testing.T, name, data, encoding string) *File {
	t.Helper()
	linter, err := lint.New(rules.All(), config.Settings{})
	if err != nil {
		t.Fatal(err)
	}
	doc, err := lint.Decode(name, []byte(data), encoding)
	if err != nil {
		t.Fatal(err)
	}
	result, err := linter.Check(doc)
	if err != nil {
		t.Fatal(err)
	}
	return NewFile(name, linter, result, result.Findings)
}

// converse types each of the words on a line of its own, and returns what was shown.
func converse(words string, width int, files ...*File) string {
	var typed, shown strings.Builder
	for word := range strings.FieldsSeq(words) {
		typed.WriteString(word + "\r\n")
	}
	d := New(strings.NewReader(typed.String()), &shown, console.Terminal{Present: true, Width: width})
	d.Review(files, func(i int) { shown.WriteString("<" + files[i].path + ">") })
	return shown.String()
}

var heads = regexp.MustCompile(`\(\d+ of \d+\)`)

func TestAnswers(t *testing.T) {
	const (
		weights = "The box is 1kg, the rod is 2mm long, and the bag is 3.5kg."
		sizes   = "The file is 5 mb. The disk holds 80 mb."
	)
	for _, c := range []struct {
		name, text, typed, want string
		questions, fixed        int
	}{
		{"yes and no", weights, "y n YES", "The box is 1 kg, the rod is 2mm long, and the bag is 3.5 kg.", 3, 2},
		{"all that are alike", weights, "a n", "The box is 1 kg, the rod is 2mm long, and the bag is 3.5 kg.", 2, 2},
		{"all spares an earlier no", weights, "n n a", "The box is 1kg, the rod is 2mm long, and the bag is 3.5 kg.", 3, 1},
		{"quit", weights, "y q y", "The box is 1 kg, the rod is 2mm long, and the bag is 3.5kg.", 2, 1},
		{"end of input", weights, "y", "The box is 1 kg, the rod is 2mm long, and the bag is 3.5kg.", 2, 1},
		{"nonsense is asked again", weights, "x 1 ? y d", "The box is 1 kg, the rod is 2mm long, and the bag is 3.5kg.", 2, 1},
		{"one question for two faults", "The clock runs at 25Mhz.", "y", "The clock runs at 25 MHz.", 1, 2},
		{"yes picks no reading", sizes, "y a 9 q", sizes, 1, 0},
		{"each its own reading", sizes, "1 2", "The file is 5 MB. The disk holds 80 Mb.", 2, 2},
		{"back from a yes", weights, "y b n n y", "The box is 1kg, the rod is 2mm long, and the bag is 3.5 kg.", 5, 1},
		{"back from all, and only once", weights, "b a b b y q", "The box is 1 kg, the rod is 2mm long, and the bag is 3.5kg.", 4, 1},
		{"one reading for all", sizes, "a2", "The file is 5 Mb. The disk holds 80 Mb.", 1, 2},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := open(t, "a.md", c.text, "")
			shown := converse(c.typed, 0, f)
			if got := f.Result().Document().Text(); got != c.want || f.Fixed() != c.fixed || len(heads.FindAllString(shown, -1)) != c.questions {
				t.Errorf("got %q with %d fixed, after:\n%s", got, f.Fixed(), shown)
			}
		})
	}
}

func TestIgnoringSilencesTheWholeQuantityAndNoOther(t *testing.T) {
	f := open(t, "a.md", "25Mhz is the clock's frequency.\n\nThe box is 1kg.\n\nThe bag is 2kg.\n", "")
	shown := converse("i y n", 0, f)
	text, left := f.Result().Document().Text(), f.Result().Findings
	if len(left) != 1 || left[0].Text != "2kg" || strings.Count(text, "silint-disable") != 1 || !strings.Contains(text, "25Mhz") || !strings.Contains(text, "1 kg") {
		t.Errorf("got %q with the findings %v, after:\n%s", text, left, shown)
	}
}

func TestLeavingAFileGoesOnAndQuittingDoesNot(t *testing.T) {
	const text = "The box is 1kg, and the bag is 2kg."
	left, second, third := open(t, "a.md", text, ""), open(t, "b.md", text, ""), open(t, "c.md", text, "")
	shown := converse("d y q y", 0, left, second, third)
	if left.Fixed() != 0 || second.Fixed() != 1 || strings.Contains(shown, "c.md:") {
		t.Errorf("fixed %d and %d, after:\n%s", left.Fixed(), second.Fixed(), shown)
	}
}

func TestAnswersThatReachAcrossFiles(t *testing.T) {
	events := regexp.MustCompile(`\d of \d, file \d of \d|<\w+\.md>`)
	for _, c := range []struct{ typed, texts, events string }{
		{"e n q", "1 kg|2mm 3 kg|4 kg", "1 of 4, file 1 of 3|4 of 4, file 2 of 3|<a.md>|<b.md>|<c.md>"},
		{"e b n q", "1kg|2mm 3kg|4kg", "1 of 4, file 1 of 3|4 of 4, file 2 of 3|1 of 4, file 1 of 3|2 of 4, file 2 of 3|<a.md>|<b.md>|<c.md>"},
		{"n y e", "1kg|2 mm 3 kg|4 kg", "1 of 4, file 1 of 3|2 of 4, file 2 of 3|<a.md>|3 of 4, file 2 of 3|<b.md>|<c.md>"},
	} {
		files := []*File{open(t, "a.md", "It is 1kg.", ""), open(t, "b.md", "It is 2mm and 3kg.", ""), open(t, "c.md", "It is 4kg.", "")}
		shown := strings.Join(events.FindAllString(converse(c.typed, 0, files...), -1), "|")
		var texts []string
		for _, f := range files {
			texts = append(texts, strings.NewReplacer("It is ", "", "and ", "", ".", "").Replace(f.Result().Document().Text()))
		}
		if got := strings.Join(texts, "|"); got != c.texts || shown != c.events {
			t.Errorf("%s: got %s after %s", c.typed, got, shown)
		}
	}
}

func TestOnlyTheFindingsGivenAreAskedAbout(t *testing.T) {
	all := open(t, "a.md", "The box is 1kg, the tin is 1kg, and the bag is 1kg.", "")
	found := all.result.Findings
	f := NewFile("a.md", all.linter, all.result, []lint.Finding{found[0], found[2]})
	converse("y y y", 0, f)
	if got, want := f.Result().Document().Text(), "The box is 1 kg, the tin is 1kg, and the bag is 1 kg."; got != want {
		t.Errorf("got %q", got)
	}
}

func TestAFixThatTheEncodingCannotHoldIsNotOffered(t *testing.T) {
	if shown := converse("y", 0, open(t, "a.txt", "The caf\xe9 has a resistor of 10 kOhm.", "windows-1252")); shown != "<a.txt>" {
		t.Errorf("shown:\n%s", shown)
	}
}

func TestAQuestionShowsItsQuantityInContext(t *testing.T) {
	f := open(t, "a.md", "# Clocks\n\nOn the **newer** boards the 時計 clock (25Mhz) runs from a crystal beside the socket.\n", "")
	const want = `
a.md:3:39 (1 of 1) under “Clocks”

  On the newer boards the
  時計 clock (25Mhz) runs
              ^^^^^
  from a crystal beside the
  socket.
`
	shown := converse("q", 29, f)
	if !strings.HasPrefix(shown, want) || !strings.Contains(shown, "[unit-space]\n") || !strings.HasSuffix(shown, "[symbol-case]\nWrite 25 MHz? [y,n,a,i,d,q,?] <a.md>") {
		t.Errorf("shown:\n%s", shown)
	}
}

func TestADocumentCannotControlTheTerminal(t *testing.T) {
	shown := converse("? q", 0, open(t, "a\x1b[2J.md", "# A \u009b2J title\n\nThe \x1b[2J box is 10kg \u202e here.", ""))
	if shown, _, _ = strings.Cut(shown, "<a"); !strings.Contains(shown, "10kg") || strings.ContainsAny(shown, "\x1b\u009b\u202e") {
		t.Errorf("shown: %q", shown)
	}
}
