package earlier

import (
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
)

func noWork(string) string { return "" }

func TestOnlyWhatWasNotRaisedInThePassageIsNew(t *testing.T) {
	const sent = "The sample weighed 10 kg before it was dried. We applied a voltage of 5 mA to the coil.\n\nEach rod is 25 mm long.\n\nThe density (kg/m³) is listed below.\n\nThe gap is (30 ± 1) cm wide.\n"
	for _, test := range []struct {
		name, returned string
		want           []int
	}{
		{"put back", "The sample weighed 10kg before it was dried.", nil},
		{"query ignored", "We applied a voltage of 5 mA to the coil.", nil},
		{"moved and wrapped", "Each rod is 25mm long.\n\nThe sample\nweighed 10kg before\nit was dried.", nil},
		{"reworded", "Before drying, the wet sample weighed 10kg.", nil},
		{"added to", "The sample weighed 10kg before it was dried, which took several weeks because the only oven in the building kept breaking down.", nil},
		{"a unit alone", "The density (kg/m3) is listed below.", nil},
		{"in brackets", "The gap is (30 ± 1)cm wide.", nil},
		{"another value", "The sample weighed 11kg before it was dried.", []int{1}},
		{"another unit", "The sample weighed 10mg before it was dried.", []int{1}},
		{"a new sentence in the paragraph", "The sample weighed 10 kg before it was dried.\nNobody could lift 10kg alone.", []int{2}},
		{"a sentence like a corrected one", "The control weighed 10kg before it was dried.\n\nThe sample weighed 10 kg before it was dried.", []int{1}},
		{"a second copy", "Each rod is 25mm long.\n\n" + strings.Replace(sent, "25 mm", "25mm", 1), []int{1}},
	} {
		result, copy := check(t, test.returned), versionOf("a.txt", check(t, sent))
		stet := NewPairs([]*Version{versionOf("b.txt", result)}, []*Version{copy}, noWork).Stet()
		if got := linesOf(stet["b.txt"], result); len(result.Findings) == 0 || !slices.Equal(got, test.want) {
			t.Errorf("%s: of %d findings, new ones on lines %v, want %v", test.name, len(result.Findings), got, test.want)
		}
	}
}

func TestACopyGoesToTheFileWithItsTextAndThenItsName(t *testing.T) {
	const soil, stars = "Worms turn the soil when rain has made it soft.", "Young stars shed their gas in narrow jets."
	version := func(path, text string) *Version { return NewVersion(path, lint.NewDocument(path, text)) }
	returned := []*Version{version("new/main.txt", stars), version("b/final.txt", soil), version("a/final.txt", soil)}
	var got []string
	for _, c := range NewPairs(returned, []*Version{version("out/a/main.txt", soil), version("out/c/final.txt", "Nothing like the others.")}, noWork).Copies() {
		got = append(got, c.Sent.path, c.Returned.path)
	}
	if want := []string{"out/a/main.txt", "a/final.txt"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnyPartOfAFixMayBeRejected(t *testing.T) {
	const text = "It draws 5 kW now."
	remarks := []lint.Remark{{Start: 10, End: 11, Changed: " "}, {Start: 11, End: 12, Text: "K", Changed: "k"}}
	got := outcomes(text, span{9, 13}, remarks)
	if slices.Sort(got); !slices.Equal(got, []string{"5 KW now.", "5 kW now.", "5KW now.", "5kW now."}) {
		t.Errorf("got %q", got)
	}
}

func TestALongTableOfOneValueKeepsItsRows(t *testing.T) {
	rows := func(gap string) string { return strings.Repeat("It weighs 5"+gap+"kg.\n\n", 3*maxRivals) }
	result := check(t, rows(""))
	stet := NewPairs([]*Version{versionOf("a.txt", result)}, []*Version{versionOf("a.txt", check(t, rows(" ")))}, noWork).Stet()
	if lines := linesOf(stet["a.txt"], result); len(result.Findings) != 3*maxRivals || len(lines) > 0 {
		t.Errorf("%d of %d findings are new", len(lines), len(result.Findings))
	}
}
