package markdown_test

import (
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

func TestTeXIsWrittenOnlyWhereItIsTypeset(t *testing.T) {
	linter := newLinter(t, config.Settings{})
	for _, c := range []struct{ name, text, want string }{ // an empty want means no change
		{"doc.md", `Take $m = 10 kg$ here.`, `Take $m = 10\,\mathrm{kg}$ here.`},
		{"doc.md", `_Take $m = 10 kg$_ here.`, `_Take $m = 10\,\mathrm{kg}$_ here.`},
		{"doc.md", `Take $ m = 10 kg $ here.`, ""},
		{"doc.md", "Take $m = 10 kg\n+ x$ here.", ""},
		{"doc.md", "Take $m = 10\\,kg\n/ x$ here.", "Take $m = 10\\,\\mathrm{kg}\n/ x$ here."},
		{"doc.md", `Take a$m = 10 kg$ here.`, ""},
		{"doc.md", `<table><tr><td>$a.b</td><td>8640 seconds</td><td>$a.c</td></tr></table>`, ""},
		{"doc.md", `<table><tr><td>$$<td>8640 seconds<td>$$</table>`, ""},
		{"doc.md", `<ul><li>x = $a_b<li>Mass 10kg<li>$</ul>`, `<ul><li>x = $a_b<li>Mass 10 kg<li>$</ul>`},
		{"doc.md", "|Key|Mass|Cost|\n|-|-|-|\n|$a_b|10kg|c$|\n", "|Key|Mass|Cost|\n|-|-|-|\n|$a_b|10 kg|c$|\n"},
		{"doc.md", "|Band|Mass|Top|\n|-|-|-|\n|$$|10kg|$$|\n", "|Band|Mass|Top|\n|-|-|-|\n|$$|10 kg|$$|\n"},
		{"doc.md", "# Use $x_y\nMass 10kg or US$.", "# Use $x_y\nMass 10 kg or US$."},
		{"doc.md", `Load "$in_a", 8640 seconds, "$out".`, ""},
		{"doc.txt", `Take $m = 10 kg$ here.`, ""},
		{"doc.txt", `Take $$m = 10 kg$$ here.`, ""},
		{"doc.txt", `Take $m = 10\,kg$ here.`, `Take $m = 10\,\mathrm{kg}$ here.`},
		{"doc.html", `<p>Take $$m = 10 kg$$ here.`, ""},
		{"doc.ipynb", `{"cells":[{"cell_type":"markdown","source":"Take $ m = 10 kg $ here."}]}`, `{"cells":[{"cell_type":"markdown","source":"Take $ m = 10\\,\\mathrm{kg} $ here."}]}`},
	} {
		result, _, err := linter.Fix(lint.NewDocument(c.name, c.text), nil)
		if err != nil {
			t.Fatal(err)
		}
		if c.want == "" {
			c.want = c.text
		}
		if got := result.Document().Text(); got != c.want {
			t.Errorf("%s:\n got %q\nwant %q", c.name, got, c.want)
		}
	}
}
