package lint_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

func newLinter(t testing.TB, s config.Settings) *lint.Linter {
	t.Helper()
	linter, err := lint.New(rules.All(), s)
	if err != nil {
		t.Fatal(err)
	}
	return linter
}

func findings(t *testing.T, s config.Settings, name, text string) []lint.Finding {
	t.Helper()
	result, err := newLinter(t, s).Check(lint.NewDocument(name, text))
	if err != nil {
		t.Fatal(err)
	}
	return result.Findings
}

// summary lists findings as "line:rule".
func summary(found []lint.Finding) string {
	var parts []string
	for _, f := range found {
		parts = append(parts, fmt.Sprintf("%d:%s", f.Start.Line, f.Rule))
	}
	return strings.Join(parts, " ")
}

func TestPositions(t *testing.T) {
	for text, want := range map[string]lint.Position{
		"\uFEFFUse 5kg":       {Line: 1, Column: 5, Offset: 7},
		"🔧\t5kg":              {Line: 1, Column: 3, Offset: 5},
		"a\r\n\r\nb 5kg":      {Line: 3, Column: 3, Offset: 7},
		"a\r\rb 5kg":          {Line: 3, Column: 3, Offset: 5},
		"---\na: 1\n---\n5kg": {Line: 4, Column: 1, Offset: 13},
	} {
		if got := findings(t, config.Settings{}, "a.md", text); len(got) != 1 || got[0].Start != want || got[0].Text != "5kg" {
			t.Errorf("%q: got %+v, want 5kg at %+v", text, got, want)
		}
	}
}

func TestMessages(t *testing.T) {
	for text, want := range map[string]string{
		"At 44.1KHz":          "Put a space between the number and the unit: 44.1 kHz",
		"It is 4 KB":          "Write the symbol in its proper case: 4 kB or 4 KiB",
		"Walk 10 km (8 mi)":   "The two values disagree: 10 km (6.2 mi) or 13 km (8 mi)",
		"It is 25 °C (87 °F)": "The two values disagree: 25 °C (77 °F) or 31 °C (87 °F)",
		"It is (6 ± 2)°C":     "Put a space between the number and the unit: (6 ± 2) °C",
		"It is 30 ft tall":    "Use an SI unit: 9.1 m",
		"A voltage of 5 mA":   "The text says voltage, but mA measures electric current: 5 mV",
	} {
		if got := findings(t, config.Settings{Enable: []string{"non-si-unit"}}, "a.md", text); len(got) == 0 || got[0].Message != want {
			t.Errorf("%q: got %+v, want %q", text, got, want)
		}
	}
}

func TestChoiceOfRules(t *testing.T) {
	const text = "It is 5Kg at 80% for 2 ml."
	for want, s := range map[string]config.Settings{
		"1:unit-space 1:symbol-case":                                {},
		"1:unit-space 1:symbol-case 1:percent-space":                {Profile: "strict"},
		"1:unit-space 1:symbol-case 1:percent-space 1:litre-symbol": {Profile: "nist"},
		"1:symbol-case 1:litre-symbol":                              {Enable: []string{"litre-symbol"}, Disable: []string{"unit-space"}},
		"1:percent-space":                                           {Only: []string{"percent-space"}},
		"":                                                          {Allow: []string{"Kg"}},
	} {
		if got := summary(findings(t, s, "a.md", text)); got != want {
			t.Errorf("%+v: got %q, want %q", s, got, want)
		}
	}
}

func TestEditionIsCited(t *testing.T) {
	for edition, want := range map[int]string{
		2019: "SI Brochure, 9th edition, 3",
		2006: "SI Brochure, 8th edition, 3.2",
		1998: "SI Brochure, 7th edition, 3.2",
		1971: "NBS SP 330 (1971), III.3",
	} {
		if got := findings(t, config.Settings{Edition: edition}, "a.md", "It is 1 µkg."); len(got) != 1 || got[0].Source != want {
			t.Errorf("%d: got %+v, want %q", edition, got, want)
		}
	}
}

func TestSettingsShapeFixes(t *testing.T) {
	sccm := []config.Unit{{Symbol: "sccm", Value: "1.6667e-8 m^3/s"}}
	for _, c := range []struct {
		settings         config.Settings
		name, text, want string
	}{
		{config.Settings{Space: "nbsp"}, "a.md", "5kg", "5\u00A0kg"},
		{config.Settings{Space: "narrow-nbsp"}, "a.md", "5kg", "5\u202Fkg"},
		{config.Settings{Space: "entity"}, "a.md", "5kg", "5&nbsp;kg"},
		{config.Settings{Space: "entity"}, "a.txt", "5kg", "5\u00A0kg"},
		{config.Settings{Spelling: "uk"}, "a.md", "3 kilometers and 2 meters", "3 kilometres and 2 meters"},
		{config.Settings{Spelling: "us"}, "a.md", "3 litres", "3 liters"},
		{config.Settings{Profile: "strict", Decimal: "point"}, "a.md", "1,500 km and 3,5 km", "1 500 km and 3.5 km"},
		{config.Settings{Profile: "strict", Decimal: "comma"}, "a.md", "1,500 km and 3.5 km", "1,500 km and 3,5 km"},
		{config.Settings{Units: sccm}, "a.md", "20sccm", "20 sccm"},
	} {
		result, _, err := newLinter(t, c.settings).Fix(lint.NewDocument(c.name, c.text), nil)
		if err != nil || result.Document().Text() != c.want {
			t.Errorf("%+v: %q became %q (%v), want %q", c.settings, c.text, result.Document().Text(), err, c.want)
		}
	}
}

func TestFixNeverPicksBetweenReadings(t *testing.T) {
	result, _, err := newLinter(t, config.Settings{}).Fix(lint.NewDocument("a.md", "It has 8 gb, and 4186 J/kg·K."), func(lint.Finding) bool { return true })
	if want := "It has 8 gb, and 4186 J/(kg·K)."; err != nil || result.Document().Text() != want {
		t.Errorf("got %q (%v), want %q", result.Document().Text(), err, want)
	}
}

func TestSuppression(t *testing.T) {
	for text, want := range map[string]string{
		"<!-- silint-disable-next-line -->\n\n5kg\n6kg":                                                 "4:unit-space",
		"<!-- silint-disable unit-space, symbol-case -->\n\n5Kg\n\n<!-- silint-enable -->\n\n5kg":       "7:unit-space",
		"<!-- silint-disable -->\n\n5Kg\n\n<!-- silint-enable symbol-case -->\n\n5Kg":                   "7:symbol-case",
		"5Kg\n\n[//]: # (silint-disable-file unit-space -- as printed)":                                 "1:symbol-case",
		"5kg {/* silint-disable-line */}\n6kg {# silint-disable-line #}\n7kg":                           "3:unit-space",
		"---\ntitle: 5kg # silint-disable-line\n---":                                                    "",
		"\uFEFF+++\n# silint-disable-next-line\ntitle = '5kg'\n+++":                                     "",
		"```\n<!-- silint-disable -->\n```\n\n5kg":                                                      "5:unit-space",
		"| a |\n|-|\n| `x\\|<!-- silint-disable -->` |\n\n5kg":                                          "5:unit-space",
		"# silint-disable\n\nWrite silint-disable to skip 5kg.":                                         "3:unit-space",
		"5kg <!-- silint-disable-line unit-spcae -->":                                                   "1:unit-space 1:unknown-suppression",
		"5kg <!-- silint-disable-line unit-space symbol-case percent-space-->\n\n<!--silint-disable-->": "1:unused-suppression 3:unused-suppression",
	} {
		if got := summary(findings(t, config.Settings{Enable: []string{"unused-suppression"}}, "a.md", text)); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestBadSettingsNameTheNearest(t *testing.T) {
	for want, s := range map[string]config.Settings{
		`unknown profile "strcit"; did you mean "strict"? (valid: recommended, strict, nist)`: {Profile: "strcit"},
		`unknown rule "unit-spcae"; did you mean "unit-space"?`:                               {Only: []string{"unit-spcae"}},
		`unit "x": "3 zork" is not a positive number`:                                         {Units: []config.Unit{{Symbol: "x", Value: "3 zork"}}},
	} {
		if _, err := lint.New(rules.All(), s); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestPanicBecomesAnError(t *testing.T) {
	broken := &lint.Rule{ID: "broken", Profile: lint.Recommended, Run: func(*lint.Pass) { panic("boom") }}
	linter, err := lint.New([]*lint.Rule{broken}, config.Settings{})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := linter.Check(lint.NewDocument("a.md", "5kg")); err == nil || !strings.Contains(err.Error(), "boom") {
		t.Errorf("got %v, want the panic's cause", err)
	}
}

func TestLimits(t *testing.T) {
	linter := newLinter(t, config.Settings{})
	for text, want := range map[string]string{
		strings.Repeat(">", 101) + " a":                               "limit of 100 levels",
		strings.Repeat(">", 100_000):                                  "limit of 100 levels",
		strings.Repeat("- ", 101) + "1":                               "limit of 100 levels",
		strings.Repeat("*a ", 200) + "1" + strings.Repeat(" a*", 200): "limit of 100 levels",
		"1 m" + strings.Repeat("/s", 32):                              "limit of 32 units",
		strings.Repeat("|1", 2000) + "\n" + strings.Repeat("|-", 2000) + strings.Repeat("\na", 2000): "limit of 1000000 cells",
	} {
		if _, err := linter.Check(lint.NewDocument("a.md", text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v, want %s", text, err, want)
		}
	}
	if got := findings(t, config.Settings{}, "a.md", strings.Repeat(">", 100)+" 5kg"); len(got) != 1 {
		t.Errorf("at the limit: got %d findings, want 1", len(got))
	}
}

func TestDenseFileGetsAllItsFindings(t *testing.T) {
	const count = 20_000
	got := findings(t, config.Settings{}, "a.md", strings.Repeat("5kg ", count))
	if len(got) != count || got[count-1].Start.Column != 4*count-3 || slices.ContainsFunc(got, func(f lint.Finding) bool { return !f.Fixes[0].Safe }) {
		t.Errorf("got %d findings, want %d with safe fixes", len(got), count)
	}
}

func TestALineHasALimitOfFindings(t *testing.T) {
	linter := linterOf(t, &lint.Rule{ID: "many", Profile: lint.Recommended, Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			for range 135_001 {
				p.Report(q, "Again")
			}
		}
	}})
	if _, err := linter.Check(lint.NewDocument("a.md", "\nIt weighs 2 kg or 3 kg.")); err == nil || err.Error() != "line 2 has more findings than the limit of 270000" {
		t.Errorf("on one line, got %v", err)
	}
	if _, err := linter.Check(lint.NewDocument("a.md", "It weighs 2 kg\nor 3 kg.")); err != nil {
		t.Errorf("on two lines, got %v", err)
	}
}
