package docx_test

import (
	"archive/zip"
	"bytes"
	"io"
	"maps"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

const (
	formatByAnn = `<rPrChange id="1"` + byAnn + `><rPr/></rPrChange>`
	box         = `<p>{At 12kHz.}</p>`
	fixedBox    = `<p>{At 12}<ins>{ }</ins>{kHz.}</p>`
)

// fixes give the content of a paragraph before and after the safe fixes.
var fixes = []struct{ name, before, after string }{
	{"space", `{<b/>|At 12kHz &amp; more.}`, `{<b/>|At 12}<ins>{<b/>| }</ins>{<b/>|kHz &amp; more.}`},
	{"two rounds", `{At 12KHz.}`, `{At 12}<del>{K}</del><ins>{ k}</ins>{Hz.}`},
	{"across runs", `{At 1}<proofErr type="gramEnd"/>{<b/>|2}{K}{Hz.}`, `{At 1}<proofErr type="gramEnd"/>{<b/>|2}<del>{K}</del><ins>{ k}</ins>{Hz.}`},
	{"moved space", `{Keep it at 25° C today.}`, `{Keep it at 25}<ins>{ }</ins>{°}<del>{ }</del>{C today.}`},
	{"leading zero", `{<b/>|At (}{.5 kHz).}`, `{<b/>|At (}<ins>{0}</ins>{.5 kHz).}`},
	{"exponent", `{<sz val="20"/><lang val="en"/><w14:ligatures/>|A density of 5 kg m-3}`,
		`{<sz val="20"/><lang val="en"/><w14:ligatures/>|A density of 5 kg m}<del>{<sz val="20"/><lang val="en"/><w14:ligatures/>|-3}</del>` +
			`<ins>{<sz val="20"/>` + sup + `<lang val="en"/><w14:ligatures/>|−3}</ins>`},
	{"raised degree", `{Keep it at 25}{` + sup + `|o}{C.}`, `{Keep it at 25}<del>{` + sup + `|o}</del><ins>{ °}</ins>{C.}`},
	{"beside Symbol", `{Add }{` + symbol + `|20m}{L.}`, `{Add }{` + symbol + `|20}<ins>{ }</ins>{` + symbol + `|m}{L.}`},
	{"micro as an equation", `{Lyse in 100}` + equation("μ") + `{L.}`, `{Lyse in 100}<ins>{ }</ins>` + equation("μ") + `{L.}`},
	{"ohm as an equation", `{Use 47k}` + equation("Ω") + `{ there.}`, `{Use 47}<ins>{ }</ins>{k}` + equation("Ω") + `{ there.}`},
	{"several children", `<r><tab/><t>At 12KHz</t><br/></r>`,
		`<r><tab/><t xml:space="preserve">At 12</t></r><del>{K}</del><ins>{ k}</ins><r><t xml:space="preserve">Hz</t><br/></r>`},
	{"ignored space", `<r><t>At 12kHz </t></r>`, `{At 12}<ins>{ }</ins><r><t xml:space="preserve">kHz</t><t> </t></r>`},
	{"italic", `{It weighs 10 }{<b/><i/><iCs/>|kg}`,
		`{It weighs 10 }<r><rPr><b/><rPrChange><rPr><b/><i/><iCs/></rPr></rPrChange></rPr><t xml:space="preserve">kg</t></r>`},
	{"italic by style", `{It weighs 10 }{<rStyle val="Em"/><sz val="20"/>|kg}`,
		`{It weighs 10 }<r><rPr><rStyle val="Em"/><i val="0"/><sz val="20"/><rPrChange><rPr><rStyle val="Em"/><sz val="20"/></rPr></rPrChange></rPr>` +
			`<t xml:space="preserve">kg</t></r>`},
	{"italic and misspelt", `{At 12 }{<i/>|KHz}`,
		`{At 12 }<del>{<i/>|K}</del><ins>{k}</ins><r><rPr><rPrChange><rPr><i/></rPr></rPrChange></rPr><t xml:space="preserve">Hz</t></r>`},
	{"italic by the author's change", `{It weighs 10 }{<i/>` + formatByAnn + `|kg}`,
		`{It weighs 10 }<del><r><rPr><i/>` + formatByAnn + `</rPr><delText xml:space="preserve">kg</delText></r></del><ins>{kg}</ins>`},
	{"in the author's insertion", `<ins id="1"` + byAnn + `>{At 12KHz.}</ins>`,
		`<ins id="1"` + byAnn + `>{At 12}<del>{K}</del></ins><ins>{ k}</ins><ins id="4"` + byAnn + `>{Hz.}</ins>`},
	{"at the end of the author's move", `<moveTo id="1"` + byAnn + `>{At 12}</moveTo>{kHz.}`,
		`<moveTo id="1"` + byAnn + `>{At 12}</moveTo><ins>{ }</ins>{kHz.}`},
	{"between the author's runs", `<ins id="1"` + byAnn + `>{At 12}{kHz.}</ins>`,
		`<ins id="1"` + byAnn + `>{At 12}</ins><ins>{ }</ins><ins id="3"` + byAnn + `>{kHz.}</ins>`},
	{"ids in a split run", `{<fitText id="9"/>` + formatByAnn + `|At 12kHz.}`,
		`<r><rPr><fitText id="9"/>` + formatByAnn + `</rPr><t xml:space="preserve">At 12</t></r><ins>{<fitText id="9"/>| }</ins>` +
			`<r><rPr><fitText id="9"/><rPrChange id="3"` + byAnn + `><rPr/></rPrChange></rPr><t xml:space="preserve">kHz.</t></r>`},
	{"link", `<hyperlink anchor="a">{At 12kHz.}</hyperlink>`, `<hyperlink anchor="a">{At 12}<ins>{ }</ins>{kHz.}</hyperlink>`},
	{"content control", `<sdt><sdtContent>{At 12kHz.}</sdtContent></sdt>`, `<sdt><sdtContent>{At 12}<ins>{ }</ins>{kHz.}</sdtContent></sdt>`},
	{"both copies of a text box", textBox(box, box), textBox(fixedBox, fixedBox)},
}

func TestFixesAreTrackedChanges(t *testing.T) {
	for _, c := range fixes {
		t.Run(c.name, func(t *testing.T) {
			original := withBody(p(c.before)).zip(t)
			_, fixed := fix(t, original)
			if got := unzip(t, fixed).body(); got != p(c.after) {
				t.Errorf("got  %s\nwant %s", got, p(c.after))
			}
			checkReversible(t, original, fixed)
			if result, again := fix(t, fixed); len(result.Findings) > 0 || !bytes.Equal(again, fixed) {
				t.Errorf("a second run changes the file, or finds %v", result.Findings)
			}
		})
	}
}

func TestReportedWithoutASafeFix(t *testing.T) {
	inControl := func(properties string) string {
		return `<sdt><sdtPr>` + properties + `</sdtPr><sdtContent>{At 12kHz.}</sdtContent></sdt>`
	}
	signed := withBody(box)
	signed.relate("_rels/.rels", "digital-signature/origin", "_xmlsignatures/origin.sigs")
	for name, c := range map[string]struct {
		file   members
		unsafe bool // it has a fix that a person may choose
	}{
		"field":               {withBody(p(field("REF a", `{At 12kHz.}`))), false},
		"equation":            {withBody(p(equation("f=12kHz"))), false},
		"bound control":       {withBody(p(inControl(`<dataBinding/>`))), false},
		"locked control":      {withBody(p(inControl(`<lock val="sdtContentLocked"/>`))), false},
		"copies that differ":  {withBody(p(textBox(box, p(`{Else}`)))), false},
		"deep in an addition": {withBody(p(`<ins><smartTag>{At 12kHz.}</smartTag></ins>`)), false},
		"huge properties":     {withBody(p(`{` + strings.Repeat(`<b/>`, 3000) + `|At 12kHz.}`)), false},
		"signed":              {signed, false},
		"capitals":            {withBody(p(`{<caps/>|At 12kHz.}`)), true},
		"typewriter":          {withBody(p(`{<rFonts ascii="Consolas"/>|At 12kHz.}`)), true},
		"before a citation":   {withBody(p(`{An area of 5 cm2}` + field("ADDIN", `{`+sup+`|12}`))), true},
		"protected":           {withBody(box).with("settings", "settings", `<documentProtection edit="readOnly" enforcement="1"/>`), true},
	} {
		original := c.file.zip(t)
		result, fixed := fix(t, original)
		if len(result.Findings) == 0 || !bytes.Equal(fixed, original) || (len(result.Findings[0].Fixes) > 0) != c.unsafe {
			t.Errorf("%s: got %+v in %s", name, result.Findings, unzip(t, fixed).body())
		}
	}
}

func TestAnIDThatIsNoNumberIsNotRepeated(t *testing.T) {
	_, fixed := fix(t, withBody(p(`<ins id="a">{At 12kHz.}</ins>`)).zip(t))
	if got, want := unzip(t, fixed).body(), p(`<ins id="a">{At 12}</ins><ins>{ }</ins><ins id="2">{kHz.}</ins>`); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestEnforcedTrackingAllowsFixes(t *testing.T) {
	file := withBody(box).with("settings", "settings", `<trackRevisions/><documentProtection edit="trackedChanges" enforcement="1"/>`)
	if _, fixed := fix(t, file.zip(t)); unzip(t, fixed).body() != fixedBox {
		t.Errorf("got %s", unzip(t, fixed).body())
	}
}

func TestNewTextLeavesTheSymbolFontAndItsHeight(t *testing.T) {
	c := open(t, withBody(styled("Greek", `{<rStyle val="Up"/>|m}`)).zip(t))
	saved, err := c.Save([]syntax.Edit{{Range: prose.Range{End: len("μ")}, Text: "kg²"}})
	must(t, err)
	if got := open(t, saved).Text(); got != "kg²\n" {
		t.Errorf("got %q in %s", got, unzip(t, saved).body())
	}
}

func TestSaveRefusesWhatItCannotTrack(t *testing.T) {
	c := open(t, withBody(p(`{ab}`)+p(field("REF", `{cd}`))).zip(t))
	for _, r := range []prose.Range{{Start: 1, End: 4}, {Start: 3, End: 4}, {Start: 4, End: 4}, {Start: 6, End: 6}} {
		if _, err := c.Save([]syntax.Edit{{Range: r, Text: "x"}}); err == nil {
			t.Errorf("%v was saved", r)
		}
	}
}

func TestEveryPartIsFixedAndOtherMembersKeepTheirBytes(t *testing.T) {
	file := withEveryPart("at 12kHz.")
	file["word/media/image1.png"] = strings.Repeat("picture", 100)
	original := file.zip(t)
	result, fixed := fix(t, original)
	if text := result.Document().Text(); strings.Count(text, "12 kHz") != 6 {
		t.Errorf("got %q", text)
	}
	checkReversible(t, original, fixed)
	before, after := packedMembers(t, original), packedMembers(t, fixed)
	for name, content := range file {
		if same := before[name] == after[name]; same == strings.Contains(content, "12kHz") {
			t.Errorf("%s: the same is %v", name, same)
		}
	}
}

func packedMembers(t *testing.T, data []byte) members {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	must(t, err)
	m := members{}
	for _, member := range reader.File {
		raw, err := member.OpenRaw()
		must(t, err)
		packed, err := io.ReadAll(raw)
		must(t, err)
		m[member.Name] = string(packed)
	}
	return m
}

func TestMacrosAndTemplatesKeepTheirKind(t *testing.T) {
	for extension, kind := range map[string]string{
		".docm": "ms-word.document.macroEnabled", ".dotm": "ms-word.template.macroEnabledTemplate",
		".dotx": "openxmlformats-officedocument.wordprocessingml.template",
	} {
		file := withBody(box)
		file["[Content_Types].xml"] = strings.Replace(file["[Content_Types].xml"], "openxmlformats-officedocument.wordprocessingml.document", kind, 1)
		file["word/vbaProject.bin"] = "\xD0\xCF\x11\xE0 At 12kHz."
		doc, err := lint.Decode("a"+extension, file.zip(t), "")
		must(t, err)
		result, _, err := newLinter(t).Fix(doc, nil)
		must(t, err)
		fixed, err := result.Document().Bytes()
		must(t, err)
		before, after := packedMembers(t, file.zip(t)), packedMembers(t, fixed)
		if before[mainMember] = after[mainMember]; !maps.Equal(before, after) || unzip(t, fixed).body() != fixedBox {
			t.Errorf("%s: got %q", extension, unzip(t, fixed))
		}
	}
}

func TestOtherSpellingsOfTheFormat(t *testing.T) {
	for name, c := range map[string]struct {
		respell *strings.Replacer
		want    string
	}{
		"another prefix": {strings.NewReplacer("w:", "x:", "xmlns:w=", "xmlns:x="), `<x:ins x:id=`},
		"no prefix":      {strings.NewReplacer("<w:", "<", "</w:", "</", " xmlns:w=", ` xmlns="`+wordNamespace+`" xmlns:w=`), `<ins xmlns:w=`},
		"strict": {strings.NewReplacer(wordNamespace, "http://purl.oclc.org/ooxml/wordprocessingml/main",
			relationships, "http://purl.oclc.org/ooxml/officeDocument/relationships/"), `"http://purl.oclc.org/ooxml/officeDocument/relationships/comments"`},
		"another main member": {strings.NewReplacer("word/", "text/", "document.xml", "main.xml"), `PartName="/text/comments.xml"`},
	} {
		t.Run(name, func(t *testing.T) {
			file := members{}
			for member, content := range withBody(p(`{A density of 5 kg m-3 at a voltage of 5 mA.}`)) {
				file[c.respell.Replace(member)] = c.respell.Replace(content)
			}
			original := file.zip(t)
			result, marked := markUp(t, original)
			checkReversible(t, original, marked)
			found := false
			for _, content := range unzip(t, marked) {
				found = found || strings.Contains(content, c.want)
			}
			if text := result.Document().Text(); !found || !strings.Contains(text, "m⁻³") {
				t.Errorf("got %q from %q", text, unzip(t, marked))
			}
		})
	}
}

func TestTheSampleIsFixed(t *testing.T) {
	original := readSample(t)
	result, marked := markUp(t, original)
	checkReversible(t, original, marked)
	for _, want := range []string{"120 kg ha⁻¹", "1.5 kg were stored at 4 °C", "200 μL", "40 kHz", "warmed to 18 °C", "Storing soil at 4°C"} {
		if !strings.Contains(result.Document().Text(), want) {
			t.Errorf("no %q in %q", want, result.Document().Text())
		}
	}
	if _, again := markUp(t, marked); !bytes.Equal(again, marked) {
		t.Error("a second run changes the file")
	}
	if _, _, err := newLinter(t).Fix(decode(t, marked), func(lint.Finding) bool { return true }); err != nil {
		t.Errorf("unsafe fixes on top: %v", err)
	}
}
