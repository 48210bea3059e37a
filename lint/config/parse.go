package config

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/format"
	"github.com/silint/silint/lint/internal/source"
	"github.com/silint/silint/lint/internal/suggest"
	"github.com/silint/silint/lint/unit"
)

// The keys of each kind of table.
var (
	topKeys      = settingKeys("extends", "baseline", "exclude", "types", "units", "overrides")
	overrideKeys = settingKeys("files")
	unitKeys     = []string{"symbol", "name", "value", "prefixes"}
	termKeys     = []string{"find", "replace", "note"}
	latexKeys    = []string{"text", "math", "ignore"}
)

var severities = []string{"error", "warning"}

// settingKeys returns the keys that are valid both at the top and in an override, and the further ones given.
func settingKeys(further ...string) []string {
	keys := []string{"edition", "enable", "disable", "allow", "encoding", "severity", "language", "author", "query", "terms", "latex"}
	for _, choice := range choices {
		keys = append(keys, choice.key)
	}
	return append(keys, further...)
}

// parse reads a file that extends base, which may be nil. Faults are recorded in the root's document.
func parse(root value, base *File, ruleIDs []string) *File {
	top := root.table(topKeys)
	f := &File{base: base, settings: readSettings(top, ruleIDs), exclude: readGlobs(top.key("exclude"))}
	f.settings.Units = readUnits(top.key("units"), base.units())
	f.settings.Baseline = top.key("baseline").path()
	f.settings.Types = top.key("types").choices("type", typeNames())
	for _, entry := range top.key("overrides").list("a list of tables, each headed [[overrides]]") {
		entry = entry.table(overrideKeys)
		o := override{readGlobs(entry.key("files")), readSettings(entry, ruleIDs)}
		if len(o.files) == 0 {
			entry.fail(errors.New(`an override needs files, such as files = ["docs/**"]`))
		}
		f.overrides = append(f.overrides, o)
	}
	return f
}

func readSettings(table value, ruleIDs []string) Settings {
	s := Settings{Encoding: table.key("encoding").text(), Allow: table.key("allow").words()}
	for _, choice := range choices {
		*choice.field(&s) = table.key(choice.key).choice(choice.key, choice.valid)
	}
	if edition := table.key("edition").choice("edition", editions); edition != "" {
		s.Edition, _ = strconv.Atoi(edition) // one of the above, or the file is refused
	}
	if s.Encoding != "" {
		table.key("encoding").fail(source.CheckEncoding(s.Encoding))
	}
	tag, err := languageTag(table.key("language").text())
	table.key("language").fail(err)
	s.Language, s.Author = tag, table.key("author").text()
	table.key("author").fail(checkOneLine("author", s.Author))
	s.Terms, s.LaTeX = readTerms(table.key("terms")), readLaTeX(table.key("latex"))
	s.Enable = table.key("enable").choices("rule", ruleIDs)
	s.Disable = table.key("disable").choices("rule", ruleIDs)
	s.Query = table.key("query").choices("rule", ruleIDs)
	for _, id := range table.key("severity").keys() {
		level := table.key("severity").key(id)
		if !slices.Contains(ruleIDs, id) {
			level.fail(suggest.Unknown("rule", id, ruleIDs))
		}
		if s.Severity == nil {
			s.Severity = map[string]string{}
		}
		s.Severity[id] = level.choice("severity", severities)
	}
	return s
}

// canonical returns the value that a synonym stands for.
func canonical(what, word string) string {
	switch what + " " + strings.ToLower(word) {
	case "decimal .", "decimal dot":
		return "point"
	case "decimal ,":
		return "comma"
	case "spelling us", "spelling american", "spelling meter":
		return "us"
	case "spelling uk", "spelling british", "spelling metre":
		return "uk"
	}
	return word
}

func typeNames() []string {
	valid := []string{"all"}
	for _, f := range format.All {
		valid = append(valid, f.Type)
	}
	return slices.Compact(valid)
}

func readGlobs(patterns value) globs {
	var all globs
	for _, pattern := range patterns.texts() {
		glob, err := parseGlob(pattern.text())
		pattern.fail(err)
		all = append(all, glob)
	}
	return all
}

// readUnits lets a value use the inherited units.
func readUnits(entries value, inherited []Unit) []Unit {
	var units []Unit
	var table *unit.Table
	for _, entry := range entries.list("a list of tables, each headed [[units]]") {
		entry = entry.table(unitKeys)
		u := Unit{entry.key("symbol").text(), entry.key("name").text(), entry.key("value").text(), entry.key("prefixes").flag()}
		if u.Symbol == "" || strings.ContainsFunc(u.Symbol, unicode.IsSpace) {
			entry.fail(errors.New(`a unit needs a symbol without spaces, such as symbol = "sccm"`))
		}
		if table == nil {
			table = tableWith(inherited)
		}
		// Defining it here, as the linter will, gives a bad value its line.
		if larger, err := table.Define(u.Symbol, u.Name, u.Value, u.Prefixes); err != nil {
			entry.key("value").fail(err)
		} else {
			table = larger
		}
		units = append(units, u)
	}
	return units
}

func tableWith(units []Unit) *unit.Table {
	table := unit.Standard()
	for _, u := range units {
		table, _ = table.Define(u.Symbol, u.Name, u.Value, u.Prefixes) // readUnits has tried each
	}
	return table
}

func readTerms(entries value) (terms []Term) {
	for _, entry := range entries.list("a list of tables, each headed [[terms]]") {
		entry = entry.table(termKeys)
		term := Term{entry.key("find").text(), entry.key("replace").text(), entry.key("note").text()}
		entry.fail(term.validate())
		terms = append(terms, term)
	}
	return terms
}

func readLaTeX(table value) LaTeX {
	table = table.table(latexKeys)
	listOf := map[string]string{}
	read := func(list string) (names []string) {
		for _, entry := range table.key(list).texts() {
			name := strings.TrimPrefix(entry.text(), `\`)
			if name == "" || strings.ContainsAny(name, `\{}[]%$ `) || strings.ContainsFunc(name, unicode.IsControl) {
				entry.fail(fmt.Errorf(`%q is not the name of a macro or an environment; write it without a backslash or braces, such as "qty"`, entry.text()))
			} else if other := listOf[name]; other != "" && other != list {
				entry.fail(fmt.Errorf("%q is in both %s and %s", name, other, list))
			}
			names, listOf[name] = append(names, name), list
		}
		return names
	}
	return LaTeX{read("text"), read("math"), read("ignore")}
}
