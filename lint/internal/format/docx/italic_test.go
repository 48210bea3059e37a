package docx_test

import (
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

func TestALetterIsTypedAgainInItalic(t *testing.T) {
	linter, err := lint.New(rules.All(), config.Settings{Only: []string{"centrifugal-force"}})
	must(t, err)
	for before, after := range map[string]string{
		`{Spin at 500xg.}`:       `{Spin at 500}<del>{x}</del><ins>{ × }</ins><del>{g}</del><ins>{<i/>|g}</ins>{.}`,
		`{<b/>|Spin at 500 × G}`: `{<b/>|Spin at 500 × }<del>{<b/>|G}</del><ins>{<b/><i/>|g}</ins>`,
	} {
		original := withBody(p(before)).zip(t)
		result, _, err := linter.Fix(decode(t, original), nil)
		must(t, err)
		fixed, err := result.Document().Bytes()
		must(t, err)
		if got := unzip(t, fixed).body(); got != p(after) || len(result.Findings) > 0 {
			t.Errorf("got  %s\nwant %s\nand left %v", got, p(after), result.Findings)
		}
		checkReversible(t, original, fixed)
	}
}
