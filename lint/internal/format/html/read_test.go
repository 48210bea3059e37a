package html

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/format/syntax/syntaxtest"
	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/prose"
)

// pages has each source with its blocks, joined by bars.
var pages = []struct{ name, source, want string }{
	{"white space", "<p>\n a \t b\r\n  c <b> d </b> e </p>", "a b\nc d e"},
	{"inline elements", "1<span>0</span><!-- c --><wbr> <a href=x>k</a>g", "10 kg"},
	{"references", "&deg;C &degC &#176C &#xb0; &micro;m &amp;lt; &#150; AT&T &own; &", "°C °C °C ° µm &lt; – AT&T □ &"},
	{"a space as a reference", "a&#32; b&nbsp;c", "a b\u00A0c"},
	{"line breaks", "<br>a <br>\n b<br>\n<br>c<br>", "a¶b|c"},
	{"exponents", "m<sup>2</sup> s<SUP><b>&minus;1</b></SUP> <sup>o</sup>C m<sup>3 </sup>a", "m² s⁻¹ ᵒC m³ a"},
	{"citations", "m<sup><a href=#a>2</a></sup> m<a href=#a><sup>2</sup></a> 1<sup>st</sup> <a>m<sup>2</sup></a>", "m¶m¶1¶m²"},
	{"a subscript", "V<sub>a</sub> b", "V_a b"},
	{"a quotation", "<q>a</q>", "“a”"},
	{"styles", `m<span style="vertical-align: super">2</span> <font face=Symbol>m</font>m`, "m² □m"},
	{"an unknown element", "1<x-unit>kg</x-unit> <del>a</del><ins>b</ins>", "1¶kg¶a¶b"},
	{"an address", "see http://a.b/10kg?c&amp;d e", "see http□ e"},

	{"code", "a <code>b <i>c</i></code> d<pre>e</pre>f<textarea></pre>g</textarea>", "a □ d|f□"},
	{"highlighters", `<div class="highlight"><div>a</div></div><span class="highlight">b</span><span class="x language-css">c</span>`, "b□"},
	{"the site's class", `<body class="language-en code">a`, "a"},
	{"scripts", "a<script>if (b<c) d('</p>')</script><style>e</style>f", "af"},
	{"hidden", `a<template><p>b</p></template><p hidden>c</p><i style="DISPLAY : none">d</i><noscript>e</noscript>f`, "af"},
	{"SVG", `<p>a<svg><style/><text>b</text><foreignObject><p>c</p></foreignObject></svg>d`, "a□d"},
	{"a title", "<title>a <b> &amp;</title>c", "a <b> &|c"},
	{"front matter", "---\nmargin: 10mm\n---\na", "a"},
	{"templates", "a {{ b }} {% highlight c %}d<br>e{% endhighlight %} <% f %> <?php $g->h('i') ?> {# j #} k", "a □ □¶□ □ □ k"},
	{"a variable has no body", "{{ code }} a <code>b</code> {{< code >}}c{{< /code >}} d", "□ a □ □ d"},

	{"implied end tags", "<p>a<p>b<ul><li>c<li hidden>d<li>e</ul>f<dl><dt hidden>g<dd>h</dl>", "a|b|c|e|f|h"},
	{"cells", "<table><tr><td class=code>a<td>b<tr hidden><td>c<tr><td>d</table>e", "b|d|e"},
	{"a hidden paragraph ends at a block", "<p hidden>a<div>b</div>", "b"},
	{"an item does not end a listing", "<ul><li><pre>a<li>b</pre><li>c</ul>", "c"},
	{"code goes on", "<p><code>a<p>b</code>c", "□|□|c"},
	{"but not out of a cell", "<table><td><code>a<td>b</table>", "□|b"},
	{"a stray end tag closes no block", "<span><pre>a</span>b</pre>c</div>d</p>e", "cd|e"},
	{"nor anything outside a cell", "<div hidden><table><td></div>a</table></div>b", "b"},
	{"a slash closes nothing", "a<code/>b<![CDATA[c]]>", "a□"},
	{"unless the page is meant as XML", `<?xml version="1.0"?><title/><script/>a<code/>b<![CDATA[&deg;<c>]]>`, "a□b&deg;<c>"},
	{"an unclosed comment", "a<!-- b", "a"},

	{"math", `a \(9\,\mathrm{m}^2 &lt; b\) $$c$$`, "a 9␣m²·<·b c"},
	{"money", `$5 and $6, \$7`, `$5 and $6, \$7`},
	{"dollars by setting", `<script>inlineMath: [['$', '$']]</script>$5 a$`, "5·a"},
	{"math with breaks", `\[a<br>b\] c \(d<p>e\)`, `□¶c \(d|e\)`},
	{"a script of math", `a <script type="math/tex">5 b</script>`, "a 5·b"},
	{"typeset math", `<span class="math inline">2<em>m</em></span> <span class="math">\(2m\)</span>`, "□ 2m"},
}

func TestVisibleText(t *testing.T) {
	for _, page := range pages {
		blocks, err := syntaxtest.Visible(Format.New(page.source), page.source)
		if got := strings.Join(blocks, "|"); err != nil || got != page.want {
			t.Errorf("%s: got %q (%v), want %q", page.name, got, err, page.want)
		}
	}
}

func TestXHTML(t *testing.T) {
	const page = `<p xmlns:m="urn:m"><script/>a&nbsp;<![CDATA[<b>]]><m:x>c</m:x><span class="code">d</span></p>`
	if got, err := syntaxtest.Visible(XHTML.New(page), page); err != nil || !slices.Equal(got, []string{"a\u00A0<b>□"}) {
		t.Errorf("got %q (%v)", got, err)
	}
	const malformed = "<p>a\n<br></p>"
	if _, err := syntaxtest.Visible(XHTML.New(malformed), malformed); err == nil || !strings.HasPrefix(err.Error(), "line 2: not well-formed XML") {
		t.Errorf("got %v", err)
	}
}

func TestCellsKnowTheirHeadings(t *testing.T) {
	const table = `<table><thead><tr><td rowspan=2>Part<td colspan=2>Size<td>Mass<tbody>
		<tr><td rowspan=2>Pump<td><p>a<p>b<td><td>c<tr><td colspan=2>d<td><b>e</b></table>`
	var got []string
	err := Format.New(table).Read(prose.NewBuilder(table, func(b *prose.Block) {
		if b.Kind != prose.HeaderCell {
			got = append(got, b.Text+":"+b.Column)
		}
	}))
	if want := []string{"Pump:Part", "a:Size", "b:", "c:Mass", "d:Size", "e:Mass"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q (%v), want %q", got, err, want)
	}
}

func TestLimits(t *testing.T) {
	read := func(source string) error {
		_, err := syntaxtest.Visible(Format.New(source), source)
		return err
	}
	if err := read(strings.Repeat("<div>", tagged.MaxDepth) + "</div>" + strings.Repeat("</div>", tagged.MaxDepth) + strings.Repeat("<font><p><a name=a>", 5000)); err != nil {
		t.Errorf("within the limit: %v", err)
	}
	if err := read("\n" + strings.Repeat("<div>", tagged.MaxDepth+1)); !errors.Is(err, tagged.ErrTooDeep) || !strings.HasPrefix(err.Error(), "line 2: ") {
		t.Errorf("too deep: got %v", err)
	}
	var tag strings.Builder
	for i := range tagged.MaxAttributes + 1 {
		tag.WriteString(" " + strings.Repeat("a", i+1))
	}
	if err := read("<p" + tag.String() + ">"); err == nil || !strings.Contains(err.Error(), "limit of 1000 attributes") {
		t.Errorf("too many attributes: got %v", err)
	}
}

func FuzzMapping(f *testing.F) {
	for _, page := range pages {
		f.Add(page.source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		syntaxtest.CheckMapping(t, Format.New(source), source)
		syntaxtest.CheckMapping(t, XHTML.New(source), source)
	})
}
