package lint

import (
	"slices"

	"github.com/silint/silint/lint/internal/evidence"
)

// Examples returns a rule's examples as they hold under the Linter's settings. One that a house style turns round
// is turned round, one that it makes right is left out, and every right form is in that style.
func (l *Linter) Examples(rule *Rule) []Example {
	if rule.ExamplesFor != nil {
		return rule.ExamplesFor(l.settings)
	}
	var examples []Example
	judge := l.judgeOfExamples(rule)
	for _, e := range rule.Examples {
		if judge.problemIn(e.Right, rule) != "" {
			e.Wrong = e.Right
		} else if judge.problemIn(e.Wrong, rule) == "" {
			continue
		}
		fixed, _, err := judge.Fix(NewDocument(exampleName, e.Right), func(Finding) bool { return true })
		if err == nil && len(fixed.Findings) == 0 {
			examples = append(examples, Example{e.Wrong, fixed.doc.text})
		}
	}
	return examples
}

// Summary returns the rule's summary, or what it asks for instead if a house style turns it round.
func (l *Linter) Summary(rule *Rule) string {
	judge := l.judgeOfExamples(rule)
	for _, e := range rule.Examples {
		if problem := judge.problemIn(e.Right, rule); problem != "" && rule.ExamplesFor == nil {
			return problem + "."
		}
	}
	return rule.Summary
}

const exampleName = "example.md"

// judgeOfExamples returns the Linter with the rule on, and with nothing allowed or left to the author.
func (l *Linter) judgeOfExamples(rule *Rule) *Linter {
	judge := *l
	judge.settings.Allow, judge.settings.Query = nil, nil
	if l.settings.Language != "" {
		judge.recognizer = evidence.NewRecognizer(l.table) // the examples are in English
	}
	if !slices.ContainsFunc(l.active, func(r activeRule) bool { return r.ID == rule.ID }) {
		judge.active = append(slices.Clip(l.active), activeRule{Rule: rule})
	}
	return &judge
}

// problemIn returns what the rule first finds wrong with a sentence, or "".
func (l *Linter) problemIn(sentence string, rule *Rule) string {
	result, err := l.Check(NewDocument(exampleName, sentence))
	if err != nil {
		return ""
	}
	if i := slices.IndexFunc(result.Findings, func(f Finding) bool { return f.Rule == rule.ID }); i >= 0 {
		return result.Findings[i].Problem
	}
	return ""
}
