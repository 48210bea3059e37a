package report

import (
	"slices"
	"strings"
	"testing"
)

func TestStatisticsCountByRuleSpellingAndFile(t *testing.T) {
	got := render(t, "pretty", Run{Statistics: true},
		checked(t, "CHANGELOG.md", "It weighs 10kg, then 2.5kg, then 300kg."), checked(t, "a.md", "It weighs 4kg at a voltage of 5 kg."))
	const want = `Findings  Fixable  Files  Rule
       4        4      2  unit-space
       1        0      1  wrong-dimension

Findings  Fixable  Files  Spelling, by its first example
       4        4      2  10kg → 10 kg
       1        0      1  5 kg

Findings  Fixable         File
       3        3         CHANGELOG.md
       2        1         a.md

CHANGELOG.md has 3 of the 5 findings.
If that text is to stay as it is, exclude it in .silint.toml:
  exclude = ["/CHANGELOG.md"]

5 findings in 2 files. 4 fixable with --fix.
`
	if got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestALongTableStillAddsUp(t *testing.T) {
	var files []File
	for _, name := range strings.Split("abcdefghijklmnopqrst", "") {
		files = append(files, checked(t, name+".md", "It weighs 10kg."))
	}
	wantAll(t, render(t, "pretty", Run{Statistics: true}, files...), "  o.md\n       5        5         and 5 more\n\n20 findings")
}

func TestASpellingIsAllButTheValue(t *testing.T) {
	for text, want := range map[string]string{"2.5ms": "1ms", "10-20 m2": "1-1 m2", "1,000 m s-1": "1 m s-1", "3 m^3 → 3 m³": "1 m^3 → 1 m³"} {
		if got := withoutValues(text); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestClustersComeWithTheirExclude(t *testing.T) {
	for _, c := range []struct {
		paths, config string // the first path has 12 findings, and the others 1 each
		want          []cluster
	}{
		{"docs/bench.md a.md", "", []cluster{{"docs/bench.md", 12, ".silint.toml", "docs/bench.md"}}},
		{"docs/[a]*.md a.md", "docs/.silint.toml", []cluster{{"docs/[a]*.md", 12, "docs/.silint.toml", `/\[a\]\*.md`}}},
		{"x/logs/a.md x/logs/b.md x/c.md", "", []cluster{{"x/logs/", 13, ".silint.toml", "x/logs/"}}},
		{"../p/NEWS.md ../p/logging.md", "", []cluster{{"../p/NEWS.md", 12, "../p/.silint.toml", "/NEWS.md"}}},
		{"logs/a.md logs/build_log.txt", "", []cluster{{"logs/a.md", 12, ".silint.toml", "logs/a.md"}, {"logs/build_log.txt", 1, ".silint.toml", "logs/build_log.txt"}}},
		{"CHANGELOG.md", "", nil},
	} {
		var files []File
		times := 12
		for path := range strings.FieldsSeq(c.paths) {
			file := checked(t, path, strings.Repeat("It weighs 10kg.\n", times))
			file.Config, times = c.config, 1
			files = append(files, file)
		}
		report := parseJSON[struct{ Statistics struct{ Clusters []cluster } }](t, render(t, "json", Run{Statistics: true}, files...))
		if got := report.Statistics.Clusters; !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.paths, got, c.want)
		}
	}
}

func TestFindingsThatAreSpreadEvenlyAreNoCluster(t *testing.T) {
	text := strings.Repeat("It weighs 10kg.\n", 20)
	if report := render(t, "pretty", Run{Statistics: true}, checked(t, "a.md", text), checked(t, "b.md", text)); strings.Contains(report, "exclude") {
		t.Error(report)
	}
}
