package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/words"
)

var machineTokens = table{
	only: func(c *candidate) bool { return !c.hasStyleAt(c.Start(), prose.Math) },
	rows: []row{
		{
			name: "in-code", reason: "it is joined to a brace, a backslash, or a name with an underscore",
			example: "Read max_load+5kg there.",
			when: func(c *candidate) bool {
				isCode := func(s string) bool { return strings.ContainsAny(s, `\{}`) || hasInnerUnderscore(s) }
				head := c.head()
				return isCode(head) || isCode(c.tail()) || strings.Contains(head, "::") || chars.StartsWithAny(c.After(), "<<", " <<") ||
					head == "U" || strings.HasSuffix(c.Block.Text[:c.Unit.Start], "U+"+c.digits())
			},
		},
		{
			name: "in-address", reason: "it is part of a path, a file's name or a web address",
			example: "Open 5kg-load.png now.",
			when: func(c *candidate) bool {
				head := c.head()
				isQuery := strings.HasSuffix(head, "=") && strings.ContainsAny(head, "?&")
				isFolder := c.right.mark == '/' && c.right.word == "" && c.left.mark == '/'
				return isPath(head) || endsInFileName(c.tail()) || strings.Contains(head, "www.") || isQuery || isFolder
			},
		},
		{
			name: "option-value", reason: "it is the value of a command's option",
			example: "Run it with --max-wait 30ms today.",
			when: func(c *candidate) bool {
				option, gap := c.tokenBefore(" ")
				name := strings.TrimLeft(option, "-")
				isOption := name != option && name != "" && chars.IsASCIILetter(name[0]) && chars.IsAlphanumeric(rune(name[len(name)-1]))
				return !c.isAlone() && (gap == " " && isOption && c.left.markAt != c.PreviousEnd || gap == "" && strings.HasPrefix(option, "--"))
			},
		},
		{
			name: "after-key", reason: "it is the value of a program's key",
			example: "Use maxWait: 30ms there.",
			when: func(c *candidate) bool {
				key, marks := c.tokenBefore(" \t:=")
				isCamelCase := key != strings.ToLower(key) && !hasDigit(key)
				return c.isAttached() && strings.ContainsAny(marks, ":=") && len(key) >= len("maxId") && chars.IsLower(key[0]) && (isCamelCase || isSettingName(key))
			},
		},
		{
			name: "control-sequence", reason: "it ends a terminal's code or a program's format",
			example: "The cable prints [0;31m in length.",
			when: func(c *candidate) bool {
				head := c.head()
				start := strings.TrimRight(head, "0123456789;")
				isColour := c.written == "m" && strings.HasSuffix(start, "[") && (start != head || strings.HasSuffix(c.Before(), "\x1b["))
				return isColour || c.isWeakSymbol() && chars.EndsWithAny(head, "%-", "%+", "[?") && !hasDigit(head)
			},
		},
		{
			name: "in-formula", reason: "it is one letter in a typed formula, where letters are variables",
			example: "The length goes as k^2/20m there.",
			when: func(c *candidate) bool {
				head := c.head()
				power := strings.IndexByte(head, '^')
				isTerm := c.left.mark == '+' && c.left.markAt != c.PreviousEnd && len(head) > 1 || c.right.isOneOf("=$") || c.left.mark == '*' && c.left.word != ""
				return c.isLetter() && (c.isAttached() && power > 0 && !chars.IsDigit(head[power-1]) || isTerm && c.written != "V")
			},
		},
		{
			name: "between-bars", reason: "a bar joins it to another of a setting's choices",
			example: "Memory (none|128kB)",
			when: func(c *candidate) bool {
				return (c.left.mark == '|' || c.right.mark == '|') && strings.ContainsAny(c.head()+c.tail(), "()<>[]")
			},
		},
		{
			name: "encoded", reason: "it is part of a hash, a serial number or encoded data",
			example: "Fixed in 42469cc today.",
			when: func(c *candidate) bool {
				const shortestHash, longestWritten, mostUngrouped = 7, 40, 1e9
				if !c.isAttached() || !c.isSingle() {
					return false
				}
				whole := c.Block.Text[c.Start():c.Unit.End]
				isHash := len(whole) >= shortestHash && strings.Trim(whole, "0123456789abcdef") == "" ||
					c.isLetter() && strings.Contains(c.digits(), "E") && strings.Trim(c.digits(), "0123456789E") == "" // 1E1h
				isSerial := c.number.Shape == 0 && c.number.Value >= mostUngrouped && !c.isRound()
				head, tail := c.head(), c.tail()
				isLong := len(head)+len(tail) > longestWritten && chars.IsASCII(head+tail) && !strings.ContainsRune(head+tail, prose.Opaque)
				isList := !c.isWeak() && c.reading.Form == 0 && (c.left.isOneOf("/,(") || c.right.isOneOf("/,)")) && c.PreviousEnd >= c.Start()-1
				return isHash || isSerial || isLong && !isList
			},
		},
	},
}

var numbering = table{
	only: func(c *candidate) bool { return c.isInProse() && (c.isWhole() || c.written == "Sec") },
	rows: []row{
		{
			name: "item-number", reason: "it starts its line, and is closed as the number of an item is",
			example: "(14h) The time runs out.",
			when:    (*candidate).numbersItem,
		},
		{
			name: "next-item", reason: "its last letter is that of the next item in a list",
			example: "b) 45 degrees.\nc) 90 degrees.",
			when: func(c *candidate) bool {
				return c.right.mark == ')' && len(c.written) > 2 && c.written[len(c.written)-2] == '\n'
			},
		},
		{
			name: "subsection-follows", reason: "a letter or a digit in brackets is joined to it, as a subsection is",
			example: "It is under 1395mm(i) there.",
			when: func(c *candidate) bool {
				return c.isAttached() && c.right.mark == '(' && len(c.right.word) == 1 && c.byteAt(c.right.wordEnd()) == ')'
			},
		},
		{
			name: "chapter-and-section", reason: "before a number or a hyphen, sec is short for section or secondary",
			example: "See ch. 90 sec. 1 there.",
			when: func(c *candidate) bool {
				precedesNumber := c.right.mark == '.' && chars.IsDigit(c.byteAt(c.Unit.End+len(". ")))
				startsWord := !c.isAttached() && c.precedesHyphenatedWord() && !c.hears(cue.Extent, words.After)
				return strings.EqualFold(c.written, "sec") && (precedesNumber || startsWord) && !c.isNamedIn(words.Beside)
			},
		},
		{
			name: "linked-number", reason: "the number is a link by itself, as that of a ticket or a section is",
			example: "See [2817](a.html) sec officers there.",
			when: func(c *candidate) bool {
				return (c.isWeak() || c.reading.Form != 0) && c.hasStyleAt(c.Start(), prose.Link) && !c.hasStyleAt(c.Unit.Start, prose.Link)
			},
		},
		{
			name: "clock-notation", reason: "hours, minutes and seconds in a row are the notation of astronomy or of a timer",
			example: "The time of noon is 18h 51m 48s there.",
			when: func(c *candidate) bool {
				return c.isPartOfTime() && clockNotation().MatchString(c.around(len("00h. 00m. 00s")))
			},
		},
	},
}

var (
	clockNotation = scan.Pattern(`\dh[ :]\d\d?m[ :]\d\d?s\b|\d[hm](:|\. )\d\d?[ms]\b`)
	timeInParts   = scan.Pattern(`\d ?(h|hrs?|hours?)\.? \d\d? ?m\b|\dm \d\d?s\b`)
)

func (c *candidate) isPartOfTime() bool { return c.isAttached() && chars.HasField("h m s", c.written) }

func (c *candidate) shortlyBefore() string {
	return c.Block.Text[max(0, c.Start()-chars.LongestWord):c.Start()]
}

// around returns the candidate with so many bytes on each side, for a pattern that is no longer than that.
func (c *candidate) around(reach int) string {
	return c.Block.Text[max(0, c.Start()-reach):min(len(c.Block.Text), c.Unit.End+reach)]
}

// numbersItem recognises "12ns." and "9m2)" at the start of a paragraph, and "14h)" and "(1A)" at the start of any line.
func (c *candidate) numbersItem() bool {
	closer, next := c.right.mark, c.byteAt(c.Unit.End+1)
	if c.written == "°" && c.isSpaced() && c.Start() == 0 {
		return c.Block.Kind == prose.Paragraph && closer == ' ' && chars.IsUpper(next)
	}
	if !c.isAttached() || c.Block.Kind == prose.Cell || closer != ')' && closer != '.' || next != ' ' && next != '\t' {
		return false
	}
	switch strings.TrimLeft(c.lineHead(), " \t\"„“") {
	case "":
		return closer == ')' && c.isSingle() || c.Start() == 0 && len(c.written) <= len("sec")
	case "(":
		return closer == ')' && c.isLetter() && c.written != "V"
	}
	return false
}

func hasInnerUnderscore(s string) bool {
	return strings.Contains(strings.TrimLeft(s, "_"), "_") && !strings.HasSuffix(s, "_")
}

// isSettingName is true of work_mem and cache.max-size, and false of a variable such as I_B and of a file's name.
func isSettingName(text string) bool {
	isDotted := strings.Contains(strings.Trim(text, "."), ".") && strings.Trim(text, "abcdefghijklmnopqrstuvwxyz.-") == ""
	return len(text) > len("V_max") && (hasInnerUnderscore(text) || isDotted) && !strings.Contains(text, " ") && !endsInFileName(text)
}

func isPath(head string) bool {
	head = strings.TrimLeft(head, `("'`)
	first, _, found := strings.Cut(head, "/")
	return found && (chars.HasField(". .. ~", first) || first == "" && chars.IsASCIILetter(chars.ByteAt(head, 1)) || endsInFileName(first))
}

// endsInFileName reports whether s ends in a full stop and a short extension in small letters.
func endsInFileName(s string) bool {
	s = strings.TrimRight(s, `.,;:)"'`)
	dot := strings.LastIndexByte(s, '.')
	extension := s[dot+1:]
	return dot >= 0 && chars.ByteAt(s, dot-1) != '.' && len(extension) >= 2 && len(extension) <= 5 && chars.IsLower(extension[0]) &&
		!strings.ContainsFunc(extension, func(r rune) bool { return !chars.IsAlphanumeric(r) })
}
