package asciidoc_test

import (
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/format/asciidoc"
	"github.com/silint/silint/lint/internal/format/lightmarkup/lightmarkuptest"
)

var suite = lightmarkuptest.Suite{Format: asciidoc.Format}

var visible = [][2]string{
	{"One\n// comment\ntwo.\n\nThree.", "One\ntwo. ‖ Three."},
	{"\uFEFF= Title\nAuthor\nv1.0\n:a: b \\\nc\n\nText", "Title ‖ Text"},
	{"= Title\nAuthor\n{docdate}, draft\n:a: b\n\nText\n:c: d", "Title ‖ Text"},
	{"---\na: b\n---\n== One ==\n\n## Two [[id]]\nThree\n~~~~~", "One ‖ Two ‖ Three"},
	{"a _b_ *c* `d` +e+ #f# [.g]#h# **i**j $$k$$ pass:q[l]", "a b c □ □ f h ij □ □"},
	{"2*3*4 and a_b_c and * a * and +5 to +12", "2*3*4 and a_b_c and * a * and +5 to +12"},
	{"*_a_* and \\*b* and \"`c`\"", "a and *b* and \"c\""},
	{"m^-2^ s^a^ H~2~O ~5 to ~6 a^b c^", "m⁻² s□ H_2O ~5 to ~6 a^b c^"},
	{"5{nbsp}{deg}C{empty} &#181;m {other} {url}/5kg[a]", "5\u00A0°C µm □ □a]"},
	{"<<a>> <<b,c>> xref:d.adoc[e] link:f[] https://g[h^] https://i/5kg", "□ c e □ h □"},
	{"a.footnote:[b link:c[d]] image:e f.png[g] kbd:[h] [[i]]j odd:k[l]", "a.¶b d¶ □ □ ¶j ¶l¶"},
	{"One +\ntwo", "One¶two"},
	{"latexmath:[5\\,\\mathrm{kg}] stem:[5\\ \"kg\" m^-2]", "5␣kg 5 kg·m⁻²"},
	{":stem: latexmath\n\n[stem]\n++++\n5\\,a\n++++\n\n++++\nraw\n++++", "5␣a"},
	{"----\ncode\n-----\n----\n....\ncode\n....\n```c\ncode\n```\nText", "Text"},
	{"Some text that is long\n----\ncode", "Some text that is long"},
	{" code\nmore\n\n[normal]\n Text", "Text"},
	{"[source]\n\ncode\n\n[literal]\n--\ncode\n--\n[comment]\ncode\n\n////\ncode\n////", ""},
	{"* One\n[source]\n== code\ncode\n\n[source]\n+\n.code", "One"},
	{" code\n:a: b\ncode\n\n|===\ninclude::a[]\n|b\n|===", "b"},
	{"====\nOne\n\n****\nTwo\n****\n====\n[quote,Name]\n____\nThree\n____", "One ‖ Two ‖ Three"},
	{".Title\nimage::a.png[b]\n\ninclude::c[]", "Title"},
	{"* One\n  more\n** Two\n+\nThree\n\n  code\n\n  . Four\n<1> Five", "One\nmore ‖ Two ‖ Three ‖ Four ‖ Five"},
	{"Term:: One\nOther::\n\n  Two\n\n  code", "Term ‖ One ‖ Other ‖ Two"},
	{"ifdef::a[]\nOne\nendif::[]\n\nifndef::a[Two]\n\nifdef::a[:b: c]", "One ‖ Two"},
	{"> One\n>\n> Two", "One ‖ Two"},
	{"|===\n|a \\| b |c m|code\n2+^|d\n\ne l|code\n|===", "a | b ‖ c ‖ d¶e"},
	{"[cols=\"m,a\"]\n|===\n|A |B\n\n|code\n|\n----\ncode\n----\nb\nd|c\n|!===\n!d !e\n!===\n|===", "A ‖ B ‖ b ‖ c ‖ d¶e"},
	{"[cols=\"1,l,1\"]\n|===\n.2+|a |code |b\n|c |code\n|===", "a ‖ b ‖ c"},
	{"[cols=\"1,l,1\"]\n|===\n2+|a |code\n|===", "a"},
	{":c: 1,l\n\n[cols=\"{c}\"]\n|===\n|a |code\n|===", "a"},
	{":s: source\n\n[{s}]\ncode", ""},
	{"[cols=\"l,1\"]\n|===\n|code\n\ncode |a\n|===", "a"},
	{"[cols=\"1,?,l\"]\n|===\n|a |code |b |code\n|===", "a ‖ b"},
	{"[cols=\"1,l\"]\n,===\na\ncode\nb,code\n,===\n\n[cols=\"1,l\"]\n:===\nc\\:d:code\n:===", "a ‖ b ‖ c\\:d"},
	{"* One\n+\n  code\n* code\n\n* Two\n\n  code\n* code", "One ‖ Two"},
	{"A:: One\n+\n  code\nB:: Two", "A ‖ One ‖ B ‖ Two"},
	{"'''\n  code\n\n<<<\n  code\n\n== A\n----\ncode", "A"},
	{",===\na,\"b, c\"\n,===\n\n[format=dsv]\n|===\nd:e\n|===", "a ‖ b, c ‖ d ‖ e"},
}

func TestVisibleText(t *testing.T) { suite.Visible(t, visible) }

func TestCellsKnowTheirHeadings(t *testing.T) {
	suite.Cells(t, [][2]string{
		{"|===\n|A |B\n\n|c\n|x\n|===", "c/B"},
		{"|===\n|A |B\n|c |x\n|===", "c/"},
		{"[%header,cols=3]\n|===\n|A\n|B\n|C\n2+|d\n|x\n|===", "d/C"},
		{"[options=\"header\"]\n|===\n|A |B\n.2+|c |d\n|x\n|===", "/B"},
		{"[%noheader]\n|===\n|A |B\n\n|c |x\n|===", "c/"},
		{",===\nA,B\n\nc,x\n,===", "c/B"},
	})
}

func TestWhatMayBeLiteralGetsNoSafeFix(t *testing.T) {
	suite.Keeps(t,
		"* One\n[literal]\n.It weighs 10kg.\ncode",
		"[format=csv,separator=\" \"]\n|===\na 10kPa\n|===",
		"[cols=\"{elsewhere}\"]\n|===\n|a |It weighs 10kg.\n|===",
		"ifdef::a[:c: 1,l]\nifndef::a[:c: 1,1]\n\n[cols=\"{c}\"]\n|===\n|a |It weighs 10kg.\n|===",
		"[cols=\"1,l\"]\n|===\n2*|It weighs 10kg.\n|===",
		"[cols=\"1,l\"]\n|===\ninclude::cell.adoc[]\n|It weighs 10kg.\n|===",
		"|===\nIt weighs 10kg. l|a\n|===",
	)
}

func TestSuppress(t *testing.T) {
	suite.Suppress(t, [][2]string{
		{"It is 4kg,\r\nor 5kg.\r\n", "It is 4kg,\r\n// silint-disable-next-line unit-space\r\nor 5kg.\r\n"},
		{"* One\n\n* It is 5kg.\n", "* One\n// silint-disable-next-line unit-space\n\n* It is 5kg.\n"},
		{"|===\n|Fan |5kg\n|===\n", "|===\n// silint-disable-next-line unit-space\n|Fan |5kg\n|===\n"},
		{"[verse]\nOne\nof 5kg\n", ""},
	})
}

func TestNestingHasALimit(t *testing.T) {
	suite.Visible(t, [][2]string{{strings.Repeat("> ", 99) + "deep", "deep"}})
	suite.Refuses(t, "Text.\n\n"+strings.Repeat("> ", 1<<19)+"deep", "line 3: markup is nested deeper than the limit of 100 levels")
}

func FuzzFix(f *testing.F) { suite.Fuzz(f, visible) }
