package passage

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/prose"
)

// isMarkup recognises a line that starts with a tag and ends in one or has attributes, and a line of attributes.
func isMarkup(l *line) bool {
	opens := len(l.text) > 2 && l.text[0] == '<' && (chars.IsASCIILetter(l.text[1]) || strings.Contains("/!?", l.text[1:2]))
	closes := strings.HasSuffix(l.text, ">") && !strings.Contains(l.text, "@")
	attributes := strings.Count(l.text, `="`)
	return opens && (closes || attributes > 0) || attributes >= 2 && !l.isSentence()
}

func hasTags(l *line) bool { return chars.ContainsAny(l.text, `="`, "</", "/>") }

// isStyleRule recognises "name: value;" by itself or inside braces.
func isStyleRule(l *line) bool {
	_, inside, braced := strings.Cut(l.text, "{")
	if !braced {
		inside = l.text
	}
	property, _, found := strings.Cut(strings.TrimSpace(inside), ":")
	isProperty := found && property != "" && strings.Trim(property, "abcdefghijklmnopqrstuvwxyz-") == ""
	return isProperty && chars.EndsWithAny(l.text, ";", "}") && (braced || !l.bullet && l.countWords().words < 6)
}

func isStatement(l *line) bool {
	if chars.StartsWithAny(l.text, "#include", "#define ", "#if", "#endif", "#!/", "/*", "//", "; ", `\ `) {
		return true
	}
	code, _, _ := strings.Cut(l.text, "//")
	code, _, _ = strings.Cut(code, "/*")
	code = strings.TrimRight(code, " \t")
	switch {
	case strings.HasSuffix(code, "{"):
		return !strings.Contains(l.text[len(code):], "}")
	case chars.EndsWithAny(code, "};", "},") || code == "}":
		return true
	case strings.HasSuffix(code, ";"):
		return hasCall(code) || l.has&equals != 0 && l.has&rare != 0
	}
	return false
}

// hasCall reports whether a bracket touches the name before it.
func hasCall(code string) bool {
	i := strings.IndexByte(code, '(')
	return i > 1 && chars.IsASCIILetter(code[i-1]) && strings.HasSuffix(code, ");") && !strings.HasPrefix(code[i:], "(s)")
}

func isDataField(l *line) bool {
	key, value, found := strings.Cut(strings.TrimLeft(l.text, "{[ "), `":`)
	value = strings.TrimSpace(value)
	return found && strings.HasPrefix(key, `"`) && !strings.Contains(key, " ") && value != "" && strings.Contains(`"{[0123456789`, value[:1])
}

// isRecord recognises a line that starts as 902,928,ISM does, or ends in more numbers than one number has groups.
func isRecord(l *line) bool {
	const mostGroups = 4
	if l.bullet || strings.Count(l.text, ",") < 2 || strings.Contains(l.text, ", ") || l.isSentence() {
		return false
	}
	fields := strings.Split(l.text, ",")
	isText := func(field string) bool { return field == "" || !chars.IsAllDigits(field) }
	startsWithNumbers := !isText(fields[0]) && !isText(fields[1]) && chars.IsASCIILetter(chars.ByteAt(fields[2], 0))
	return startsWithNumbers || len(fields) > mostGroups+1 && !slices.ContainsFunc(fields[1:], isText)
}

func definesLink(l *line) bool {
	_, address, found := strings.Cut(l.text, "]: ")
	return found && l.text[0] == '[' && strings.ContainsAny(address, "/"+string(prose.Opaque)) && !strings.Contains(address, " ") && !chars.IsDigit(address[0])
}

// isSetting recognises a name with dots or underscores, an equals sign and a value. Vol_Clay is a variable of a formula.
func isSetting(l *line) bool {
	key, _, found := strings.Cut(l.text, "=")
	key = strings.TrimRight(key, " \t")
	if !found || len(key) < 5 || chars.IsUpper(key[0]) && !chars.IsAllCaps(key) || strings.ContainsFunc(key, func(r rune) bool { return !isNameRune(r) }) {
		return false
	}
	return strings.Count(key, ".") >= 2 || strings.IndexByte(key, '_') > 1
}

func isNameRune(r rune) bool {
	return r < 0x80 && (chars.IsAlphanumeric(r) || strings.ContainsRune("._-", r))
}

func isCommand(l *line) bool {
	return l.has&rare != 0 && (startsWithPrompt(l.text) || startsWithDevicePrompt(l.text) && !l.isSentence()) || chars.StartsWithAny(l.text, "$ ", "sudo ", "./", ">>> ", `echo "`)
}

// isSynopsis recognises "set freq <freq>" and "join [5MHz|10MHz]". Double brackets are those of a wiki's link.
func isSynopsis(l *line) bool {
	if l.bullet || !chars.IsLower(l.text[0]) || chars.EndsWithAny(l.text, ".", ",") || chars.ContainsAny(l.text, "</", "[[") {
		return false
	}
	return countFields(l.text, func(field string) bool {
		isPlaceholder := field[0] == '<' && chars.IsLower(chars.ByteAt(field, 1)) && strings.HasSuffix(field, ">") && !strings.ContainsAny(field, "@/")
		return isPlaceholder || strings.ContainsAny(field[:1], "<[") && strings.Contains(field, "|")
	}) > 0
}

func startsWithPrompt(text string) bool {
	first, _, _ := strings.Cut(text, " ")
	return strings.Contains(first, "@") && strings.Contains(first, ":") && chars.EndsWithAny(first, "$", "#")
}

// startsWithDevicePrompt recognises a router's R1#show, and C:\>dir.
func startsWithDevicePrompt(text string) bool {
	first, _, _ := strings.Cut(text, " ")
	name, command, found := strings.Cut(first, "#")
	isRouter := found && len(name) > 1 && chars.IsAlphanumeric(rune(name[0])) && !strings.Contains(name, "/") && chars.IsLower(chars.ByteAt(command, 0))
	return isRouter || strings.HasPrefix(first[min(1, len(first)):], `:\`) && strings.Contains(first, ">")
}

// isDirective recognises an indented line of a few keywords and a duration or a size: timeout connect 5s.
func isDirective(l *line) bool {
	const (
		mostFields    = 10
		functionWords = "a an the of to in on at by for is are was be or and than about every after with"
	)
	if !l.indented || l.bullet || !chars.IsLower(l.text[0]) || l.countWords().fields > mostFields || chars.EndsWithAny(l.text, ".", ",", ";", ":", ")") {
		return false
	}
	isDurationOrSize := func(field string) bool {
		return chars.IsDigit(field[0]) && chars.HasField("us ms s m h d k", field[chars.DigitsEnd(field, 0):])
	}
	return countFields(l.text, isDurationOrSize) > 0 && countFields(l.text, func(field string) bool { return chars.HasField(functionWords, field) }) == 0
}

// hasPlaceholder recognises %i or %s by itself, on a line that ends no sentence.
func hasPlaceholder(l *line) bool {
	if !strings.Contains(l.text, "%") || strings.HasSuffix(l.text, ".") {
		return false
	}
	for field := range strings.FieldsSeq(l.text) {
		if chars.HasField("%d %i %u %s %ld %lu %x", strings.Trim(field, `()[]:,."'`)) {
			return true
		}
	}
	return false
}

// isRangeQuery recognises the load[5m] of a query for a series of measurements.
func isRangeQuery(l *line) bool {
	return !l.isSentence() && countFields(l.text, func(field string) bool {
		name, rest, _ := strings.Cut(field, "[")
		digits := chars.DigitsEnd(rest, 0)
		return name != "" && digits > 0 && chars.StartsWithAny(rest[digits:], "s]", "m]", "h]", "d]", "m:", "h:")
	}) > 0
}

// endsInLabelKey recognises the caret and eight characters that follow each text of an Excalidraw drawing.
func endsInLabelKey(l *line) bool {
	at := len(l.text) - len(" ^iJ7aj85m")
	if at < 0 {
		return false
	}
	key, found := strings.CutPrefix(l.text[at:], " ^")
	return found && !strings.ContainsFunc(key, func(r rune) bool { return !isNameRune(r) })
}

// isAssembly recognises a common instruction, after a label at most, and an operand that no prose has.
func isAssembly(l *line) bool {
	const instructions = "ld lda ldb ldd ldx ldy ldr sta stb std stx sty str mov move.l move.w lea cmp inc dec jmp jsr"
	fields := strings.Fields(l.text)
	for i, field := range fields[:max(0, min(len(fields)-1, 2))] {
		name, operand := strings.ToLower(field), fields[i+1]
		if name == "equ" || chars.HasField(instructions, name) && strings.ContainsAny(strings.TrimRight(operand, ","), "#$<[,") {
			return true
		}
	}
	return false
}

func startsHunk(l *line) bool {
	return strings.HasPrefix(l.text, "@@ -") && strings.Contains(l.text, " @@")
}
