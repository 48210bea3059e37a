// Package suggest words the error for a name that is not among the valid ones.
package suggest

import (
	"fmt"
	"strings"
)

// Unknown returns an error such as: unknown profile "strcit"; did you mean "strict"? (valid: recommended, strict, nist).
// A long list of valid names is left out.
func Unknown(what, name string, valid []string) error {
	const mostListed = 16
	message := fmt.Sprintf("unknown %s %q", what, name)
	if nearest := Nearest(name, valid); nearest != "" {
		message += fmt.Sprintf("; did you mean %q?", nearest)
	}
	if len(valid) > mostListed {
		return fmt.Errorf("%s", message)
	}
	return fmt.Errorf("%s (valid: %s)", message, strings.Join(valid, ", "))
}

// Nearest returns the valid name that takes the fewest edits to reach, or "" if none is near.
func Nearest(name string, valid []string) string {
	const longest = 64
	name = strings.ToLower(name[:min(len(name), longest)])
	nearest, least := "", max(len(name)*2/3, 2)+1
	for _, candidate := range valid {
		if d := distance(name, strings.ToLower(candidate)); d < least {
			nearest, least = candidate, d
		}
	}
	return nearest
}

func distance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
