package config

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
)

var testRules = []string{"unit-space", "symbol-case"}

const everyKey = `profile = "strict"
edition = "2006"
enable = ["unit-space"]
disable = ["symbol-case"]
exclude = ["CHANGELOG.md", "/top.md", "./docs/old", "vendor/", "*.{gen,tmp}.md"]
allow = ["KB"]
space = "nbsp"
decimal = ","
spelling = "metre"
encoding = "Latin-1"
types = ["latex", "html"]
celsius = "closed"
percent = "spaced"
litre = "l"
product = "space"
quotient = "exponent"
micro = "mu"
names = "symbols"
language = "pt_br"
author = "Production"
baseline = "ci/known.json"
query = ["symbol-case"]

[latex]
text = ['\note', "aside"]
math = ["eq"]

[[terms]]
find = "RT"
replace = "room temperature"
note = "Spell it out"

[severity]
unit-space = "warning"

[[units]]
symbol = "smoot"
name = "smoot"
value = "1.7018 m"
prefixes = true

[[overrides]]
files = ["papers/**"]
edition = 1998
litre = "L"
enable = ["symbol-case"]
allow = ["cc"]
language = "fr"
latex.ignore = ["aside"]
terms = [{ find = "RT", note = "Give the temperature" }]
[overrides.severity]
unit-space = "error"
`

func write(t *testing.T, path, contents string) string {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(contents), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

// loadHere loads a configuration in a new working directory.
func loadHere(t *testing.T, contents string) (*File, error) {
	t.Helper()
	t.Chdir(t.TempDir())
	return Load(write(t, fileName, contents), testRules)
}

func TestEveryKeyIsReadAndOverridden(t *testing.T) {
	f, err := loadHere(t, "\uFEFF"+strings.ReplaceAll(everyKey, "\n", "\r\n"))
	if err != nil {
		t.Fatal(err)
	}
	top := Settings{
		Profile: "strict", Edition: 2006, Enable: []string{"unit-space"}, Disable: []string{"symbol-case"}, Allow: []string{"KB"},
		Space: "nbsp", Decimal: "comma", Spelling: "uk", Encoding: "Latin-1", Types: []string{"latex", "html"},
		Celsius: "closed", Percent: "spaced", Litre: "l", Product: "space", Quotient: "exponent",
		Severity: map[string]string{"unit-space": "warning"}, Units: []Unit{{"smoot", "smoot", "1.7018 m", true}},
		Micro: "mu", Names: "symbols", Language: "pt-BR", Author: "Production", Baseline: filepath.Join(f.dir, "ci", "known.json"),
		Query: []string{"symbol-case"}, LaTeX: LaTeX{Text: []string{"note", "aside"}, Math: []string{"eq"}},
		Terms: []Term{{"RT", "room temperature", "Spell it out"}},
	}
	paper := top
	paper.Language, paper.Terms = "fr", []Term{{"RT", "", "Give the temperature"}}
	paper.LaTeX = LaTeX{[]string{"note"}, []string{"eq"}, []string{"aside"}}
	paper.Edition, paper.Enable, paper.Disable, paper.Allow = 1998, testRules, nil, []string{"KB", "cc"}
	paper.Severity, paper.Litre = map[string]string{"unit-space": "error"}, "L"
	if got := f.For("papers/x/a.md"); !reflect.DeepEqual(got, paper) {
		t.Errorf("with the override:\n got %+v\nwant %+v", got, paper)
	}
	if got := f.For("a.md"); !reflect.DeepEqual(got, top) {
		t.Errorf("without the override:\n got %+v\nwant %+v", got, top)
	}
}

var faults = map[string]string{
	"\nprofil = 'nist'":                                     `:2: unknown key "profil"; did you mean "profile"?`,
	"\n\nprofile = 'strcit'":                                `:3: unknown profile "strcit"; did you mean "strict"?`,
	"celsius = 'close'":                                     `:1: unknown celsius "close"; did you mean "closed"?`,
	"types = ['html',\n'latx']":                             `:2: unknown type "latx"; did you mean "latex"?`,
	"edition = 2018":                                        `:1: unknown edition "2018"; did you mean "2019"?`,
	"disable = [\n'symbol-case',\n'unit-spce',\n]":          `:3: unknown rule "unit-spce"; did you mean "unit-space"?`,
	"\ndisable = 'unit-space'":                              `:2: disable must be a list of strings`,
	"allow = [\n1]":                                         `:2: each entry of allow must be a string`,
	"[severity]\nunit-space = 'waring'":                     `:2: unknown severity "waring"; did you mean "warning"?`,
	"[severity]\nunit-space = 'error'\nsymbol_case = ''":    `:3: unknown rule "symbol_case"`,
	"[[overrides]]\nfiles = ['a']\ntypes = ['html']":        `:3: unknown key "types"`,
	"\nseverity = 'error'":                                  `:2: severity must be a table`,
	"\nencoding = 'shiftjs'":                                `:2: unknown encoding "shiftjs"; did you mean "shift_jis"?`,
	"exclude = ['a',\n'[b']":                                `:2: pattern "[b" is not a valid glob`,
	"exclude = ['!a']":                                      `:1: pattern "!a": negation`,
	"\n[[units]]\nname = 'x'":                               `:2: a unit needs a symbol`,
	"[[units]]\nsymbol = 'x'\nvalue = 'one metre'":          `:3: "one metre" is not a positive number`,
	"[[units]]\nsymbol = 'x'\n[[units]]\nsymbl = 'y'":       `:4: unknown key "symbl"; did you mean "symbol"?`,
	"[[overrides]]\nfile = ['a']":                           `:2: unknown key "file"; did you mean "files"?`,
	"\n[[overrides]]\nprofile = 'nist'":                     `:2: an override needs files`,
	"\n[overrides]\nfiles = ['a']":                          `:2: overrides must be a list of tables`,
	"overrides = [\n{files = ['a'], space = 'thin'}]":       `:2: unknown space "thin"`,
	"[[overrides]]\nfiles=['a']\n[overrides.severity]\nx=1": `:4: unknown rule "x"`,
	"space = 'a'\nprofile = 'b'":                            `:1: unknown space`,
	"\nlanguage = 'french'":                                 `:2: unknown language "french"; write a BCP 47 tag`,
	"\nauthor = \"a\\nb\"":                                  `:2: author must be one line`,
	"query = ['unit-spce']":                                 `:1: unknown rule "unit-spce"`,
	"\nbaseline = ''":                                       `:2: baseline must be the path of a file`,
	"\nextends = ['a']":                                     `:2: extends must be a string`,
	"\nextends = 'gone.toml'":                               `:2: extends gone.toml: `,
	"\nextends = '.silint.toml'":                            `:2: extends goes in a circle: .silint.toml → .silint.toml`,
	"\n[[terms]]\nreplace = 'a'":                            `:2: a term needs find`,
	"\n[[terms]]\nfind = 'a'":                               `:2: the term "a" needs replace, note or both`,
	"[latex]\ntext = [\"\\note\"]":                          `:2: "\note" is not the name of a macro`,
	"[latex]\ntext = ['a']\nmath = ['a']":                   `:3: "a" is in both text and math`,
	"\nprofile = strict":                                    `:2: `,
	"space = 'nbsp'\nspace = 'plain'":                       `:2: `,
}

func TestFaultsNameTheirLine(t *testing.T) {
	for contents, want := range faults {
		if _, err := loadHere(t, contents); err == nil || !strings.HasPrefix(err.Error(), fileName+want) {
			t.Errorf("%q:\n got %v\nwant %s", contents, err, want)
		}
	}
}

func TestExcludes(t *testing.T) {
	f, err := loadHere(t, everyKey)
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]bool{
		"CHANGELOG.md": true, "a/CHANGELOG.md": true, "top.md": true, "a/../top.md": true, filepath.Join(f.dir, "top.md"): true,
		"docs/old": true, "docs/old/x/a.md": true, "a/vendor/b.md": true, "a/b.gen.md": true,
		"a/top.md": false, "docs/older/a.md": false, "a/docs/old/a.md": false, ".": false, "../top": false,
	} {
		if got := f.Excludes(path); got != want {
			t.Errorf("Excludes(%q) = %v", path, got)
		}
	}
}

func TestPatternsOfAFileElsewhereCountFromTheWorkingDirectory(t *testing.T) {
	t.Chdir(t.TempDir())
	f, err := Load(write(t, "ci/silint.toml", `exclude = ["docs/old"]`), nil)
	if err != nil || !f.Excludes("docs/old/a.md") || f.Excludes("docs/a.md") {
		t.Errorf("docs/old is not the one exclusion; error: %v", err)
	}
}

func TestNoFileGivesTheDefaults(t *testing.T) {
	var f *File
	if f.Excludes("a.md") || !reflect.DeepEqual(f.For("a.md"), Settings{}) {
		t.Error("a nil file has an effect")
	}
}

func TestFindTakesTheNearest(t *testing.T) {
	root := t.TempDir()
	outer, inner := write(t, filepath.Join(root, fileName), ""), write(t, filepath.Join(root, "a", fileName), "")
	for dir, want := range map[string]string{"": outer, "b": outer, "a": inner, "a/not/made": inner} {
		if got, ok := Find(filepath.Join(root, dir)); !ok || got != want {
			t.Errorf("Find(%q) = %q, want %q", dir, got, want)
		}
	}
}

func FuzzLoad(f *testing.F) {
	f.Add(everyKey)
	for contents := range faults {
		f.Add(contents)
	}
	f.Fuzz(func(t *testing.T, contents string) {
		root := parseTOML([]byte(contents))
		file := parse(root, nil, testRules)
		if fault := root.doc.fault; fault != nil {
			if lines := strings.Count(contents, "\n") + 1; fault.line < 1 || fault.line > lines {
				t.Fatalf("%v is on line %d of %d", fault.cause, fault.line, lines)
			}
			return
		}
		s := file.For("papers/a.md")
		if !slices.Contains([]string{"", "recommended", "strict", "nist"}, s.Profile) || !slices.Contains([]int{0, 1971, 1998, 2006, 2019}, s.Edition) {
			t.Fatalf("accepted %+v", s)
		}
		for _, id := range slices.Concat(s.Enable, s.Disable) {
			if !slices.Contains(testRules, id) {
				t.Fatalf("accepted the rule %q", id)
			}
		}
		for id, level := range s.Severity {
			if !slices.Contains(testRules, id) || level != "error" && level != "warning" {
				t.Fatalf("accepted the severity %q for %q", level, id)
			}
		}
	})
}
