package report

import (
	"bytes"
	"errors"
	"io"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"unicode/utf8"
	"weak"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

// awkward is text that some reader of a report would take for markup or a command.
const awkward = "<script>alert(1)</script>&\"' ::error::x,%0A \x1b[2J\u009b\u202e\xff\\{0}"

// testLinter has unit-space an error and symbol-case a warning.
func testLinter(t testing.TB) *lint.Linter { return linterFor(t, config.Settings{}) }

func linterFor(t testing.TB, settings config.Settings) *lint.Linter {
	t.Helper()
	settings.Severity = map[string]string{"symbol-case": "warning"}
	linter, err := lint.New(rules.All(), settings)
	if err != nil {
		t.Fatal(err)
	}
	return linter
}

func checked(t testing.TB, path, text string) File {
	return checkedUnder(t, config.Settings{}, path, text)
}

func checkedUnder(t testing.TB, settings config.Settings, path, text string) File {
	t.Helper()
	result, err := linterFor(t, settings).Check(lint.NewDocument(path, text))
	if err != nil {
		t.Fatal(err)
	}
	return File{Path: path, Result: result, Findings: result.Findings, Settings: settings}
}

func testRun() Run {
	return Run{Version: "1.2.3", Profile: "recommended", Edition: 2019, Rules: rules.All()}
}

func render(t testing.TB, format string, run Run, files ...File) string {
	t.Helper()
	var out strings.Builder
	w, err := New(format, &out, run)
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		if err := w.Add(file); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

var inlineCode = regexp.MustCompile(`(?s)<style>.*</style>|<script>.*</script>`)

func wantAll(t *testing.T, report string, pieces ...string) {
	t.Helper()
	for _, piece := range pieces {
		if !strings.Contains(report, piece) {
			t.Fatalf("no %q in:\n%s", piece, inlineCode.ReplaceAllString(report, ""))
		}
	}
}

// awkwardFiles has awkward text in every place that a stranger controls.
func awkwardFiles(t testing.TB) []File {
	file := checked(t, "a\n"+awkward+".txt", "It weighs 10kg "+awkward+"\n")
	f := &file.Findings[0]
	f.Doubt, f.Suggestions, f.Message = awkward, []string{awkward}, "a\r\n"+awkward+": "+awkward
	return []File{file, {Path: "b\n" + awkward, Err: errors.New("c\n" + awkward)}}
}

func awkwardRun() Run {
	run := testRun()
	run.Unread, run.Submissions = []Unread{{"d\n" + awkward, ".docx"}}, []string{"d\n" + awkward}
	return run
}

func TestUnknownFormatListsTheValidOnes(t *testing.T) {
	_, err := New("xml", io.Discard, Run{})
	if want := "pretty, line, json, sarif, github, gitlab, checkstyle, csv, html"; err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want an error that lists %s", err, want)
	}
}

func TestNoFormatLetsControlCharactersThrough(t *testing.T) {
	for _, format := range Formats() {
		report := strings.ReplaceAll(render(t, format, awkwardRun(), awkwardFiles(t)...), "\r\n", "\n")
		if !utf8.ValidString(report) {
			t.Errorf("%s is not UTF-8", format)
		}
		if i := strings.IndexFunc(report, func(r rune) bool { return r != '\n' && isControl(r) }); i >= 0 {
			t.Errorf("%s has a control character at %.20q", format, report[i:])
		}
	}
}

func TestSameInputSameBytes(t *testing.T) {
	const text = "Mix 5ml, 6 mL, 7 Kg, 2 kgs, 3 uF, 4 secs and 1 kg at 2 kHz.\n"
	for _, format := range Formats() {
		first := render(t, format, testRun(), checked(t, "a.md", text), checked(t, "b.md", text))
		for range 5 {
			if render(t, format, testRun(), checked(t, "a.md", text), checked(t, "b.md", text)) != first {
				t.Fatalf("%s differs from run to run", format)
			}
		}
	}
}

// largestWrite is a destination that notes how it is written to.
type largestWrite struct{ largest, total int }

func (w *largestWrite) Write(p []byte) (int, error) {
	w.largest, w.total = max(w.largest, len(p)), w.total+len(p)
	return len(p), nil
}

func TestOneLongLineGivesBoundedOutput(t *testing.T) {
	const findings = 5000
	file := checked(t, "a.md", strings.Repeat("5kg ", findings))
	for _, format := range Formats() {
		var out largestWrite
		w, _ := New(format, &out, testRun())
		if err := errors.Join(w.Add(file), w.Close()); err != nil {
			t.Fatal(err)
		}
		if each := out.total / findings; each < 50 || each > 1000 || out.largest > bufferSize {
			t.Errorf("%s wrote %d bytes a finding, up to %d at once", format, each, out.largest)
		}
	}
}

func TestNoFormatKeepsADocument(t *testing.T) {
	for _, format := range Formats() {
		w, _ := New(format, io.Discard, testRun())
		file := checked(t, "a.md", "It weighs 10kg.")
		doc := weak.Make(file.Result.Document())
		if err := w.Add(file); err != nil {
			t.Fatal(err)
		}
		if runtime.GC(); doc.Value() != nil {
			t.Errorf("%s keeps the document", format)
		}
		runtime.KeepAlive(w)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, bytes.ErrTooLarge }

func TestAFailedWriteIsReturned(t *testing.T) {
	for _, format := range Formats() {
		w, _ := New(format, fullDisk{}, testRun())
		_ = w.Add(checked(t, "a.md", "It weighs 10kg."))
		if err := w.Close(); !errors.Is(err, bytes.ErrTooLarge) {
			t.Errorf("%s returned %v", format, err)
		}
	}
}

func TestPrintable(t *testing.T) {
	for text, want := range map[string]string{
		"5 µm, 重さ\u00a0\ufffd": "5 µm, 重さ\u00a0\ufffd",
		"a\x1b[2Jb\r\n":        "a<U+001B>[2Jb<U+000D><U+000A>",
		"\u009b\u202egpj.md":   "<U+009B><U+202E>gpj.md",
		"caf\xe9.md":           "caf<E9>.md",
	} {
		if got := Printable(text); got != want {
			t.Errorf("Printable(%q) = %q, want %q", text, got, want)
		}
	}
}
