package docx_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

var keep = flag.String("keep", "", "a folder for the files that the benchmarks and judges make")

// longManuscript has 500 words and two faults to a page, in runs of ten words with the properties that Word writes.
func longManuscript(tb testing.TB, pages int) []byte {
	const properties = `<rFonts ascii="Times New Roman" hAnsi="Times New Roman" cs="Times New Roman"/><sz val="24"/><szCs val="24"/>`
	const paragraphsToAPage, runsToAParagraph = 5, 10
	sentences := []string{
		"The cores from plot %d were weighed and then dried. ", "Each of the %d samples was kept at 4 °C. ",
		"As in trial %d, the loss rose with the rainfall. ", "No effect of the drains was seen in year %d. ",
	}
	faults := []string{"The cores were then sonicated together at %dKHz for long. ", "The soil had a dry density of %d kg m-3. "}
	var body strings.Builder
	for n := range pages * paragraphsToAPage {
		body.WriteString(`<p rsidR="00A1B2C3" rsidRDefault="00A1B2C3"><pPr><spacing line="480"/><rPr>` + properties + `</rPr></pPr>`)
		for i := range runsToAParagraph {
			sentence := sentences[(n+i)%len(sentences)]
			if i == 0 && n%paragraphsToAPage < len(faults) {
				sentence = faults[n%paragraphsToAPage]
			}
			fmt.Fprintf(&body, `<r rsidRPr="00%06X"><rPr>%s</rPr><t xml:space="preserve">%s</t></r>`, n*i*7919%0xFFFFFF, properties, fmt.Sprintf(sentence, 2+(n+i)%97))
		}
		body.WriteString(`</p>`)
	}
	data := withBody(body.String()).zip(tb)
	if *keep != "" {
		must(tb, os.WriteFile(filepath.Join(*keep, fmt.Sprint(pages, "-pages.docx")), data, 0o644))
	}
	return data
}

func benchmarkPages(b *testing.B, work func(b *testing.B, data []byte)) {
	for _, pages := range []int{200, 2000} {
		b.Run(fmt.Sprint(pages, "-pages"), func(b *testing.B) {
			data := longManuscript(b, pages)
			b.SetBytes(int64(len(open(b, data).Text())))
			for b.Loop() {
				work(b, data)
			}
		})
	}
}

// BenchmarkCheck counts the bytes of the visible text.
func BenchmarkCheck(b *testing.B) {
	linter := newLinter(b)
	benchmarkPages(b, func(b *testing.B, data []byte) {
		_, err := linter.Check(decode(b, data))
		must(b, err)
	})
}

func BenchmarkFix(b *testing.B) {
	benchmarkPages(b, func(b *testing.B, data []byte) { fix(b, data) })
}

// BenchmarkDense fixes and comments twice on ordinary text that is full of faults. Ten times the rows should take ten times as long.
func BenchmarkDense(b *testing.B) {
	const faulty = `{At 12kHz it draws 5 mw. }`
	rows := func(n int, row string) members { return withBody(strings.Repeat(row, n)) }
	for name, file := range map[string]func(n int) members{
		"paragraphs": func(n int) members { return rows(n, p(faulty)) },
		"list":       func(n int) members { return rows(n, styled("Bullet", faulty)) },
		"equations":  func(n int) members { return rows(n, p(equation("P=5 mw"))) },
		"text boxes": func(n int) members { return rows(n, p(`{So}`+textBox(p(faulty), p(faulty)))) },
		"controls": func(n int) members {
			return rows(n, p(`<sdt><sdtPr><text/></sdtPr><sdtContent>`+faulty+`</sdtContent></sdt>`))
		},
		"revised": func(n int) members {
			return rows(n, p(`<del`+byAnn+`>{Old}</del><ins`+byAnn+`>`+faulty+`</ins>`))
		},
		"one paragraph": func(n int) members { return withBody(p(strings.Repeat(faulty, n))) },
		"one cell":      func(n int) members { return withBody(`<tbl>` + row(strings.Repeat(p(faulty), n)) + `</tbl>`) },
		"table": func(n int) members {
			return withBody(`<tbl>` + row(p(`{Clock}`), p(`{Power}`)) + strings.Repeat(row(p(`{12kHz}`), p(`{5 mw}`)), n) + `</tbl>`)
		},
		"footnotes": func(n int) members {
			var marks, notes strings.Builder
			for id := range n {
				fmt.Fprintf(&marks, `<p>{So}<r><footnoteReference id="%d"/></r></p>`, id)
				fmt.Fprintf(&notes, `<footnote id="%d">%s</footnote>`, id, p(faulty))
			}
			return withBody(marks.String()).with("footnotes", "footnotes", notes.String())
		},
	} {
		for _, n := range []int{1000, 10000} {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				data := file(n).zip(b)
				for b.Loop() {
					_, marked := markUp(b, data)
					markUp(b, marked)
				}
			})
		}
	}
}

// BenchmarkHostile fixes and comments on a megabyte of each kind of unlikely markup.
func BenchmarkHostile(b *testing.B) {
	megabyte := func(unit string) string { return strings.Repeat(unit, 1<<20/len(expand(unit))) }
	for name, body := range map[string]string{
		"one run":          p(`{` + megabyte("At 12kHz it draws 5 mw and so on and so forth. ") + `}`),
		"one paragraph":    p(megabyte(`{At 12}{` + symbol + `|m}{L. }`)),
		"open fields":      p(megabyte(`<r><fldChar fldCharType="begin"/></r>`)),
		"deleted marks":    megabyte(p(`<pPr><rPr><del/></rPr></pPr>{At 12kHz. }`)),
		"raised":           p(megabyte(`{` + sup + `|1}`)),
		"copies of a box":  p(textBox(box, megabyte(box+`</txbxContent></v:textbox></v:rect></pict></mc:Fallback><mc:Fallback><pict><v:rect><v:textbox><txbxContent>`))),
		"empty paragraphs": megabyte(`<p/>`),
	} {
		b.Run(name, func(b *testing.B) {
			data := withBody(body).zip(b)
			for b.Loop() {
				markUp(b, data)
			}
		})
	}
}
