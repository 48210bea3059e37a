package lsp

import (
	"fmt"

	protocol "github.com/sourcegraph/go-lsp"

	"github.com/silint/silint/lint"
)

// fixAll returns the edits that silint --fix would make, and a note on each safe fix that it would withhold.
func fixAll(a *analysis, fits encodingTest) (edits []lint.Edit, withheld []string, err error) {
	accept := func(f lint.Finding) bool { return hasSafeFix(f) && fits(f.Fixes[0].Edits) == nil }
	fixed, _, err := a.linter.FixAmong(a.Result, a.fresh, accept)
	if err != nil {
		return nil, nil, err
	}
	return fixed.Document().Edits(), withheldFixes(fixed.Withheld, a.fresh, fits), nil
}

func hasSafeFix(f lint.Finding) bool { return len(f.Fixes) == 1 && f.Fixes[0].Safe }

func withheldFixes(withheld, fresh []lint.Finding, fits encodingTest) (notes []string) {
	note := func(f lint.Finding, reason any) {
		notes = append(notes, fmt.Sprintf("line %d: %s is not fixed: %v", f.Start.Line, f.Text, reason))
	}
	for _, f := range withheld {
		note(f, f.Doubt)
	}
	for _, f := range fresh {
		if !hasSafeFix(f) {
			continue
		}
		if err := fits(f.Fixes[0].Edits); err != nil {
			note(f, err)
		}
	}
	return notes
}

// fixAllOffers tells of withheld fixes in the title. An editor that fixes on save shows no title, so it gets a message.
func (s *server) fixAllOffers(d *document, fits encodingTest, unattended bool) []offer {
	edits, withheld, err := fixAll(d.analysis, fits)
	if err != nil {
		s.show(protocol.MTWarning, d.name()+": "+err.Error())
	}
	title := "Apply all safe silint fixes"
	if len(withheld) > 0 {
		title += fmt.Sprintf(" (%d withheld)", len(withheld))
		if unattended {
			s.warnOnce(d, summary(withheld))
		}
	}
	if len(edits) == 0 {
		return nil
	}
	return []offer{{codeAction{Title: title, Kind: kindFixAll}, edits}}
}

func summary(withheld []string) string {
	if len(withheld) == 1 {
		return withheld[0]
	}
	return fmt.Sprintf("%s (and %d more withheld)", withheld[0], len(withheld)-1)
}
