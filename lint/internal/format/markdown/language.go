package markdown

import (
	"cmp"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

var (
	// A field of YAML or TOML is not indented.
	languageField     = scan.Pattern(`(?im)^(?:[ \t{]*"(lang|language|locale)"|(lang|language|locale))[ \t]*[:=][ \t]*["']?([a-z][\w-]+)["']?[ \t]*(?:[,}#]|\r?$)`)
	languageAttribute = scan.Pattern(`[{\s]lang=["']?([\w-]+)`)
)

// languageIn returns the language that front matter declares, or "".
func languageIn(fields string) (language string) {
	for line := range strings.Lines(fields) {
		if !strings.Contains(line, "ang") && !strings.Contains(line, "ocale") {
			continue
		}
		match := languageField().FindStringSubmatch(line)
		if match == nil {
			continue
		}
		tag := prose.LanguageTag(match[3])
		if strings.EqualFold(match[1]+match[2], "lang") && tag != "" {
			return tag
		}
		// The other keys also name programming languages, and nearly any three letters are some language's code.
		if primary, _, _ := strings.Cut(tag, "-"); len(primary) == 2 {
			language = cmp.Or(language, tag)
		}
	}
	return language
}

// A languageDiv is one of Pandoc's divs, ::: {lang=fr}, that is open.
type languageDiv struct {
	end   int
	outer string
}

// enterLanguage takes the language of a directive, if it has one.
func (r *reader) enterLanguage(node *directiveNode) {
	if node.opener.mark != ':' || !strings.Contains(node.opener.info, "lang=") {
		return
	}
	if match := languageAttribute().FindStringSubmatch(node.opener.info); match != nil && prose.LanguageTag(match[1]) != "" {
		r.languageDivs = append(r.languageDivs, languageDiv{r.body + node.extent.End, r.Language})
		r.Language = prose.LanguageTag(match[1])
	}
}

// leaveLanguages ends the divs that lie before an offset.
func (r *reader) leaveLanguages(at int) {
	for last := len(r.languageDivs) - 1; last >= 0 && r.languageDivs[last].end <= at; last-- {
		r.Language, r.languageDivs = r.languageDivs[last].outer, r.languageDivs[:last]
	}
}
