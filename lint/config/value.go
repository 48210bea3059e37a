package config

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/silint/silint/lint/internal/suggest"
)

// A fault is an error with its line.
type fault struct {
	line  int
	cause error
}

// A document keeps the earliest fault found in its values.
type document struct {
	lines map[string]int // by address
	fault *fault
}

// A value is a TOML value that knows its line, which go-toml's own strict decoding tells only for an unknown key.
// Reading one that is absent gives the zero value; reading one of the wrong type also records a fault.
type value struct {
	doc     *document
	address string // the keys and indexes that lead to it
	name    string // the last of those keys
	data    any
}

func parseTOML(data []byte) value {
	var table map[string]any
	if err := toml.Unmarshal(data, &table); err != nil {
		f := &fault{1, errors.New(strings.TrimPrefix(err.Error(), "toml: "))}
		if decodeErr, ok := errors.AsType[*toml.DecodeError](err); ok {
			f.line, _ = decodeErr.Position()
		}
		return value{doc: &document{fault: f}}
	}
	return value{doc: &document{lines: indexLines(data)}, data: table}
}

func (v value) fail(cause error) {
	line := max(v.doc.lines[v.address], 1)
	if cause != nil && (v.doc.fault == nil || line < v.doc.fault.line) {
		v.doc.fault = &fault{line, cause}
	}
}

func as[T any](v value, wanted string) T {
	typed, ok := v.data.(T)
	if !ok && v.data != nil {
		v.fail(fmt.Errorf("%s must be %s", v.name, wanted))
	}
	return typed
}

func (v value) text() string { return as[string](v, "a string in quotes") }
func (v value) flag() bool   { return as[bool](v, "true or false") }

func (v value) keys() []string { return slices.Sorted(maps.Keys(as[map[string]any](v, "a table"))) }

func (v value) key(name string) value {
	table, _ := v.data.(map[string]any)
	return value{v.doc, keyAddress(v.address, name), name, table[name]}
}

// table checks that the value is a table with none but the valid keys.
func (v value) table(valid []string) value {
	for _, name := range v.keys() {
		if !slices.Contains(valid, name) {
			// The fault that a misspelt key causes at the head of its table must not hide this one.
			v.doc.lines[v.address] = max(v.doc.lines[v.address], v.doc.lines[keyAddress(v.address, name)])
			v.key(name).fail(suggest.Unknown("key", name, valid))
		}
	}
	return v
}

func (v value) list(wanted string) []value {
	var items []value
	for i, data := range as[[]any](v, wanted) {
		items = append(items, value{v.doc, itemAddress(v.address, i), "each entry of " + v.name, data})
	}
	return items
}

func (v value) texts() []value { return v.list(`a list of strings, such as ["a", "b"]`) }

func (v value) words() []string {
	var words []string
	for _, item := range v.texts() {
		words = append(words, item.text())
	}
	return words
}

func (v value) choice(what string, valid []string) string {
	if number, ok := v.data.(int64); ok {
		v.data = strconv.FormatInt(number, 10)
	}
	word := canonical(what, v.text())
	if v.data != nil && !slices.Contains(valid, word) {
		v.fail(suggest.Unknown(what, word, valid))
	}
	return word
}

func (v value) choices(what string, valid []string) []string {
	var words []string
	for _, item := range v.texts() {
		words = append(words, item.choice(what, valid))
	}
	return words
}

func (v value) path() string {
	if v.data == "" {
		v.fail(fmt.Errorf("%s must be the path of a file", v.name))
	}
	return v.text()
}
