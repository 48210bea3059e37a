package docx_test

import (
	"archive/zip"
	"bytes"
	"flag"
	"io"
	"maps"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/lint/internal/format/docx"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/rules"
)

var update = flag.Bool("update", false, "write the sample manuscript from its source")

const (
	sample = "../../../../testdata/samples/manuscript"

	mainMember    = "word/document.xml"
	wordNamespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
	relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
	namespaces    = ` xmlns:w="` + wordNamespace + `" xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"` +
		` xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:v="urn:schemas-microsoft-com:vml"` +
		` xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml"`

	styles = `<style type="paragraph" styleId="H"><name val="heading 1"/></style>
		<style type="paragraph" styleId="Caption"><name val="caption"/><rPr><i/></rPr></style>
		<style type="paragraph" styleId="Legend"><basedOn val="Caption"/></style>
		<style type="paragraph" styleId="Bullet"><pPr><numPr><numId val="3"/></numPr></pPr></style>
		<style type="paragraph" styleId="Greek"><rPr><rFonts ascii="Symbol" hAnsi="Symbol"/></rPr></style>
		<style type="paragraph" styleId="Listing"><name val="Source Code"/></style>
		<style type="paragraph" styleId="Works"><name val="EndNote Bibliography"/></style>
		<style type="character" styleId="Em"><name val="Intense Reference"/><rPr><i/></rPr></style>
		<style type="character" styleId="Up"><basedOn val="Up"/><rPr><vertAlign val="superscript"/></rPr></style>
		<style type="character" styleId="Token"><basedOn val="Verbatim"/></style>
		<style type="character" styleId="Verbatim"><name val="Verbatim Char"/></style>`

	sup    = `<vertAlign val="superscript"/>`
	symbol = `<rFonts ascii="Symbol" hAnsi="Symbol"/>`
	byAnn  = ` author="Ann"`
)

// Tests write XML without the prefix w:, and a run as {text} or {properties|text}.
var (
	shortRun      = regexp.MustCompile(`\{(?:([^{}|]*)\|)?([^{}]*)\}`)
	shortElement  = regexp.MustCompile(`(</?)(\w+[ />])`)
	shortProperty = regexp.MustCompile(` (\w+=")`)
	longRun       = regexp.MustCompile(`<r>(?:<rPr>((?:<[^>]*/>)*)</rPr>)?<(?:t|delText) xml:space="preserve">([^<]*)</\w+></r>`)
	signature     = regexp.MustCompile(` id="\d+" author="silint" date="[^"]*"`)
)

func expand(short string) string {
	long := shortRun.ReplaceAllString(short, `<r><rPr>$1</rPr><t xml:space="preserve">$2</t></r>`)
	long = strings.ReplaceAll(long, "<rPr></rPr>", "")
	return shortProperty.ReplaceAllString(shortElement.ReplaceAllString(long, "${1}w:$2"), " w:$1")
}

// abbreviate also drops the signature of silint's changes.
func abbreviate(long string) string {
	short := signature.ReplaceAllString(strings.ReplaceAll(long, "w:", ""), "")
	return strings.ReplaceAll(longRun.ReplaceAllString(short, "{$1|$2}"), "{|", "{")
}

func p(content string) string { return "<p>" + content + "</p>" }

func styled(style, content string) string {
	return p(`<pPr><pStyle val="` + style + `"/></pPr>` + content)
}

func field(instruction, result string) string {
	return `<r><fldChar fldCharType="begin"/></r><r><instrText>` + instruction + `</instrText></r><r><fldChar fldCharType="separate"/></r>` +
		result + `<r><fldChar fldCharType="end"/></r>`
}

func textBox(choice, fallback string) string {
	return `<r><mc:AlternateContent><mc:Choice><pict><v:rect><v:textbox><txbxContent>` + choice + `</txbxContent></v:textbox></v:rect></pict></mc:Choice>` +
		`<mc:Fallback><pict><v:rect><v:textbox><txbxContent>` + fallback + `</txbxContent></v:textbox></v:rect></pict></mc:Fallback></mc:AlternateContent></r>`
}

func equation(text string) string { return `<m:oMath><m:r><m:t>` + text + `</m:t></m:r></m:oMath>` }

// members are the content of a Word file, by name.
type members map[string]string

// withBody returns a small document with the styles above.
func withBody(short string) members {
	const types = `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Default Extension="xml" ContentType="application/xml"/></Types>`
	m := members{"[Content_Types].xml": types, mainMember: "<w:document" + namespaces + "><w:body>" + expand(short) + "</w:body></w:document>"}
	m.declare(mainMember, "document.main")
	m.relate("_rels/.rels", "officeDocument", mainMember)
	return m.with("styles", "styles", styles)
}

// with adds a member of a kind, with a root element and its content.
func (m members) with(kind, root, short string) members {
	m["word/"+kind+".xml"] = "<w:" + root + namespaces + ">" + expand(short) + "</w:" + root + ">"
	m.declare("word/"+kind+".xml", kind)
	m.relate("word/_rels/document.xml.rels", kind, kind+".xml")
	return m
}

func (m members) declare(name, kind string) {
	override := `<Override PartName="/` + name + `" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.` + kind + `+xml"/>`
	m["[Content_Types].xml"] = strings.Replace(m["[Content_Types].xml"], "</", override+"</", 1)
}

func (m members) relate(name, kind, target string) {
	if m[name] == "" {
		m[name] = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"></Relationships>`
	}
	m[name] = strings.Replace(m[name], "</", `<Relationship Id="`+kind+`" Type="`+relationships+kind+`" Target="`+target+`"/></`, 1)
}

func (m members) zip(tb testing.TB) []byte {
	var data bytes.Buffer
	w := zip.NewWriter(&data)
	for _, name := range slices.Sorted(maps.Keys(m)) {
		member, err := w.Create(name)
		must(tb, err)
		_, err = io.WriteString(member, m[name])
		must(tb, err)
	}
	must(tb, w.Close())
	return data.Bytes()
}

func unzip(tb testing.TB, data []byte) members {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	must(tb, err)
	m := members{}
	for _, member := range reader.File {
		packed, err := member.Open()
		must(tb, err)
		content, err := io.ReadAll(packed)
		must(tb, err)
		m[member.Name] = string(content)
	}
	return m
}

// body returns the abbreviated content of the body.
func (m members) body() string {
	_, body, _ := strings.Cut(m[mainMember], "<w:body>")
	return abbreviate(strings.TrimSuffix(body, "</w:body></w:document>"))
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func open(tb testing.TB, data []byte) syntax.Container {
	tb.Helper()
	c, err := docx.Format.Open(data, math.MaxInt64)
	must(tb, err)
	return c
}

func newLinter(tb testing.TB) *lint.Linter {
	linter, err := lint.New(rules.All(), config.Settings{})
	must(tb, err)
	return linter
}

func decode(tb testing.TB, data []byte) *lint.Document {
	tb.Helper()
	doc, err := lint.Decode("test.docx", data, "")
	must(tb, err)
	return doc
}

// fix makes the safe fixes, and returns the check of the result with its file.
func fix(tb testing.TB, data []byte) (*lint.Result, []byte) {
	tb.Helper()
	result, _, err := newLinter(tb).Fix(decode(tb, data), nil)
	must(tb, err)
	fixed, err := result.Document().Bytes()
	must(tb, err)
	return result, fixed
}

// markUp does what --fix --comments does.
func markUp(tb testing.TB, data []byte) (*lint.Result, []byte) {
	tb.Helper()
	result, _ := fix(tb, data)
	marked, _, err := result.Annotated(result.Findings)
	must(tb, err)
	return result, marked
}

func readSample(tb testing.TB) []byte {
	data, err := os.ReadFile(sample + ".docx")
	must(tb, err)
	return data
}

func TestSampleIsCurrent(t *testing.T) {
	archive, err := txtar.ParseFile(sample + ".txtar")
	must(t, err)
	want := members{}
	for _, file := range archive.Files {
		want[file.Name] = string(file.Data)
	}
	if *update {
		must(t, os.WriteFile(sample+".docx", want.zip(t), 0o644))
	}
	if !maps.Equal(unzip(t, readSample(t)), want) {
		t.Error("the sample differs from its source; run this test with -update")
	}
}
