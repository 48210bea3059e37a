package rules

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// The kinds that the language files name exist, and each wording does what its examples say.
func TestWordings(t *testing.T) {
	files, _ := filepath.Glob("../lint/internal/language/data/*.toml")
	tried := 0
	for _, file := range files {
		var language struct {
			Meaning struct {
				Quantities map[string]string
				Wordings   []struct {
					Takes        string
					Strict       bool
					Wrong, Right []string
				}
			}
		}
		if data, err := os.ReadFile(file); err != nil {
			t.Fatal(err)
		} else if err := toml.Unmarshal(data, &language); err != nil {
			t.Fatal(err)
		}
		for kind := range language.Meaning.Quantities {
			if _, ok := quantityKinds[kind]; !ok {
				t.Errorf("%s: there is no kind %q", file, kind)
			}
		}
		tag := strings.TrimSuffix(filepath.Base(file), ".toml")
		for _, w := range language.Meaning.Wordings {
			if tried++; len(w.Wrong) == 0 || len(w.Right) == 0 {
				t.Errorf("%s: a wording for %s lacks an example", file, w.Takes)
			}
			for _, text := range w.Wrong {
				if got := dimensionProblems(t, tag, lint.Strict, text); !strings.Contains(got, "calls for "+w.Takes) {
					t.Errorf("%s: got %q, want a call for %s", text, got, w.Takes)
				}
				if got := dimensionProblems(t, tag, lint.Recommended, text); (got == "") != w.Strict {
					t.Errorf("%s: got %q from the recommended profile", text, got)
				}
			}
			for _, text := range w.Right {
				if got := dimensionProblems(t, tag, lint.Strict, text); got != "" {
					t.Errorf("%s: got %q, want nothing", text, got)
				}
			}
		}
	}
	if tried == 0 {
		t.Error("found no wordings")
	}
}

func dimensionProblems(t *testing.T, language string, profile lint.Profile, text string) (problems string) {
	t.Helper()
	linter, err := lint.New([]*lint.Rule{wrongDimension}, config.Settings{Language: language, Profile: string(profile)})
	if err != nil {
		t.Fatal(err)
	}
	result, err := linter.Check(lint.NewDocument("doc.md", text))
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range result.Findings {
		problems += f.Problem
	}
	return problems
}
