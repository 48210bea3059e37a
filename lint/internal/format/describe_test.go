package format_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/format"
	"github.com/silint/silint/lint/internal/prose"
)

// A description is what a format says of each block of a source, as text=value, joined by bars.
type description struct{ name, source, want string }

func checkDescriptions(t *testing.T, value func(*prose.Block) string, cases []description) {
	t.Helper()
	for _, c := range cases {
		var blocks []string
		f, _ := format.Of(c.name)
		err := f.New(c.source).Read(prose.NewBuilder(c.source, func(b *prose.Block) {
			if text := strings.Trim(b.Text, " \n"+string(prose.Break)); text != "" {
				blocks = append(blocks, text+"="+value(b))
			}
		}))
		if got := strings.Join(blocks, "|"); err != nil || got != c.want {
			t.Errorf("%s, %q:\n got %s (%v)\nwant %s", c.name, c.source, got, err, c.want)
		}
	}
}

func TestBlocksKnowTheirLanguage(t *testing.T) {
	checkDescriptions(t, func(b *prose.Block) string { return b.Language }, []description{
		{"doc.md", "---\ntitle: a\nlang: fr\n---\nb", "a=fr|b=fr"},
		{"doc.md", "+++\nlanguage = \"pt_BR\"\n+++\na", "a=pt-BR"},
		{"doc.md", "{\n  \"lang\": \"de\",\n  \"b\": 1\n}\na", "a=de"},
		{"doc.md", "---\nlanguage: sql\nlang: python\ncode:\n  lang: fr\n---\na", "a="},
		{"doc.md", "a\n\n::: {lang=es}\nb\n\n::: note\nc\n:::\n\nd\n:::\n\ne", "a=|b=es|c=es|d=es|e="},
		{"doc.md", "<div lang=\"ru\">\n\na\n\n<div>b</div>\n\nc\n\n</div>\n\nd\n\n<p lang=ja>e</p>", "a=ru|b=ru|c=ru|d=|e=ja"},
		{"doc.html", "<html lang=fr><p>a<p lang=de>b<p><i lang=es>c</i><p><i lang=es>d</i> e<img lang=ru alt=f>", "a=fr|b=de|c=es|d e=fr|f=ru"},
		{"doc.xhtml", `<div xml:lang="zh-Hans"><p>a</p></div>`, "a=zh-Hans"},
		{"doc.xml", `<article xml:lang="pt"><trans-abstract xml:lang="en"><p>a</p></trans-abstract><p>b</p></article>`, "a=en|b=pt"},
		{"doc.adoc", ":lang: de\n\na", "a=de"},
		{"doc.rst", ":Language: fr\n\na\n\n.. code::\n   :language: de\n\nb", "Language=fr|fr=fr|a=fr|b=fr"},
	})
}

func TestBlocksOfXMLKnowTheirPlace(t *testing.T) {
	checkDescriptions(t, func(b *prose.Block) string { return b.Place.String() }, []description{
		{
			"doc.xml", `<article><front><article-title>a</article-title><abstract><sec><title>Aim</title><p>b</p></sec></abstract></front><body><p>c</p></body></article>`,
			"a=title|Aim=abstract, “Aim”, title|b=abstract, “Aim”, paragraph 1|c=paragraph 1",
		},
		{
			"doc.xml", `<article><sec><title>A</title><p>b<fig><label>Fig.&#160;S1.</label><caption><p>c</p></caption></fig>d</p><sec><p>e</p></sec><p>f</p></sec></article>`,
			"A=“A”, title|b=“A”, paragraph 1|c=Fig. S1, paragraph 1|d=“A”, paragraph 1|e=section 2, paragraph 1|f=“A”, paragraph 2",
		},
		{"doc.xml", `<article><sec><table-wrap><table><tr><th>a</th></tr><tr><td><p>b</p></td></tr></table></table-wrap></sec></article>`, "a=table 1, row 1|b=table 1, row 2"},
		{"doc.xml", `<chapter><title>A</title><para>b</para><para>c</para></chapter>`, "A=“A”, title|b=“A”, paragraph 1|c=“A”, paragraph 2"},
		{"doc.dita", `<concept><title>A</title><conbody><p>b</p></conbody></concept>`, "A=“A”, title|b=“A”, paragraph 1"},
	})
}

func TestBlocksKnowTheirList(t *testing.T) {
	const want = "a=0|b=1|c=1|d=1|e=0|f=2"
	checkDescriptions(t, func(b *prose.Block) string { return strconv.Itoa(b.List) }, []description{
		{"doc.md", "a\n\n- b\n  1. c\n- d\n\ne\n\n- f", want},
		{"doc.rst", "a\n\n- b\n\n  1. c\n\n- d\n\ne\n\n- f", want},
		{"doc.adoc", "a\n\n* b\n** c\n\n* d\n\ne\n\n* f", want},
		{"doc.html", "a<ul><li>b<ol><li>c</ol><li>d</ul>e<ul><li>f", want},
		{"doc.xml", "<article><p>a<list><p>b</p><list><p>c</p></list><p>d</p></list>e</p><list><p>f</p></list></article>", want},
	})
}
