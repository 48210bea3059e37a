package lsp

import (
	"slices"
	"strings"

	protocol "github.com/sourcegraph/go-lsp"
	"github.com/sourcegraph/jsonrpc2"

	"github.com/silint/silint/lint"
)

const kindFixAll protocol.CodeActionKind = "source.fixAll.silint"

// A selection may hold any number of findings, but nobody reads an endless menu.
const (
	maxFindingsFixed   = 50
	maxFindingsIgnored = 4 // each costs further checks of the document
)

// An offer is a code action before it is put in the form that the client takes.
type offer struct {
	codeAction
	splices []splice
}

func (s *server) codeActions(p codeActionParams) (any, *jsonrpc2.Error) {
	actions := []any{}
	d := s.analysed(p.TextDocument.URI)
	if d == nil || !s.client.takesLiterals() && !s.client.needsCommands() {
		return actions, nil
	}
	var offers []offer
	if p.wants(protocol.CAKQuickFix) {
		chosen := p.choose(d.analysis.diagnostics)
		offers = append(quickFixes(d.analysis, chosen), ignoreOffers(d.analysis, chosen)...)
	}
	// It runs unattended on save, so it must not run on a guess at the settings.
	if p.wants(kindFixAll) && !d.config.broken {
		splices, err := fixAll(d.analysis)
		if err != nil {
			s.show(protocol.MTWarning, d.name()+": "+err.Error())
		} else if len(splices) > 0 {
			offers = append(offers, offer{codeAction{Title: "Apply all safe silint fixes", Kind: kindFixAll}, splices})
		}
	}
	for _, o := range offers {
		actions = append(actions, s.deliver(d, o))
	}
	return actions, nil
}

func (p *codeActionParams) wants(kind protocol.CodeActionKind) bool {
	if len(p.Context.Only) == 0 {
		// A light bulb asks at each move of the caret, and shows no source actions.
		return kind != kindFixAll || p.Context.TriggerKind != triggeredAutomatically
	}
	return slices.ContainsFunc(p.Context.Only, func(only protocol.CodeActionKind) bool {
		return only == protocol.CAKEmpty || strings.HasPrefix(string(kind)+".", string(only)+".")
	})
}

// choose returns the indexes of the diagnostics that the range touches. Failing that it takes
// those that the client names, as Neovim does for the caret's whole line.
func (p *codeActionParams) choose(diagnostics []protocol.Diagnostic) []int {
	selection, named := ordered(p.Range), map[protocol.Position]bool{}
	for _, d := range p.Context.Diagnostics {
		if d.Source == serverName {
			named[d.Range.Start] = true
		}
	}
	var touched, others []int
	for i, d := range diagnostics {
		if !precedes(d.Range.End, selection.Start) && !precedes(selection.End, d.Range.Start) {
			touched = append(touched, i)
		} else if named[d.Range.Start] {
			others = append(others, i)
		}
	}
	if len(touched) == 0 {
		touched = others
	}
	return touched[:min(len(touched), maxFindingsFixed)]
}

func quickFixes(a *analysis, chosen []int) []offer {
	var offers []offer
	for _, i := range chosen {
		for _, fix := range a.Findings[i].Fixes {
			action := codeAction{Title: fix.Title, Kind: protocol.CAKQuickFix, Diagnostics: a.diagnostics[i : i+1], IsPreferred: fix.Safe}
			offers = append(offers, offer{action, splicesOf(fix)})
		}
	}
	return offers
}

func splicesOf(fix lint.Fix) []splice {
	splices := make([]splice, len(fix.Edits))
	for i, edit := range fix.Edits {
		splices[i] = splice{edit.Start.Offset, edit.End.Offset, edit.Text}
	}
	return splices
}
