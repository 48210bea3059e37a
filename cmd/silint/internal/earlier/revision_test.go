package earlier

import (
	"slices"
	"testing"

	"github.com/silint/silint/lint"
)

func TestGitCountsOnlyLineFeeds(t *testing.T) {
	const text = "It is 1kg.\rIt is 2kg.\nIt is 3kg.\r\nIt is 4kg.\nIt is 5kg."
	const patch = "@@ -2 +2 @@ It is\n-a\n+@@ -1 +1 @@\n@@ -4,2 +3,0 @@\n-b\n-c\n@@ -6,0 +4,1 @@\n+d\n"
	if got := linesOf(outside(changedSpans(patch, text)), check(t, text)); !slices.Equal(got, []int{3, 5}) {
		t.Errorf("new findings on lines %v", got)
	}
}

func TestAnOffsetIsFollowedBackThroughEdits(t *testing.T) {
	edit := func(start, end int, text string) lint.Edit {
		return lint.Edit{Start: lint.Position{Offset: start}, End: lint.Position{Offset: end}, Text: text}
	}
	before := offsetsBefore([]lint.Edit{edit(1, 1, "  "), edit(3, 6, "x")}) // 0123456 becomes 0  12x6
	for after, want := range []int{0, 1, 1, 1, 2, 3, 6, 7} {
		if got := before(after); got != want {
			t.Errorf("%d was %d, want %d", after, got, want)
		}
	}
}
