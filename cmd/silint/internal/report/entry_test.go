package report

import (
	"html"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
)

func TestAQuantityGetsOneEntry(t *testing.T) {
	file := checked(t, "a.md", "Weigh out a mass of .01g of salt.")
	pretty, page := render(t, "pretty", Run{}, file), render(t, "html", testRun(), file)
	wantAll(t, pretty, ": .01g → 0.01 g [unit-space, leading-zero]\n", "2 findings")
	wantAll(t, page, `data-rules="unit-space leading-zero"`, "<b>Safe fix</b>", "<p><ins>0.01 g</ins></p>")
	if lines, marks := strings.Count(pretty, "a.md:"), strings.Count(page, "<mark>"); lines != 1 || marks != 1 {
		t.Errorf("%d entries in the terminal and %d in the page, want one each", lines, marks)
	}
	for _, format := range []string{"line", "json", "sarif", "gitlab", "checkstyle", "csv"} {
		if n := strings.Count(render(t, format, Run{}, file), "Put a "); n != 2 {
			t.Errorf("%s has %d rows, want one for each finding", format, n)
		}
	}
}

func TestAnEntryIsAsGraveAndAsDoubtfulAsItsWorstFinding(t *testing.T) {
	e := slices.Collect(checked(t, "a.md", "It draws 2KW.").entries())[0]
	if len(e.Findings) != 2 || e.severity != lint.Error || e.remedy != safeFix {
		t.Errorf("an error and a warning give %+v", e)
	}
	e = slices.Collect(checked(t, "a.md", "It has a voltage of 5kg.").entries())[0]
	if len(e.Findings) != 2 || e.remedy != manualFix || e.Suggestions != nil {
		t.Errorf("a safe fix and a fault without a right form give %+v", e)
	}
}

func TestAnEntryLeavesOutWhatTheBaselineHides(t *testing.T) {
	file := checked(t, "a.md", "Weigh out a mass of .01g of salt.")
	file.Findings = file.Findings[1:]
	wantAll(t, render(t, "pretty", Run{}, file), " [leading-zero]\n")
}

func TestAFindingInAContainerShowsItsPartAndVisibleText(t *testing.T) {
	file := checked(t, "a.md", "The **pump** weighs 10kg.")
	if report := render(t, "json", Run{}, file); strings.Contains(report, `"part"`) {
		t.Errorf("a file of one text has a part: %s", report)
	}
	file.Findings[0].Part = "cell 3"
	for format, pieces := range map[string][]string{
		"pretty":     {"| The pump weighs 10kg.\n", "= in cell 3\n"},
		"line":       {"error: cell 3: Put"},
		"json":       {`"part":"cell 3"`, `"message":"Put`},
		"sarif":      {`"logicalLocations":[{"name":"cell 3"}]`, `"text":"cell 3: Put`, `"fixes"`},
		"github":     {": cell 3: Put"},
		"gitlab":     {`"description":"cell 3: Put`},
		"checkstyle": {`message="cell 3: Put`},
		"csv":        {",cell 3: Put", ",The pump weighs 10kg.\r\n"},
		"html":       {">cell 3</a>"},
	} {
		wantAll(t, render(t, format, testRun(), file), pieces...)
	}
}

func TestAWordFindingIsPlacedByItsHeading(t *testing.T) {
	for _, c := range []struct{ part, heading, want string }{
		{"", "Methods", "“Methods” ¶12"},
		{"", "", "¶12"},
		{"footnotes", "", "footnotes ¶12"},
		{"text box", "Results", "text box, “Results” ¶12"},
		{"", strings.Repeat("Long ", 20), "“" + strings.Repeat("Long ", 7) + "Long…” ¶12"},
	} {
		e := entry{Repair: lint.Repair{Heading: c.heading, Start: lint.Position{Line: 12}}, part: c.part, packed: true}
		if got := placeOf(&e); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestSARIFOffersNoEditsOfAPackedFile(t *testing.T) {
	file := checked(t, "a.md", "# Methods\n\nIt weighs 10kg.")
	file.Path = "a.docx"
	report := render(t, "sarif", Run{}, file)
	if wantAll(t, report, ": 10 kg ("); strings.Contains(report, `"fixes"`) {
		t.Errorf("edits are offered: %s", report)
	}
	wantAll(t, render(t, "pretty", Run{}, file), "= in “Methods”\n")
}

func TestOneQuantityGetsOnePieceOfAdvice(t *testing.T) {
	file := checked(t, "a.md", "Fit a 10uf capacitor.")
	pretty, annotations := render(t, "pretty", Run{}, file), render(t, "github", Run{}, file)
	wantAll(t, pretty, "a.md:1:7: error: 10uf → 10 µF [", "= Put a space between the number and the unit. ")
	wantAll(t, annotations, "::error file=a.md,line=1,endLine=1,col=7,endColumn=11,title=silint (unit-space%2C ", ": 10 µF (SI Brochure")
	for _, report := range []string{pretty, annotations} {
		if strings.Count(report, "a.md:1:7") != 1 || strings.Count(report, "Brochure") != 1 {
			t.Errorf("want one entry that cites the Brochure once:\n%s", report)
		}
	}
}

func TestAnEntryWithoutAnotherSpellingLeadsWithItsProblem(t *testing.T) {
	for _, text := range []string{"It weighs 10 *kg* now.", "It has a voltage of 5 kg."} {
		file := checked(t, "a.md", text)
		wantAll(t, render(t, "pretty", Run{}, file), "error: "+file.Findings[0].Problem+" [")
	}
}

func TestCitationsNameEachWorkOnce(t *testing.T) {
	const ninth, nist = "SI Brochure, 9th edition, ", "NIST SP 811 (2008), "
	for want, citations := range map[string][]string{
		ninth + "3, 5.2 and 5.4.3":                  {ninth + "5.4.3", ninth + "3 and 5.2", ninth + "3"},
		ninth + "3 and 5.2; " + nist + "7.7":        {ninth + "5.2", nist + "7.7", ninth + "3"},
		"house style; " + ninth + "5.2":             {"house style", ninth + "5.2"},
		"NBS SP 330 (1971), II.1.2 and III.1":       {"NBS SP 330 (1971), III.1", "NBS SP 330 (1971), II.1.2"},
		"Federal Register, 28 July 1998, rule 7; x": {"Federal Register, 28 July 1998, rule 7", "x"},
	} {
		if got := joinCitations(citations); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestBatchesNeverPartAQuantity(t *testing.T) {
	file := checked(t, "a.md", strings.Repeat("Fit a 10uf capacitor.\n", findingsInBatch))
	entries := slices.Collect(file.entries())
	if len(file.Findings) != 3*findingsInBatch || len(entries) != findingsInBatch {
		t.Errorf("%d findings give %d entries, want %d with three each", len(file.Findings), len(entries), findingsInBatch)
	}
}

func TestEveryFormatSaysWhyAFindingHasNoSafeFix(t *testing.T) {
	for _, text := range []string{"The file takes 4 KB of memory.", "Its heat capacity is 5 J/kg·K.", "It has a voltage of 5 kg."} {
		file := checked(t, "a.md", text)
		doubt := file.Findings[len(file.Findings)-1].Doubt
		if doubt == "" {
			t.Fatalf("%s has no doubt", text)
		}
		for _, format := range Formats() {
			wantAll(t, html.UnescapeString(render(t, format, testRun(), file)), doubt)
		}
	}
}
