package ordered

import (
	"slices"
	"testing"
)

func TestTurnsComeInOrderThoughSomeAreNotAwaited(t *testing.T) {
	turns := NewTurns()
	var got []int
	work := func(i int) (struct{}, int) {
		defer turns.End(i)
		if i%3 == 0 {
			turns.Await(i)
			got = append(got, i)
		}
		return struct{}{}, 0
	}
	if err := Each(3*maxWaiting, 8, work, func(struct{}) error { return nil }); err != nil || len(got) != maxWaiting || !slices.IsSorted(got) {
		t.Errorf("got %v and error %v", got, err)
	}
}
