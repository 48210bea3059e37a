package walk

import (
	"slices"
	"testing"
)

func TestUnreadDocumentsAreNamedButNotFiguresOrConvertedOnes(t *testing.T) {
	enterTree(t, nil, "a.DOC", "b.pdf", "c.odt", "c.docx", "~$a.doc", "graph.dot", "notes.md", "thesis/main.tex", "thesis/figures/plot.pdf", "thesis/letter.rtf")
	for _, test := range []struct{ paths, want []string }{
		{[]string{"."}, []string{"a.DOC", "b.pdf", "thesis/letter.rtf"}},
		{[]string{"c.odt", "missing.doc", "thesis/figures"}, []string{"c.odt", "thesis/figures/plot.pdf"}},
	} {
		if got := Find(test.paths, types{"markdown"}).Unread; !slices.Equal(got, test.want) {
			t.Errorf("%q: got %q, want %q", test.paths, got, test.want)
		}
	}
}
