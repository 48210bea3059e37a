package report

import (
	"errors"
	"strings"
	"testing"

	"github.com/rivo/uniseg"

	"github.com/silint/silint/lint"
)

func TestUnderlineStandsBeneathTheSpan(t *testing.T) {
	for name, text := range map[string]string{
		"plain":           "It weighs 10kg.",
		"tabs":            "It\tweighs\t10kg\tnow.",
		"wide":            "重量是10kg。",
		"combining":       "Cafe\u0301 👩‍🔬 weighs 10kg.",
		"control":         "It \x1b[2J weighs 10kg.",
		"byte-order mark": "\uFEFF10kg of it\r\nwas left.",
		"long before":     strings.Repeat("word ", 200) + "weighs 10kg.",
		"long after":      "It weighs 10kg" + strings.Repeat(" word", 200),
		"long and wide":   strings.Repeat("重量", 200) + "10kg" + strings.Repeat("重量", 200),
		"many accents":    "e" + strings.Repeat("\u0301", 500) + " weighs 10kg.",
	} {
		for _, width := range []int{40, 61, 120} {
			lines := strings.Split(render(t, "pretty", Run{Width: width}, checked(t, "a.txt", text)), "\n")
			before, _, found := strings.Cut(lines[1], "10kg")
			if want := "     |" + strings.Repeat(" ", uniseg.StringWidth(before)-len("     |")) + "^^^^"; !found || lines[2] != want {
				t.Errorf("%s at width %d:\n%s\n%s", name, width, lines[1], lines[2])
			}
			if used := uniseg.StringWidth(lines[1]); used > width || strings.HasPrefix(name, "long") && (used < width-2 || !strings.Contains(lines[1], ellipsis)) {
				t.Errorf("%s takes %d of %d cells: %s", name, used, width, lines[1])
			}
		}
	}
}

func TestASpanOverTwoLinesIsJoined(t *testing.T) {
	wantAll(t, render(t, "pretty", Run{}, checked(t, "a.md", "It weighs 10\r\n  kgs today.\r\n")),
		"   1 | It weighs 10 kgs today.\n     |           ^^^^^^\n")
}

func TestPlainWidthAgreesWithUnicode(t *testing.T) {
	for r := range rune(0x10000) {
		pair := string(r) + string(r)
		if width := plainWidth(r); width > 0 && (uniseg.StringWidth(pair) != 2*width || uniseg.GraphemeClusterCount(pair) != 2) {
			t.Errorf("%U is not a plain character of width %d", r, width)
		}
	}
}

func TestColorOnlyAddsEscapes(t *testing.T) {
	file := checked(t, "a.md", "It weighs 10kg and draws 2 KW.")
	colored := render(t, "pretty", Run{Color: true}, file)
	wantAll(t, colored, "\x1b[1;31m10kg\x1b[0m", "\x1b[1;33m2 KW\x1b[0m")
	strip := strings.NewReplacer("\x1b[0m", "", "\x1b[1m", "", "\x1b[2m", "", "\x1b[1;31m", "", "\x1b[1;33m", "")
	if plain := render(t, "pretty", Run{}, file); strip.Replace(colored) != plain {
		t.Errorf("coloured:\n%s\nplain:\n%s", colored, plain)
	}
}

func TestClosingCount(t *testing.T) {
	clean, faulty := checked(t, "a.md", "It weighs 10 kg."), checked(t, "b.md", "It weighs 10kg and draws 2 KW.")
	doubtful, open := checked(t, "c.md", "It weighs 10kg."), checked(t, "d.md", "It weighs 10kg.")
	doubtful.Findings[0].Fixes[0].Safe = false
	open.Findings[0].Fixes = []lint.Fix{{Safe: true}, {Safe: true}}
	fixed := clean
	fixed.Fixed = 3
	for _, c := range []struct {
		fixing bool
		files  []File
		want   string
	}{
		{false, nil, ""},
		{false, []File{clean}, "No findings in 1 file.\n"},
		{false, []File{clean, faulty}, "2 findings (1 error, 1 warning) in 1 of 2 files. 2 fixable with --fix.\n"},
		{false, []File{faulty, doubtful}, "3 findings (2 errors, 1 warning) in 2 files. 2 fixable with --fix, and 1 more with --unsafe-fixes.\n"},
		{false, []File{open}, "1 finding in 1 file.\n"},
		{false, []File{{Path: "e.md", Err: errors.New("gone")}}, "1 file could not be checked.\n"},
		{true, []File{fixed}, "Applied 3 fixes to 1 file.\nNo findings left in 1 file.\n"},
		{true, []File{fixed, doubtful}, "Applied 3 fixes to 1 file.\n1 finding left in 1 of 2 files. 1 fixable with --fix --unsafe-fixes.\n"},
	} {
		parts := strings.Split(render(t, "pretty", Run{Fixing: c.fixing}, c.files...), "\n\n")
		if got := parts[len(parts)-1]; got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestSkippedFilesAreCounted(t *testing.T) {
	log, page := checked(t, "a.txt", ""), checked(t, "b.txt", "")
	log.PassedOver, page.PassedOver = "captured output", "source"
	run := Run{OtherTypes: map[string]int{"latex": 1, "docx": 3}}
	wantAll(t, render(t, "pretty", run, log, log, page), "2 files were skipped as captured output.", "1 file was skipped as source.")
	wantAll(t, readable(render(t, "html", run, log, page)), "2 files hold no prose, and were skipped a.txt : captured output b.txt : source")
	for _, format := range []string{"pretty", "html"} {
		wantAll(t, render(t, format, run, log), "4 files of other types were skipped; --type docx,latex checks them.")
		wantAll(t, render(t, format, Run{OtherTypes: map[string]int{"docx": 1}}), "1 file of another type was skipped; --type docx checks it.")
	}
}
