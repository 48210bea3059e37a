package earlier

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

const (
	header  = "silint-baseline version "
	version = 1

	conflictMark = "<<<<<<< "
)

// ErrDamaged marks a baseline of this version that cannot be read, and so may be written anew.
var ErrDamaged = errors.New("damaged baseline")

// ParseBaseline reads the contents of the baseline at path.
func ParseBaseline(path, contents string) (*Baseline, error) {
	first, rest, _ := strings.Cut(strings.TrimPrefix(contents, "\uFEFF"), "\n")
	digits, isBaseline := strings.CutPrefix(strings.TrimSpace(first), header)
	switch found, err := strconv.Atoi(digits); {
	case contents == "" || strings.HasPrefix(first, conflictMark) && strings.HasPrefix(rest, header):
		return nil, fmt.Errorf("%w: line 1 is not %q", ErrDamaged, header+strconv.Itoa(version))
	case !isBaseline || err != nil || found < 1:
		return nil, fmt.Errorf("not a baseline: line 1 is not %q", header+strconv.Itoa(version))
	case found > version:
		return nil, fmt.Errorf("the baseline has version %d, newer than the version %d that this silint reads; upgrade silint", found, version)
	}
	b, number := NewBaseline(path), 1
	for line := range strings.Lines(rest) {
		number++
		if line = strings.TrimRight(line, "\r\n"); line == "" {
			continue
		}
		if strings.HasPrefix(line, conflictMark) {
			return nil, fmt.Errorf("%w: line %d starts a merge conflict", ErrDamaged, number)
		}
		file, e, ok := parseEntry(line)
		if !ok {
			return nil, fmt.Errorf("%w: line %d is not a path, a rule, a text and a hash with tabs between them", ErrDamaged, number)
		}
		b.files[file] = append(b.files[file], e)
	}
	return b, nil
}

func parseEntry(line string) (file string, e entry, ok bool) {
	const hashDigits = 8
	fields := strings.Split(line, "\t")
	if len(fields) != 4 || len(fields[3]) != hashDigits {
		return "", e, false
	}
	file, fileErr := unquote(fields[0])
	text, textErr := unquote(fields[2])
	context, hashErr := strconv.ParseUint(fields[3], 16, 32)
	return file, entry{fault{fields[1], text}, uint32(context)}, errors.Join(fileErr, textErr, hashErr) == nil
}

// Format returns the contents of the file and the number of findings in it.
// It has a sorted line for each finding and no totals or line numbers, so that branches seldom conflict.
func (b *Baseline) Format() (contents string, findings int) {
	var lines []string
	for file, entries := range b.files {
		for _, e := range entries {
			lines = append(lines, fmt.Sprintf("%s\t%s\t%s\t%08x\n", quote(file), e.rule, quote(e.text), e.context))
		}
	}
	slices.Sort(lines)
	return header + strconv.Itoa(version) + "\n" + strings.Join(lines, ""), len(lines)
}

// quote leaves a field bare unless it needs escapes.
func quote(field string) string {
	if quoted := strconv.Quote(field); len(quoted) > len(field)+2 {
		return quoted
	}
	return field
}

func unquote(field string) (string, error) {
	if strings.HasPrefix(field, `"`) {
		return strconv.Unquote(field)
	}
	return field, nil
}
