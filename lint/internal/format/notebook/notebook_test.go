package notebook_test

import (
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/lint/internal/format/notebook"
	"github.com/silint/silint/rules"
)

func newLinter(t testing.TB) *lint.Linter {
	t.Helper()
	linter, err := lint.New(rules.All(), config.Settings{})
	if err != nil {
		t.Fatal(err)
	}
	return linter
}

func withSource(source string) string {
	return `{"cells": [{"cell_type": "markdown", "source": ` + source + `}], "nbformat": 4}`
}

func check(t *testing.T, text string) *lint.Result {
	t.Helper()
	result, err := newLinter(t).Check(lint.NewDocument("a.ipynb", text))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func fix(t *testing.T, linter *lint.Linter, text string) string {
	t.Helper()
	result, _, err := linter.Fix(lint.NewDocument("a.ipynb", text), nil)
	if err != nil {
		t.Fatal(err)
	}
	return result.Document().Text()
}

var fixes = []struct{ name, source, want string }{
	{"ASCII stays ASCII", `"A capacitance of 100uF."`, `"A capacitance of 100 \u00b5F."`},
	{"UTF-8 stays UTF-8", `"A café's capacitance of 100uF."`, `"A café's capacitance of 100 µF."`},
	{"escapes before the fix", `"\ud83d\udd27 \ud83d \udd27\"\\ \/\t\u00E9 It weighs 10kg."`, `"\ud83d\udd27 \ud83d \udd27\"\\ \/\t\u00E9 It weighs 10 kg."`},
	{"an escape in the fix", `"Heat it to 25\u00baC."`, `"Heat it to 25 \u00b0C."`},
	{"escaped digits", `"It weighs \u0031\u0030\u006b\u0067."`, `"It weighs \u0031\u0030 \u006b\u0067."`},
	{"the start of a line", `["It weighs 10\n", "Kg in all.\n", "", "5kg more."]`, `["It weighs 10\n", "kg in all.\n", "", "5 kg more."]`},
	{"the end of a string", `["It weighs 10", "", "kg or 5 kgs", "."]`, `["It weighs 10 ", "", "kg or 5 kg", "."]`},
	{"across two strings", `["It lasts 10 mse", "c in all."]`, `["It lasts 10 mse", "c in all."]`},
}

func TestFixes(t *testing.T) {
	linter := newLinter(t)
	for _, c := range fixes {
		if got, want := fix(t, linter, withSource(c.source)), withSource(c.want); got != want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, want)
		}
	}
}

const threeCells = "\uFEFF{\r\n" + ` "cells": [
  {"cell_type": "code", "source": ["# it weighs 1kg"], "outputs": [{"cell_type": "markdown", "source": "It weighs 2kg."}]},
  {"cell_type": "markdown", "source": []},
  {"source": ["# Pump\n",
    "It weighs 3kg."], "attachments": {"a": "It weighs 4kg."}, "cell_type": "markdown"}
 ]
}`

func TestFindingsNameTheirCellAndPlace(t *testing.T) {
	var got []string
	for _, f := range check(t, threeCells).Findings {
		got = append(got, fmt.Sprintf("%s, %d:%d, %s", f.Part, f.Start.Line, f.Start.Column, f.Text))
	}
	if want := []string{"cell 3, 6:16, 3kg"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSuppressWritesIntoTheCell(t *testing.T) {
	for _, c := range []struct{ habit, want string }{
		{"", ` <!-- silint-disable-line unit-space -->`},
		{`\u003cb\u003e`, ` \u003c!-- silint-disable-line unit-space --\u003e`},
	} {
		result := check(t, withSource(`"It weighs 10kg.`+c.habit+`"`))
		if edit, ok := newLinter(t).Suppress(result, result.Findings[0]); !ok || edit.Text != c.want {
			t.Errorf("got %q (%v), want %q", edit.Text, ok, c.want)
		}
	}
}

func TestNonFiniteNumbersAreKept(t *testing.T) {
	const before = `{"metadata": {"a": [NaN, -Infinity, Infinity, "\\\"NaN\\"]}, "cells": [{"cell_type": "markdown", "source": "NaN weighs 10kg."}]}`
	if got, want := fix(t, newLinter(t), before), strings.Replace(before, "10kg", "10 kg", 1); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestErrors(t *testing.T) {
	for text, want := range map[string]string{
		"{\n\"cells\": [\n{\"source\": \"a\",}\n]}":   "line 3: malformed JSON: invalid character '}'",
		"{\n\"cells\": [],\n\"metadata\": {\"a\": \"": "line 3: malformed JSON: unexpected end",
		"{\"cells\": []}\n<<<<<<< HEAD":               "line 2: malformed JSON: invalid character '<'",
		"{\"cells\": [\n{\"source\": [1]}]}":          "line 2: a cell's source must be a string or a list of strings",
		"{\n\"cells\": {}}":                           `line 2: "cells" must be a list`,
		"[]":                                          "line 1: a notebook must be an object",
		"{}":                                          `line 1: a notebook must have "cells"`,

		`{"metadata": ` + strings.Repeat("[", 1<<20):       "exceeded max depth",
		withSource(`"` + strings.Repeat(">", 1<<20) + `"`): "cell 1: markup is nested deeper than the limit",
	} {
		if _, err := newLinter(t).Check(lint.NewDocument("a.ipynb", text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %s", text, err, want)
		}
	}
}

func TestEmptyFileIsANewNotebook(t *testing.T) {
	if findings := check(t, "\n").Findings; len(findings) > 0 {
		t.Errorf("got %v", findings)
	}
}

// FuzzSource sets what a cell's strings add up to against encoding/json's reading of them.
func FuzzSource(f *testing.F) {
	for _, c := range fixes {
		f.Add("[" + strings.Trim(c.source, "[]") + "]")
	}
	f.Fuzz(func(t *testing.T, source string) {
		var lines []string
		if !utf8.ValidString(source) || json.Unmarshal([]byte(source), &lines) != nil {
			return
		}
		container, err := notebook.Format.Open([]byte(withSource(source)), 0)
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, part := range container.Parts() {
			got += part.Source
		}
		if want := strings.Join(lines, ""); got != want {
			t.Fatalf("got %q, want %q", got, want)
		}
	})
}

func FuzzFix(f *testing.F) {
	for _, c := range fixes {
		f.Add(withSource(c.source))
	}
	f.Add(threeCells)
	linter := newLinter(f)
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := linter.Check(lint.NewDocument("a.ipynb", text)); err != nil && strings.Contains(err.Error(), "internal error") {
			t.Fatal(err)
		} else if err != nil || !utf8.ValidString(text) {
			return
		}
		if before, after := tokensOutsideSources(text), tokensOutsideSources(fix(t, linter, text)); !reflect.DeepEqual(before, after) {
			t.Fatalf("%v became %v", before, after)
		}
	})
}

// tokensOutsideSources returns a notebook's JSON tokens, with an empty string for each of a source.
func tokensOutsideSources(text string) (tokens []json.Token) {
	decoder, inSource := json.NewDecoder(strings.NewReader(strings.TrimPrefix(text, "\uFEFF"))), false
	decoder.UseNumber()
	for inList := false; ; {
		token, err := decoder.Token()
		if err != nil {
			return append(tokens, err.Error())
		}
		_, isString := token.(string)
		if inSource && isString {
			token = ""
		}
		inList = inSource && (token == json.Delim('[') || inList && token != json.Delim(']'))
		inSource, tokens = inList || token == "source", append(tokens, token)
	}
}

func BenchmarkCheck(b *testing.B) {
	const cells = `{"cell_type": "markdown", "metadata": {}, "source": [
    "## Testing the pump\n",
    "\n",
    "The pump weighs 12 kg and stands on a steel frame, which is bolted to the floor of the test cell. Before each run, the\n",
    "operator fills the tank, opens the *inlet* valve and waits until the water is at 20 \u00b0C. See [the checklist](checks.md).\n",
    "\n",
    "- Set the drive to 50 Hz, and let the flow settle.\n",
    "- Read the gauge, and write down **both** values. The hose is 30cm long, and must not kink.\n",
    "\n",
    "Nothing else in the room needs to change between runs. If the readings drift, stop the pump, look for air in the line and\n",
    "start again from the first step. The power follows from $P = \\rho g Q h$, as the second chapter explains."]},`
	linter, text := newLinter(b), `{"cells": [`+strings.Repeat(cells, 100)+`{}]}`
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if _, err := linter.Check(lint.NewDocument("a.ipynb", text)); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkHostile checks 1 MB of one piece, over and over. A refusal is a fair answer.
func BenchmarkHostile(b *testing.B) {
	linter := newLinter(b)
	repeat := func(piece string) string { return strings.Repeat(piece, 1_000_000/len(piece)) }
	for name, text := range map[string]string{
		"nesting": `{"metadata": ` + repeat(`{"a":`),
		"escapes": withSource(`"` + repeat(`\u00b5`) + `"`),
		"strings": withSource(`[` + repeat(`"5kg ","",`) + `""]`),
		"empty":   withSource(`["5kg",` + repeat(`"",`) + `""]`),
		"cells":   `{"cells": [` + repeat(`{"cell_type":"markdown","source":"5kg"},`) + `{}]}`,
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := linter.Check(lint.NewDocument("a.ipynb", text)); err != nil && name != "nesting" {
					b.Fatal(err)
				}
			}
		})
	}
}
