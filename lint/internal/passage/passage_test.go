package passage

import (
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/format/text"
	"github.com/silint/silint/lint/internal/prose"
)

// classify returns the shape of the last line of a plain text.
func classify(t *testing.T, c *Classifier, source string) (last *Shape) {
	t.Helper()
	err := text.New(source).Read(prose.NewBuilder(source, func(b *prose.Block) {
		c.Add(b)
		last = c.At(len(b.Text) - 1)
	}))
	if err != nil {
		t.Fatal(err)
	}
	return last
}

func TestEveryExampleDependsOnItsShape(t *testing.T) {
	var shapes []Shape
	for _, s := range lineShapes {
		shapes = append(shapes, s.Shape)
	}
	for _, s := range blockShapes {
		shapes = append(shapes, s.Shape)
	}
	for _, s := range shapes {
		if got := classify(t, &Classifier{}, s.example); got == nil || got.Name != s.Name {
			t.Errorf("%s: %q has the shape %+v", s.Name, s.example, got)
		}
		if got := classify(t, &Classifier{without: s.Name}, s.example); got != nil && got.Class == s.Class {
			t.Errorf("%s: %q is classed the same without it, by %s", s.Name, s.example, got.Name)
		}
	}
}

func TestLineShapesRunTowardsProse(t *testing.T) {
	if !slices.IsSortedFunc(lineShapes, func(a, b lineShape) int { return int(b.Class) - int(a.Class) }) {
		t.Error("a shape stands before one that is less like prose")
	}
}

func TestShortKeysCountBesideALongerOne(t *testing.T) {
	const source = "bw=504MiB/s (528MB/s), io=501MiB, run=993msec"
	if got := classify(t, &Classifier{}, source); got == nil || got.Name != "key-value-pairs" {
		t.Errorf("%q has the shape %+v", source, got)
	}
}

func TestWhatPeopleWriteIsProse(t *testing.T) {
	for _, source := range []string{
		"It weighs 10kg.", "10kg", "Weight: 12kg", "-   Fix uploads of 1TB", "1.  Heat the oven to 200C",
		"- Weight: 12kg\n- Supply: 5V\n- Clock: 16MHz",
		"- size: 16GB\n- clock: 16MHz\n- supply: 5V",
		"It is done.   The next one takes all of 5ms, or so we think.",
		"With g=9.81 m/s², m=60 kg and h=2 m it falls.",
		"With vx=3 m/s, vy=4 m/s and vz=5 m/s it flies.",
		"Fuses of 10A 15A 20A are sold.",
		"Output:\n\n5V at 2A",
		"first, heat it; the rule is this: never above 80°C;",
		"Write to <ann@example.org> about the 5kg.",
		"Ratings\n-------\n\nIt draws 2A.",
		"每个节点都设置了一个随机的超时时间：一般为 150ms。",
	} {
		if got := classify(t, &Classifier{}, source); got != nil {
			t.Errorf("%q has the shape %s", source, got.Name)
		}
	}
}

func TestAFileIsClassedByMostOfIt(t *testing.T) {
	const sentence, log, row = "This is how the run went on that day.\n\n", "12:30:01 served in 15ms\n", "CPU      4MHz\n"
	for source, want := range map[string]*Shape{
		sentence + log + log: nil,
		strings.Repeat(log+"\n", 20) + strings.Repeat(sentence, 20): nil,
		strings.Repeat(sentence, 20) + strings.Repeat(log+"\n", 40): nil,
		strings.Repeat(sentence, 20) + strings.Repeat(log, 20):      nil,
		sentence + strings.Repeat(log, 5):                           nil,
		sentence + strings.Repeat(row, 50):                          nil,
		sentence + strings.Repeat(row, 200):                         nil,
		sentence + strings.Repeat(log, 50):                          &outputFile,
		sentence + strings.Repeat("margin: 5mm;\n", 50):             &sourceFile,
	} {
		var asked, unasked Classifier
		classify(t, &asked, source)
		if err := text.New(source).Read(prose.NewBuilder(source, unasked.Add)); err != nil {
			t.Fatal(err)
		}
		if asked.Whole() != want || unasked.Whole() != want {
			t.Errorf("%.90q: got %+v, and %+v if no block is asked about; want %+v", source, asked.Whole(), unasked.Whole(), want)
		}
	}
}

func TestUnknownMarkupDoesNotClassAFile(t *testing.T) {
	source := strings.Repeat("12:30:01 served in 15ms\n", 50)
	for style, want := range map[prose.Style]*Shape{0: &outputFile, prose.Unsure: nil} {
		var c Classifier
		builder := prose.NewBuilder(source, c.Add)
		builder.Begin(prose.Paragraph, style)
		builder.Literal(0, len(source))
		if builder.Flush(); c.Whole() != want {
			t.Errorf("in the style %d: got %+v, want %+v", style, c.Whole(), want)
		}
	}
}
