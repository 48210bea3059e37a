package lsp

import (
	"slices"
	"strings"
	"testing"

	protocol "github.com/sourcegraph/go-lsp"
	"github.com/sourcegraph/jsonrpc2"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/rules"
)

const crate = "😀 It weighs 10kg."

func titles(actions []codeAction) string {
	var all []string
	for _, action := range actions {
		all = append(all, action.Title)
	}
	return strings.Join(all, "; ")
}

func TestQuickFix(t *testing.T) {
	c := start(t, modernClient)
	c.open(untitled, "markdown", "Nothing.")
	c.change(untitled, 9, change{Text: crate})
	actions := c.actions(untitled, caret(0, 14))
	equal(t, "titles", titles(actions), "Write 10 kg; Ignore unit-space on this line; Apply all safe silint fixes")
	equal(t, "preferred", []bool{actions[0].IsPreferred, actions[1].IsPreferred}, []bool{true, false})
	equal(t, "version", actions[0].Edit.DocumentChanges[0].TextDocument.Version, 9)
	equal(t, "diagnostics", actions[0].Diagnostics, c.diagnostics(untitled))
	equal(t, "text", edited(crate, editsOf(actions[0])), "😀 It weighs 10 kg.")
}

func TestQuickFixMendsTheWholeQuantity(t *testing.T) {
	for _, test := range []struct {
		text, titles, fixed string
		preferred           bool
	}{
		{"Clock it at 25Mhz.", "Write 25 MHz", "Clock it at 25 MHz.", true},
		{"Dissolve up .01Kg of salt.", "Write 0.01 kg", "Dissolve up 0.01 kg of salt.", true},
		{"It draws up 5mw of power.", "Write 5 mW; Write 5 MW", "It draws up 5 mW of power.", false},
	} {
		c := start(t, modernClient)
		c.open(untitled, "markdown", test.text)
		actions := slices.DeleteFunc(c.actions(untitled, caret(0, 12), "quickfix"), func(a codeAction) bool { return strings.HasPrefix(a.Title, "Ignore") })
		equal(t, "titles", titles(actions), test.titles)
		equal(t, "text", edited(test.text, editsOf(actions[0])), test.fixed)
		equal(t, "preferred in "+test.text, actions[0].IsPreferred, test.preferred)
		equal(t, "diagnostics", actions[0].Diagnostics, c.diagnostics(untitled))
	}
}

func TestNoEditAfterALoneCR(t *testing.T) {
	const text = "One\rtwo.\n\nIt weighs 10kg.\n"
	c := start(t, modernClient)
	everywhere := func() int { return len(c.actions(untitled, between(0, 0, 9, 0))) }
	c.open(untitled, "markdown", text)
	equal(t, "diagnostics", len(c.diagnostics(untitled)), 1)
	equal(t, "actions", everywhere(), 0)

	// Neovim means to delete "One\rtwo.\n". Here that takes "One\r", so the copies differ although no CR is left.
	c.change(untitled, 2, typed(between(0, 0, 1, 0), ""))
	equal(t, "actions after a change", everywhere(), 0)
	equal(t, "messages", len(c.shown()), 1)
	contains(t, c.shown()[0].Message, "lone carriage return")

	c.change(untitled, 3, change{Text: "It weighs 10kg.\r\n"})
	equal(t, "actions after a whole text", everywhere(), 3)
	c.change(untitled, 4, typed(caret(0, 2), "\r"))
	equal(t, "actions after a CR is typed", everywhere(), 0)
}

func TestFixAllTellsWhatTheEngineWithheld(t *testing.T) {
	withheld := []lint.Finding{{Text: "10kg", Start: lint.Position{Line: 3}, Doubt: "more than its text would change"}, {Text: "20kg", Start: lint.Position{Line: 4}}}
	equal(t, "message", summary(withheldFixes(withheld, nil, nil)),
		"line 3: 10kg is not fixed: more than its text would change (and 1 more withheld)")
}

func TestBothReadingsAreOffered(t *testing.T) {
	either := &lint.Rule{ID: "either", Profile: lint.Recommended, Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			p.Report(q, "Choose", lint.Rewrite{}.Replace(q.UnitSpan(), "g"), lint.Rewrite{}.Replace(q.UnitSpan(), "t"))
		}
	}}
	c := connect(t, []*lint.Rule{either})
	c.initialize(modernClient, "")
	c.open(untitled, "markdown", "It weighs 10 kg.")
	actions := c.actions(untitled, caret(0, 11))
	equal(t, "titles", titles(actions), "Write 10 g; Write 10 t; Ignore either on this line")
	equal(t, "preferred", actions[0].IsPreferred || actions[1].IsPreferred, false)
}

func TestActionsAskedFor(t *testing.T) {
	const quick, all = "Write 10 kg; Ignore unit-space on this line", "Apply all safe silint fixes"
	c := start(t, modernClient)
	c.open(untitled, "markdown", crate)
	for only, want := range map[string]string{"quickfix": quick, "source": all, "source.fixAll": all, "source.fixAll.silint": all, "source.fix": "", "refactor": ""} {
		equal(t, only, titles(c.actions(untitled, caret(0, 14), only)), want)
	}
	equal(t, "away from the finding", titles(c.actions(untitled, caret(0, 0), "quickfix")), "")
	named := object{"triggerKind": 2, "diagnostics": []any{c.diagnostics(untitled)[0], object{"code": 7, "source": "other"}}}
	equal(t, "named in the context", titles(decode[[]codeAction](t, c.askActions(untitled, caret(0, 0), named))), quick)
	equal(t, "in an unknown document", string(c.askActions("untitled:other", caret(0, 0), nil)), "[]")
}

func TestCommandsRefuseAChangedText(t *testing.T) {
	for capabilities, commandOf := range map[string]func([]byte) protocol.Command{
		commandClient: func(result []byte) protocol.Command { return decode[[]protocol.Command](t, result)[0] },
		unversionedClient: func(result []byte) protocol.Command {
			action := decode[[]codeAction](t, result)[0]
			equal(t, "an edit or a preference", action.Edit != nil || action.IsPreferred, false)
			return *action.Command
		},
	} {
		c := connect(t, rules.All())
		contains(t, string(c.initialize(capabilities, "").Result), applyCommand)
		c.open(untitled, "markdown", crate)
		command := commandOf(c.askActions(untitled, caret(0, 14), nil))
		equal(t, "result", string(c.request("workspace/executeCommand", command).Result), "null")
		edit := sent[applyWorkspaceEditParams](c, "workspace/applyEdit")[0].Edit
		equal(t, "text", edited(crate, edit.Changes[untitled]), "😀 It weighs 10 kg.")

		c.change(untitled, 2, typed(caret(0, 0), "So: "))
		refused(t, c.request("workspace/executeCommand", command), codeContentModified)
		c.close(untitled)
		c.open(untitled, "markdown", "Another text with the first version number.")
		refused(t, c.request("workspace/executeCommand", command), codeContentModified)
		refused(t, c.request("workspace/executeCommand", object{"command": "other"}), jsonrpc2.CodeInvalidParams)
		equal(t, "edits sent", len(sent[object](c, "workspace/applyEdit")), 1)
	}
}

func TestLesserClients(t *testing.T) {
	c := start(t, literalClient)
	c.open(untitled, "markdown", crate)
	equal(t, "text", edited(crate, c.actions(untitled, caret(0, 14))[0].Edit.Changes[untitled]), "😀 It weighs 10 kg.")

	c = connect(t, rules.All())
	contains(t, string(c.initialize("{}", "").Result), `"codeActionProvider":false`)
	c.open(untitled, "markdown", crate)
	equal(t, "actions for a client that can apply none", len(c.actions(untitled, caret(0, 14))), 0)
}

func TestFixAllSendsSmallEdits(t *testing.T) {
	const heading, lines = "\uFEFF# The 10kg crate\r\n\r\n", 300
	text := heading + strings.Repeat("😀 It weighs 10Kg when full.\r\n", lines)
	c := start(t, modernClient)
	c.open(untitled, "markdown", text)
	edits := editsOf(c.actions(untitled, caret(0, 0), "source.fixAll.silint")[0])
	equal(t, "text", edited(text, edits), heading+strings.Repeat("😀 It weighs 10 kg when full.\r\n", lines))
	equal(t, "edits", len(edits), lines)
	equal(t, "the last edit", edits[lines-1], protocol.TextEdit{Range: between(lines+1, 15, lines+1, 16), NewText: " k"})

	c.open(untitled, "markdown", heading)
	equal(t, "actions without a safe fix", len(c.actions(untitled, caret(0, 0), "source.fixAll")), 0)
}
