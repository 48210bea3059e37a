package config_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"

	"github.com/silint/silint/lint/config"
)

// admits reports whether a TOML value is valid under s, whose references lead into root.
func (s schema) admits(root schema, data any) bool {
	if key, ok := strings.CutPrefix(s.Ref, refPrefix); ok {
		return root.Properties[key].admits(root, data)
	}
	if s.Enum != nil && !slices.ContainsFunc(s.Enum, func(word any) bool { return fmt.Sprint(word) == fmt.Sprint(data) }) ||
		s.AnyOf != nil && !slices.ContainsFunc(s.AnyOf, func(other schema) bool { return other.admits(root, data) }) {
		return false
	}
	is := func(kind string) bool { return s.Type == "" || s.Type == kind }
	switch value := data.(type) {
	case string:
		return is("string") && len(value) >= s.MinLength
	case int64:
		return is("integer")
	case bool:
		return is("boolean")
	case []any:
		return is("array") && !slices.ContainsFunc(value, func(item any) bool { return !s.Items.admits(root, item) })
	case map[string]any:
		isInvalid := func(key string) bool {
			if property, known := s.Properties[key]; known {
				return !property.admits(root, value[key])
			}
			return s.Others != nil && !*s.Others
		}
		return is("object") && !slices.ContainsFunc(s.Required, func(key string) bool { return value[key] == nil }) &&
			!slices.ContainsFunc(slices.Collect(maps.Keys(value)), isInvalid)
	}
	return false
}

// judge asks the schema, as it is on disk, and silint about a configuration. Any file that it extends is empty.
func judge(t *testing.T, text string) (admitted bool, refusal error) {
	var root schema
	must(t, json.Unmarshal([]byte(read(t, schemaPath)), &root))
	var data map[string]any
	must(t, toml.Unmarshal([]byte(text), &data))
	dir := filepath.Join(t.TempDir(), "project")
	base, _ := data["extends"].(string)
	for _, file := range [][2]string{{base, ""}, {".silint.toml", text}} {
		if path := filepath.Join(dir, file[0]); file[0] != "" {
			must(t, os.MkdirAll(filepath.Dir(path), 0o777))
			must(t, os.WriteFile(path, []byte(file[1]), 0o666))
		}
	}
	_, refusal = config.Load(filepath.Join(dir, ".silint.toml"), ruleIDs())
	return root.admits(root, data), refusal
}

func TestSchemaAndSilintAcceptTheManualsExamples(t *testing.T) {
	pages, err := filepath.Glob("../../docs/*.md")
	must(t, err)
	count := 0
	for _, page := range append(pages, "../../README.md") {
		for _, match := range regexp.MustCompile("(?s)```toml\n(.*?)```").FindAllStringSubmatch(read(t, page), -1) {
			if strings.Contains(match[1], "language-server") || filepath.Base(page) == "recognition.md" || filepath.Base(page) == "CONTRIBUTING.md" {
				continue // an editor's settings, or the recognizer's tables
			}
			count++
			if admitted, refusal := judge(t, match[1]); !admitted || refusal != nil {
				t.Errorf("%s: the schema says %v, and silint %v, of:\n%s", page, admitted, refusal, match[1])
			}
		}
	}
	if count == 0 {
		t.Error("the manual has no examples")
	}
}

func TestSchemaAndSilintRefuseTheSameMistakes(t *testing.T) {
	for _, text := range []string{
		"profil = 'nist'", "profile = 'strcit'", "edition = 2018", "disable = 'unit-space'", "query = ['unit-spce']", "baseline = ''",
		"types = ['latx']", "allow = [1]", "severity.unit-space = 'waring'", "severity.unit-spce = 'error'", "latex.txt = []",
		"terms = [{find = 'RT'}]", "terms = [{note = 'a'}]", "units = [{name = 'smoot'}]", "units = [{symbol = 'x', prefixes = 'yes'}]",
		"overrides = [{profile = 'nist'}]", "overrides = [{files = ['a'], micro = 'u'}]", "overrides = [{files = ['a'], types = []}]",
	} {
		if admitted, refusal := judge(t, text); admitted || refusal == nil {
			t.Errorf("the schema says %v, and silint %v, of %s", admitted, refusal, text)
		}
	}
}
