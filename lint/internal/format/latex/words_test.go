package latex

import "testing"

func TestWordsKeepTheirSpacesAndAreEscaped(t *testing.T) {
	if got, want := spellWords("R&D at 5% × m²"), `R\&D at 5\% $\times$ m\textsuperscript{2}`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
