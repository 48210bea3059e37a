package main

import (
	"encoding/json"
	"strings"

	"github.com/silint/silint/lint"
)

type jsonRule struct {
	ID       string        `json:"id"`
	Profiles []string      `json:"profiles"`
	Severity lint.Severity `json:"severity"`
	Summary  string        `json:"summary"`
	Why      string        `json:"why"`
	Fix      string        `json:"fix"`
	Examples []jsonExample `json:"examples"`
	Sources  []string      `json:"sources"`
}

type jsonExample struct {
	Wrong string `json:"wrong"`
	Right string `json:"right"`
}

// rulesAsJSON writes an array with an object for each rule. A list without items is [], never null.
func rulesAsJSON(all []*lint.Rule) (string, error) {
	list := make([]jsonRule, len(all))
	for i, rule := range all {
		examples := make([]jsonExample, len(rule.Examples))
		for j, example := range rule.Examples {
			examples[j] = jsonExample{example.Wrong, example.Right}
		}
		list[i] = jsonRule{
			ID: rule.ID, Profiles: profilesWith(rule), Severity: rule.Severity, Summary: rule.Summary,
			Why: rule.Why, Fix: rule.Safety, Examples: examples, Sources: append([]string{}, rule.Sources.All()...),
		}
	}
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(list)
	return out.String(), err
}
