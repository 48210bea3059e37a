package report

import (
	"fmt"
	"html/template"
	"strconv"
)

// The report writes its own numbers as the SI Brochure would.

const narrowSpace, noBreakSpace = "\u202F", "\u00A0"

// grouped writes a count, in groups of three digits if it has more than four.
func grouped(n int) string {
	digits := strconv.Itoa(n)
	if len(digits) > 4 {
		for i := len(digits) - 3; i > 0; i -= 3 {
			digits = digits[:i] + narrowSpace + digits[i:]
		}
	}
	return digits
}

// counted is plural with grouped digits.
func counted(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return grouped(n) + " " + many
}

// nounOf writes a count with its noun, and both forms of that for the script, which counts again under a filter.
func nounOf(n int, one, many string) template.HTML {
	escape := template.HTMLEscapeString
	return template.HTML(fmt.Sprintf(`<span data-singular="%s" data-plural="%s">%s</span>`, escape(one), escape(many), escape(counted(n, one, many))))
}

// percent writes a part in hundredths, to one decimal. It rounds down, so that 100 means all.
func percent(part, whole int) string {
	if part == whole {
		return "100"
	}
	tenths := 1000 * part / whole
	return fmt.Sprintf("%d.%d", tenths/10, tenths%10)
}

// share writes a percentage with its sign, or a dash where there is nothing to divide.
func share(part, whole int) string {
	if whole == 0 {
		return "–"
	}
	return percent(part, whole) + noBreakSpace + "%"
}
