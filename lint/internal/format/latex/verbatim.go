package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

// A verbatimRole is how a command switches off the meaning of %, $ and braces.
type verbatimRole uint8

const (
	delimited         verbatimRole = iota + 1 // \verb|x|
	delimitedOrBraced                         // \lstinline[options]{x}
	afterLanguage                             // \mintinline{c}|x|
	address                                   // the first argument of \href, whose second is prose
	falseBranch                               // \iffalse x \fi
	declaresEnvironment
	declaresShortVerb
)

var verbatimCommands = tex.ByName(map[string]verbatimRole{
	"verb": delimited,
	"Verb VERB lstinline spverb url nolinkurl path": delimitedOrBraced,
	"mintinline mint": afterLanguage,
	"href":            address,
	"iffalse":         falseBranch,
	"lstnewenvironment DefineVerbatimEnvironment newtcblisting NewTCBListing DeclareTCBListing CustomVerbatimEnvironment excludecomment": declaresEnvironment,
	"MakeShortVerb DefineShortVerb lstMakeShortInline": declaresShortVerb,
})

// quoting is what a document adds to the ways of writing verbatim text.
type quoting struct {
	environments map[string]bool // false for one that the settings say is text or math, whatever its name
	shortVerb    byte            // the character that is a short form of \verb, or 0
}

func (q *quoting) any() bool { return len(q.environments) > 0 || q.shortVerb != 0 }

func (q *quoting) isVerbatim(environment string) bool {
	for _, name := range [...]string{environment, strings.TrimSuffix(environment, "*")} {
		if is, known := q.environments[name]; known {
			return is
		}
	}
	return environmentFor(environment).body == verbatim
}

// learn takes in a statement of another file. The outliner meets those of the file itself.
func (q *quoting) learn(s step, declared map[string]body) {
	switch {
	case s.place == inFile:
	case s.kind == declaresVerbatim && declared[s.name] == unknownBody:
		q.environments[s.name] = true
	case s.kind == makesShortVerb && s.place != afterFile && s.certain:
		q.shortVerb = s.name[0]
	}
}

// longestVerbatim bounds verbatim text within a line, so that a long line of openers takes linear time.
const longestVerbatim = 1000

var shortVerbArgument = scan.Pattern(`^\*?(?:\[[^\]\n]{0,200}\])?\{?\\?([|!"+@])`)

// verbatimCommand returns the end of the verbatim text that a command starts, or next, the end of its name.
func (o *outliner) verbatimCommand(name string, at, next int) int {
	switch verbatimCommands[name] {
	case delimited:
		return o.noteVerbatim(at, next, o.afterDelimited(next+countPrefix(o.source[next:], "*")))
	case delimitedOrBraced:
		return o.noteVerbatim(at, next, o.afterDelimited(o.afterOptions(next)))
	case afterLanguage:
		return o.noteVerbatim(at, next, o.afterDelimited(o.afterDelimited(o.afterOptions(next))))
	case address:
		if end := o.afterDelimited(next); end > 0 && o.source[next] == '{' {
			o.closers[next] = end - 1
			return end
		}
	case falseBranch:
		return o.noteVerbatim(at, next, o.afterBranch(next))
	case declaresEnvironment:
		environment, _ := environmentName(o.source, next)
		o.state(at, declaresVerbatim, environment)
		if o.quoting.environments == nil {
			o.quoting.environments = map[string]bool{}
		}
		o.quoting.environments[environment] = true
	case declaresShortVerb:
		if match := shortVerbArgument().FindStringSubmatch(o.source[next:]); match != nil {
			o.quoting.shortVerb = match[1][0]
			o.state(at, makesShortVerb, match[1])
			return o.noteVerbatim(at, next, next+len(match[0])+countPrefix(o.source[next+len(match[0]):], "}"))
		}
	}
	return next
}

// noteVerbatim returns end, or next if end is -1 since the text is not closed.
func (o *outliner) noteVerbatim(start, next, end int) int {
	if end < 0 {
		return next
	}
	o.verbatim[start] = end
	o.code = append(o.code, prose.Range{Start: start, End: end})
	return end
}

// after returns the end of the next mark, or -1.
func (o *outliner) after(mark string, from int) int {
	if !o.budget.Spend(0) {
		return -1
	}
	length := strings.Index(o.source[from:], mark)
	if length < 0 {
		o.budget.Spend(len(o.source) - from)
		return -1
	}
	return from + length + len(mark)
}

func (o *outliner) restOfLine(at int) string {
	line, _, _ := strings.Cut(o.source[at:min(len(o.source), at+longestVerbatim)], "\n")
	return line
}

func (o *outliner) afterOptions(at int) int {
	if strings.HasPrefix(o.source[at:], "[") {
		return at + strings.IndexByte(o.restOfLine(at), ']') + 1
	}
	return at
}

// afterDelimited returns the end of |x| or {x} on one line, or -1.
func (o *outliner) afterDelimited(at int) int {
	if at < 0 || at == len(o.source) || !isDelimiter(o.source[at]) {
		return -1
	}
	line := o.restOfLine(at)
	if line[0] != '{' {
		if length := strings.IndexByte(line[1:], line[0]); length >= 0 {
			return at + length + 2
		}
		return -1
	}
	depth := 0
	for i := range len(line) {
		switch line[i] {
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return at + i + 1
			}
		}
	}
	return -1
}

func isDelimiter(c byte) bool {
	return c > ' ' && c <= '~' && !chars.IsASCIILetter(c) && !strings.ContainsRune(`\}[(`, rune(c))
}

// afterBranch returns the end of the \else or \fi that ends a conditional's first branch, or -1.
func (o *outliner) afterBranch(at int) int {
	for depth := 0; at < len(o.source) && o.budget.Spend(1); {
		if o.source[at] != '\\' {
			at++
			continue
		}
		var name string
		switch name, at = controlSequence(o.source, at); {
		case depth == 0 && (name == "fi" || name == "else"):
			return at
		case name == "fi":
			depth--
		case opensConditional(name, o.source[at:]):
			depth++
		}
	}
	return -1
}

// opensConditional reports whether a \fi belongs to a command. None does to \ifthenelse{...}.
func opensConditional(name, after string) bool {
	return strings.HasPrefix(name, "if") && name != "iff" && !strings.HasPrefix(after, "{")
}
