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
	edits []lint.Edit
}

func (s *server) codeActions(p codeActionParams) (any, *jsonrpc2.Error) {
	actions := []any{}
	d := s.analysed(p.TextDocument.URI)
	if d == nil || !s.client.takesLiterals() && !s.client.needsCommands() {
		return actions, nil
	}
	for _, o := range s.offers(d, p) {
		actions = append(actions, s.deliver(d, o))
	}
	return actions, nil
}

func (s *server) offers(d *document, p codeActionParams) (offers []offer) {
	if len(d.analysis.fresh) == 0 {
		return nil
	}
	if d.linesInDoubt {
		s.warnOnce(d, "no fix is offered, since editors count lines differently after a lone carriage return; remove it and open the file again")
		return nil
	}
	fits := encodingTestFor(d)
	if p.wants(protocol.CAKQuickFix) {
		chosen := p.choose(d.analysis.diagnostics)
		fixes, leftOut := quickFixes(d.analysis, chosen, fits)
		if leftOut != nil {
			s.warnOnce(d, "a fix is not offered: "+leftOut.Error())
		}
		offers = append(fixes, ignoreOffers(d.analysis, chosen)...)
	}
	// It runs unattended on save, so it must not run on a guess at the settings.
	if p.wants(kindFixAll) && d.config.fault == "" {
		offers = append(offers, s.fixAllOffers(d, fits, len(p.Context.Only) > 0)...)
	}
	return offers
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
