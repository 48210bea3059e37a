package report

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
)

// These tests are of what a publisher's rounds add to the findings: changes, stet, submissions and unread documents.

// fixed is checked, with the safe fixes made.
func fixed(t testing.TB, path, text string) File {
	t.Helper()
	file := checked(t, path, text)
	result, applied, err := testLinter(t).Fix(file.Result.Document(), nil)
	if err != nil {
		t.Fatal(err)
	}
	return File{Path: path, Before: file.Result, Result: result, Findings: result.Findings, Fixed: applied}
}

// withStet makes a file's first finding stet.
func withStet(file File) File {
	file.Stet, file.Findings = file.Findings[:1], file.Findings[1:]
	return file
}

func answers(file File) (all []string) {
	for e := range file.changes() {
		all = append(all, e.answer()+" "+strings.Join(e.rules(), ","))
	}
	return all
}

func TestChangesAreWhatWasWritten(t *testing.T) {
	file := fixed(t, "a.md", "It draws 2KW and weighs **10**kg.\n\nA voltage of 5 mA is odd. It is 3 mm by 4mm.")
	want := []string{"2KW → 2 kW unit-space,symbol-case", "10kg → 10 kg unit-space", "4mm → 4 mm unit-space"}
	if got := answers(file); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	wantAll(t, render(t, "json", Run{}, file),
		`"changes":[`+"\n"+`{"path":"a.md","rules":["unit-space","symbol-case"],"from":"2KW","to":"2 kW","start":{"line":1,"column":10},`)
}

func TestAChangeThatAPersonChoseIsShownAsChosen(t *testing.T) {
	file, linter := checked(t, "a.md", "The file takes 4KB of memory."), testLinter(t)
	silencer, _ := linter.Suppress(file.Result, file.Findings[0])
	for want, edits := range map[string][]lint.Edit{
		"4KB → 4 KiB unit-space,symbol-case": slices.Collect(file.entries())[0].Fixes[1].Edits,
		"4KB → 4 KB unit-space":              file.Findings[0].Fixes[0].Edits,
		"":                                   {silencer},
	} {
		result, err := linter.Apply(file.Result, edits)
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(answers(File{Path: "a.md", Before: file.Result, Result: result}), "; "); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestStetIsListedApartAndNotCounted(t *testing.T) {
	file := withStet(checked(t, "a.md", "It weighs 10kg and is 4mm thick."))
	for format, piece := range map[string]string{
		"pretty": "\na.md:1:11: stet: 10kg [unit-space]\n\n1 finding in 1 file. 1 fixable with --fix.\n1 stet: ",
		"github": "::notice file=a.md,line=1,endLine=1,col=11,endColumn=15,title=silint (unit-space)::a.md:1:11: stet: 10kg\n",
		"sarif":  `"suppressions":[{"kind":"external","status":"accepted","justification":"stet"}]`,
	} {
		wantAll(t, render(t, format, Run{}, file), piece)
	}
	type finding struct{ Text string }
	got := parseJSON[struct{ Findings, Stet []finding }](t, render(t, "json", Run{}, file))
	if !slices.Equal(got.Findings, []finding{{"4mm"}}) || !slices.Equal(got.Stet, []finding{{"10kg"}}) {
		t.Errorf("JSON has %+v", got)
	}
}

func batch(t testing.TB) (Run, []File) {
	run := testRun()
	run.Submissions = []string{"in/ms-1", "in/ms-10", "in/ms-2.md", "in/ms-3"}
	run.Unread = []Unread{{"in/ms-3/paper.doc", ".docx"}}
	return run, []File{
		{Path: "in/ms-1/broken.md", Err: errors.New("gone")},
		fixed(t, "in/ms-1/main.md", "It draws 2KW."),
		checked(t, "in/ms-1/parts/more.md", "It weighs 10kg."),
		withStet(checked(t, "in/ms-10/main.md", "It weighs 10kg at a voltage of 5 mA.")),
		checked(t, "in/ms-2.md", "It weighs 10 kg."),
	}
}

const batchRanking = `Queries  Fixes  Stet  Files  Submission
      -      -     -      0  in/ms-3: nothing readable
      1      0     1      1  in/ms-10
      0      2     0      2  in/ms-1
      0      0     0      1  in/ms-2.md`

func TestSubmissionsAreRankedAndUnreadDocumentsNamed(t *testing.T) {
	run, files := batch(t)
	for format, pieces := range map[string][]string{
		"pretty": {batchRanking, "1 document was not read:\n  in/ms-3/paper.doc: save it as .docx\n", "1 submission has nothing readable."},
		"json": {
			`{"path":"in/ms-3","files":0,"queries":0,"fixes":0,"stet":0},` + "\n" + `{"path":"in/ms-10","files":1,"queries":1,"fixes":0,"stet":1}`,
			`{"path":"in/ms-3/paper.doc","saveAs":".docx"}`,
		},
		"github": {"::error file=in/ms-3,title=silint::in/ms-3: nothing readable", "::notice file=in/ms-3/paper.doc,title=silint::in/ms-3/paper.doc: not read; save it as .docx"},
		"sarif":  {`{"level":"error","message":{"text":"nothing readable`, `{"level":"warning","message":{"text":"not read; save it as .docx"}`},
	} {
		wantAll(t, render(t, format, run, files...), pieces...)
	}
}

func TestNotesSayWhatAReportHasNoSummaryFor(t *testing.T) {
	run, files := batch(t)
	for _, format := range Formats() {
		w, _ := New(format, io.Discard, run)
		for _, file := range files {
			_ = w.Add(file)
		}
		want := batchRanking + "\n1 stet: raised before, left by the author, and not counted.\n1 document was not read:\n  in/ms-3/paper.doc: save it as .docx"
		if format == "pretty" {
			want = ""
		}
		if got := strings.Join(w.Notes(), "\n"); got != want {
			t.Errorf("%s has the notes:\n%s", format, got)
		}
	}
}

func TestQuietLeavesTheFindingsAlone(t *testing.T) {
	run, files := batch(t)
	whole := render(t, "pretty", run, files...)
	run.Quiet = true
	findings := render(t, "pretty", run, files...)
	run.Quiet, run.SummaryOnly = false, true
	summary := render(t, "pretty", run, files...)
	if !strings.HasPrefix(summary, "Queries") || findings+"in/ms-10/main.md:1:11: stet: 10kg [unit-space]\n\n"+summary != whole {
		t.Errorf("quiet:\n%s\nsummary only:\n%s\nwhole:\n%s", findings, summary, whole)
	}
}
