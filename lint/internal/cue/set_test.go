package cue

import (
	"slices"
	"testing"
)

func TestASetTellsCuesApart(t *testing.T) {
	both := Of(Time, OtherScript)
	if !both.Has(Time) || !both.Has(OtherScript) || both.Has(Length) {
		t.Errorf("%v is not the set of time and other-script", both)
	}
	if got := slices.Collect(both.Numbers()); len(got) != 2 {
		t.Errorf("it has the numbers %v, want two", got)
	}
}

func TestANameGivesOneCue(t *testing.T) {
	if Named("time") != Time {
		t.Error("time is named twice")
	}
	if _, ok := Lookup("no such cue"); ok {
		t.Error("Lookup made a cue")
	}
}
