package run

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/earlier"
	"github.com/silint/silint/cmd/silint/internal/report"
	"github.com/silint/silint/cmd/silint/internal/walk"
)

// baselineToWrite starts from the old baseline, so that a check of some files keeps the entries of the others.
func baselineToWrite(name string) (*earlier.Baseline, error) {
	if name == "" {
		return nil, nil
	}
	b, err := parseBaseline(name)
	switch {
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, earlier.ErrDamaged):
		return earlier.NewBaseline(walk.Real(name)), nil
	case err != nil:
		return nil, fmt.Errorf("%s: not overwritten: %w", name, err)
	}
	b.DropDeleted()
	return b, nil
}

func parseBaseline(name string) (*earlier.Baseline, error) {
	if isStream(name) {
		return nil, errors.New("not a regular file")
	}
	data, err := os.ReadFile(name)
	if err != nil {
		return nil, console.Cause(err)
	}
	return earlier.ParseBaseline(walk.Real(name), string(data))
}

func saveBaseline(name string, b *earlier.Baseline) error {
	d, err := createDestination(name)
	if err != nil {
		return err
	}
	defer d.discard()
	contents, findings := b.Format()
	if _, err := io.WriteString(d, contents); err != nil {
		return err
	}
	if err := d.commit(); err != nil {
		return err
	}
	console.Notify("%s now records %s", name, report.Plural(findings, "finding", "findings"))
	return nil
}
