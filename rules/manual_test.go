package rules_test

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

var update = flag.Bool("update", false, "rewrite docs/rules.md, and spell out the findings of the cases")

func TestExamples(t *testing.T) {
	for _, rule := range rules.All() {
		t.Run(rule.ID, func(t *testing.T) {
			if rule.Summary == "" || rule.Why == "" || rule.Safety == "" || len(rule.Examples) == 0 {
				t.Fatal("the explanation is not complete")
			}
			linter := newLinter(t, config.Settings{Profile: string(rule.Profile), Enable: []string{rule.ID}, Terms: []config.Term{{Find: "RT", Replace: "room temperature"}}})
			for _, example := range rule.Examples {
				if got := ruleIDs(check(t, linter, lint.NewDocument("a.md", example.Wrong))); !slices.Contains(got, rule.ID) {
					t.Errorf("%s: got %v", example.Wrong, got)
				}
				if got := ruleIDs(check(t, linter, lint.NewDocument("a.md", example.Right))); len(got) > 0 {
					t.Errorf("%s: got %v, want nothing", example.Right, got)
				}
			}
		})
	}
}

func TestManualIsCurrent(t *testing.T) {
	const path = "../docs/rules.md"
	if *update {
		if err := os.WriteFile(path, []byte(manual()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if strings.ReplaceAll(string(page), "\r\n", "\n") != manual() {
		t.Error("docs/rules.md is stale; run: make docs")
	}
}

func manual() string {
	text := strings.NewReplacer("<", "&lt;", `\`, `\\`, "*", `\*`, "^", `\^`).Replace
	var page strings.Builder
	page.WriteString(`<!-- Made by "make docs" from the rules' own explanations. -->
<!-- silint-disable-file -- the page quotes the faults that it explains -->

# Rules

Each profile contains the one before it: ` + "`recommended` (the default), `strict`, `nist`" + `.
A rule in no profile runs only when it is enabled by name, or by its key of a [house style](configuration.md#house-style).
No fix is safe where it would change the value, move a heading's anchor, rename a link's reference or shift a drawn table,
nor in markup that silint does not know.

A finding cites the chosen edition, or the source that names its unit. Where an old edition lacks a rule, the finding says so
and names the first source that has it; ` + "`silint explain RULE --edition YEAR`" + ` shows the same.
No fix writes a unit or a prefix that the edition lacks.

| Rule | Profile | Severity | What it checks |
|---|---|---|---|
`)
	for _, r := range rules.All() {
		fmt.Fprintf(&page, "| [%s](#%[1]s) | %s | %s | %s |\n", r.ID, cmp.Or(r.Profile, "none"), r.Severity, text(r.Summary))
	}
	for _, r := range rules.All() {
		fmt.Fprintf(&page, "\n## %s\n\n%s\n\n%s\n\n| Wrong | Right |\n|---|---|\n", r.ID, text(r.Summary), text(r.Why))
		for _, example := range r.Examples {
			fmt.Fprintf(&page, "| `%s` | `%s` |\n", example.Wrong, example.Right)
		}
		fmt.Fprintf(&page, "\n**Fix:** %s\n\n**Sources:** %s\n", text(r.Safety), strings.Join(r.Sources.All(), "; "))
	}
	return page.String()
}
