package rules_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

// A case is one line of a file in testdata:
//
//	input  ==>  rule ids that must be reported, or "-" for no finding  [ ==>  the text after fixing, or "same" ]
//
// A line "@ NAME FLAGS..." sets the file name and settings of the cases below it, and "# " starts a comment.
func TestCases(t *testing.T) {
	files, err := filepath.Glob("testdata/*.cases")
	if err != nil || len(files) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		name, linter := "doc.md", newLinter(t, config.Settings{})
		for i, line := range strings.Split(string(data), "\n") {
			if setup, ok := strings.CutPrefix(line, "@ "); ok {
				fields := strings.Fields(setup)
				name, linter = fields[0], newLinter(t, settingsOf(t, fields[1:]))
			} else if line != "" && !strings.HasPrefix(line, "# ") {
				t.Run(fmt.Sprintf("%s:%d", filepath.Base(file), i+1), func(t *testing.T) {
					runCase(t, linter, name, strings.Split(line, "  ==>  "))
				})
			}
		}
	}
}

func runCase(t *testing.T, linter *lint.Linter, name string, parts []string) {
	doc := lint.NewDocument(name, unescape(parts[0]))
	got := ruleIDs(check(t, linter, doc))
	if parts[1] == "-" && len(got) > 0 {
		t.Errorf("%s\nwant no finding, got %v", parts[0], got)
	}
	for want := range strings.SplitSeq(parts[1], ",") {
		if want != "-" && !slices.Contains(got, want) {
			t.Errorf("%s\nwant %s, got %v", parts[0], want, got)
		}
	}
	if len(parts) > 2 {
		want := doc.Text()
		if parts[2] != "same" {
			want = unescape(parts[2])
		}
		if got := fix(t, linter, doc); got != want {
			t.Errorf("fixed to %q, want %q", got, want)
		}
	}
}

var escape = regexp.MustCompile(`\\(u[0-9A-F]{4}|[nrt\\])`)

func unescape(text string) string {
	return escape.ReplaceAllStringFunc(text, func(s string) string {
		unquoted, _ := strconv.Unquote(`"` + s + `"`)
		return unquoted
	}) + "\n"
}

func settingsOf(t *testing.T, flags []string) config.Settings {
	var s config.Settings
	for pair := range slices.Chunk(flags, 2) {
		switch pair[0] {
		case "--profile":
			s.Profile = pair[1]
		case "--edition":
			s.Edition, _ = strconv.Atoi(pair[1])
		case "--enable":
			s.Enable = strings.Split(pair[1], ",")
		default:
			t.Fatalf("unknown flag %s", pair[0])
		}
	}
	return s
}

func newLinter(t testing.TB, s config.Settings) *lint.Linter {
	t.Helper()
	linter, err := lint.New(rules.All(), s)
	if err != nil {
		t.Fatal(err)
	}
	return linter
}

// fataler is what *testing.T and *rapid.T share.
type fataler interface{ Fatalf(string, ...any) }

func check(t fataler, linter *lint.Linter, doc *lint.Document) *lint.Result {
	result, err := linter.Check(doc)
	if err != nil {
		t.Fatalf("checking %q: %v", doc.Text(), err)
	}
	return result
}

func fix(t fataler, linter *lint.Linter, doc *lint.Document) string {
	result, _, err := linter.Fix(doc, nil)
	if err != nil {
		t.Fatalf("fixing %q: %v", doc.Text(), err)
	}
	return result.Document().Text()
}

func ruleIDs(result *lint.Result) []string {
	var ids []string
	for _, f := range result.Findings {
		ids = append(ids, f.Rule)
	}
	return ids
}
