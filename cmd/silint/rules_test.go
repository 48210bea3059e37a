package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint/unit"
	"github.com/silint/silint/rules"
)

func TestTheJSONListHasEveryRule(t *testing.T) {
	text, err := rulesAsJSON(rules.All())
	var list []map[string]any
	if err = cmp.Or(err, json.Unmarshal([]byte(text), &list)); err != nil || len(list) != len(rules.All()) || strings.Contains(text, ": null") {
		t.Fatalf("%v in %s", err, text)
	}
	for id, want := range map[string]string{"unit-space": "error [recommended strict nist]", "nonbreaking-space": "warning []"} {
		rule := list[slices.Index(ruleIDs(rules.All()), id)]
		if got := fmt.Sprint(rule["severity"], " ", rule["profiles"]); rule["id"] != id || got != want {
			t.Errorf("%s: got %v", id, rule)
		}
	}
}

func TestARuleIsExplainedUnderAnEdition(t *testing.T) {
	all := rules.All()
	rule := all[slices.Index(ruleIDs(all), "unit-space")]
	for edition, want := range map[unit.Edition]string{
		unit.Edition1971: "Under the edition of 1971\n  not in the edition of 1971; see SI Brochure, 8th edition",
		unit.Edition2019: "Under the edition of 2019\n  SI Brochure, 9th edition, 5.4.3\n",
	} {
		if page := describeRule(rule, edition); !strings.Contains(page, want) {
			t.Errorf("want %q in:\n%s", want, page)
		}
	}
	if page := describeRule(rule, 0); strings.Contains(page, "Under the edition") {
		t.Errorf("no edition was asked for:\n%s", page)
	}
}
