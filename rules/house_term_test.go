package rules_test

import (
	"cmp"
	"slices"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

func TestHouseTerms(t *testing.T) {
	linter := newLinter(t, config.Settings{Terms: []config.Term{
		{Find: "RT", Replace: "room temperature", Note: "Spell it out."},
		{Find: "room temp", Replace: "room temperature"},
		{Find: "SI", Replace: "SI units"},
		{Find: "h", Replace: "hr"},
		{Find: "overnight", Note: "Give the time in hours"},
	}})
	for _, test := range []struct {
		text, fixed string
		messages    []string
	}{
		{"Keep it at **RT**.", "Keep it at **room temperature**.", []string{"Spell it out: room temperature"}},
		{"Keep it at room\ntemp.", "Keep it at room\ntemperature.", []string{"Use the house style's term: room temperature"}},
		{"Use SI, or SI units.", "Use SI units, or SI units.", []string{"Use the house style's term: SI units"}},
		{"Wait for 5 h, then for 6 hr.", "Wait for 5 hr, then for 6 hr.", []string{"Use the house style's term: hr"}},
		{"Leave it overnight.", "", []string{"Give the time in hours"}},
		{"Run an RT-PCR.", "", []string{"Spell it out: room temperature"}},
		{"> Keep it at RT.", "", []string{"Spell it out: room temperature"}},
		{"START the rt of `RT`, $RT$, RT_2 and <https://example.org/RT>.\n\n    RT", "", nil},
	} {
		doc := lint.NewDocument("a.md", test.text)
		var messages []string
		for _, f := range check(t, linter, doc).Findings {
			messages = append(messages, f.Message)
		}
		if fixed := fix(t, linter, doc); !slices.Equal(messages, test.messages) || fixed != cmp.Or(test.fixed, test.text) {
			t.Errorf("%q: got %q, fixed to %q", test.text, messages, fixed)
		}
	}
}

func TestAQueryAsksAndNeverChanges(t *testing.T) {
	linter := newLinter(t, config.Settings{Query: []string{"ascii-micro"}})
	result, _, err := linter.Fix(lint.NewDocument("a.md", "The capacitor has 10uf and weighs 2 Kg."), func(lint.Finding) bool { return true })
	if want := "The capacitor has 10 uf and weighs 2 kg."; err != nil || result.Document().Text() != want {
		t.Fatalf("got %q (%v), want %q", result.Document().Text(), err, want)
	}
	repair := result.Repairs(result.Findings)[0]
	if len(repair.Fixes) > 0 || !slices.Equal(repair.Suggestions, []string{"10 µF"}) || repair.Doubt != "the house style leaves this to the author" {
		t.Errorf("got %+v", repair)
	}
}

func TestExamplesFollowTheSettings(t *testing.T) {
	plain := newLinter(t, config.Settings{Language: "de"})
	styled := newLinter(t, config.Settings{Percent: "closed", Celsius: "closed", Litre: "l", Quotient: "solidus"})
	want := map[string]lint.Example{
		"litre-symbol":  {Wrong: "Add 5 mL of water.", Right: "Add 5 ml of water."},
		"celsius-form":  {Wrong: "The bath is at 30.2 °C.", Right: "The bath is at 30.2°C."},
		"quotient-form": {Wrong: "The cart moves at 3 m s⁻¹.", Right: "The cart moves at 3 m/s."},
	}
	for _, rule := range rules.All() {
		examples := styled.Examples(rule)
		if first, ok := want[rule.ID]; ok && (len(examples) == 0 || examples[0] != first) {
			t.Errorf("%s: got %q, want %q first", rule.ID, examples, first)
		}
		for _, e := range examples {
			if got := ruleIDs(check(t, styled, lint.NewDocument("a.md", e.Right))); len(got) > 0 {
				t.Errorf("%s: %q has %v", rule.ID, e.Right, got)
			}
		}
		if got := plain.Examples(rule); rule.Profile == lint.Recommended && !slices.Equal(got, rule.Examples) {
			t.Errorf("%s: without a house style, got %q", rule.ID, got)
		}
		if got := styled.Summary(rule); rule.ID == "litre-symbol" && got != "Write the litre with a small l." {
			t.Errorf("the summary is %q", got)
		}
	}
}
