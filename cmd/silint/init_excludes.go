package main

import (
	"io"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/silint/silint/cmd/silint/internal/report"
	"github.com/silint/silint/cmd/silint/internal/walk"
)

// An exclusion is a file, or a folder with a slash at its end, that init proposes to leave unchecked.
type exclusion struct{ path, reason string }

const (
	reasonChangelog = "a changelog"
	reasonGenerated = "generated"
	reasonUnsure    = "perhaps a record or a copy"
)

// proposeExclusions looks at the documents of the working directory.
func proposeExclusions() []exclusion {
	reasons := map[string]string{}
	var generated []string
	handWritten := map[string]bool{} // the folders that hold a document which is not generated
	for _, file := range walk.Find([]string{"."}, takesAll{}).Files {
		if place := outermost(file.Path, isChangelog); place != "" {
			reasons[place] = reasonChangelog
		} else if saysItIsGenerated(file.Real) {
			generated = append(generated, file.Path)
			continue
		} else if place := outermost(file.Path, isRecord); place != "" {
			reasons[place] = reasonUnsure
		}
		for folder := path.Dir(file.Path); folder != "."; folder = path.Dir(folder) {
			handWritten[folder+"/"] = true
		}
	}
	for _, file := range generated {
		reasons[outermost(file, func(place string) bool { return !handWritten[place] })] = reasonGenerated
	}
	var proposed []exclusion
	for _, place := range slices.Sorted(maps.Keys(reasons)) {
		proposed = append(proposed, exclusion{place, reasons[place]})
	}
	return proposed
}

// outermost returns the first of a file's folders that passes the test, or else the file if it does, or else "".
func outermost(file string, test func(place string) bool) string {
	place := ""
	for name := range strings.SplitAfterSeq(file, "/") {
		if place += name; test(place) {
			return place
		}
	}
	return ""
}

// isChangelog takes NEWS and HISTORY only in capitals, since history.md may be an essay.
func isChangelog(place string) bool {
	return changelogName().MatchString(path.Base(place))
}

func isRecord(place string) bool { return report.IsRecord(path.Base(place)) }

var (
	changelogName   = lazyPattern(`^(NEWS|HISTORY|CHANGES|RELEASES)(\.\w+)?$|(?i)(^|\d[-_. ])(change[-_ ]?logs?|release[-_ ]?notes)([-_. ]*v?[\d.x-]+)?(\.\w+)?$`)
	generatedNotice = lazyPattern(`@generated|DO NOT EDIT|(?i)do not edit (this file|by hand|manually|directly)|` +
		`name="generator" content="(asciidoctor|docutils|doxygen|hugo|javadoc|jekyll|mkdocs|pandoc|quarto|rustdoc|sphinx)|` +
		`(?m)^\s*(<!--|%+|\.\.|//)\s*(code |auto-?|automatically )?generated\b|this (file|page|document) (is|was|has been) (auto-?|automatically )?generated`)
)

// lazyPattern spares every other command the time to compile it.
func lazyPattern(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// saysItIsGenerated is false of a file that cannot be read, which a check will name.
func saysItIsGenerated(name string) bool {
	const reach = 2000 // bytes, enough for a licence to come first
	file, err := os.Open(name)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // nothing was written
	head, err := io.ReadAll(io.LimitReader(file, reach))
	return err == nil && generatedNotice().Match(head)
}

type takesAll struct{}

func (takesAll) Excludes(string, bool) bool { return false }
func (takesAll) IsOutput(string) bool       { return false }
func (takesAll) Takes(string, string) bool  { return true }
