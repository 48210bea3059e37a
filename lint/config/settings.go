package config

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/language"

	"github.com/silint/silint/lint/internal/suggest"
)

// Settings say how one document is checked. The zero value gives the defaults.
type Settings struct {
	Profile string // "recommended" (the default), "strict" or "nist"
	Edition int    // 1971, 1998, 2006 or 2019 (the default)

	// Rule ids. Only, if not empty, takes the profile's place; then Enable adds and Disable removes.
	Only, Enable, Disable []string

	Query    []string          // ids of rules that ask and never change: their findings have no fix
	Severity map[string]string // by rule id: "error" or "warning"
	Allow    []string          // units or whole quantities, as written, that are never reported
	Space    string            // what a fix puts before a unit: "plain" (the default), "nbsp", "narrow-nbsp" or "entity"
	Decimal  string            // "point" or "comma"; by default, whichever a document uses more
	Spelling string            // "us" for meter or "uk" for metre; by default either
	Encoding string            // of files without a byte-order mark; by default it is detected
	Units    []Unit
	Types    []string // the types of file that are checked in a folder, such as "latex"; by default, Markdown and text
	Language string   // a BCP 47 tag such as "fr"; by default, each passage's is detected
	Author   string   // who signs tracked changes and comments
	Baseline string   // the file of known findings; [Load] makes the path absolute
	LaTeX    LaTeX

	// A house style. Each key turns its rule on in any profile, and every fix writes that form.
	Celsius  string // "spaced" for 37 °C or "closed" for 37°C
	Percent  string // "spaced" for 5 % or "closed" for 5%
	Litre    string // "L" or "l"
	Product  string // "dot" for N·m or "space" for N m
	Quotient string // "solidus" for m/s or "exponent" for m s⁻¹
	Micro    string // "sign" for U+00B5 or "mu" for U+03BC
	Names    string // "symbols" for 30 min in place of 30 minutes
	Terms    []Term
}

// A Term is a word or phrase that a house style does not want. It has a replacement, a note or both.
type Term struct {
	Find    string
	Replace string // "" if the author must reword it
	Note    string // the finding's message
}

// LaTeX says how to read a project's own macros and environments. The names have no backslash.
type LaTeX struct {
	Text   []string // their content is checked as text
	Math   []string // their content is checked as math
	Ignore []string // their content is not checked
}

// A Unit is one that a project adds to those built in.
type Unit struct {
	Symbol   string
	Name     string // singular; optional
	Value    string // in known units, such as "1.5e-8 m^3/s"; optional
	Prefixes bool   // whether it takes SI prefixes
}

// choices are the keys that take one of a few words.
var choices = []struct {
	key   string
	valid []string
	field func(*Settings) *string
}{
	{"profile", []string{"recommended", "strict", "nist"}, func(s *Settings) *string { return &s.Profile }},
	{"space", []string{"plain", "nbsp", "narrow-nbsp", "entity"}, func(s *Settings) *string { return &s.Space }},
	{"decimal", []string{"point", "comma"}, func(s *Settings) *string { return &s.Decimal }},
	{"spelling", []string{"us", "uk"}, func(s *Settings) *string { return &s.Spelling }},
	{"celsius", []string{"spaced", "closed"}, func(s *Settings) *string { return &s.Celsius }},
	{"percent", []string{"spaced", "closed"}, func(s *Settings) *string { return &s.Percent }},
	{"litre", []string{"L", "l"}, func(s *Settings) *string { return &s.Litre }},
	{"product", []string{"dot", "space"}, func(s *Settings) *string { return &s.Product }},
	{"quotient", []string{"solidus", "exponent"}, func(s *Settings) *string { return &s.Quotient }},
	{"micro", []string{"sign", "mu"}, func(s *Settings) *string { return &s.Micro }},
	{"names", []string{"symbols"}, func(s *Settings) *string { return &s.Names }},
}

var editions = []string{"1971", "1998", "2006", "2019"}

// Validate reports the first setting that has none of the values that it may have. It does not check rule ids.
func (s Settings) Validate() error {
	for _, choice := range choices {
		if word := *choice.field(&s); word != "" && !slices.Contains(choice.valid, word) {
			return suggest.Unknown(choice.key, word, choice.valid)
		}
	}
	if edition := strconv.Itoa(s.Edition); s.Edition != 0 && !slices.Contains(editions, edition) {
		return suggest.Unknown("edition", edition, editions)
	}
	for _, term := range s.Terms {
		if err := term.validate(); err != nil {
			return err
		}
	}
	_, err := languageTag(s.Language)
	return cmp.Or(err, checkOneLine("author", s.Author))
}

func (t Term) validate() error {
	switch {
	case strings.TrimSpace(t.Find) == "":
		return errors.New(`a term needs find, such as find = "room temperature"`)
	case t.Replace == "" && t.Note == "":
		return fmt.Errorf("the term %q needs replace, note or both", t.Find)
	case t.Replace == t.Find:
		return fmt.Errorf("the term %q is replaced by itself", t.Find)
	}
	return cmp.Or(checkOneLine("find", t.Find), checkOneLine("replace", t.Replace), checkOneLine("note", t.Note))
}

func checkOneLine(key, text string) error {
	if strings.ContainsFunc(text, unicode.IsControl) {
		return fmt.Errorf("%s must be one line, without tabs or other control characters", key)
	}
	return nil
}

// languageTag returns the usual spelling of a tag: "pt-BR" for "pt_br".
func languageTag(text string) (string, error) {
	if text == "" {
		return "", nil
	}
	tag, err := language.Parse(text)
	if err != nil {
		return "", fmt.Errorf(`unknown language %q; write a BCP 47 tag, such as "fr" or "pt-BR"`, text)
	}
	return tag.String(), nil
}

// overlay returns base with what top sets: single values replace, and lists add.
func overlay(base, top Settings) Settings {
	s := base
	for _, choice := range choices {
		*choice.field(&s) = cmp.Or(*choice.field(&top), *choice.field(&base))
	}
	s.Edition = cmp.Or(top.Edition, base.Edition)
	s.Encoding = cmp.Or(top.Encoding, base.Encoding)
	s.Language = cmp.Or(top.Language, base.Language)
	s.Author = cmp.Or(top.Author, base.Author)
	s.Baseline = cmp.Or(top.Baseline, base.Baseline)
	if top.Types != nil {
		s.Types = top.Types
	}
	s.Units = slices.Concat(base.Units, top.Units)
	s.Query = slices.Concat(base.Query, top.Query)
	s.Terms = slices.Concat(slices.DeleteFunc(slices.Clone(base.Terms), func(old Term) bool {
		return slices.ContainsFunc(top.Terms, func(t Term) bool { return t.Find == old.Find })
	}), top.Terms)
	s.LaTeX = base.LaTeX.overlay(top.LaTeX)
	stillDisabled := slices.DeleteFunc(slices.Clone(base.Disable), func(id string) bool { return slices.Contains(top.Enable, id) })
	s.Enable = slices.Concat(base.Enable, top.Enable)
	s.Disable = slices.Concat(stillDisabled, top.Disable)
	s.Allow = slices.Concat(base.Allow, top.Allow)
	s.Severity = map[string]string{}
	maps.Copy(s.Severity, base.Severity)
	maps.Copy(s.Severity, top.Severity)
	return s
}

// overlay moves a name that top declares anew to the list that top has it in.
func (l LaTeX) overlay(top LaTeX) LaTeX {
	declared := slices.Concat(top.Text, top.Math, top.Ignore)
	merge := func(base, top []string) []string {
		return slices.Concat(slices.DeleteFunc(slices.Clone(base), func(name string) bool { return slices.Contains(declared, name) }), top)
	}
	return LaTeX{merge(l.Text, top.Text), merge(l.Math, top.Math), merge(l.Ignore, top.Ignore)}
}
