package prose

import (
	"strings"

	"golang.org/x/text/language"
)

// LanguageTag returns the value of a setting or an attribute as a tag for Block.Language, or "" if it names no
// language. It takes a locale's underscore for a hyphen.
func LanguageTag(value string) string {
	tag := strings.ReplaceAll(strings.TrimSpace(value), "_", "-")
	primary, _, _ := strings.Cut(tag, "-")
	if _, err := language.ParseBase(primary); err != nil || strings.EqualFold(primary, "und") {
		return ""
	}
	return tag
}
