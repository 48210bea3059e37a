package report

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint/config"
)

func TestHTMLKeepsTextAsText(t *testing.T) {
	page := render(t, "html", awkwardRun(), awkwardFiles(t)...)
	if n := strings.Count(page, "<script"); n != 1 {
		t.Errorf("the page has %d scripts, want its own alone", n)
	}
	wantAll(t, page, "&lt;script&gt;alert(1)&lt;/script&gt;&amp;&#34;", ">U+202E</abbr>", ">FF</abbr>", "1 file could not be checked")
}

func TestHTMLLinksAllLeadIntoThePage(t *testing.T) {
	page := render(t, "html", testRun(), checked(t, "a.md", strings.Repeat("It weighs 10kg at a voltage of 2 kW.\n", batchSize+1)), checked(t, "b.md", "Clean."))
	if n := strings.Count(page, "<mark>"); n != 2*(batchSize+1) {
		t.Errorf("%d findings are shown, want %d", n, 2*(batchSize+1))
	}
	for _, link := range regexp.MustCompile(`(?:href|src)="([^"]*)"`).FindAllStringSubmatch(page, -1) {
		if id, local := strings.CutPrefix(link[1], "#"); link[1] != "data:," && (!local || strings.Count(page, ` id="`+id+`"`) != 1) {
			t.Errorf("%s leads to no single place in the page", link[0])
		}
	}
}

func TestHTMLLabelsWhatCannotBeSeen(t *testing.T) {
	labels := regexp.MustCompile(`<abbr title="[^"]+">([^<]+)</abbr>`)
	for text, want := range map[string]string{
		"25\u00a0ºC":  "25[NBSP]º[U+00BA]C",
		"1\u200b0 ㎏":  "1[ZWSP]0 ㎏[U+338F]",
		"5 \u041cHz":  "5 \u041c[U+041C]Hz",
		"5 \u212a":    "5 \u212a[U+212A]",
		"5 кг":        "5 кг",
		"5 µm·°C/Ω²<": "5 µm·°C/Ω²&lt;",
	} {
		if got := labels.ReplaceAllString(string(scrutinized(text)), "[$1]"); got != want {
			t.Errorf("%q is shown as %q, want %q", text, got, want)
		}
	}
}

var tags = regexp.MustCompile(`(<[^>]*>|\s)+`)

// readable returns a page's text, with one space for all that stands between two pieces of it.
func readable(page string) string {
	return tags.ReplaceAllString(inlineCode.ReplaceAllString(page, ""), " ")
}

func TestHTMLCountsQuantitiesNotFindings(t *testing.T) {
	file := checked(t, "a.md", "It weighs 10Kg, is 2 m tall and draws 3 kW.")
	wantAll(t, readable(render(t, "html", testRun(), file)), "Conforming 66.6\u00a0% Queries 0 Safe fixes 1 ", "a.md 0 1 3 66.6", "a.md 1 safe fix ")

	file.Findings = nil
	wantAll(t, readable(render(t, "html", testRun(), file)), "Conforming 66.6\u00a0%", "2 findings are not new, and not shown.")
}

func TestHTMLTotalsFoldersAndFoldsCleanFiles(t *testing.T) {
	page := render(t, "html", testRun(), checked(t, "a/clean.md", "It is 2 m tall."), checked(t, "a/one.md", "It weighs 10kg."),
		checked(t, "a/sub/two.md", "It weighs 10kg."), checked(t, "b/three.md", "It has a voltage of 5 mA."), checked(t, "c/clean.md", ""))
	wantAll(t, readable(page), "Folder Queries Safe fixes Quantities Conforming b/ 1 0 1 0.0\u00a0% a/ 0 2 3 33.3\u00a0% a/ sub/ 0 1 1 0.0\u00a0% Files",
		"two.md 0 1 1 0.0\u00a0% 2 files have no findings a/clean.md c/clean.md Findings")
	wantAll(t, page, `data-path="a/sub" data-parent="a" hidden>`)
}

func TestHTMLShowsAPublishersRound(t *testing.T) {
	run, files := batch(t)
	wantAll(t, readable(render(t, "html", run, files...)), "Queries 1 Safe fixes 1 Changes 1 Stet 1 ",
		"1 submission has nothing readable ms-3 ", "1 document was not read ms-3/paper.doc : save it as .docx",
		"Submission Queries Safe fixes Changes Stet Quantities Conforming ms-10/ 1 0 0 1 2 0.0\u00a0% ms-1/ 0 1 1 0 2 50.0\u00a0% ms-2.md 0 0 0 0 1 100",
		"Changes made ms-1/ main.md 1 change ", "line 1 It draws 2KW . 2 kW", "not counted as findings. ms-10/ main.md 1 stet ")
}

func TestHTMLListsEachChange(t *testing.T) {
	page := render(t, "html", testRun(), fixed(t, "a.md", "It weighs 10kg.\n\nSo 10kg it is."))
	if wantAll(t, page, "No findings are left."); strings.Count(page, "<ins>10 kg</ins>") != 2 {
		t.Errorf("want two changes in: %s", readable(page))
	}
}

func TestHTMLInventoryJoinsTheSpellingsOfAUnit(t *testing.T) {
	page := render(t, "html", testRun(), checked(t, "a.md", "Add 5 mL, 6 mL and 7ml."), checked(t, "b.md", "Add 8 mL to 2 kgs of it, or to 3 kilograms."))
	wantAll(t, readable(page), "mL millilitre 4 mL 3 ml 1 kg kilogram 2 kgs 1 ✗ kilograms 1 ")
	var links []string
	for _, match := range regexp.MustCompile(`data-filter="spelling" data-value="(.*?)"`).FindAllStringSubmatch(page, -1) {
		links = append(links, match[1])
	}
	if !slices.Equal(links, []string{"ml", "kgs"}) {
		t.Errorf("%q are links, want the spellings that have findings", links)
	}
}

func TestHTMLFollowsTheHouseStyle(t *testing.T) {
	file := checkedUnder(t, config.Settings{Percent: "closed", Litre: "L"}, "a.md", "Add 5 mL, then 7 ml of 50 % ethanol.")
	file.Config = "journal.toml"
	wantAll(t, readable(render(t, "html", testRun(), file)), "House style journal.toml : percent = closed, litre = L", "mL 1 ml 1 ✗", "% percent 1 % 1 ")
	if text := readable(render(t, "html", testRun(), file)); !regexp.MustCompile(`percent-space [^✗]*? Wrong \D*80 %\D* Right \D*80%`).MatchString(text) {
		t.Errorf("the example does not follow the style: %s", text)
	}
}

func TestHTMLPlacesAnArticleBySectionAndParagraph(t *testing.T) {
	file := checked(t, "a.xml", `<article><body><sec><title>Methods</title><p>None.</p><p>It weighs 10kg.</p></sec></body></article>`)
	wantAll(t, render(t, "html", testRun(), file), ">“Methods”, paragraph 2</a>")
}

func TestHTMLInventoryNamesAUnitByItsSubject(t *testing.T) {
	for text, want := range map[string]string{
		"The bond wire has an inductance of 300 pH.":          "<td>pH<td>picohenry<",
		"Cut out the 5 kb fragment of DNA.":                   "<td>kb<td>kilobase<",
		"# The genome\n\nIt is 3.2 Mb long.":                  "<td>Mb<td>megabase<",
		"The general network buffer holds 64 kb.":             "<td>kb<td>kilobit<",
		"We sent the genome over a network link at 100 Mb/s.": "<td>Mb<td>megabit<",
	} {
		wantAll(t, render(t, "html", testRun(), checked(t, "a.md", text)), want)
	}
}

func TestHTMLOffersEachReading(t *testing.T) {
	wantAll(t, render(t, "html", testRun(), checked(t, "a.md", "The file takes 4KB of memory.")),
		"<b>Query</b>", "<p><ins>4 kB</ins> or <ins>4 KiB</ins><small>")
}

func TestHTMLShowsVisibleText(t *testing.T) {
	page := render(t, "html", testRun(), checked(t, "a.md", "The [*pump*](p.html)&nbsp;body weighs **10**kg &amp; hums."))
	wantAll(t, page, `<q dir="auto">The pump body weighs <mark>10kg</mark> &amp; hums.</q>`)
}

func TestHTMLGroupsRepeats(t *testing.T) {
	const text = "It weighs 10kg.\n\nSo 10kg it is, at 5kHz.\n\nThat is 10kg.\n\nA voltage of 5 mA.\n\nA voltage of 5 mA.\n"
	page := render(t, "html", testRun(), checked(t, "a.md", text))
	wantAll(t, page, "2 queries and 4 safe fixes", "4 times", "<summary>2 more: line 3; line 5</summary>")
	for piece, want := range map[string]int{"<h4>": 2, "<ins>10 kg</ins>": 1, `<li id="f`: 4, "<details>": 1, "<mark>": 6} {
		if got := strings.Count(page, piece); got != want {
			t.Errorf("%s stands %d times, want %d", piece, got, want)
		}
	}
	if strings.Index(page, "<b>Query</b>") > strings.Index(page, "<b>Safe fix</b>") {
		t.Error("the queries do not come first")
	}
}

func TestHTMLShortensPaths(t *testing.T) {
	var files []File
	for _, path := range []string{"/srv/in/ab/notes.md", "/srv/in/ac/notes.md", "/srv/in/ac/paper.md"} {
		files = append(files, checked(t, path, "It weighs 10kg."))
	}
	page := render(t, "html", testRun(), append(files, File{Path: "/srv/in/lost.md", Err: errors.New("gone")})...)
	wantAll(t, page, "Folder <b>/srv/in/</b>", "<bdi>ab/</bdi><bdi>notes.md</bdi></a>", "<bdi>ac/</bdi><bdi>paper.md</bdi></a>", "<bdi>lost.md</bdi>")
	if n := strings.Count(page, "/srv/"); n != 1 {
		t.Errorf("the shared folder stands %d times", n)
	}
}

func TestSharedFolder(t *testing.T) {
	for paths, want := range map[string]string{"": "", "a.md": "", "d/a.md": "d/", "/a.md b.md": "", "/d/a /e/a": "/", "d/a dd/a": "", "//h/a b": ""} {
		if got := sharedFolder(strings.Fields(paths)); got != want {
			t.Errorf("%q share %q, want %q", paths, got, want)
		}
	}
}

func TestHTMLNumbers(t *testing.T) {
	got := strings.Join([]string{grouped(9999), grouped(1002003), share(99999, 100000), share(3, 3), share(0, 0)}, "|")
	if want := "9999|1\u202f002\u202f003|99.9\u00a0%|100\u00a0%|–"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestHTMLPlacesAChangeInTheFileAsItWasWritten(t *testing.T) {
	file := fixed(t, "a.tex", "It has a voltage of 5 mA.\n\nIt weighs 10kg.\n")
	commented, _, err := testLinter(t).Commented(file.Result, file.Findings)
	if err != nil {
		t.Fatal(err)
	}
	file.Result, file.Findings = commented, commented.Findings
	before, _, _ := strings.Cut(commented.Document().Text(), "It weighs")
	line := strings.Count(before, "\n") + 1
	if line <= 3 {
		t.Fatalf("no comment was added: %s", before)
	}
	wantAll(t, readable(render(t, "html", testRun(), file)), "Queries 1 Changes 1 ", fmt.Sprintf("line %d It weighs 10kg", line))
}
