package fix

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

func randomEdits(random *rand.Rand, text string) (edits []syntax.Edit) {
	for at := random.IntN(4); at <= len(text); at += random.IntN(5) {
		end := min(at+random.IntN(3), len(text))
		edits, at = append(edits, syntax.Edit{Range: prose.Range{Start: at, End: end}, Text: "XY"[:random.IntN(3)]}), end
	}
	return edits
}

func TestNetEditsDoWhatAllRoundsDid(t *testing.T) {
	const original = "abcdefghijklmnop"
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		var net []syntax.Edit
		text := original
		for range 3 {
			round := randomEdits(random, text)
			net, text = Compose(net, text, round), syntax.Apply(text, round...)
			if got := syntax.Apply(original, net...); got != text {
				t.Fatalf("%v gives %q, want %q", net, got, text)
			}
		}
	}
}

func TestNetEditsStayApart(t *testing.T) {
	got := Compose([]syntax.Edit{syntax.Insertion(1, " "), syntax.Insertion(8, " ")}, "5 Kg or 6 m",
		[]syntax.Edit{{Range: prose.Range{Start: 2, End: 3}, Text: "k", Upright: true}})
	want := []syntax.Edit{{Range: prose.Range{Start: 1, End: 2}, Text: " k", Upright: true}, syntax.Insertion(8, " ")}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
