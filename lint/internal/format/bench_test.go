package format_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

// dense has ordinary documents that are all one thing. The piece is repeated, with a number in the place of each §.
var dense = []struct{ name, head, piece, tail string }{
	{"table.md", "| Part | Mass |\n| ---- | ---- |\n", "| pump | 5kg  |\n", ""},
	{"list.md", "", "- Pump § weighs 5kg.\n", ""},
	{"links.md", "", "See [pump §](a.md) of 5kg.\n", ""},
	{"citations.md", "", "It weighs 5 kg [§].\n", ""},
	{"definitions.md", "", "[pump §]: a.md\n", ""},
	{"notes.md", "", "It weighs 5kg[^§].\n\n[^§]: Dry.\n\n", ""},
	{"math.md", "", "Take $m = 5 kg$ at $§.\n", ""},
	{"tags.mdx", "", "<Part id={§}>5kg</Part>\n", ""},
	{"lines.txt", "", "Pump § weighs 5kg.\n", ""},
	{"table.html", "<table>", "<tr><td>Pump §<td>5kg", ""},
	{"captions.html", "<p>", `<img alt="Pump § weighs 5kg.">`, ""},
	{"entities.html", "<p>", "5&deg;C &amp; 5m<sup>2</sup> ", ""},
	{"sections.xml", "<article>", "<sec><title>Pump §</title><p>It weighs 5kg<xref>§</xref>.</p></sec>", "</article>"},
	{"table.xml", "<article><sec><table>", "<tr><td>Pump §</td><td>5kg</td></tr>", "</table></sec></article>"},
	{"grid.rst", "+------+------+\n", "| pump | 5kg  |\n+------+------+\n", ""},
	{"list-table.rst", ".. list-table::\n\n", "   * - Pump §\n     - 5kg\n", ""},
	{"links.rst", "", "See `pump § <a.html>`_ of 5kg [#]_.\n", ""},
	{"table.adoc", "|===\n", "|Pump § |5kg\n", "|===\n"},
	{"list.adoc", "", "* Pump § weighs 5kg.footnote:[Dry.] <<a>>\n", ""},
	{"cells.ipynb", `{"cells": [`, `{"cell_type": "markdown", "source": ["Pump § weighs 5kg."]},`, "{}]}"},
}

// BenchmarkDense fixes each document at two sizes. The bytes a second are about the same at both if the time is linear.
func BenchmarkDense(b *testing.B) {
	linter, err := lint.New(rules.All(), config.Settings{})
	if err != nil {
		b.Fatal(err)
	}
	for _, d := range dense {
		for _, count := range []int{2000, 20000} {
			var pieces strings.Builder
			for i := range count {
				pieces.WriteString(strings.ReplaceAll(d.piece, "§", fmt.Sprint(i+1)))
			}
			text := d.head + pieces.String() + d.tail
			b.Run(fmt.Sprint(d.name, "/", count), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					if _, _, err := linter.Fix(lint.NewDocument(d.name, text), nil); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
