package docx_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/internal/format/syntax/syntaxtest"
	"github.com/silint/silint/lint/internal/prose"
)

func row(cells ...string) string { return "<tr><tc>" + strings.Join(cells, "</tc><tc>") + "</tc></tr>" }

// readings give the blocks of a body, with | between them.
var readings = []struct{ name, body, want string }{
	{"split runs", p(`{0.}<proofErr type="gramEnd"/>{5}<r><lastRenderedPageBreak/><t>°C &amp; m</t><softHyphen/><t>ore</t></r>`), "0.5°C & more"},
	{"space that Word ignores", p(`<r><t>5 </t></r><r><t> </t></r>{kg }`), "5kg "},
	{"characters", p(`<r><t>a</t><tab/><t>b</t><br/><t>c</t><noBreakHyphen/><t>d</t><object/></r>`), "a\tb¶c‑d□"},
	{"changes accepted", p(`{a}<del><r><delText>b</delText></r></del><ins>{c}<del>{d}</del></ins><moveFrom>{e}</moveFrom><moveTo>{f}</moveTo>`), "acf"},
	{"deleted paragraph mark", p(`<pPr><rPr><del/></rPr></pPr>{5}`) + p(`{kg}`), "5kg"},
	{"deleted row", `<tbl><tr><trPr><del/></trPr><tc>` + p(`{a}`) + `</tc></tr>` + row(p(`{b}`)) + `</tbl>`, "b"},
	{"hidden", p(`{a}{<vanish/>|b}{<vanish val="0"/>|c}{<webHidden/>|d}`), "acd"},
	{"old format", p(`{m}{<rPrChange><rPr>` + sup + `</rPr></rPrChange>|2}`), "m2"},
	{"exponents", p(`{m}{` + sup + `|-}{<rStyle val="Up"/>|2 }{s}{<position val="6"/>|-1)}{<rStyle val="Up"/><vertAlign val="baseline"/>|3}`), "m⁻² s⁻¹)3"},
	{"raised degree", p(`{25}{` + sup + `| o}{C}`), "25 ᵒC"},
	{"citations", p(`{5 m}{` + sup + `|1,2}{ 5 m}{` + sup + `|3–5}{ 1}{` + sup + `|st}{ m}{` + sup + `|2a}`), "5 m¶ 5 m¶ 1¶ m²¶"},
	{"subscript", p(`{CO}{<vertAlign val="subscript"/>|2}{<vertAlign val="subscript"/>|e}`), "CO_2e"},
	{"Symbol font", p(`{` + symbol + "|m\uF057\uF0B0K}" + `<r><sym font="Symbol" char="F0B0"/><sym font="Symbol" char="00D7"/></r>`), "μΩ°K°⋅"},
	{"Symbol font by style", styled("Greek", `{m}{<rFonts asciiTheme="minorHAnsi"/>|m}`), "μm"},
	{"Symbol font for other characters only", p(`{<rFonts hAnsi="Symbol"/>|m}`), "m"},
	{"dingbats", p(`<r><sym font="Wingdings" char="F0B0"/></r>{<rFonts ascii="Wingdings"/>|m}`), "\uF0B0\uF06D"},
	{"containers", p(`<hyperlink>{a}</hyperlink><smartTag>{b}</smartTag><sdt><sdtContent>{c}</sdtContent></sdt><fldSimple instr="REF x">{d}</fldSimple>`), "abcd"},
	{"fields", p(`{a}` + field(` REF 5kg`, `{b}`) + field(`ADDIN EN.CITE 5kg`, field(`HYPERLINK`, `{c}`)) + `{d}` + field(`SEQ Table`, `{1}`)), "ab¶d□"},
	{"field in an instruction", p(field(`IF </instrText></r>`+field(`REF`, `{a}`)+`<r><instrText>`, `{b}`)), "b"},
	{"field across paragraphs", p(field(`TOC \o`, `{a}</p><p>`+field(`PAGEREF`, `{1}`)+`{b}</p><p>`)) + p(`{c}`), "c"},
	{"field that never ends", p(`<r><fldChar fldCharType="begin"/></r>`) + p(`{a}`), "a"},
	{"placeholder and citation", p(`{a}<sdt><sdtPr><showingPlcHdr/></sdtPr><sdtContent>{b}</sdtContent></sdt>{c}` +
		`<sdt><sdtPr><tag val="MENDELEY_CITATION_v3"/></sdtPr><sdtContent>{d}</sdtContent></sdt>`), "a¶c¶"},
	{"code", styled("Listing", `{a}`) + p(`{b }{<rStyle val="Token"/>|c}{<rStyle val="Em"/>| d}`), "b □ d"},
	{"references by style", styled("Works", `{a}`) + p(`{b}`), "b"},
	{"references by heading", styled("H", `{7. References}`) + p(`{Ann, 2019}`) + p(``) + p(`{Press, Oxford.}`) + styled("H", `{A.}`) + p(`{b.}`), "7. References|A.|b."},
	{"references up to a caption", p(`{LITERATURE CITED}`) + p(`{Ann, 2019}`) + p(`{Figure 1. A.}`), "LITERATURE CITED|Figure 1. A."},
	{"references up to a plain title", p(`{References:}`) + p(`{Ann, 2019}`) + p(`{Methods}`) + p(`{a.}`), "References:|Methods|a."},
	{"a column of references", `<tbl>` + row(p(`{Reference}`)) + `</tbl>` + p(`{a.}`), "Reference|a."},
	{"text box", p(`{a}`+textBox(p(`{b}`), p(`{b}`))+`{c}`) + p(`{d}`), "a¶c|b|d"},
	{"text box in a cell", `<tbl>` + row(p(`{a}`+textBox(p(`{b}`), ``))+p(`{c}`)) + `</tbl>`, "a¶c|b"},
	{"alternatives", p(`<mc:AlternateContent><mc:Choice>{a}</mc:Choice><mc:Fallback>{a}</mc:Fallback></mc:AlternateContent>`), "a"},
	{"equation", p(`<m:oMath><m:f><m:fPr/><m:num><m:r><m:t>1</m:t></m:r></m:num><m:den><m:r><m:t>2</m:t></m:r></m:den></m:f>` +
		`<m:sSup><m:e><m:r><m:t>m</m:t></m:r></m:e><m:sup><m:r><m:t>2</m:t></m:r></m:sup></m:sSup><del><m:r><m:t>x</m:t></m:r></del></m:oMath>`), "1¶2¶m²"},
}

func TestVisibleText(t *testing.T) {
	for _, c := range readings {
		body := open(t, withBody(c.body).zip(t)).Parts()[0]
		blocks, err := syntaxtest.Visible(body.Syntax, body.Source)
		if got := strings.Join(blocks, "|"); err != nil || got != c.want {
			t.Errorf("%s: got %q (%v), want %q", c.name, got, err, c.want)
		}
	}
}

func TestCellsAndHeadings(t *testing.T) {
	body := styled("H", `{A}`) + `<tbl>` + row(`<tcPr><gridSpan val="2"/></tcPr>`+p(`{Plot}`), p(`{Mass}`)+p(`{dry}`)) +
		row(p(`{north}`), p(``), p(`{5}`)) + `</tbl>` + p(`{<b/>|B}`) + `<tbl>` + row(p(`{alone}`)) + `</tbl>` + p(`{<b/>|A sentence.}`)
	part := open(t, withBody(body).zip(t)).Parts()[0]
	kinds := map[prose.Kind]string{prose.Paragraph: "text", prose.Heading: "heading", prose.HeaderCell: "head", prose.Cell: "cell"}
	var got []string
	must(t, part.Syntax.Read(prose.NewBuilder(part.Source, func(b *prose.Block) {
		got = append(got, strings.Join([]string{kinds[b.Kind], b.Heading, b.Column, b.Row}, ","))
	})))
	want := []string{"heading,A,,", "head,A,,", "head,A,,", "cell,A,Plot,", "cell,A,Mass\x1edry,north", "heading,B,,", "cell,B,,", "text,B,,"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNumberedParagraphsInARowAreOneList(t *testing.T) {
	item := func(style, id string) string {
		return p(`<pPr><pStyle val="` + style + `"/><numPr><ilvl val="0"/><numId val="` + id + `"/></numPr></pPr>{a}`)
	}
	body := item("", "1") + styled("Bullet", `{a}`) + item("Bullet", "0") + item("", "1") + item("H", "2")
	part := open(t, withBody(body).zip(t)).Parts()[0]
	var got []int
	must(t, part.Syntax.Read(prose.NewBuilder(part.Source, func(b *prose.Block) { got = append(got, b.List) })))
	if want := []int{1, 1, 0, 2, 0}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func withEveryPart(text string) members {
	mark := `<r><footnoteReference id="2"/></r>`
	return withBody(p(`{Title}`)+p(`{First}`+mark+`{ é `+text+`}`+textBox(p(`{Box `+text+`}`), p(`{Box `+text+`}`)))).
		with("footer", "ftr", p(`{Foot `+text+`}`)).
		with("header", "hdr", p(`{Head `+text+`}`)).
		with("endnotes", "endnotes", `<endnote id="2">`+p(`{End `+text+`}`)+`</endnote>`).
		with("footnotes", "footnotes", `<footnote type="separator" id="0"><p/></footnote><footnote id="2">`+p(`{Note `+text+`}`)+`</footnote>`)
}

func TestPositionsCountParagraphsInReadingOrder(t *testing.T) {
	result, err := newLinter(t).Check(decode(t, withEveryPart("at 12kHz.").zip(t)))
	must(t, err)
	var got []string
	for _, f := range result.Findings {
		got = append(got, fmt.Sprintf("%s %d:%d", f.Part, f.Start.Line, f.Start.Column))
	}
	if want := []string{"body 2:12", "body 3:8", "footnotes 4:9", "endnotes 5:8", "header 6:9", "footer 7:9"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestItalicsThroughStyles(t *testing.T) {
	for body, italic := range map[string]bool{
		p(`{It weighs 10 }{<rStyle val="Em"/>|kg}{ in all.}`):                                       true,
		p(`{It weighs 10 }{<rStyle val="Em"/><i val="false"/>|kg}{ in all.}`):                       false,
		styled("Legend", `{<i val="0"/>|It weighs 10 }{kg}{<i val="0"/>| in all.}`):                 true,
		styled("Legend", `{<i val="0"/>|It weighs 10 }{<rStyle val="Em"/>|kg}`):                     false,
		p(`{<i/>|It weighs}{ }{<i/>|10}{ }{<i/>|kg}`):                                               false, // a passage, which only the strict profile reports
		p(`{So }` + equation("M=10 kg")):                                                            true,
		p(`{So }<m:oMath><m:r><m:rPr><m:sty m:val="p"/></m:rPr><m:t>M=10 kg</m:t></m:r></m:oMath>`): false,
		p(`{So }` + equation("F=2mg")):                                                              false,
	} {
		result, err := newLinter(t).Check(decode(t, withBody(body).zip(t)))
		must(t, err)
		if got := slices.ContainsFunc(result.Findings, func(f lint.Finding) bool { return f.Rule == "symbol-italic" }); got != italic {
			t.Errorf("%s: reported %v, want %v", body, got, italic)
		}
	}
}

func TestASignInAnEquationIsPartOfItsQuantity(t *testing.T) {
	for body, want := range map[string]string{
		`{Lyse in 100 }` + equation("μ") + `{L.}`:                    "",
		`{<i/>|All were lysed in 100 }` + equation("μ") + `{<i/>|L}`: "",
		`{The mean is 2 }` + equation("μ") + `{ throughout.}`:        "",
		`{Add 5 }` + equation("μ") + `{gs of it.}`:                   "5 μgs",
	} {
		result, err := newLinter(t).Check(decode(t, withBody(p(body)).zip(t)))
		must(t, err)
		got := ""
		for _, f := range result.Findings {
			got += f.Text
		}
		if got != want {
			t.Errorf("%s: reported %q, want %q", body, got, want)
		}
	}
}

func TestABlockHasTheLanguageOfMostOfItsLetters(t *testing.T) {
	const french, mixed = `<lang val="fr-FR"/>`, `<lang val="en-US" eastAsia="ja-JP"/>`
	const sheet = `<docDefaults><rPrDefault><rPr><lang val="de-DE"/></rPr></rPrDefault></docDefaults>
		<style styleId="Normal" default="1"><rPr><lang val="it-IT"/></rPr></style>
		<style styleId="Body"><basedOn val="Normal"/></style><style styleId="Resumen"><rPr><lang val="es"/></rPr></style>`
	for body, want := range map[string]string{
		p(`{`+french+`|Une masse de}{ 5 kg}`) + p(`{No language}`):                "fr-FR,",
		p(`{It is done }{` + french + `|en masse}`):                               "",
		styled("Body", `{Text}`) + styled("Resumen", `{Texto}`):                   ",es",
		styled("Resumen", `{`+french+`|Texte}`):                                   "fr-FR",
		p(`{`+mixed+`|重さは 5 kg}`) + p(`{`+mixed+`|A mass}`):                       "ja-JP,en-US",
		p(`{<lang val="x-none"/>|Text}`):                                          "",
		`<tbl>` + row(p(`{`+french+`|Une masse}`)+p(`{kg}`), p(`{m}`)) + `</tbl>`: "fr-FR,",
	} {
		file := withBody(body)
		file["word/styles.xml"] = "<w:styles" + namespaces + ">" + expand(sheet) + "</w:styles>"
		part := open(t, file.zip(t)).Parts()[0]
		var got []string
		must(t, part.Syntax.Read(prose.NewBuilder(part.Source, func(b *prose.Block) { got = append(got, b.Language) })))
		if strings.Join(got, ",") != want {
			t.Errorf("%s: got %q, want %q", body, got, want)
		}
	}
}

func TestLockFilesAreNoDocuments(t *testing.T) {
	for name, want := range map[string]bool{"in/~$paper.docx": false, "in/Paper.DOCX": true} {
		if kind, got := lint.TypeOf(name); kind != "docx" || got != want {
			t.Errorf("%s: got %q, %v", name, kind, got)
		}
	}
}

func TestAlgebraInAnUprightEquationIsNoQuantity(t *testing.T) {
	upright := func(text string) string { return `<m:r><m:rPr><m:sty m:val="p"/></m:rPr><m:t>` + text + `</m:t></m:r>` }
	body := p(`{The peak is at }<m:oMath>` + upright("t=") + `<m:f><m:num>` + upright("2db") + `</m:num><m:den>` + upright("db+1") + `</m:den></m:f></m:oMath>`)
	result, err := newLinter(t).Check(decode(t, withBody(body).zip(t)))
	must(t, err)
	if len(result.Findings) > 0 {
		t.Errorf("reported %q", result.Findings[0].Text)
	}
}
