package inline

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/tex"
)

// dollarMath reads $...$ or $$...$$. A dollar sign that opens no math is money, a variable or a shell prompt.
func (s *Scanner) dollarMath(at int) int {
	if strings.HasPrefix(s.Source[at:], "$$") {
		return s.displayMath(at)
	}
	end := s.closer("$", at+1)
	if end < 0 || !s.mayBeInlineMath(at, end) {
		return at
	}
	return s.formula(at+1, end, s.rendersAsMath(at, end)) + 1
}

func (s *Scanner) displayMath(at int) int {
	end := s.closer("$$", at+2)
	if end < 0 {
		s.doubtDisplay(at)
		return s.skip(at, at+2)
	}
	inside := s.Source[at+2 : end]
	isPriceBand := !strings.ContainsAny(inside, `\^=`) && (readsAsWords(inside) || strings.Contains(inside, " |\n"))
	if isPriceBand || crossesElements(inside) || s.leavesCell(end) && !hasKnownTeX(inside) {
		return s.skip(at, at+2)
	}
	return s.formula(at+2, end, !s.leavesCell(end) && (s.Dialect.Markdown || hasKnownTeX(inside))) + 2
}

// formula adds math. Unless it is sure to be typeset, it is marked so that no safe fix writes TeX into it.
func (s *Scanner) formula(start, end int, sure bool) int {
	outer := s.Context
	if !sure {
		s.Context = inDoubtfulMath
	}
	tex.Math(s.Builder, start, end)
	s.Context = outer
	return end
}

// doubtDisplay deals with $$ that closes only after a blank line, which is math to some renderers and text to others.
func (s *Scanner) doubtDisplay(at int) {
	if closed := s.Find("$$", at+2); closed >= 0 && at != s.doubtfulDisplayEnd {
		s.doubtfulDisplayEnd = closed
		s.DoubtUntil(closed)
	}
}

// leavesCell reports whether an offset lies beyond the cell of a pipe table that is being read.
func (s *Scanner) leavesCell(at int) bool { return s.Cell && at >= s.BlockEnd }

func (s *Scanner) leavesBlock(at int) bool { return s.BlockEnd > 0 && at >= s.BlockEnd }

// rendersAsMath applies the rules of the renderers to two dollar signs. Pandoc wants no space just inside them, and
// no digit after them. GitHub also wants them on one line and clear of letters; where it differs, TeX has to show.
func (s *Scanner) rendersAsMath(open, closed int) bool {
	inside, next := s.Source[open+1:closed], chars.ByteAt(s.Source, closed+1)
	if next == '_' && !inName(chars.ByteAt(s.Source, closed+2)) { // it closes emphasis
		next = ' '
	}
	if s.leavesBlock(closed) {
		return false
	}
	forPandoc := !scan.IsSpace(inside[0]) && !scan.IsSpace(inside[len(inside)-1]) && !chars.IsDigit(next)
	forGitHub := !inName(chars.ByteAt(s.Source, open-1)) && !startsVariable(next) && !strings.Contains(inside, "\n")
	if s.Dialect.MathJax {
		return forGitHub || hasKnownTeX(inside)
	}
	return forPandoc && (forGitHub && s.Dialect.Markdown || hasKnownTeX(inside))
}

// mayBeInlineMath judges the text between two dollar signs. It allows more than rendersAsMath, as authors and MathJax do.
func (s *Scanner) mayBeInlineMath(open, closed int) bool {
	inside := s.Source[open+1 : closed]
	quoted := len(inside) > 2 && inside[0] == '`' && inside[len(inside)-1] == '`' // GitHub's $`...`$
	first, last := inside[0], inside[len(inside)-1]
	switch {
	case last == '\\', strings.Contains(inside, "`") && !quoted, crossesElements(inside):
		return false
	case (s.leavesBlock(closed) || s.areVariables(open, closed)) && !hasKnownTeX(inside):
		return false
	case strings.Count(inside, "\n") > 1 && !strings.Contains(inside, "{") && readsAsWords(inside): // two hexadecimal numbers, far apart
		return false
	case strings.Contains(`^\_{`, inside[:1]) && !scan.IsSpace(last):
		return true
	case open > 0 && chars.IsDigit(s.Source[open-1]), closed+1 < len(s.Source) && chars.IsDigit(s.Source[closed+1]) && chars.IsDigit(first):
		return false
	case hasTeXCommand(inside):
		return true
	case startsWithHex(inside) && startsWithHex(s.Source[closed+1:]) && strings.ContainsAny(inside, " \n"), chars.ContainsAny(inside, "](", "\n- ", "\n* ", "\n|"):
		return false // two addresses such as $C200, or a link, a list's next item or a table's next row between the signs
	case scan.IsSpace(first) && chars.IsDigit(chars.ByteAt(inside, 1)) && strings.Contains(inside, "\n"), strings.Contains(inside, "___"):
		return false // two prices such as $ 2.100, or a leader between them
	case scan.IsSpace(first) || scan.IsSpace(last):
		return strings.ContainsAny(inside, "^_=") && !readsAsWords(inside) && !closesBracketFirst(inside)
	}
	return !strings.Contains(",.;:)/", inside[:1]) && !strings.Contains(inside, " | ") && !readsAsWords(inside)
}

// areVariables reports whether each dollar sign starts a name, as in "$in -> $out", and the second ends nothing, as it does in "$n$th".
func (s *Scanner) areVariables(open, closed int) bool {
	last := s.Source[closed-1]
	endsTerm := inName(last) || strings.IndexByte(")}]'|!+", last) >= 0 || last >= 0x80
	return startsVariable(s.Source[open+1]) && startsVariable(chars.ByteAt(s.Source, closed+1)) &&
		(!endsTerm || strings.Contains(s.Source[open:closed], "\n"))
}

var (
	inName         = alphanumericOr("")
	startsVariable = alphanumericOr("_{(@#")
)

// crossesElements reports whether some text holds an end tag, or starts a cell, an item or a line of HTML. No formula does.
func crossesElements(text string) bool {
	for _, rest, found := strings.Cut(text, "<"); found; _, rest, found = strings.Cut(rest, "<") {
		switch strings.ToLower(tagName(rest)) {
		case "td", "th", "tr", "li", "dt", "dd", "br", "div":
			return true
		}
		if strings.HasPrefix(rest, "/") && chars.IsASCIILetter(chars.ByteAt(rest, 1)) {
			return true
		}
	}
	return false
}

// hasKnownTeX reports whether some text has what only TeX has. A backslash before a letter may be a path's.
func hasKnownTeX(text string) bool {
	for _, rest, found := strings.Cut(text, `\`); found; _, rest, found = strings.Cut(rest, `\`) {
		end := 0
		for chars.IsASCIILetter(chars.ByteAt(rest, end)) {
			end++
		}
		name, next := rest[:end], chars.ByteAt(rest, end)
		switch {
		case name == "" && (next == ',' || next == ';'), name != "" && next == '{':
			return true
		case tex.Symbol(name) != "" || name == "circ" || name == "rm" || isGreek(name):
			return true
		}
	}
	return strings.Contains(text, "^{")
}

func isGreek(name string) bool {
	const names = "alpha beta gamma delta epsilon eta theta kappa lambda nu pi rho sigma tau phi chi psi omega"
	return name != "" && chars.HasField(names, strings.ToLower(name))
}

// startsWithHex reports whether the first word is two or more hexadecimal digits in capitals.
func startsWithHex(s string) bool {
	rest := strings.TrimLeft(s, "0123456789ABCDEF")
	return len(s)-len(rest) >= 2 && !chars.IsASCIILetter(chars.ByteAt(rest, 0))
}

// closesBracketFirst is true of what follows the dollar sign in "($280 bytes)".
func closesBracketFirst(s string) bool {
	at := strings.IndexAny(s, "([)")
	return at >= 0 && s[at] == ')'
}
