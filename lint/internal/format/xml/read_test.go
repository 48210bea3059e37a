package xml

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/format/syntax/syntaxtest"
	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/prose"
)

func inJATS(body string) string { return "<article><front/><body>" + body + "</body></article>" }

func inDocBook(body string) string {
	return `<book xmlns="http://docbook.org/ns/docbook">` + body + "</book>"
}

func inDITA(body string) string { return "<topic><body>" + body + "</body></topic>" }

// documents has each source with its blocks, joined by bars.
var documents = []struct{ name, source, want string }{
	{"JATS", inJATS("<sec><label>1</label><title>a</title><p>b <bold>c</bold>\n  m<sup>&#x2212;2</sup> V<sub>d</sub></p></sec>"), "a|b c\nm⁻² V_d"},
	{"citations", inJATS("<p>m<sup><xref>2</xref></sup> a <xref>3</xref> b</p>"), "m¶a¶b"},
	{"data", inJATS("<volume>5</volume><aff><italic>a</italic></aff><ref-list><title>b</title></ref-list>"), ""},
	{"formulas", inJATS(`<p>a <m:math xmlns:m="urn:m">b</m:math> <inline-formula><tex-math>c</tex-math></inline-formula></p>`), "a □ □"},
	{"entities", `<!DOCTYPE article [<!ENTITY own "5 kg"><!ENTITY far SYSTEM "far.xml">]>` + inJATS(`<p id="&own;">&nbsp;&mgr;&lt; &own; &far; &a.b-c;</p>`), "\u00A0μ< □ □ □"},
	{"CDATA", inJATS("<p>a<![CDATA[ &deg; <b>]]><?page 2?><!-- c -->d</p>"), "a &deg; <b>d"},
	{"an unknown element", inJATS("<p>1<own>kg</own>a<list><list-item><p>b</p></list-item></list>c</p>"), "1¶kg¶a|b|c"},

	{"DocBook", inDocBook("<para>a<indexterm><primary>b</primary></indexterm> <quote>c</quote> <literal>d</literal></para><screen>e</screen>"), "a “c” □"},
	{"a prefix", `<d:book xmlns:d="http://docbook.org/ns/docbook"><d:para>a <para>b</para></d:para></d:book>`, "a □"},
	{"DocBook 4", `<!DOCTYPE article PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "docbookx.dtd"><article><title>a</title></article>`, "a"},
	{"the sections of an entity", "<sect1><para\n>a</para></sect1>\n&more;\n<sect1><para>b</para></sect1>", "a|b"},
	{"a declaration", "\uFEFF<?xml version='1.1' encoding='latin1'?><chapter><para>a</para></chapter>", "a"},

	{"DITA", inDITA("<section><title>a</title>b <codeph>c</codeph><draft-comment>d</draft-comment></section><codeblock>e</codeblock>"), "a|b □"},
	{"a root and a table that DocBook has too", "<reference><refbody><p>a</p><table><tgroup/></table></refbody></reference>", "a"},
	{"text from elsewhere", inDITA(`<p>1<ph keyref="a"/>kg <ph conref="b">c</ph></p><p conref="d">e</p>`), "1□kg □"},
	{"a specialization", `<pump class="- topic/topic my/pump "><rating class="- topic/p my/rating ">a <reg class="+ topic/ph pr-d/codeph my/reg ">b</reg></rating></pump>`, "a □"},
}

func read(source string) (string, error) {
	blocks, err := syntaxtest.Visible(Format.New(source), source)
	return strings.Join(blocks, "|"), err
}

func TestVisibleText(t *testing.T) {
	for _, d := range documents {
		if got, err := read(d.source); err != nil || got != d.want {
			t.Errorf("%s: got %q (%v), want %q", d.name, got, err, d.want)
		}
	}
}

func TestOtherXMLIsPassedOver(t *testing.T) {
	for _, source := range []string{
		"", "no markup", "<config><p>a</config> & <",
		"<book><title>a</title><price>5</price><parameter/></book>",
		"<table><entry>a</entry></table>",
		`<project xmlns:docbook="http://docbook.org/ns/docbook"><para>a</para></project>`,
		`<article xmlns="urn:shop"><p>a</p></article>`,
		`<!DOCTYPE stylesheet [<!ENTITY a "docbook">]><stylesheet><para>a</para></stylesheet>`,
	} {
		if _, err := read(source); !errors.Is(err, unknownVocabulary) {
			t.Errorf("%q: got %v", source, err)
		}
	}
}

func TestErrorsHaveTheirLine(t *testing.T) {
	for source, want := range map[string]string{
		inJATS("\n<p>a\n</sec>"):                           "line 3: not well-formed XML: element <p> closed by </sec>",
		"<?xml version='1.0'\n?>" + inJATS("<p>a & b</p>"): "line 2: not well-formed XML: invalid character entity & (no semicolon)",
		"<article><front/>\r<p>a":                          "line 2: not well-formed XML: unexpected EOF",
		inJATS("") + "\n\na":                               "line 3: not well-formed XML: text outside the root element",
		"<!DOCTYPE article>" + inJATS("") + "\n<p/>":       "line 2: not well-formed XML: a second root element",
		inJATS(strings.Repeat("<sec>", tagged.MaxDepth)):   "line 1: elements are nested deeper than the limit of 512 levels",
	} {
		if _, err := read(source); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestCellsKnowTheirHeadings(t *testing.T) {
	for source, want := range map[string][]string{
		inDocBook(`<tgroup><colspec colname="x"/><colspec colname="y"/><colspec colname="z"/>
			<thead><row><entry namest="x" nameend="y">Part</entry><entry>Mass</entry></row></thead>
			<tbody><row><entry morerows="1">a</entry><entry/><entry><para>b</para></entry></row>
			<row><entry/><entry>c</entry></row></tbody></tgroup>`): {"a:Part", "b:Mass", "c:Mass"},
		inDITA("<simpletable><sthead><stentry>Mass</stentry></sthead><strow><stentry>a</stentry></strow></simpletable>"): {"a:Mass"},
	} {
		var got []string
		err := Format.New(source).Read(prose.NewBuilder(source, func(b *prose.Block) {
			if b.Kind == prose.Cell {
				got = append(got, b.Text+":"+b.Column)
			}
		}))
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("got %q (%v), want %q", got, err, want)
		}
	}
}

func TestAttributesHaveALimit(t *testing.T) {
	var tag strings.Builder
	for i := range 1001 {
		tag.WriteString(" a" + strconv.Itoa(i) + `=""`)
	}
	source := "<article><p>a</p>\n<p" + tag.String() + "/></article>"
	if _, err := syntaxtest.Visible(Format.New(source), source); err == nil || err.Error() != "line 2: a tag has more than the limit of 1000 attributes" {
		t.Errorf("got %v", err)
	}
}

func FuzzMapping(f *testing.F) {
	for _, d := range documents {
		f.Add(d.source)
	}
	f.Fuzz(func(t *testing.T, source string) { syntaxtest.CheckMapping(t, Format.New(source), source) })
}
