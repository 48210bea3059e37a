package rst_test

import (
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/format/lightmarkup/lightmarkuptest"
	"github.com/silint/silint/lint/internal/format/rst"
)

var suite = lightmarkuptest.Suite{Format: rst.Format}

var visible = [][2]string{
	{"One\n\n\f\n.. a\n\n..\f b\n\n..\vc\n\nTwo\u2028\u2028.. d\n\nThree::\u00A0\n\n  code", "One ‖ Two ‖ Three::"},
	{"One\ntwo.\n\nThree.", "One\ntwo. ‖ Three."},
	{"\uFEFFTitle\n=====\nText", "Title ‖ Text"},
	{"=====\n One\n=====\n\nText", "One ‖ Text"},
	{"a *b* **c** ``d`` `e` f_ |g| [1]_ [#h]_ i", "a b c □ □ □ □ □ □ i"},
	{"2*3*4 and * a * and (*) and 5*", "2*3*4 and * a * and (*) and 5*"},
	{"*a **b** c*", "a **b* c*"},
	{"**run ``a`` now**", "run □ now"},
	{"m\\ :sup:`-2` s\\ :sup:`a` H\\ :sub:`2`\\ O `2`:sup:", "m⁻² s□ H_2O ²"},
	{"\\*a\\* b\\ c C:\\temp", "*a* bc C:□emp"},
	{"`a <b>`_ `<c>`_ :ref:`d <e>` :ref:`f` _`g` :py:func:`h`", "a □ d □ g □"},
	{"a :odd:`b <c>` d", "a ¶b¶ d"},
	{"see https://example.org/5kg now", "see https□ now"},
	{":math:`5\\,\\mathrm{kg}`", "5␣kg"},
	{".. default-role:: math\n\n`x^2`\n\n.. default-role::\n\n`x^2`", "x² ‖ □"},
	{".. role:: red\n.. role:: sh(code)\n\n:red:`a` :sh:`b`", "a □"},
	{"Run::\n\n  code\n\n  more\n\nText", "Run:: ‖ Text"},
	{"Run::\n  code\n\nText", "Run:: ‖ Text"},
	{"Run::\n\n$ code\n$ more\n\nText", "Run:: ‖ Text"},
	{"- Run::\n\n\tcode\n\n  Text", "Run:: ‖ Text"},
	{">>> code\noutput\n\nText", "Text"},
	{"| One\n|   Two\n  more", "One ‖ Two\nmore"},
	{"1. One\n   more\n#. Two\n\n(a) Three", "One\nmore ‖ Two ‖ Three"},
	{"A. Einstein\nwrote.", "A. Einstein\nwrote."},
	{"Term\n  Meaning\n\n:Name: Value\n   more", "Term ‖ Meaning ‖ Name ‖ Value\nmore"},
	{"-a FILE, --all  Text\n\n-5V", "Text ‖ -5V"},
	{".. comment\n\n   more\n\n..\n\n   Quote", "Quote"},
	{".. _a: b\n.. |c| replace:: d\n__ e\n\n.. [1] Note", "Note"},
	{".. note:: One\n   two\n   :class: a\n\n   Three", "One\ntwo ‖ Three"},
	{".. figure:: a.png\n   :alt: b\n      c\n\n   Caption", "Caption"},
	{".. versionadded:: 2.5 Text", "Text"},
	{".. py:function:: f(a)\n\n   Text\n\n.. CODE:: c\n\n   code", "Text"},
	{".. odd:: argument\n   :option: a\n\n   Text", "Text"},
	{".. math:: a\n   :label: b\n\n.. math::\n\n   c\n\n   d", "a ‖ c ‖ d"},
	{"+---+---+\n| a | b |\n| c |   |\n|   +---+\n| d | e |\n+---+---+", "a\nc¶d ‖ b ‖ e"},
	{"+------+---+\n| 電源 | b |\n+------+---+\n| ``a|b``  |\n+----------+", "電源 ‖ b ‖ □"},
	{"==  ==\na   b\n    c\n\nd   long text\n==  ==\n\nText", "a ‖ b\nc ‖ d ‖ long text ‖ Text"},
	{".. csv-table::\n\n   a, \"b, c\"\n   \"d\n   e\",f", "a ‖ b, c ‖ d\ne ‖ f"},
	{".. list-table::\n\n   * - a::\n\n         code\n\n       b\n     - c", "a::¶b ‖ c"},
}

func TestVisibleText(t *testing.T) { suite.Visible(t, visible) }

func TestCellsKnowTheirHeadings(t *testing.T) {
	suite.Cells(t, [][2]string{
		{"+---+---+\n| A | B |\n+===+===+\n| c | x |\n+---+---+", "c/B"},
		{"+---+---+---+\n| A | B | C |\n+===+===+===+\n| d     | x |\n+-------+---+", "d/C"},
		{"==  ==\nA   B\n==  ==\nc   x\n==  ==", "c/B"},
		{".. list-table::\n   :header-rows: 1\n\n   * - A\n     - B\n     - C\n   * - d\n     -\n     - x", "d/C"},
		{".. csv-table::\n   :header: A, B\n\n   c, x", "c/B"},
		{".. csv-table::\n   :header-rows: 1\n   :delim: ;\n\n   A;B\n   c;x", "c/B"},
		{":Mass: x", "Mass/"},
	})
}

func TestSuppress(t *testing.T) {
	suite.Suppress(t, [][2]string{
		{"It is 5kg.\n", ".. silint-disable-next-line unit-space\n\nIt is 5kg.\n"},
		{"- One\r\n- It is 5kg.\r\n", "- One\r\n- .. silint-disable-next-line unit-space\r\n\r\n  It is 5kg.\r\n"},
		{"It is\njust 5kg.\n\nText\n", ".. silint-disable unit-space\n\nIt is\njust 5kg.\n\n.. silint-enable unit-space\n\nText\n"},
		{".. _a:\n\nA 5kg fan\n=========\nText\n", ".. silint-disable unit-space\n\n.. _a:\n\nA 5kg fan\n=========\n\n.. silint-enable unit-space\n\nText\n"},
		{".. note:: It is 5kg.\n", ".. silint-disable-next-line unit-space\n\n.. note:: It is 5kg.\n"},
		{"It is 4kg,\nor 5kg.\n", ""},
	})
}

func TestNestingHasALimit(t *testing.T) {
	suite.Visible(t, [][2]string{{strings.Repeat("- ", 99) + "deep", "deep"}})
	suite.Refuses(t, "Text.\n\n"+strings.Repeat("- ", 1<<19)+"deep", "line 3: markup is nested deeper than the limit of 100 levels")
}

func FuzzFix(f *testing.F) { suite.Fuzz(f, visible) }
