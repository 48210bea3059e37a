package docx

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
)

// Many authors use no styles, so headings and reference lists are also known by their text.

const longestTitle = 80 // bytes

var (
	referencesTitle = scan.Pattern(`(?i)^[\dIVX.)\s]*(references?( cited| list| and notes)?|(supplement\w+|si|cited) (references|literature)|bibliograph(y|ie)|` +
		`(literature|works) cited|literatur(verzeichnis)?|quellen(verzeichnis)?|références( bibliographiques)?|refer[eê]ncias|bibliograf[ií]a|参考文献)[\s:.]*$`)
	backMatter = scan.Pattern(`(?i)^((supplement\w+|extended data) )?(fig(ure|\.)?|table|scheme|appendix|annex)\s*[A-Z]?\d|^(appendi|acknowledg|supplement|supporting)`)
)

// isBoldTitle knows a heading that is only set in bold.
func (p *paragraph) isBoldTitle() bool {
	notBold := func(c piece) bool { return !c.run.look.has(bold) && !isBlank(p.shown(c.Range)) }
	return p.cell == nil && !p.boxed && p.isShortLine() && !slices.ContainsFunc(p.pieces, notBold)
}

func (p *paragraph) isShortLine() bool {
	text := strings.TrimSpace(p.text)
	return text != "" && len(text) <= longestTitle && !strings.HasSuffix(text, ".")
}

// skipReferenceLists leaves out what follows a title such as "References", up to whatever starts something else.
func skipReferenceLists(paragraphs []*paragraph) {
	inList := false
	for _, p := range paragraphs {
		switch {
		case p.boxed:
		case p.cell == nil && len(p.text) <= longestTitle && referencesTitle().MatchString(p.text):
			inList = true
		case inList && p.endsReferenceList():
			inList = false
		case inList:
			p.restrict(skipped)
		}
	}
}

func (p *paragraph) endsReferenceList() bool {
	text := strings.TrimSpace(p.text)
	plainTitle := p.isShortLine() && !strings.ContainsAny(text, "0123456789,./")
	return p.heading && text != "" || p.cell != nil || plainTitle || backMatter().MatchString(text)
}
