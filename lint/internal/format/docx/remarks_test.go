package docx_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// remarks describes each as "before>after" or "subject?", with a "!" if it is answered.
func remarks(t *testing.T, data []byte) (described []string) {
	found, err := decode(t, data).Remarks()
	must(t, err)
	for _, r := range found {
		switch {
		case r.Query == "":
			described = append(described, fmt.Sprintf("%d:%s>%s", r.Start, r.Text, r.Changed))
		case r.Answered:
			described = append(described, fmt.Sprintf("%d:%s?!", r.Start, r.Text))
		default:
			described = append(described, fmt.Sprintf("%d:%s?", r.Start, r.Text))
		}
	}
	return described
}

func TestChangesAndCommentsAreSigned(t *testing.T) {
	const name = `Éva "E" <Kim> & co`
	signed := open(t, withBody(p(`{At 12kHz or 5 mw.}`)).zip(t)).(syntax.Signer).SignedBy(name)
	fixed, err := signed.Save([]syntax.Edit{syntax.Insertion(len("At 12"), " ")})
	must(t, err)
	if got := parse(t, unzip(t, fixed)[mainMember]).Children[0].Children[0].Children[1]; !got.is("ins") || got.attr("author") != name {
		t.Errorf("got %+v", got)
	}
	marked, _, err := signed.(syntax.Annotator).Annotate([]syntax.Note{{Range: prose.Range{Start: 12, End: 16}, Text: "Which?"}})
	must(t, err)
	if got := parse(t, unzip(t, marked)["word/comments.xml"]).Children[0]; got.attr("author") != name || got.attr("initials") != "ÉC" {
		t.Errorf("got %+v", got.Attrs)
	}
}

func TestRemarksOfACopyUnderAnyName(t *testing.T) {
	own := `<ins id="1"` + byAnn + `>{At 12KHz.}</ins><del id="2" author="Bob"><r><delText>It was 5 kg</delText></r></del>`
	file := withBody(p(own)+p(`{It weighs 10 }{<i/>|kg}{ at 45 °.}`)+p(`{It draws 5 mw.}<r><footnoteReference id="2"/></r>`)).
		with("footnotes", "footnotes", `<footnote id="2">`+p(`{It draws 15 mw, 5 mw or 5 mw.}`)+`</footnote>`)
	_, marked := markUp(t, file.zip(t))
	want := []string{"5:K> k", "24:kg>kg", "32: >", "45:5 mw?", "60:15 mw?", "67:5 mw?", "75:5 mw?"}
	for _, author := range []string{"silint", "Copy desk"} {
		renamed := unzip(t, marked)
		for name, content := range renamed {
			renamed[name] = strings.ReplaceAll(content, `"silint"`, `"`+author+`"`)
		}
		if got := remarks(t, renamed.zip(t)); !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", author, got, want)
		}
	}
}

func TestAStandingQueryIsNeverRepeated(t *testing.T) {
	const (
		released = `Should this read “5 mW” or “5 MW”? Write the symbol in its proper case (SI Brochure, 9th edition, 3 and 5.2).`
		extended = ` xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml"`
	)
	comment := func(id, author, content string) string {
		return `<comment id="` + id + `" author="` + author + `"><p w14:paraId="A` + id + `">` + content + `</p></comment>`
	}
	query, onIt := comment("1", "Copy desk", `{`+released+`}`), `{It draws }`+commented("1", `{5 mw}`)+`{.}`
	withReply := `{It draws }` + commented("1", commented("2", `{5 mw}`)) + `{.}`
	for _, c := range []struct {
		name, body, comments, threads string
		remark                        string
		added                         int
	}{
		{"as it was sent", onIt, query, "", "9:5 mw?", 0},
		{"in other words", onIt, comment("1", "silint", "{Should this read “5\u00A0mW”? Not changed.}"), "", "9:5 mw?", 0},
		{"sent without a suggestion", onIt, comment("1", "silint", "{Please check “5 mw”. It is odd.}"), "", "9:5 mw?", 0},
		{"resolved", onIt, query, `<w15:commentEx w15:paraId="a1" w15:done="1"/>`, "9:5 mw?!", 0},
		{"in a thread", onIt, query + comment("2", "Ann", `{Yes}`), `<w15:commentEx w15:paraId="A2" w15:paraIdParent="A1"/>`, "9:5 mw?!", 0},
		{"with a second comment", withReply, query + comment("2", "Ann", `{Yes}`), "", "9:5 mw?!", 0},
		{"stet after it", onIt, comment("1", "Copy desk", `{`+released+`}{ Stet.}`), "", "9:5 mw?!", 0},
		{"typed before it", onIt, comment("1", "Copy desk", `{No. }{`+released+`}`), "", "9:5 mw?!", 0},
		{"typed below it", onIt, comment("1", "Copy desk", `{`+released+`}</p><p>{Leave it.}`), "", "9:5 mw?!", 0},
		{"typed over", onIt, comment("1", "silint", `{Leave it.}`), "", "9:5 mw?!", 0},
		{"the author's stet", commented("1", `{It draws 5 mw.}`), comment("1", "Ann", `{stet}`), "", "0:It draws 5 mw.?!", 0},
		{"without its range", `{It draws 5 mw.}` + commented("1", ""), query, "", "14:?", 0},
		{"the author's own remark", onIt, comment("1", "Ann", `{Measured twice.}`), "", "", 1},
		{"a new copy beside it", onIt + `{ It draws 5 mw.}`, query, "", "9:5 mw?", 1},
		{"a new copy beside one that was put right", `{It draws }` + commented("1", `{5 mW}`) + `{. It draws 5 mw.}`, query, "", "9:5 mW?", 1},
		{"another fault in its place", `{It draws }` + commented("1", `{6 mw}`), query, "", "9:6 mw?", 1},
	} {
		file := withBody(p(c.body)).with("comments", "comments", c.comments).with("commentsExtended", "commentsEx", "")
		file["word/commentsExtended.xml"] = `<w15:commentsEx` + extended + `>` + c.threads + `</w15:commentsEx>`
		result, err := newLinter(t).Check(decode(t, file.zip(t)))
		must(t, err)
		_, added, err := result.Annotated(result.Findings)
		must(t, err)
		if got := strings.Join(remarks(t, file.zip(t)), " "); got != c.remark || added != c.added || len(result.Findings) == 0 {
			t.Errorf("%s: added %d for %d findings to %q, want %d to %q", c.name, added, len(result.Findings), got, c.added, c.remark)
		}
	}
}
