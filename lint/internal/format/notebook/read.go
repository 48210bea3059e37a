package notebook

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// A reader walks the tokens of a notebook's JSON.
type reader struct {
	file    string
	start   int // of the JSON, after any byte-order mark
	decoder *json.Decoder

	hasCells bool
	count    int // of the cells so far, of any type
	cells    []*cell
}

// markdownCells finds the Markdown cells of a notebook. An empty file, which editors take for a new notebook, has none.
func markdownCells(file string) ([]*cell, error) {
	start := scan.AfterByteOrderMark(file)
	if strings.TrimSpace(file[start:]) == "" {
		return nil, nil
	}
	strict := withoutNonFinite(file)
	r := &reader{file: strict, start: start, decoder: json.NewDecoder(strings.NewReader(strict[start:]))}
	if err := r.notebook(); err != nil {
		return nil, r.explain(err)
	}
	return r.cells, nil
}

// withoutNonFinite overwrites NaN and Infinity, which Python writes and JSON lacks, with numbers of the same length.
func withoutNonFinite(file string) string {
	if !strings.Contains(file, "NaN") && !strings.Contains(file, "Infinity") {
		return file
	}
	strict, inString := []byte(file), false
	for at := 0; at < len(file); at++ {
		switch rest := file[at:]; {
		case rest[0] == '"':
			inString = !inString
		case inString && rest[0] == '\\':
			at++
		case inString:
		case strings.HasPrefix(rest, "NaN"):
			copy(strict[at:], "0  ")
		case strings.HasPrefix(rest, "Infinity"):
			copy(strict[at:], "0       ")
		}
	}
	return string(strict)
}

func (r *reader) notebook() error {
	err := r.object("a notebook", func(key string) error {
		if key != "worksheets" { // where nbformat 3 keeps its cells
			return r.cellsOrOther(key)
		}
		r.hasCells = true
		return r.list("worksheets", func() error { return r.object("a worksheet", r.cellsOrOther) })
	})
	if err != nil {
		return err
	}
	if _, err := r.decoder.Token(); err != io.EOF {
		return errors.New("more follows the notebook")
	}
	if !r.hasCells {
		return errors.New(`a notebook must have "cells"`)
	}
	return nil
}

func (r *reader) cellsOrOther(key string) error {
	if key != "cells" {
		return r.skip()
	}
	r.hasCells = true
	return r.list("cells", r.cell)
}

func (r *reader) cell() error {
	var cellType any
	var literals []prose.Range
	err := r.object("a cell", func(key string) (err error) {
		switch key {
		case "cell_type":
			return r.decoder.Decode(&cellType)
		case "source":
			literals, err = r.source()
			return err
		}
		return r.skip()
	})
	if r.count++; err == nil && cellType == "markdown" && len(literals) > 0 {
		r.cells = append(r.cells, newCell(r.count, r.file, literals))
	}
	return err
}

// source reads a string or a list of them, and returns the inside of each.
func (r *reader) source() (literals []prose.Range, err error) {
	literal := func() error {
		var raw json.RawMessage
		if err := r.decoder.Decode(&raw); err != nil || string(raw) == "null" {
			return err
		}
		if raw[0] != '"' {
			return errors.New("a cell's source must be a string or a list of strings")
		}
		literals = append(literals, prose.Range{Start: r.offset() - len(raw) + 1, End: r.offset() - 1})
		return nil
	}
	if strings.HasPrefix(strings.TrimLeft(r.file[r.offset():], ": \t\r\n"), "[") {
		err = r.list("source", literal)
	} else {
		err = literal()
	}
	return literals, err
}

// object calls value after each key.
func (r *reader) object(what string, value func(key string) error) error {
	return r.within('{', what+" must be an object", func() error {
		key, err := r.decoder.Token()
		if err != nil {
			return err
		}
		return value(fmt.Sprint(key))
	})
}

// list calls element before each element.
func (r *reader) list(key string, element func() error) error {
	return r.within('[', `"`+key+`" must be a list`, element)
}

func (r *reader) within(opener json.Delim, complaint string, member func() error) error {
	if token, err := r.decoder.Token(); err != nil || token != opener {
		return errors.New(complaint)
	}
	for r.decoder.More() {
		if err := member(); err != nil {
			return err
		}
	}
	_, err := r.decoder.Token()
	return err
}

// ignored takes any value, and keeps nothing of an embedded image.
type ignored struct{}

func (*ignored) UnmarshalJSON([]byte) error { return nil }

func (r *reader) skip() error { return r.decoder.Decode(&ignored{}) }

func (r *reader) offset() int { return r.start + int(r.decoder.InputOffset()) }

// explain gives an error its line. A fault of syntax comes first, and only a scan of the whole file says where it is.
func (r *reader) explain(err error) error {
	at := r.offset()
	if fault, ok := errors.AsType[*json.SyntaxError](json.Unmarshal([]byte(r.file[r.start:]), &ignored{})); ok {
		at, err = r.start+max(int(fault.Offset)-1, 0), fmt.Errorf("malformed JSON: %w", fault)
	}
	return fmt.Errorf("line %d: %w", 1+strings.Count(r.file[:at], "\n"), err)
}
