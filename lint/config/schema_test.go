package config_test

import (
	"bytes"
	"encoding/json"
	"flag"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

var update = flag.Bool("update", false, "rewrite the JSON Schema")

const schemaPath = "../../docs/silint.schema.json"

// A schema is the part of JSON Schema, draft 7, that the configuration needs.
type schema struct {
	Dialect          string            `json:"$schema,omitempty"`
	Comment          string            `json:"$comment,omitempty"`
	Ref              string            `json:"$ref,omitempty"`
	Title            string            `json:"title,omitempty"`
	Description      string            `json:"description,omitempty"`
	Type             string            `json:"type,omitempty"`
	Enum             []any             `json:"enum,omitempty"`
	EnumDescriptions []string          `json:"enumDescriptions,omitempty"` // which editors show
	Default          any               `json:"default,omitempty"`
	MinLength        int               `json:"minLength,omitempty"`
	Items            *schema           `json:"items,omitempty"`
	Required         []string          `json:"required,omitempty"`
	AnyOf            []schema          `json:"anyOf,omitempty"`
	Properties       map[string]schema `json:"properties,omitempty"`
	Others           *bool             `json:"additionalProperties,omitempty"`
}

// about gives each key its title and description, and then what each of its choices looks like.
var about = map[string][]string{
	"extends":  {"Extends", "A configuration file that this one builds on. The path counts from this file's folder."},
	"baseline": {"Baseline", "The file of known findings, which are not reported. The path counts from this file's folder."},
	"profile": {"Profile", "Which rules run. Each profile contains the one before it.",
		"What nearly every technical editor would correct", "Everything that the SI Brochure says", "Also the US interpretation and NIST SP 811"},
	"edition":  {"Edition", "The year of the SI Brochure that decides which units exist, and that findings cite."},
	"enable":   {"Enable", "Rules to add to the profile."},
	"disable":  {"Disable", "Rules to take out of the profile."},
	"query":    {"Query only", "Rules that are reported and never fixed."},
	"severity": {"Severity", "The severity of each rule."},
	"exclude":  {"Exclude", "Patterns of files and folders that are never checked."},
	"types":    {"Types", "The types of file that are checked in a folder."},
	"allow":    {"Allow", "Units or whole quantities that are never reported, exactly as written."},
	"encoding": {"Encoding", "The encoding of files without a byte-order mark. By default it is detected."},
	"language": {"Language", "The documents' language, as a BCP 47 tag such as fr. By default it is detected."},
	"author":   {"Author", "Who signs tracked changes and comments."},
	"space": {"Space before a unit", "What a fix puts between a number and its unit.",
		"An ordinary space", "A no-break space", "A narrow no-break space", "The entity &nbsp;"},
	"decimal":   {"Decimal marker", "The decimal marker. By default, whichever a document uses more.", "2.5 m", "2,5 m"},
	"spelling":  {"Spelling", "How unit names are spelled.", "meter, liter", "metre, litre"},
	"celsius":   {"Degrees Celsius", "Whether a space comes before °C and °F.", "37 °C", "37°C"},
	"percent":   {"Per cent", "Whether a space comes before %.", "5 %", "5%"},
	"litre":     {"Litre", "The symbol for the litre.", "5 mL", "5 ml"},
	"product":   {"Products", "What separates the symbols of a product.", "N·m", "N m"},
	"quotient":  {"Quotients", "How a quotient of units is written.", "m/s", "m s⁻¹"},
	"micro":     {"Micro", "The character for the prefix micro.", "\u00B5 (micro sign, U+00B5)", "\u03BC (Greek mu, U+03BC)"},
	"names":     {"Unit names", "What becomes of a unit's name after digits.", "30 min, not 30 minutes"},
	"terms":     {"Terms", "Words and phrases that the house style does not want."},
	"find":      {"Find", "Whole words of visible text, in this case."},
	"replace":   {"Replace", "What a fix writes in their place."},
	"note":      {"Note", "The finding's message."},
	"latex":     {"LaTeX", "How to read the project's own macros and environments."},
	"text":      {"Text", "Macros and environments whose content is checked as text."},
	"math":      {"Math", "Macros and environments whose content is checked as math."},
	"ignore":    {"Ignore", "Macros and environments whose content is not checked."},
	"units":     {"Units", "Units that the project adds to those built in."},
	"symbol":    {"Symbol", "The unit's symbol."},
	"name":      {"Name", "The unit's name in the singular."},
	"value":     {"Value", "A number and known units, such as 1.5e-8 m^3/s."},
	"prefixes":  {"Prefixes", "Whether the unit takes SI prefixes."},
	"overrides": {"Overrides", "Settings for some files only. Every entry that matches applies, in order."},
	"files":     {"Files", "Patterns of the files that the entry applies to."},
}

var defaults = map[string]any{"profile": "recommended", "edition": 2019, "space": "plain", "author": "silint", "types": []string{"markdown", "text"}}

func ruleIDs() (ids []string) {
	for _, rule := range rules.All() {
		ids = append(ids, rule.ID)
	}
	return ids
}

func oneOf(words []string) schema {
	s := schema{Type: "string"}
	for _, word := range words {
		s.Enum = append(s.Enum, word)
	}
	return s
}

func listOf(item schema) schema { return schema{Type: "array", Items: &item} }

func table(required ...string) schema {
	return schema{Type: "object", Required: required, Properties: map[string]schema{}, Others: new(false)}
}

func tableOf(t *testing.T, keys []string, required ...string) schema {
	s := table(required...)
	for _, key := range keys {
		value, words := valueOf(t, key), about[key]
		if len(words) != 2+len(config.ChoicesOf(key)) {
			t.Fatalf("the key %s needs a title, a description and an example of each choice", key)
		}
		value.Title, value.Description, value.EnumDescriptions, value.Default = words[0], words[1], words[2:], defaults[key]
		s.Properties[key] = value
	}
	return s
}

func valueOf(t *testing.T, key string) (s schema) {
	switch key {
	case "enable", "disable", "query":
		return listOf(oneOf(ruleIDs()))
	case "types":
		return listOf(oneOf(config.TypeNames))
	case "allow", "exclude", "files", "text", "math", "ignore":
		return listOf(schema{Type: "string"})
	case "extends", "baseline", "find", "symbol":
		return schema{Type: "string", MinLength: 1}
	case "prefixes":
		return schema{Type: "boolean"}
	case "latex":
		return tableOf(t, config.LaTeXKeys)
	case "units":
		return listOf(tableOf(t, config.UnitKeys, "symbol"))
	case "edition":
		s.Type = "integer"
		for _, edition := range config.Editions {
			year, _ := strconv.Atoi(edition)
			s.Enum = append(s.Enum, year)
		}
	case "severity":
		s = table()
		for _, id := range ruleIDs() {
			s.Properties[id] = oneOf(config.Severities)
		}
	case "terms":
		term := tableOf(t, config.TermKeys, "find")
		term.AnyOf = []schema{{Required: []string{"replace"}}, {Required: []string{"note"}}}
		return listOf(term)
	case "overrides":
		override := tableOf(t, config.OverrideKeys, "files")
		for key := range override.Properties {
			if key != "files" {
				override.Properties[key] = schema{Ref: refPrefix + key}
			}
		}
		return listOf(override)
	default:
		return oneOf(config.ChoicesOf(key))
	}
	return s
}

const refPrefix = "#/properties/"

func TestSchemaIsCurrent(t *testing.T) {
	root := tableOf(t, config.TopKeys)
	root.Dialect, root.Comment, root.Title = "http://json-schema.org/draft-07/schema#", `Made by "make docs" from the settings.`, ".silint.toml"
	var want bytes.Buffer
	encoder := json.NewEncoder(&want)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	must(t, encoder.Encode(root))
	if *update {
		must(t, os.WriteFile(schemaPath, want.Bytes(), 0o644))
	}
	if read(t, schemaPath) != want.String() {
		t.Error("docs/silint.schema.json is stale; run: make docs")
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}
