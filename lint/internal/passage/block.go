package passage

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
)

// fewestAlike is how many lines of one shape it takes to make a pattern.
const fewestAlike = 3

// markWhere gives the shape to the lines for which the condition holds, unless they are less like prose already.
func (c *Classifier) markWhere(s *Shape, holds func(*line) bool) {
	for i := range c.lines {
		if l := &c.lines[i]; l.class() < s.Class && !l.class().IsMachine() && holds(l) {
			l.shape = s
		}
	}
}

func anyLine(*line) bool { return true }

func markRepeatedLines(c *Classifier, s *Shape) {
	if len(c.lines) < fewestAlike || c.count(mayBePrinted) < fewestAlike {
		return
	}
	copies := map[string]int{}
	for i := range c.lines {
		if l := &c.lines[i]; mayBePrinted(l) {
			copies[l.pattern()]++
		}
	}
	c.markWhere(s, func(l *line) bool { return mayBePrinted(l) && copies[l.pattern()] >= fewestAlike })
}

// mayBePrinted is true of a line with a program's punctuation, or with words among many numbers. People repeat themselves too, but in sentences and lists.
func mayBePrinted(l *line) bool {
	if l.has&digit == 0 || l.bullet || l.math || strings.HasSuffix(l.text, ".") {
		return false
	}
	const manyNumbers = 3
	return l.has&(colon|equals|bracket) != 0 ||
		l.countWords().words >= 2 && !l.isSentence() && countFields(l.text, func(field string) bool { return chars.IsDigit(field[0]) }) >= manyNumbers
}

// pattern is the line without its numbers and its spaces.
func (l *line) pattern() string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune("0123456789.,+- \t", r) {
			return -1
		}
		return r
	}, l.text)
}

func markKeyedLines(c *Classifier, s *Shape) {
	if len(c.lines) < fewestAlike {
		return
	}
	if keyed := c.count(isKeyed); keyed >= fewestAlike && 2*keyed >= len(c.lines) {
		c.markWhere(s, isKeyed)
	}
}

// isKeyed recognises "key: value" and "key = value". People start such a line with a capital or a bullet.
func isKeyed(l *line) bool {
	const longestKey = 32
	if l.has&(colon|equals) == 0 || l.bullet || l.math || !chars.IsLower(l.text[0]) {
		return false
	}
	i := strings.IndexAny(l.text, ":=")
	return i > 2 && i < longestKey && len(strings.Fields(l.text[:i])) <= 3 && !strings.HasSuffix(l.text, ".")
}

// markAmong spreads a class over a paragraph that has no more sentences than lines of that class.
// Where they are more, it spreads to the lines that are no sentences.
func markAmong(c *Classifier, s *Shape) {
	own := c.count(func(l *line) bool { return l.class() == s.Class })
	if own == 0 || 4*own < len(c.lines) {
		return
	}
	sentences := c.count(func(l *line) bool { return l.class() == Prose && l.isSentence() })
	c.markWhere(s, func(l *line) bool { return !l.isSentence() || 2*sentences <= own })
}

func markBeside(c *Classifier, s *Shape) {
	if c.count(func(l *line) bool { return l.class().IsMachine() }) > 0 {
		c.markWhere(s, anyLine)
	}
}

func markColumnsBeside(c *Classifier, s *Shape) {
	if c.count(func(l *line) bool { return l.class() == Output }) > 0 {
		c.markWhere(s, func(l *line) bool { return l.class() == Layout })
	}
}

func markBareLines(c *Classifier, s *Shape) {
	if c.count(func(l *line) bool { return !l.piece }) < fewestAlike {
		return
	}
	written := 0
	for i := range c.lines {
		if l := &c.lines[i]; l.bullet || l.math || l.isSentence() {
			written++
		}
		if 3*written >= len(c.lines) {
			return
		}
	}
	c.markWhere(s, anyLine)
}

func markAnnounced(c *Classifier, s *Shape) {
	announced, before := false, c.announcement()
	c.markWhere(s, func(l *line) bool {
		announced, before = announced || announcesOutput(before), l.text
		return announced
	})
}

// announcement returns the last line of the block before, if it ends in a colon.
func (c *Classifier) announcement() string {
	if text := trimEnd(c.before); endsInColon(text) {
		return lastLine(text)
	}
	return ""
}

func endsInColon(text string) bool {
	return strings.HasSuffix(text, ":") || strings.HasSuffix(text, "：")
}

// announcesOutput recognises a line that ends as "you should see this output:" does. "Output:" alone may head a power supply's ratings.
func announcesOutput(text string) bool {
	const reach = 60
	if !endsInColon(text) {
		return false
	}
	tail := strings.ToLower(text[max(0, len(text)-reach):])
	if chars.ContainsAny(tail, "输出如下", "输出结果", "报错", "日志", "错误信息", "出力されます", "you should see", "you will see", "you'll see") {
		return true
	}
	words := strings.FieldsFunc(tail, func(r rune) bool { return !chars.IsWordLetter(r) })
	for i, word := range words {
		switch word {
		case "prints", "printed", "outputs", "logs", "logged", "says", "said", "reports", "reported", "displays", "throws", "returns", "complains":
			if i > 0 && i >= len(words)-3 {
				return true
			}
		case "output", "error", "errors", "message", "messages", "warning", "log", "console", "terminal", "response", "traceback":
			if len(words) >= 3 {
				return true
			}
		}
	}
	return false
}
