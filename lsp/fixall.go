package lsp

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint"
)

// fixAll returns the edits that silint --fix would make.
func fixAll(a *analysis) ([]splice, error) {
	if !slices.ContainsFunc(a.Findings, func(f lint.Finding) bool { return len(f.Fixes) == 1 && f.Fixes[0].Safe }) {
		return nil, nil
	}
	mended, _, err := a.linter.Fix(a.Document(), nil)
	if err != nil {
		return nil, err
	}
	return difference(a.text(), mended.Document().Text()), nil
}

// difference returns small edits, so that the editor keeps its caret, marks and folds. Fixes are short,
// so after each mismatch it looks nearby for where the texts agree again. A diff library would do no
// better, and go-udiff compiles a regular expression at every start of the command.
func difference(before, after string) []splice {
	var splices []splice
	for i, j := 0, 0; ; {
		for i < len(before) && j < len(after) && before[i] == after[j] {
			i, j = i+1, j+1
		}
		if i == len(before) && j == len(after) {
			return splices
		}
		for !isBoundary(before, i) || !isBoundary(after, j) {
			i, j = i-1, j-1
		}
		removed, added := nextAgreement(before, after, i, j)
		splices = append(splices, splice{i, i + removed, after[j : j+added]})
		i, j = i+removed, j+added
	}
}

// nextAgreement returns the fewest bytes to pass over in each text before they run alike. If that is far, it is all the rest.
func nextAgreement(before, after string, i, j int) (removed, added int) {
	const farthest, alike = 128, 3
	for sum := 1; sum <= farthest; sum++ {
		for removed = max(0, sum-len(after[j:])); removed <= min(sum, len(before[i:])); removed++ {
			added = sum - removed
			rest, mended := before[i+removed:], after[j+added:]
			if (rest == mended || len(rest) >= alike && strings.HasPrefix(mended, rest[:alike])) && isBoundary(before, i+removed) && isBoundary(after, j+added) {
				return removed, added
			}
		}
	}
	return len(before[i:]), len(after[j:])
}

// isBoundary reports whether a position can name the offset: it splits neither a character nor a CRLF.
func isBoundary(text string, at int) bool {
	return at == 0 || at == len(text) || utf8.RuneStart(text[at]) && text[at-1:at+1] != "\r\n"
}
