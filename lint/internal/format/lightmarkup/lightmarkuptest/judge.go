package lightmarkuptest

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// A variant is the sample after some change that is to leave its structure alone.
type variant struct{ name, text string }

// Judge has another parser compare the sample's structure before and after fixing, and after each suppression.
// The command prints a structure, and then a NUL, for each file that it is given.
func (s Suite) Judge(t *testing.T, command ...string) {
	sample := s.sample(t)
	variants := append(s.fixed(t, sample), s.eachSuppressed(t, sample)...)
	// The last one shows that the judge can tell a difference.
	variants = append(variants, variant{"damaged", strings.Replace(sample, "sleep 500ms", "sleep 500 ms", 1)})
	texts := []string{sample}
	for _, v := range variants {
		texts = append(texts, v.text)
	}
	structures := s.structures(t, command, texts)
	for i, v := range variants {
		if same := structures[i+1] == structures[0]; same != (v.name != "damaged") {
			t.Errorf("%s: same structure is %v for\n%s", v.name, same, v.text)
		}
	}
}

func (s Suite) fixed(t *testing.T, sample string) (variants []variant) {
	for _, settings := range []config.Settings{{}, {Space: "entity"}, {Profile: "nist", Space: "narrow-nbsp"}} {
		result, count, err := newLinter(t, settings).Fix(s.document(sample), nil)
		if err != nil || count == 0 {
			t.Fatalf("%d fixes: %v", count, err)
		}
		variants = append(variants, variant{fmt.Sprintf("fixed with %+v", settings), result.Document().Text()})
	}
	return variants
}

func (s Suite) eachSuppressed(t *testing.T, sample string) (variants []variant) {
	linter := newLinter(t, config.Settings{})
	result, err := linter.Check(s.document(sample))
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range result.Findings {
		if text := suppressed(linter, result, f); text != "" {
			variants = append(variants, variant{describe(f), text})
		}
	}
	if len(variants) < len(result.Findings)/2 {
		t.Errorf("only %d of %d findings can be suppressed", len(variants), len(result.Findings))
	}
	return variants
}

func describe(f lint.Finding) string {
	return fmt.Sprintf("%s suppressed on line %d", f.Rule, f.Start.Line)
}

func (s Suite) structures(t *testing.T, command, texts []string) []string {
	folder, judge := t.TempDir(), exec.Command(command[0], command[1:]...)
	for i, text := range texts {
		name := filepath.Join(folder, fmt.Sprint(i, s.Extensions[0]))
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		judge.Args = append(judge.Args, name)
	}
	judge.Stderr = os.Stderr
	out, err := judge.Output()
	structures := strings.Split(string(out), "\x00")
	if err != nil || len(structures) != len(texts)+1 {
		t.Fatalf("%v gave %d structures for %d files: %v", command, len(structures)-1, len(texts), err)
	}
	return structures
}
