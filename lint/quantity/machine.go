package quantity

import (
	"strings"

	"github.com/silint/silint/lint/internal/prose"
)

// inMachineText reports whether the candidate is part of a path, an option, a setting, a command or a log line.
func (s *scanner) inMachineText(q *Quantity) bool {
	const reach = 120
	start, end := q.start(), q.unit.End
	if s.block.StyleAt(start)&prose.Math != 0 {
		return false
	}
	before, after := s.text[max(0, start-reach):start], s.text[end:min(len(s.text), end+reach)]
	token := before[lastBreak(before):]
	tail := after[:firstBreak(after)]
	if strings.ContainsAny(token, `\{}`) || isColourCode(token, s.text[q.unit.Start:end]) || strings.ContainsAny(tail, `\{}`) || strings.HasPrefix(token, "--") || strings.Contains(token, "www.") ||
		hasInnerUnderscore(token) || hasInnerUnderscore(tail) || strings.Contains(token, "::") || isPath(token) || endsInFileName(tail) {
		return true
	}
	if q.gap == Attached && (followsKey(before) || isHash(s.text[start:end])) {
		return true
	}
	if start >= s.lineEnd {
		lineStart := strings.LastIndexAny(s.text[:start], lineBreaks) + 1
		s.lineEnd = start + strings.IndexAny(s.text[start:], lineBreaks)
		if s.lineEnd < start {
			s.lineEnd = len(s.text)
		}
		s.machineLine = isMachineLine(strings.TrimLeft(s.text[lineStart:s.lineEnd], " \t"))
	}
	return s.machineLine
}

const lineBreaks = "\n\x1e"

// isMachineLine recognises a command, a line of a log and a line of settings.
func isMachineLine(line string) bool {
	if strings.HasPrefix(line, "$ ") || strings.HasPrefix(line, "sudo ") || startsWithTimestamp(line) || isReading(line) || strings.Contains(line, `\"`) {
		return true
	}
	pairs := 0
	for rest, first := line, true; pairs < 3; first = false {
		before, after, found := strings.Cut(rest, "=")
		if !found {
			return false
		}
		// Short keys are the variables of a formula: g=9.81 m/s², m=60 kg.
		key := before[lastBreak(before):]
		if len(key) >= 3 && (first || len(key) < len(before)) && isASCIILetter(key[len(key)-2]) && isLower(key[0]) && !strings.ContainsAny(key, "(\x1d") && byteAt(after, 0) > ' ' {
			pairs++
		}
		if first && key == before && strings.Count(key, ".") >= 2 {
			return true
		}
		rest = after
	}
	return true
}

// isColourCode recognises a terminal's escape sequence, such as [0;31m.
func isColourCode(token, symbol string) bool {
	return symbol == "m" && strings.HasSuffix(strings.TrimRight(token, "0123456789;"), "[") && !strings.HasSuffix(token, "[")
}

// isReading recognises a line that a program prints, such as "duration: 1.0835 sec".
func isReading(line string) bool {
	key, value, _ := strings.Cut(line, ": ")
	_, decimals, _ := strings.Cut(value, ".")
	return key != "" && isLower(key[0]) && digitsEnd(decimals, 0) >= 3 && strings.Count(strings.TrimSpace(line), " ") <= 3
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
	_, size := runeAt(s, i)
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

func isPath(token string) bool {
	token = strings.TrimLeft(token, `("'`)
	if strings.HasPrefix(token, "./") || strings.HasPrefix(token, "../") || strings.HasPrefix(token, "~/") {
		return true
	}
	first, _, found := strings.Cut(token, "/")
	return found && (first == "" && isASCIILetter(byteAt(token, 1)) || endsInFileName(first))
}

// endsInFileName reports whether s ends in a full stop and a short lower-case ending.
func endsInFileName(s string) bool {
	s = strings.TrimRight(s, `.,;:)"'`)
	dot := strings.LastIndexByte(s, '.')
	ending := s[dot+1:]
	return dot >= 0 && byteAt(s, dot-1) != '.' && len(ending) >= 2 && len(ending) <= 5 && isLower(ending[0]) && !strings.ContainsFunc(ending, func(r rune) bool { return !isAlphanumeric(r) })
}

// followsKey reports whether the text ends in a program's name for something and a colon or an equals sign.
func followsKey(line string) bool {
	line = strings.TrimRight(line, " \t")
	if !strings.HasSuffix(line, ":") && !strings.HasSuffix(line, "=") {
		return false
	}
	line = strings.TrimRight(line, ":= \t")
	key := line[lastBreak(line):]
	if len(key) < 5 || !isLower(key[0]) {
		return false
	}
	return strings.Contains(key, "_") || strings.Contains(strings.Trim(key, "."), ".") || key != strings.ToLower(key) && !strings.ContainsAny(key, "0123456789")
}

// startsWithTimestamp recognises 12:34:56 and [  1.234567] near the start of a log line.
func startsWithTimestamp(line string) bool {
	const within = 32
	if line = line[:min(len(line), within)]; !strings.ContainsAny(line, ":[") {
		return false
	}
	pattern := []byte(line)
	for i, c := range pattern {
		if isDigit(c) {
			pattern[i] = '0'
		}
	}
	return strings.Contains(string(pattern), "00:00:00") || line[0] == '[' && strings.Contains(string(pattern), ".000000]")
}
