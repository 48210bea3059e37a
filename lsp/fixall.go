package lsp

import (
	"slices"

	"github.com/aymanbagabas/go-udiff"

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

// difference returns small edits, so that the editor keeps its caret, marks and folds.
// A diff of the whole text turns coarse after a hundred changes, so lines are compared in pairs.
func difference(before, after string) []splice {
	var splices []splice
	for at, afterAt := 0, 0; at < len(before) || afterAt < len(after); {
		line, next := cutLine(before, at)
		mended, afterNext := cutLine(after, afterAt)
		if before[at+len(line):next] != after[afterAt+len(mended):afterNext] {
			return appendEdits(nil, 0, udiff.Lines(before, after)) // a fix has joined two lines
		}
		splices = appendEdits(splices, at, udiff.Strings(line, mended))
		at, afterAt = next, afterNext
	}
	return splices
}

func appendEdits(splices []splice, base int, edits []udiff.Edit) []splice {
	for _, edit := range edits {
		splices = append(splices, splice{base + edit.Start, base + edit.End, edit.New})
	}
	return splices
}
