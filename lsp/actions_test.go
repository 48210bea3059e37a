package lsp

import (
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
