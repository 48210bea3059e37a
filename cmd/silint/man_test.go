package main

import (
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/silint/silint/rules"
)

func TestTheManualPageHasEveryCommandFlagAndRule(t *testing.T) {
	root := newRootCommand()
	names := ruleIDs(rules.All())
	for _, command := range root.Commands() {
		names = append(names, "silint "+command.Name())
		command.Flags().VisitAll(func(f *pflag.Flag) {
			if !f.Hidden {
				names = append(names, "--"+f.Name)
			}
		})
	}
	page := manualPage(root)
	for _, name := range names {
		if !strings.Contains(page, strings.ReplaceAll(name, "-", `\-`)) {
			t.Errorf("the page lacks %s", name)
		}
	}
}

func TestTextIsNeverReadAsRoff(t *testing.T) {
	var page roff
	page.text(".silint.toml has \\SI and 5 µm\n\n'-'")
	if want := `\&.silint.toml has \eSI and 5 \[u00B5]m` + "\n.PP\n" + `\&'\-'` + "\n"; page.String() != want {
		t.Errorf("got %q", page.String())
	}
}
