package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/tex"
)

var escapeSpecials = strings.NewReplacer(`\`, `\textbackslash{}`, "~", `\textasciitilde{}`, "^", `\textasciicircum{}`,
	"&", `\&`, "#", `\#`, "_", `\_`, "$", `\$`, "{", `\{`, "}", `\}`)

// spellWords writes a house style's words, between which a line may break.
func spellWords(text string) string {
	words := strings.Split(escapeSpecials.Replace(text), " ")
	for i, word := range words {
		words[i] = forText.Replace(tex.Exponents(word, func(exponent string) string { return `\textsuperscript{` + exponent + `}` }))
	}
	return strings.Join(words, " ")
}
