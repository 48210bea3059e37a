package lint_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// A markup writes the one sample in its own way. Its fields are formats for fmt.
type markup struct{ document, paragraph, italic, raised, code string }

var markups = map[string]markup{
	"a.md":    {"%s", "%s\n\n", "*%s*", "<sup>%s</sup>", "`%s`"},
	"a.mdx":   {"%s", "%s\n\n", "*%s*", "<sup>%s</sup>", "`%s`"},
	"a.tex":   {"\\documentclass{article}\n\\begin{document}\n%s\\end{document}\n", "%s\n\n", `\textit{%s}`, `\textsuperscript{%s}`, `\verb|%s|`},
	"a.rst":   {"%s", "%s\n\n", "*%s*", "\\ :sup:`%s`", "``%s``"},
	"a.adoc":  {"%s", "%s\n\n", "_%s_", "^%s^", "`%s`"},
	"a.html":  {"<!doctype html><meta charset=utf-8>%s", "<p>%s", "<i>%s</i>", "<sup>%s</sup>", "<code>%s</code>"},
	"a.xml":   {"<article><front/><body>%s</body></article>", "<p>%s</p>", "<italic>%s</italic>", "<sup>%s</sup>", "<monospace>%s</monospace>"},
	"a.ipynb": {`{"cells":[{"cell_type":"markdown","metadata":{},"source":"%s"}],"nbformat":4}`, `%s\n\n`, "*%s*", "<sup>%s</sup>", "`%s`"},
	"a.txt":   {"%s", "%s\n\n", "", "^%s", "`%s`"},
	"a.docx": {
		`<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>%s</w:body></w:document>`,
		`<w:p><w:r><w:t xml:space="preserve">%s</w:t></w:r></w:p>`,
		wordRun("<w:i/>"), wordRun(`<w:vertAlign w:val="superscript"/>`), wordRun("<w:vanish/>"),
	},
}

func wordRun(properties string) string {
	return `</w:t></w:r><w:r><w:rPr>` + properties + `</w:rPr><w:t>%s</w:t></w:r><w:r><w:t xml:space="preserve">`
}

func (m markup) sample() string {
	kilogram := "𝑘𝑔" // plain text has no other italics
	if m.italic != "" {
		kilogram = fmt.Sprintf(m.italic, "kg")
	}
	var body strings.Builder
	for _, paragraph := range []string{
		"The pump weighs 12kg and its motor draws 0.75 KW.",
		"The floor of 12 m" + fmt.Sprintf(m.raised, "2") + " holds a tank with a volume of 3 m3 and a load of 40 " + kilogram + " in all.",
		"Add 20 uL of dye, and type " + fmt.Sprintf(m.code, "500ms") + " as in the 1990s.",
		"The dose was 5 mg/kg/d by mouth.",
	} {
		fmt.Fprintf(&body, m.paragraph, paragraph)
	}
	return fmt.Sprintf(m.document, body.String())
}

func packed(t *testing.T, document string) []byte {
	const relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, text := range map[string]string{
		"[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>`,
		"_rels/.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
			`<Relationship Id="r" Type="` + relationships + `/officeDocument" Target="word/document.xml"/></Relationships>`,
		"word/document.xml": document,
	} {
		member, err := archive.Create(name)
		if err == nil {
			_, err = member.Write([]byte(text))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func quantitiesOf(result *lint.Result) (values []string) {
	for _, m := range result.Mentions() {
		values = append(values, fmt.Sprintf("%.3g %s", m.Quantity.Number().Value()*m.Quantity.Factor(), m.Quantity.Dimension().Symbol()))
	}
	return values
}

func TestEveryTypeGivesTheSameRulesAndQuantities(t *testing.T) {
	wantRules := []string{"unit-space", "symbol-case", "flat-exponent", "symbol-italic", "ascii-micro", "repeated-solidus"}
	wantQuantities := []string{"12 kg", "750 W", "12 m²", "3 m³", "40 kg", "2e-08 m³", "5.79e-11 Hz"}
	linter, untried := newLinter(t, config.Settings{}), lint.Types()
	for name, m := range markups {
		data := []byte(m.sample())
		if name == "a.docx" {
			data = packed(t, m.sample())
		}
		doc, err := lint.Decode(name, data, "")
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		result, err := linter.Check(doc)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		var rules []string
		for _, f := range result.Findings {
			rules = append(rules, f.Rule)
		}
		if !slices.Equal(rules, wantRules) || !slices.Equal(quantitiesOf(result), wantQuantities) {
			t.Errorf("%s: got %v on %q", name, rules, quantitiesOf(result))
		}
		fixed, _, err := linter.Fix(doc, nil)
		if err != nil || len(fixed.Findings) > 0 || !slices.Equal(quantitiesOf(fixed), wantQuantities) {
			t.Errorf("%s: fixing (%v) gave %+v", name, err, fixed)
		}
		typeName, _ := lint.TypeOf(name)
		untried = slices.DeleteFunc(untried, func(t lint.Type) bool { return t.Name == typeName })
	}
	if len(untried) > 0 {
		t.Errorf("the sample is not written in %v", untried)
	}
}

func TestTheManualListsEveryType(t *testing.T) {
	manual, err := os.ReadFile("../docs/cli.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, kind := range lint.Types() {
		if row := "| `" + kind.Name + "` | `" + strings.Join(kind.Endings, "` `") + "` |"; !strings.Contains(string(manual), row) {
			t.Errorf("docs/cli.md lacks the row %s", row)
		}
	}
}
