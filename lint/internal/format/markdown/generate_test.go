package markdown_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
)

// The templates below have three kinds of slot for a fault: FIX is prose, KEEP is reported and gets no safe fix,
// and HIDE is code or markup.
var slot = regexp.MustCompile(`FIX|KEEP|HIDE`)

var phrases = []string{
	"The pump weighs FIX when dry.", "It has a mass of **FIX** at most.", "See [the pump that weighs FIX](pumps/HIDE.md).",
	"Set `mass HIDE` first.", "Write to HIDE+a_b@mail.example today.", "See https://example.org/HIDE for more.",
	`A <span data-note="mass HIDE here">load that weighs FIX</span> is fine.`, "It was lighter <!-- it weighs HIDE --> before.",
	"![This is a load that weighs FIX when it is dry.](a.png)", `Press <b @click="go('a HIDE b')">here</b>.`, "Filed under #loads/HIDE too.",
	`It is {{< mass "a HIDE b" >}} now.`, "Use <KBD>mass HIDE</kbd> for it.", "See {ref}`the HIDE pump` below.",
	`Leave a gap \hspace{HIDE} here.`, `<img src="data:image/png;base64,AA+HIDE+AA">`,
}

// blocks may stand in a quotation or a list. TEXT is some phrases.
var blocks = []string{
	"TEXT", "TEXT\nTEXT", "## A pump that weighs KEEP", "```\nit weighs HIDE\n\nit weighs HIDE\n```", "Code:\n\n    it weighs HIDE",
	"| Part | Mass |\n|-|-|\n| Pump | FIX |", "Term\n:   TEXT\n\n    TEXT", "<pre>\nit weighs HIDE\n\nit weighs HIDE\n</PRE>",
	"````{note}\n:name: a HIDE b\n\nTEXT\n\n```python\nit weighs HIDE\n```\n````", "```{r}\nit weighs HIDE\n```", "```{=html}\nit weighs HIDE\n```",
	":::{figure} HIDE.png\n:alt: it weighs HIDE\n\nTEXT\n:::", "::: mermaid\nit weighs HIDE\n\nit weighs HIDE\n:::",
	"::: {.aside title=\"a HIDE b\"}\nTEXT\n:::", ":::gizmo\nIt weighs KEEP.\n:::", "!!! note\n\n    TEXT", "(HIDE)=\nTEXT",
	"{{< gizmo >}}\nIt weighs KEEP.\n{{< /gizmo >}}", "{% highlight c %}\nit weighs HIDE\n{% endhighlight %}",
	"{% hint style=\"info\" %}\nTEXT\n{% endhint %}", "\\begin{verbatim}\nit weighs HIDE\n\\end{verbatim}",
	"Mass   Load   Part\n------ ------ ----\nKEEP KEEP Pump", "+--------+\n| Mass   |\n+========+\n| KEEP |\n+--------+",
}

var topLevelBlocks = []string{
	"---\nmass: HIDE\nparts:\n  - it weighs HIDE\n---",
	"-----------\nMass   Part\n------ ----\nKEEP Pump\n\nKEEP Tank\n\nKEEP Hose\n-----------",
}

// A sample is a generated document, and what should come of it.
type sample struct {
	text, fixed string
	faults      []string
}

func generate(seed uint64) sample {
	random := rand.New(rand.NewPCG(seed, 1960))
	pick := func(options []string) string { return options[random.IntN(len(options))] }
	parts := []string{"Pumps."}
	for range 1 + random.IntN(6) {
		block := pick(blocks)
		for strings.Contains(block, "TEXT") {
			block = strings.Replace(block, "TEXT", "Note this. "+pick(phrases)+" "+pick(phrases), 1)
		}
		switch random.IntN(8) {
		case 0:
			block = "> " + strings.ReplaceAll(block, "\n", "\n> ")
		case 1:
			block = "- An item.\n\n  " + strings.ReplaceAll(block, "\n", "\n  ")
		case 2:
			block = pick(topLevelBlocks)
		}
		parts = append(parts, block, "That is all there is to say about this part.")
	}
	return plant(strings.ReplaceAll(strings.Join(parts, "\n\n")+"\n", "\n", pick([]string{"\n", "\n", "\r\n"})))
}

// plant fills each slot with a mass of its own.
func plant(template string) (s sample) {
	between := slot.Split(template, -1)
	s.text, s.fixed = between[0], between[0]
	for i, kind := range slot.FindAllString(template, -1) {
		fault := fmt.Sprintf("%d.5kg", 10+i%90)
		mended := fault
		if kind == "FIX" {
			mended = strings.Replace(fault, "kg", " kg", 1)
		}
		if kind != "HIDE" {
			s.faults = append(s.faults, fault)
		}
		s.text, s.fixed = s.text+fault+between[i+1], s.fixed+mended+between[i+1]
	}
	return s
}
