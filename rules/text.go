package rules

import (
	"regexp"
	"strings"
	"sync"

	"github.com/silint/silint/lint/quantity"
)

// oneOf reports whether a symbol or a sign is in a list with spaces between. Words are in the language files; see quantity.Word.
func oneOf(item, list string) bool {
	if item == "" || !strings.Contains(list, item) {
		return false
	}
	for candidate := range strings.SplitSeq(list, " ") {
		if candidate == item {
			return true
		}
	}
	return false
}

// adjacent returns a word around the quantity if only spaces part it from the nearer one, and else the zero Word.
func adjacent(q *quantity.Quantity, n int) quantity.Word {
	if w := q.Word(n); strings.Trim(w.Gap, spaces+"\n") == "" {
		return w
	}
	return quantity.Word{}
}

// followsNoun reports whether the word before the number may make it that of a figure or a step, and not a value.
func followsNoun(q *quantity.Quantity) bool {
	w := adjacent(q, -1)
	return w.Text != "" && !w.Says("preposition", "approximate", "leads-to-value")
}

// pattern compiles an expression when it is first used. Most runs need none of them.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
