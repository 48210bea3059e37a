package html_test

import (
	"cmp"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/internal/format/tagged/taggedtest"
)

func TestFixesHonourTheEncoding(t *testing.T) {
	const wrong = "<p>Add 20 uL of dye."
	for head, want := range map[string]string{
		"<meta charset=ISO-8859-1>\xE9": "<p>Add 20 \xB5L of dye.",
		`<meta http-equiv="Content-Type" content="text/html; charset=iso-8859-2">` + "\xB1": "<p>Add 20 &#xB5;L of dye.",
		`<?xml version="1.0" encoding="koi8-r"?>`:                                           "<p>Add 20 &#xB5;L of dye.",
		`<meta http-equiv=content-type content="text/html charset=iso-8859-2">` + "\xB3":    "<p>Add 20 &#xB5;L of dye.",
		`<meta content="a;charset = 'l1' b" http-equiv=Content-Type>`:                       "<p>Add 20 \xB5L of dye.",
		`<meta name=keywords content="charset=koi8-r"><meta charset=utf8>`:                  "<p>Add 20 µL of dye.",
		"<meta charset=ks_c_5601-1987>\xB1\xE8":                                             "<p>Add 20 &#xB5;L of dye.",
		"<meta charset=x-own><meta charset=cp819>":                                          "<p>Add 20 \xB5L of dye.",
		"<meta charset=latin1>\x81":                                                         "<p>Add 20 \xB5L of dye.",
		"<meta charset=x-own>é":                                                             "<p>Add 20 &#xB5;L of dye.",
		"<meta charset=x-own>\xE9":                                                          "<p>Add 20 &#xB5;L of dye.",
		"<meta charset=cp850>\x82":                                                          "<p>Add 20 &#xB5;L of dye.",
		"<p>Micha\xB3":                                                                      "<p>Add 20 &#xB5;L of dye.",
		"\uFEFF<meta charset=x-own>":                                                        "<p>Add 20 µL of dye.",
		"<meta charset=csiso2022jp><p>\x1B$B10kg\x1B(B":                                     "<p>Add 20 &#xB5;L of dye.",
		"<script>'<meta charset=koi8-r>'</script><meta charset=utf-8>":                      "<p>Add 20 &#xB5;L of dye.",
		"<style>" + strings.Repeat(" ", 9000) + "</style><meta charset=l2>\xB3":             "<p>Add 20 &#xB5;L of dye.",
		"<meta charset=us-ascii>":                                                           "<p>Add 20 &#xB5;L of dye.",
		"<meta charset=x-own>":                                                              "<p>Add 20 &#xB5;L of dye.",
		"<meta charset=utf-16>":                                                             "<p>Add 20 µL of dye.",
		"<!-- <meta charset=koi8-r> --><meta charset=utf-8>":                                "<p>Add 20 µL of dye.",
	} {
		if got, err := taggedtest.Fix(t, "doc.html", head+wrong); err != nil || got != head+want {
			t.Errorf("got %q (%v), want %q", got, err, head+want)
		}
	}
}

func TestCodeThatMayGoOnIsKept(t *testing.T) {
	const wrong, right = "It weighs 10kg.", "It weighs 10 kg."
	for head, want := range map[string]string{
		"<tr><pre></tr>": wrong, "<td><code><td>": wrong, "<svg><pre></svg>": wrong, "<option><pre></option>": wrong,
		"<div><pre></div></pre>": right, "<table><td><code></td><td>": right,
	} {
		if got, err := taggedtest.Fix(t, "doc.html", head+wrong); err != nil || got != head+want {
			t.Errorf("got %q (%v), want %q", got, err, head+want)
		}
	}
}

func TestSuppress(t *testing.T) {
	for source, want := range map[string]string{
		"<p>It weighs 10kg.</p>\r\n":             "<p>It weighs 10kg.</p>@\r\n",
		"<p>It weighs 10kg <a\nhref=a>here</a>":  "<p>It weighs @10kg <a\nhref=a>here</a>",
		"<p>It weighs 10kg <!-- a\nb -->":        "<p>It weighs @10kg <!-- a\nb -->",
		"<p>It weighs 10kg.<pre>\na</pre>":       "<p>It weighs @10kg.<pre>\na</pre>",
		"<p>It weighs 10kg.<script>a\n</script>": "<p>It weighs @10kg.<script>a\n</script>",
		"<p>The mass is \\(m = 10 kg\n\\).":      "",
		"<title>It weighs 10kg\n</title>":        "",
	} {
		want = strings.Replace(want, "@", "<!-- silint-disable-line unit-space -->", 1)
		if got := taggedtest.Suppress(t, "doc.html", source); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

var (
	freeElements = []string{"i", "em", "var", "sup"} // a fix may add or remove them
	codeElements = []string{"script", "style", "pre", "code", "textarea", "svg"}
	// reshaping matches the tags around which a parser moves or copies elements, which the format does not follow.
	reshaping = regexp.MustCompile(`(?i)<(frameset|select|svg|math)|math/tex`)
)

// structureOf lists the elements, comments and code of a page, as the parser of golang.org/x/net/html builds it.
func structureOf(page string) (nodes []string) {
	root, err := html.Parse(strings.NewReader(page))
	if err != nil {
		return nil
	}
	for node := range root.Descendants() {
		isCode := false
		for ancestor := range node.Ancestors() {
			isCode = isCode || slices.Contains(codeElements, ancestor.Data)
		}
		isFree := node.Type == html.TextNode || node.Type == html.ElementNode && len(node.Attr) == 0 && slices.Contains(freeElements, node.Data)
		if isCode || !isFree {
			for i, a := range node.Attr {
				if !isCode && (a.Key == "alt" || a.Key == "title") {
					node.Attr[i].Val = ""
				}
			}
			nodes = append(nodes, fmt.Sprint(node.Type, node.Data, node.Attr))
		}
	}
	return nodes
}

func FuzzFixKeepsStructure(f *testing.F) {
	sample, err := os.ReadFile("testdata/sample.html")
	if err != nil {
		f.Fatal(err)
	}
	for line := range strings.Lines(string(sample)) {
		f.Add(line)
	}
	linter := taggedtest.NewLinter(f)
	f.Fuzz(func(t *testing.T, page string) {
		result, _, err := linter.Fix(lint.NewDocument("doc.html", strings.ToValidUTF8(page, "?")), nil)
		if err != nil {
			if !strings.Contains(err.Error(), "limit") {
				t.Fatal(err)
			}
			return
		}
		before, after := structureOf(strings.ToValidUTF8(page, "?")), structureOf(result.Document().Text())
		if !slices.Equal(before, after) && !reshaping.MatchString(page) {
			t.Errorf("%q became %q:\n%q\n%q", page, result.Document().Text(), before, after)
		}
	})
}

func TestCaptionsAreFixedAsAttributes(t *testing.T) {
	for source, want := range map[string]string{ // an empty want means no change
		`<img src="10kg.png" ALT='An area of 10 m2 weighs 12kg.'>`:      `<img src="10kg.png" ALT='An area of 10 m² weighs 12 kg.'>`,
		`<p>It weighs 10<abbr title="kilograms">kg</abbr>.`:             `<p>It weighs 10 <abbr title="kilograms">kg</abbr>.`,
		`<a title="Heat it to 25&deg;C &amp; wait.">a</a>`:              `<a title="Heat it to 25 &deg;C &amp; wait.">a</a>`,
		`<img alt="Heat it to 25&degC.">`:                               "",
		`<img alt=12kg>`:                                                "",
		`<img alt="It weighs {{ 12kg }}." data-title="It weighs 1kg.">`: "",
		`<img class="math" alt="m = 12kg">`:                             "",
		`<img src="https://example.org/latex?m" alt="m = 12kg">`:        "",
		`<pre><a title="It weighs 12kg.">a</a></pre>`:                   "",
		`<link title="It weighs 12kg."><x-y title="It weighs 12kg.">`:   "",
	} {
		for _, name := range []string{"doc.html", "doc.md"} {
			got, err := taggedtest.Fix(t, name, source)
			if want := cmp.Or(want, source); err != nil || got != want {
				t.Errorf("%s: got %q (%v), want %q", name, got, err, want)
			}
		}
	}
}
