package passage

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
)

// A style guide shows faults on purpose, and a fix would make nonsense of it.

const wordsForWrong = "wrong incorrect bad avoid don't don’t falsch incorrecto incorreto 错误 錯誤 誤り"

// markCounterexamples marks a line that starts with a word such as "Wrong:", and the paragraph that such a line announces.
func markCounterexamples(c *Classifier, s *Shape) {
	isAnnounced := startsWithVerdict(c.announcement())
	c.markWhere(s, func(l *line) bool { return isAnnounced || startsWithVerdict(l.text) })
}

func startsWithVerdict(text string) bool {
	head := text[:min(len(text), chars.LongestWord)]
	word, _, found := strings.Cut(strings.Replace(head, "：", ":", 1), ":")
	return found && word != "" && chars.HasField(wordsForWrong, strings.ToLower(word))
}
