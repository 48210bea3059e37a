package docx_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// annotate puts a note on each occurrence of some text.
func annotate(t *testing.T, data []byte, on, text string) (marked []byte, added int) {
	c := open(t, data)
	var notes []syntax.Note
	for at := range c.Text() {
		if strings.HasPrefix(c.Text()[at:], on) {
			notes = append(notes, syntax.Note{Range: prose.Range{Start: at, End: at + len(on)}, Text: text})
		}
	}
	marked, added, err := c.(syntax.Annotator).Annotate(notes)
	must(t, err)
	if got := open(t, marked).Text(); got != c.Text() {
		t.Errorf("the text became %q", got)
	}
	checkReversible(t, data, marked)
	return marked, added
}

func commentTexts(t *testing.T, data []byte) (texts []string) {
	for _, comment := range parse(t, unzip(t, data)["word/comments.xml"]).Children {
		runs := comment.Children[0].Children
		texts = append(texts, comment.attr("author")+": "+textOfRun(runs[len(runs)-1]))
	}
	return texts
}

func textOfRun(run node) string { return run.Children[len(run.Children)-1].Text }

func commented(id, content string) string {
	return `<commentRangeStart id="` + id + `"/>` + content + `<commentRangeEnd id="` + id + `"/><r><commentReference id="` + id + `"/></r>`
}

func TestFirstComment(t *testing.T) {
	marked, _ := annotate(t, withBody(p(`{At 5 m}{<b/>|w now.}`)).zip(t), "5 mw", "Is <this> & that?")
	file := unzip(t, marked)
	if want := p(`{At }` + commented("1", `{5 m}{<b/>|w}`) + `{<b/>| now.}`); file.body() != want {
		t.Errorf("got  %s\nwant %s", file.body(), want)
	}
	if got := commentTexts(t, marked); !slices.Equal(got, []string{"silint: Is <this> & that?"}) {
		t.Errorf("got %q", got)
	}
	for member, want := range map[string]string{
		"word/_rels/document.xml.rels": `Type="` + relationships + `comments" Target="comments.xml"/></Relationships>`,
		"[Content_Types].xml":          `<Override PartName="/word/comments.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"/></Types>`,
	} {
		if !strings.HasSuffix(file[member], want) {
			t.Errorf("%s is %s", member, file[member])
		}
	}
}

func TestTheAuthorsCommentsStay(t *testing.T) {
	file := withBody(p(commented("1", `{At 5 mw.}`))).with("comments", "comments", `<comment id="1"`+byAnn+`>`+p(`{Mine}`)+`</comment>`)
	marked, _ := annotate(t, file.zip(t), "5 mw", "Which?")
	if got := commentTexts(t, marked); !slices.Equal(got, []string{"Ann: Mine", "silint: Which?"}) {
		t.Errorf("got %q", got)
	}
	for name, content := range unzip(t, marked) {
		if content != file[name] && name != mainMember && name != "word/comments.xml" {
			t.Errorf("%s changed", name)
		}
	}
}

func TestCommentsInADocumentWithLittleElse(t *testing.T) {
	bare, empty := withBody(p(`{At 5 mw.}`)), withBody(p(`{At 5 mw.}`)).with("comments", "comments", "")
	delete(bare, "word/_rels/document.xml.rels")
	empty["word/comments.xml"] = `<w:comments` + namespaces + `/>`
	for _, file := range []members{bare, empty} {
		marked, _ := annotate(t, file.zip(t), "5 mw", "Which?")
		if _, added := annotate(t, marked, "5 mw", "Which?"); added != 0 || len(commentTexts(t, marked)) != 1 {
			t.Errorf("got %q", unzip(t, marked))
		}
	}
}

func TestCommentsOnOtherPartsStandInTheBody(t *testing.T) {
	file := withEveryPart("5 mw")
	file[mainMember] = strings.Replace(file[mainMember], "</w:body>", expand(p(equation("P=5 mw")))+"</w:body>", 1)
	marked, _ := annotate(t, file.zip(t), "5 mw", "Which?")
	want := []string{"", "Near here, in a text box", "Near here, in an equation", "In this footnote", "In this endnote", "In the page header", "In the page footer"}
	for i, where := range want {
		if want[i] = "silint: Which?"; where != "" {
			want[i] = "silint: " + where + ", “5 mw”: Which?"
		}
	}
	if got := commentTexts(t, marked); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if body := unzip(t, marked).body(); !strings.Contains(body, `<footnoteReference id="2"/></r>`+commented("5", "")) {
		t.Errorf("the footnote's comment is not at its mark: %s", body)
	}
	if _, added := annotate(t, marked, "5 mw", "Which?"); added != 0 {
		t.Errorf("a second run added %d", added)
	}
}

func TestCommentsGoAroundAPlainContentControl(t *testing.T) {
	const plain, text = `<sdt><sdtPr><text/></sdtPr><sdtContent>`, `{At 5 mw.}`
	const inline, block = plain + text + `</sdtContent></sdt>`, plain + `<p>` + text + `</p></sdtContent></sdt>`
	for _, c := range []struct{ before, after string }{
		{p(inline), p(commented("1", inline))},
		{p(`{So}` + inline + inline), p(`{So}` + commented("1", inline) + commented("2", inline))},
		{block + `<p rsidR="1"/>` + block, block + `<p rsidR="1">` + commented("1", "") + commented("2", "") + `</p>` + block},
		{p(equation("P=5 mw")), p(equation("P=5 mw") + commented("1", ""))},
	} {
		marked, _ := annotate(t, withBody(c.before).zip(t), "5 mw", "Which?")
		if got := unzip(t, marked).body(); got != c.after || decode(t, marked).WhyNoComments() != "" {
			t.Errorf("got  %s\nwant %s", got, c.after)
		}
		if _, added := annotate(t, marked, "5 mw", "Which?"); added != 0 {
			t.Errorf("a second run added %d to %s", added, c.after)
		}
	}
	nowhere := withBody(block).zip(t)
	if _, added := annotate(t, nowhere, "5 mw", "Which?"); added != 0 || !strings.Contains(decode(t, nowhere).WhyNoComments(), "content control") {
		t.Errorf("added %d, and says %q", added, decode(t, nowhere).WhyNoComments())
	}
}

func TestACommentQuotesItsQuantityOnce(t *testing.T) {
	marked, _ := annotate(t, withBody(p(`{So }`+equation("P=5 mw"))).zip(t), "5 mw", "Check “5 mw”.")
	if got := commentTexts(t, marked); !slices.Equal(got, []string{"silint: Near here, in an equation: Check “5 mw”."}) {
		t.Errorf("got %q", got)
	}
}

func TestASecondRunAddsOnlyNewComments(t *testing.T) {
	marked, added := annotate(t, withBody(p(`{At 12kHz, 5 mw or 5 mw.}`)+p(`{5 mw}`)).zip(t), "5 mw", "Which?")
	_, fixed := fix(t, marked)
	_, same := annotate(t, fixed, "5 mw", "Which?")
	_, other := annotate(t, fixed, "5 mw", "Why?")
	if added != 3 || same != 0 || other != 3 || bytes.Equal(fixed, marked) {
		t.Errorf("added %d, then %d of the same and %d others", added, same, other)
	}
}

func TestACommentOnALaterCopyInAFooterIsAddedOnce(t *testing.T) {
	data := withEveryPart("5 mw or 5 mw").zip(t)
	text := open(t, data).Text()
	end := strings.LastIndex(text, "5 mw") + len("5 mw")
	notes := []syntax.Note{{Range: prose.Range{Start: end - len("5 mw"), End: end}, Text: "Which?"}}
	for _, want := range []int{1, 0} {
		marked, added, err := open(t, data).(syntax.Annotator).Annotate(notes)
		must(t, err)
		if data = marked; added != want {
			t.Errorf("added %d, want %d", added, want)
		}
	}
}
