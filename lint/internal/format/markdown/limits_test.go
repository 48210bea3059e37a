package markdown_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

func TestLongConstructsAreNotProse(t *testing.T) {
	data, words := strings.Repeat("AAAA+10kg+BBBB", 3000), strings.Repeat("it weighs 10kg ", 3000)
	linter := newLinter(t, config.Settings{})
	for _, c := range []struct{ name, opener, inside, closer string }{
		{"doc.md", `<img src="data:image/png;base64,`, data, `">`},
		{"doc.md", `<p><img data-alt="`, words, `"></p>`},
		{"doc.md", `Look <Img :alt="`, words, `" @load="go" />`},
		{"doc.md", "![](data:image/png;base64,", data, ")"},
		{"doc.md", "![](data:image/png;base64,\n", words, ")"},
		{"doc.md", "Look\n[image]: data:image/png;base64,", data, ""},
		{"doc.md", `$$\label{`, words, "}$$"},
		{"doc.md", "{{< figure ", words, ">}}"},
		{"doc.md", "Look <!-- ", words, "-->"},
		{"doc.md", "[[", words, "]]"},
		{"doc.mdx", "{'", words, "'}"},
		{"doc.mdx", "<Img alt={`", words, "`} />"},
		{"doc.mdx", "export const a = {\n\n", words, "}"},
		{"doc.txt", "`", words, "`"},
		{"doc.txt", "url(data:image/png;base64,", data, ")"},
	} {
		text := c.opener + c.inside + c.closer + "\n\nThe pump weighs 12kg.\n"
		if got := faultsIn(t, linter, c.name, text); !slices.Equal(got, []string{"12kg"}) {
			t.Errorf("%s, %q: %d findings, want only 12kg", c.name, c.opener, len(got))
		}
	}
}

func TestLongParagraphsReadAsShortOnesDo(t *testing.T) {
	var definitions strings.Builder
	for i := range 300 {
		fmt.Fprintf(&definitions, "[a%d]: 10kg.md\n  'it weighs 10kg'\n", i)
	}
	text := definitions.String() + strings.Repeat("[b]\n", 200) + "[c][a0] [d][a299]"
	got := structure(t, text)
	if len(got) != 1 || !strings.HasPrefix(got[0], "[b]") || !strings.HasSuffix(got[0], "]\ncd") {
		t.Errorf("got %q", got)
	}
}

func TestUnclosedCodeAmongTagsGetsNoSafeFix(t *testing.T) {
	const list = "<ul><li><pre>a<li>The pump weighs 10kg.</ul>\n\n"
	if got := fix(t, newLinter(t, config.Settings{}), list+"It weighs 12kg.\n"); got != list+"It weighs 12 kg.\n" {
		t.Errorf("got %q", got)
	}
}

func TestExpressionPastTheBudgetIsNotProse(t *testing.T) {
	text := strings.Repeat("{{ {", 20_000) + "\n\n{'it weighs 10kg'}\n\nThe pump weighs 12kg.\n"
	if got := faultsIn(t, newLinter(t, config.Settings{}), "doc.mdx", text); !slices.Equal(got, []string{"12kg"}) {
		t.Errorf("found %q, want only 12kg", got)
	}
}

func TestNestedDirectivesAreRefused(t *testing.T) {
	_, err := newLinter(t, config.Settings{}).Check(lint.NewDocument("doc.md", strings.Repeat("```{note}\n", 100_000)))
	if err == nil || !strings.Contains(err.Error(), "limit of 100 levels") {
		t.Errorf("got %v, want a refusal", err)
	}
}

func TestUnclosedColonFencesDoNotNest(t *testing.T) {
	text := strings.Repeat("::: pumps.Pump\n\n", 1000) + "The pump weighs 12kg.\n"
	if fixed := fix(t, newLinter(t, config.Settings{}), text); !strings.HasSuffix(fixed, "12 kg.\n") {
		t.Errorf("ends in %q", fixed[len(fixed)-30:])
	}
}

// BenchmarkHostile checks 1 MB of one piece, over and over. A refusal is a fair answer.
func BenchmarkHostile(b *testing.B) {
	linter := newLinter(b, config.Settings{})
	for _, piece := range []string{
		":::a\n", "```{note}\n", "---\na: b\n", "a\n: ", "{{< a >}}", "{{< a ", "{% a %}{% enda ", "{", "{'", `<a b="`, "<a b={", "<a ", "<code>", "<!--", "<?",
		`\begin{a}`, `\a{`, `\(`, "$$\n\n", "%%", "#a1", "a@", "a@a.a ", "-- --\na\n\n", "export {\n\n", "import (", "[5kg ", "\\``", "| 5kg  |\n| ---- |\n",
	} {
		text := strings.Repeat(piece, 1_000_000/len(piece))
		for _, name := range []string{"doc.md", "doc.mdx", "doc.txt"} {
			b.Run(name+"/"+piece, func(b *testing.B) {
				for b.Loop() {
					if _, err := linter.Check(lint.NewDocument(name, text)); err != nil && !strings.Contains(err.Error(), "limit of") {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
