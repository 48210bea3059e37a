package passage

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
)

// A style guide shows faults on purpose, and a fix would make nonsense of it.

const wordsForWrong = "wrong incorrect bad avoid don't don’t falsch incorrecto incorreto 错误 錯誤 誤り"

// markCounterexamples marks a line that starts with a word such as "Wrong:", and the paragraph after one that says no more.
func markCounterexamples(c *Classifier, s *Shape) {
	before := lastLine(trimEnd(c.before))
	isAnnounced := endsInColon(before) && startsWithVerdict(before)
	c.markWhere(s, func(l *line) bool { return isAnnounced || startsWithVerdict(l.text) })
}

func startsWithVerdict(text string) bool {
	head := text[:min(len(text), chars.LongestWord)]
	colon := strings.IndexAny(head, ":：")
	return colon > 0 && chars.HasField(wordsForWrong, strings.ToLower(head[:colon]))
}
