//go:build judges

package docx_test

import (
	"encoding/json"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/internal/superscript"
)

var folder = flag.String("folder", "", "judge the Word files in this folder instead of the samples")

func filesToJudge(t *testing.T) map[string][]byte {
	if *folder == "" {
		var paragraphs strings.Builder
		for _, c := range fixes {
			paragraphs.WriteString(p(c.before))
		}
		return map[string][]byte{
			"manuscript.docx": readSample(t),
			"fixes.docx":      withBody(paragraphs.String()).zip(t),
			"parts.docx":      withEveryPart("at 12kHz and a voltage of 5 mA.").zip(t),
		}
	}
	paths, err := filepath.Glob(filepath.Join(*folder, "*.docx"))
	must(t, err)
	files := map[string][]byte{}
	for _, path := range paths {
		files[filepath.Base(path)], err = os.ReadFile(path)
		must(t, err)
	}
	return files
}

// TestJudge needs pandoc and LibreOffice Writer.
func TestJudge(t *testing.T) {
	out := *keep
	if out == "" {
		out = t.TempDir()
	}
	var paths []string
	edits, confirmed := 0, 0
	for name, original := range filesToJudge(t) {
		t.Run(name, func(t *testing.T) {
			result, marked := markUp(t, original)
			checkReversible(t, original, marked)
			if _, again := markUp(t, marked); string(again) != string(marked) {
				t.Error("a second run changes the file")
			}
			got, want := pandocText(t, marked, "reject"), pandocText(t, original, "reject")
			if difference := firstDifference(strings.Split(got, " "), strings.Split(want, " ")); difference != "" {
				t.Errorf("pandoc, rejecting: %s", difference)
			}
			edits, confirmed = edits+len(result.Document().Edits()), confirmed+checkAccepted(t, original, marked, result.Document())
			paths = append(paths, filepath.Join(out, name))
			must(t, os.WriteFile(filepath.Join(out, name), marked, 0o644))
		})
	}
	if t.Logf("%d files; pandoc shows %d of %d edits", len(paths), confirmed, edits); confirmed == 0 {
		t.Error("no edit was confirmed")
	}
	checkLibreOfficeOpens(t, paths)
}

// checkAccepted looks for each edit, with the text beside it, in what pandoc makes of the accepted changes. It returns how many
// it could look for, since pandoc leaves out headers and text boxes, and reads the Symbol font in its own way.
func checkAccepted(t *testing.T, original, marked []byte, fixed *lint.Document) (confirmed int) {
	const reach = 16 // bytes
	before, after := pandocText(t, original, "accept"), pandocText(t, marked, "accept")
	text, edits := decode(t, original).Text(), fixed.Edits()
	for i, edit := range edits {
		start, end := edit.Start.Offset, edit.End.Offset
		from, to := max(start-reach, strings.LastIndexByte(text[:start], '\n')+1), min(end+reach, end+strings.IndexByte(text[end:], '\n'))
		if i > 0 {
			from = max(from, edits[i-1].End.Offset)
		}
		if i+1 < len(edits) {
			to = min(to, edits[i+1].Start.Offset)
		}
		old, want := normalized(text[from:to]), normalized(text[from:start]+edit.Text+text[end:to])
		if !strings.Contains(before, old) {
			continue
		}
		if confirmed++; !strings.Contains(after, want) {
			t.Errorf("pandoc, accepting: %q did not become %q", old, want)
		}
	}
	return confirmed
}

var spaces = regexp.MustCompile(`\s+`)

func normalized(text string) string {
	return spaces.ReplaceAllString(strings.ToValidUTF8(text, ""), " ")
}

func pandocText(t *testing.T, data []byte, changes string) string {
	pandoc := exec.Command("pandoc", "--from=docx", "--to=json", "--track-changes="+changes)
	pandoc.Stdin = strings.NewReader(string(data))
	output, err := pandoc.Output()
	must(t, err)
	var document struct{ Blocks any }
	must(t, json.Unmarshal(output, &document))
	return normalized(textOf(document.Blocks))
}

// textOf returns the text of a part of pandoc's tree, with Unicode superscripts.
func textOf(tree any) string {
	var text strings.Builder
	switch tree := tree.(type) {
	case []any:
		for _, child := range tree {
			text.WriteString(textOf(child))
		}
	case map[string]any:
		switch tree["t"] {
		case "Str":
			return tree["c"].(string)
		case "Math", "Code", "CodeBlock":
			return tree["c"].([]any)[1].(string)
		case "Superscript":
			return strings.Map(raised, textOf(tree["c"]))
		case "Space", "SoftBreak", "LineBreak", "Para", "Plain", "Header":
			text.WriteString(" ")
		}
		text.WriteString(textOf(tree["c"]))
	}
	return text.String()
}

func raised(r rune) rune {
	if r == 'o' {
		return 'ᵒ'
	} else if superscript.Raise(r) >= 0 {
		return superscript.Raise(r)
	}
	return r
}

// checkLibreOfficeOpens converts the files, and requires that silint's changes and comments arrive.
func checkLibreOfficeOpens(t *testing.T, paths []string) {
	out := t.TempDir()
	arguments := []string{"-env:UserInstallation=file://" + filepath.ToSlash(t.TempDir()), "--headless", "--convert-to", "fodt", "--outdir", out}
	if output, err := exec.Command("soffice", append(arguments, paths...)...).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	for _, path := range paths {
		converted, err := os.ReadFile(filepath.Join(out, strings.TrimSuffix(filepath.Base(path), ".docx")+".fodt"))
		if err != nil {
			t.Errorf("LibreOffice did not open %s", filepath.Base(path))
			continue
		}
		marked, err := os.ReadFile(path)
		must(t, err)
		if strings.Contains(unzip(t, marked)[mainMember], `"silint"`) && !strings.Contains(string(converted), "<dc:creator>silint<") {
			t.Errorf("LibreOffice sees no change in %s", filepath.Base(path))
		}
	}
}

// TestJudgeRandomEdits tries the writer on markup in which the rules find nothing to fix.
func TestJudgeRandomEdits(t *testing.T) {
	for name, original := range filesToJudge(t) {
		t.Run(name, func(t *testing.T) {
			scribbled := scribble(t, original, 1)
			checkReversible(t, original, scribbled)
			if *keep != "" {
				must(t, os.WriteFile(filepath.Join(*keep, "random-"+name), scribbled, 0o644))
			}
		})
	}
}
