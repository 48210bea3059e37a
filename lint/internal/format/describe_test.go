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
