package run

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/report"
)

// totals count what a run did that is not in its report.
type totals struct {
	findings, fixes, patched, copies, comments int
	passedOver                                 map[string]int // files, by what they hold
}

func (t *totals) add(o *outcome) {
	t.findings, t.fixes, t.comments = t.findings+len(o.Findings), t.fixes+o.Fixed, t.comments+o.comments
	if o.patch != "" {
		t.patched++
	}
	if o.copied {
		t.copies++
	}
	if o.PassedOver != "" {
		if t.passedOver == nil {
			t.passedOver = map[string]int{}
		}
		t.passedOver[o.PassedOver]++
	}
}

// notifyTotals writes the closing lines on standard error.
func (out *output) notifyTotals() {
	r, t := out.run, out.totals
	described := r.describe(out.terminal)
	if described.Quiet {
		return
	}
	if len(r.files) == 0 && len(described.Unread) == 0 {
		files := "files"
		if r.Since != "" || r.Staged {
			files = "changed files"
		}
		console.Notify("no %s to check%s", files, out.typeAdvice())
	}
	for _, note := range out.notes(described) {
		console.Notify("%s", note)
	}
	if r.Diff && t.findings > 0 {
		console.Notify("%s; the patch has %s for %s", report.Plural(t.findings, "finding", "findings"), report.Plural(t.fixes, "fix", "fixes"), report.FileCount(t.patched))
	}
	if t.comments > 0 {
		console.Notify("added %s", report.Plural(t.comments, "comment", "comments"))
	}
	if t.copies > 0 {
		console.Notify("wrote %s to %s", report.FileCount(t.copies), r.OutputDir)
	}
}

// notes returns what a summary would say, where the output has none.
func (out *output) notes(described report.Run) (notes []string) {
	if out.report != nil {
		return out.report.Notes()
	}
	skipped := out.totals.passedOver
	for _, content := range slices.Sorted(maps.Keys(skipped)) {
		notes = append(notes, fmt.Sprintf("skipped %s as %s", report.FileCount(skipped[content]), content))
	}
	return append(notes, report.UnreadNotes(described.Unread)...)
}

// typeAdvice names the flag that checks the files of other types, unless the report's summary does.
func (out *output) typeAdvice() string {
	count := 0
	for _, n := range out.run.otherTypes {
		count += n
	}
	if count == 0 || out.report != nil && out.run.Format == "pretty" {
		return ""
	}
	types := strings.Join(slices.Sorted(maps.Keys(out.run.otherTypes)), ",")
	return fmt.Sprintf("; --type %s checks the %s skipped", types, report.Plural(count, "file that was", "files that were"))
}
