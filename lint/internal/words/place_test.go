package words

import (
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/language"
)

func placeOf(text, quantity string) Place {
	start := strings.Index(text, quantity)
	return Split(text, nil, language.English).At(start, start+len(quantity))
}

func TestNarrowestScopeThatHearsAWord(t *testing.T) {
	for text, want := range map[string]Scope{
		"The price 30g is there.":                    Before,
		"The 30g price is there.":                    After,
		"The price of 30g is there.":                 Beside,
		"The price that we saw is 30g there.":        Clause,
		"Whatever the price, we saw that 30g is it.": Sentence,
		"Mind the price. We saw 30g there.":          Block,
	} {
		place := placeOf(text, "30g")
		got := Before
		for got < Block && !place.Says(got).Has(cue.Money) {
			got++
		}
		if got != want || !place.Says(Block).Has(cue.Money) {
			t.Errorf("%q: first heard in scope %d, want %d", text, got, want)
		}
	}
}

func TestTheWordThatLeadsUpToAList(t *testing.T) {
	for text, want := range map[string]string{
		"See Figures 1A, 1B and 2C for it.": "Figures",
		"See Fig. 2C for it.":               "Fig",
		"See the figure; 2C is there.":      "",
	} {
		if place := placeOf(text, "2C"); place.Leading.Text != want {
			t.Errorf("%q: got %q, want %q", text, place.Leading.Text, want)
		}
	}
}

func TestAPassageThatShowsNoLanguageKeepsTheOneBefore(t *testing.T) {
	german := func() *language.Language { return language.ByTag("de") }
	for text, want := range map[string]string{"The rod is 2m and the rest is not.": "en", "Kabel: 2m": "de"} {
		if got := Split(text, nil, german).Language.Tag; got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestCodes(t *testing.T) {
	if got, want := AppendCodes(nil, "It has $5m, 5mC, FFh, NASA, Rome and 12."), []string{"$5m", "5mC", "FFh"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
