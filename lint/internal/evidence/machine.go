package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
)

var machineTokens = table{
	subject: "paths, options and identifiers",
	only:    func(t *trial) bool { return !t.startsInMath() },
	rows: []row{
		{
			name: "braces", reason: "it is joined to a brace or a backslash", example: "Write {5kg} there.",
			when: func(t *trial) bool {
				return strings.ContainsAny(t.tokenHead(), `\{}`) || strings.ContainsAny(t.tokenTail(), `\{}`)
			},
		},
		{
			name: "colour-code", reason: "it ends a terminal's colour code", example: "The cable prints [0;31m in length.",
			when: func(t *trial) bool { return isColourCode(t.Before(), t.tokenHead(), t.written) },
		},
		{
			name: "code-point", reason: "it is the number of a character", example: "Heat the oven to U+240C there.",
			when: func(t *trial) bool {
				return strings.HasSuffix(t.Block.Text[:t.number.Span.Start], "U+") || t.tokenHead() == "U"
			},
		},
		{
			name: "format-verb", reason: "it is part of a program's format, as in %-.192s", example: "The delay is in %-.192s there.",
			when: func(t *trial) bool {
				return t.isWeakSymbol() && chars.EndsWithAny(t.tokenHead(), "%-", "%+") && !hasDigit(t.tokenHead())
			},
		},
		{
			name: "in-formula", reason: "it is one letter in a typed formula with a power, where letters are variables", example: "The length goes as k^2/2m there.",
			when: func(t *trial) bool {
				power := strings.IndexByte(t.tokenHead()+t.Block.Text[t.Start():t.Unit.Start], '^')
				return len(t.written) == 1 && t.isAttached() && power > 0 && !chars.IsDigit(t.byteAt(t.Start()-len(t.tokenHead())+power-1))
			},
		},
		{
			name: "in-option", reason: "it is part of a command's option", example: "Pass --sizes,5kg to it.",
			when: func(t *trial) bool { return strings.HasPrefix(t.tokenHead(), "--") },
		},
		{
			name: "in-web-address", reason: "it is part of a web address", example: "See (www.example.org?5kg) now.",
			when: func(t *trial) bool {
				head := t.tokenHead()
				return strings.Contains(head, "www.") || strings.HasSuffix(head, "=") && strings.ContainsAny(head, "?&")
			},
		},
		{
			name: "in-identifier", reason: "it is joined to a name with an underscore or ::", example: "Read max_load+5kg there.",
			when: func(t *trial) bool {
				return hasInnerUnderscore(t.tokenHead()) || hasInnerUnderscore(t.tokenTail()) || strings.Contains(t.tokenHead(), "::")
			},
		},
		{
			name: "in-path", reason: "it is part of a path", example: "Open ./sets+5kg now.",
			when: func(t *trial) bool { return isPath(t.tokenHead()) },
		},
		{
			name: "in-file-name", reason: "it is part of a file's name", example: "Open 5kg-load.png now.",
			when: func(t *trial) bool { return endsInFileName(t.tokenTail()) },
		},
		{
			name: "manual-section", reason: "a digit and a letter in brackets that touch a name are a section of a manual", example: "Its voltage is in cat(1V) there.",
			when: func(t *trial) bool {
				name, isBracketed := strings.CutSuffix(t.tokenHead(), "(")
				isSection := t.isJoinedToSmallNumber() && chars.HasField("C L M N S V W", t.written) && t.right.mark == ')' && !t.isSupplyVoltage()
				return isSection && isBracketed && name != "" && chars.IsAllLower(name)
			},
		},
		{
			name: "after-key", reason: "it is the value of a program's key", example: "Use maxWait: 30ms there.",
			when: func(t *trial) bool { return t.isAttached() && followsKey(t.shortlyBefore()) },
		},
		{
			name: "between-bars", reason: "a bar joins it to another of a setting's choices", example: "Memory (none|128kB)",
			when: func(t *trial) bool {
				if t.left.mark != '|' && t.right.mark != '|' {
					return false
				}
				before, _ := t.sentence()
				return strings.LastIndexByte(before, '(') > strings.LastIndexByte(before, ')')
			},
		},
		{
			name: "in-long-token", reason: "it is deep inside a run of characters with no space, as in encoded data", example: "M7)T-.5JC1;C$^;+Q6$&*LSG:(RKM;(7V>Y3VNT;[/5K[/4;[/5;[7:O]'J?]",
			when: func(t *trial) bool {
				const longestWritten = 40
				run := t.tokenHead() + t.tokenTail()
				isDoubtful := t.isWeak() || t.reading.Form != 0 || strings.Count(run, "/") < len(run)/8 && !strings.ContainsAny(run, ".,")
				return t.isSingle() && isDoubtful && len(run) > longestWritten && chars.IsASCII(run) && !strings.ContainsRune(run, prose.Opaque)
			},
		},
		{
			name: "serial-number", reason: "it has more digits than a person writes without grouping them", example: "See 310001633917us there.",
			when: func(t *trial) bool {
				const fewest = 1e9
				return t.isAttached() && t.isSingle() && t.number.Shape == 0 && t.number.Value >= fewest && !t.isRound() && !lexicon.IsData(t.reading.Dimension)
			},
		},
		{
			name: "printed-rate", reason: "it is a rate of data with more digits than a person would give", example: "It sent them at 1,134,315.33 bytes/sec there.",
			when: func(t *trial) bool {
				const longestWritten = len("12,345.67")
				return t.isRate() && lexicon.IsData(t.reading.Dimension) && t.isDecimal() && t.number.Is(token.Punctuated) && len(t.Text(t.number.Span)) > longestWritten
			},
		},
		{
			name: "hash", reason: "it has the shape of a commit's hash", example: "Fixed in 42469cc today.",
			when: func(t *trial) bool { return t.isAttached() && isHash(t.Block.Text[t.Start():t.Unit.End]) },
		},
	},
}

// tokenReach bounds the search for the ends of a token.
const tokenReach = 120

func (t *trial) startsInMath() bool { return t.isMathAt(t.Start()) }

func (t *trial) shortlyBefore() string { return t.Block.Text[max(0, t.Start()-tokenReach):t.Start()] }

// tokenHead returns what stands before the candidate with no space between.
func (t *trial) tokenHead() string {
	t.readToken()
	return t.head
}

// tokenTail returns what stands after the candidate with no space between.
func (t *trial) tokenTail() string {
	t.readToken()
	return t.tail
}

func (t *trial) readToken() {
	if !t.knowsToken {
		before, after := t.shortlyBefore(), t.After()
		after = after[:min(len(after), tokenReach)]
		t.head, t.tail, t.knowsToken = before[lastBreak(before):], after[:firstBreak(after)], true
	}
}

// isColourCode recognises a terminal's escape sequence, such as [0;31m.
func isColourCode(before, head, symbol string) bool {
	return symbol == "m" && strings.HasSuffix(strings.TrimRight(head, "0123456789;"), "[") && (!strings.HasSuffix(head, "[") || strings.HasSuffix(before, "\x1b["))
}

// isHash recognises the short hash of a commit, such as 42469cc or 12e436a.
func isHash(text string) bool {
	return len(text) >= 7 && strings.Trim(text, "0123456789abcdef") == ""
}

func breaksToken(r rune) bool { return r <= ' ' && r != prose.Subscript || r >= 0x2000 || r == 0xA0 }

func lastBreak(s string) int {
	i := strings.LastIndexFunc(s, breaksToken)
	if i < 0 {
		return 0
	}
	_, size := chars.RuneAt(s, i)
	return i + size
}

func firstBreak(s string) int {
	if i := strings.IndexFunc(s, breaksToken); i >= 0 {
		return i
	}
	return len(s)
}

func hasInnerUnderscore(s string) bool {
	return strings.Contains(strings.TrimLeft(s, "_"), "_") && !strings.HasSuffix(s, "_")
}

func isPath(head string) bool {
	head = strings.TrimLeft(head, `("'`)
	if strings.HasPrefix(head, "./") || strings.HasPrefix(head, "../") || strings.HasPrefix(head, "~/") {
		return true
	}
	first, _, found := strings.Cut(head, "/")
	return found && (first == "" && chars.IsASCIILetter(chars.ByteAt(head, 1)) || endsInFileName(first))
}

// endsInFileName reports whether s ends in a full stop and a short lower-case ending.
func endsInFileName(s string) bool {
	s = strings.TrimRight(s, `.,;:)"'`)
	dot := strings.LastIndexByte(s, '.')
	ending := s[dot+1:]
	return dot >= 0 && chars.ByteAt(s, dot-1) != '.' && len(ending) >= 2 && len(ending) <= 5 && chars.IsLower(ending[0]) && !strings.ContainsFunc(ending, func(r rune) bool { return !chars.IsAlphanumeric(r) })
}

// followsKey reports whether the text ends in a program's name for something and a colon or an equals sign.
func followsKey(line string) bool {
	line = strings.TrimRight(line, " \t")
	if !strings.HasSuffix(line, ":") && !strings.HasSuffix(line, "=") {
		return false
	}
	line = strings.TrimRight(line, ":= \t")
	key := line[lastBreak(line):]
	if len(key) < 5 || !chars.IsLower(key[0]) {
		return false
	}
	return strings.Contains(key, "_") || strings.Contains(strings.Trim(key, "."), ".") || key != strings.ToLower(key) && !strings.ContainsAny(key, "0123456789")
}
