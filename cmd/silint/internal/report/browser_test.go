//go:build browser

package report

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/silint/silint/lint/config"
)

// TestInBrowsers writes a report on a batch, which testdata/report.test.mjs then works as a reader would.
func TestInBrowsers(t *testing.T) {
	run := testRun()
	run.Unread = []Unread{{"ms-10/old.doc", ".docx"}}
	styled := checkedUnder(t, config.Settings{Percent: "closed"}, "ms-2/paper.md", "Use 50 % ethanol.")
	styled.Config = "ms-2/.silint.toml"
	page := render(t, "html", run,
		checked(t, `<img src="name">.txt`, `It takes 4 KB of memory. <img src="/text"><script>document.title = "taken"</script>`),
		File{Path: "ms-1/broken.docx", Err: errors.New("it is damaged")},
		checked(t, "ms-1/clean.xml", "<article><body><p>It is 2 m tall.</p></body></article>"),
		checked(t, "ms-1/main.md", "The pump weighs 10kg and holds 5ml of water.\n\nIt has a voltage of 5mA."),
		fixed(t, "ms-1/parts/more.md", "The motor draws 2KW."),
		withStet(checked(t, "ms-10/main.md", "The rod is 4mm thick, says the html page.\n\nIt has a length of 3 kg.\n\n"+
			strings.Repeat("The hamper weighs 10kg.\n\n", 2*batchSize)+"The zebra weighs 10kg.\n\nWait for 30 secs, then add 2 mL of water.")),
		styled)
	name := filepath.Join(t.TempDir(), "report.html")
	if err := os.WriteFile(name, []byte(page), 0o666); err != nil {
		t.Fatal(err)
	}
	node := exec.CommandContext(t.Context(), "node", "--test-reporter=spec", "testdata/report.test.mjs")
	node.Env = append(os.Environ(), "REPORT="+name)
	output, err := node.CombinedOutput()
	if t.Logf("%s", output); err != nil {
		t.Fatal(err)
	}
}
