package language

import (
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/cue"
)

func TestAFilterPassesItsWordsInEveryLanguage(t *testing.T) {
	filter := NewFilter(cue.Money)
	for _, l := range All() {
		for _, word := range l.Cues["money"].Items() {
			for _, text := range []string{"1 " + word + " 2", "1 " + word + "s 2", "1 " + strings.ToUpper(word) + " 2"} {
				if !filter.MayMatch(text) {
					t.Errorf("%s: %q does not pass", l.Tag, text)
				}
			}
		}
	}
	if text := "The pump is on the bracket."; filter.MayMatch(text) {
		t.Errorf("%q passes", text)
	}
}

func TestAnAcronymTakesNoSuffix(t *testing.T) {
	if English().Says("Gbps").Has(cue.Money) || !English().Says("GBP").Has(cue.Money) {
		t.Error("GBP is money, and Gbps is not")
	}
}
