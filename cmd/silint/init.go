package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/report"
	"github.com/silint/silint/cmd/silint/internal/run"
)

const configName = run.ConfigName

const starterLayout = `# silint's settings for this folder and those below it. Flags win over them.
# "silint rules" lists the rule ids.

profile = "recommended" # or "strict", "nist"
edition = 2019          # or 2006, 1998, 1971
%s
%s

# enable = ["percent-space"]
# disable = ["leading-zero"]
# allow = ["KB"]            # never reported
# space = "nbsp"            # what a fix inserts: "plain", "nbsp", "narrow-nbsp" or "entity"
# decimal = "point"         # or "comma"
# spelling = "uk"           # metre, or "us" for meter
# encoding = "windows-1252" # of files without a byte-order mark
# language = "fr"           # of the text, where its markup does not say
# baseline = ".silint-baseline" # the findings that are accepted for now
# author = "Copy desk"      # who signs tracked changes and comments

# A house style, where it departs from the SI Brochure or asks for more.
# celsius = "closed"        # 37°C, or "spaced"
# percent = "closed"        # 5%%, or "spaced"
# litre = "L"               # or "l"
# product = "space"         # N m, or "dot"
# quotient = "exponent"     # m s⁻¹, or "solidus"

# [severity]
# unit-space = "warning"

# [[units]]
# symbol = "smoot"
# value = "1.7018 m"

# [[overrides]]
# files = ["papers/**"]
# profile = "strict"
`

const hookLayout = `
To check each commit with pre-commit, put this in .pre-commit-config.yaml:

repos:
  - repo: /path/to/silint # the URL or path of your clone
    rev: %s
    hooks:
      - id: silint-docs # or silint-docs-fix, which applies the safe fixes
`

func starterConfig(types []string, exclusions ...exclusion) string {
	return fmt.Sprintf(starterLayout, typesSetting(types), excludeSetting(exclusions))
}

func typesSetting(types []string) string {
	if len(types) == 0 {
		return `# types = ["all"]       # what is checked in folders; by default, Markdown and text`
	}
	return `types = ["` + strings.Join(types, `", "`) + `"] # what is checked in folders and by the silint-docs hooks`
}

// excludeSetting leaves what it is unsure of as a comment.
func excludeSetting(exclusions []exclusion) string {
	if len(exclusions) == 0 {
		return `# exclude = ["CHANGELOG.md", "vendor/"]`
	}
	setting := "exclude = [\n"
	for _, e := range exclusions {
		line := report.TOMLString(report.ExcludePattern(e.path)) + ", # " + e.reason + "\n"
		if e.reason == reasonUnsure {
			line = "# " + line
		}
		setting += "  " + line
	}
	return setting + "]"
}

func newInitCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init",
		Short: "Write a starter " + configName + " in the working directory",
		Long: "Write a starter " + configName + ` in the working directory, unless there is one.
It lists the types of document found there, and excludes changelogs and generated files.
The lines for pre-commit's configuration are printed.`,
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              func(*cobra.Command, []string) error { return writeStarterConfig() },
	}
}

func writeStarterConfig() error {
	types, exclusions := run.TypesIn("."), proposeExclusions()
	file, err := os.OpenFile(configName, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s already exists, and was left as it is", configName)
	}
	if err != nil {
		return console.WriteError(configName, err)
	}
	_, err = file.WriteString(starterConfig(types, exclusions...))
	if err = cmp.Or(err, file.Close()); err != nil {
		_ = os.Remove(configName) // half a file would block the next try
		return console.WriteError(configName, err)
	}
	return printOut(describeStarter(types, exclusions) + fmt.Sprintf(hookLayout, cmp.Or(builtRevision(), "COMMIT")))
}

func describeStarter(types []string, exclusions []exclusion) string {
	var text strings.Builder
	text.WriteString("Wrote " + configName)
	if len(types) > 0 {
		text.WriteString(", with the types found here: " + strings.Join(types, ", "))
	}
	text.WriteString("\n")
	title := "It excludes these; delete the line of any that you want checked:\n"
	for _, e := range exclusions {
		if e.reason != reasonUnsure {
			fmt.Fprintf(&text, "%s  %s (%s)\n", title, report.Printable(e.path), e.reason)
			title = ""
		}
	}
	return text.String()
}

// builtRevision returns the commit that this program was built from, or "".
func builtRevision() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				return setting.Value
			}
		}
	}
	return ""
}
