package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/lint/unit"
	"github.com/silint/silint/rules"
)

func ruleIDs(all []*lint.Rule) []string {
	ids := make([]string, len(all))
	for i, rule := range all {
		ids[i] = rule.ID
	}
	return ids
}

func newRulesCommand() *cobra.Command {
	command := &cobra.Command{
		Use:               "rules",
		Short:             "List the rules",
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	formats := []string{"pretty", "json"}
	format := command.Flags().String("format", formats[0], "the list's `FORMAT`: pretty, or json with each rule's explanation")
	_ = command.RegisterFlagCompletionFunc("format", completeAmong(formats)) // the flag was just added
	command.RunE = func(*cobra.Command, []string) error {
		switch *format {
		case "pretty":
			return printOut(listRules(rules.All()))
		case "json":
			list, err := rulesAsJSON(rules.All())
			if err != nil {
				return err
			}
			return printOut(list)
		}
		return unknownValue("--format", *format, formats)
	}
	return command
}

func listRules(all []*lint.Rule) string {
	width := 0
	for _, rule := range all {
		width = max(width, len(rule.ID))
	}
	var list strings.Builder
	row := func(id, profile, severity, summary string) {
		fmt.Fprintf(&list, "%-*s  %-11s  %-8s  %s\n", width, id, profile, severity, summary)
	}
	row("RULE", "PROFILE", "SEVERITY", "SUMMARY")
	for _, profile := range [...]lint.Profile{lint.Recommended, lint.Strict, lint.NIST, ""} {
		for _, rule := range all {
			if rule.Profile == profile {
				row(rule.ID, cmp.Or(string(profile), "none"), string(rule.Severity), rule.Summary)
			}
		}
	}
	return list.String()
}

func explainRule(f *flags, id string) error {
	if err := f.parseSettings(); err != nil {
		return err
	}
	all := rules.All()
	if _, err := lint.New(all, config.Settings{Only: []string{id}}); err != nil {
		return fmt.Errorf("%w (silint rules lists them)", err)
	}
	return printOut(describeRule(all[slices.Index(ruleIDs(all), id)], unit.Edition(f.Settings.Edition)))
}

// describeRule takes the edition 0 for none in particular.
func describeRule(rule *lint.Rule, edition unit.Edition) string {
	var page strings.Builder
	section := func(title, body string) {
		if body != "" {
			fmt.Fprintf(&page, "\n%s\n  %s\n", title, strings.ReplaceAll(strings.ReplaceAll(body, "\n", "\n  "), "\n  \n", "\n\n"))
		}
	}
	fmt.Fprintf(&page, "%s\n\nSeverity: %s\nProfiles: %s\n", wrap(rule.ID+": "+rule.Summary), rule.Severity, describeProfiles(rule))
	section("Why", wrap(rule.Why))
	var examples []string
	for _, example := range rule.Examples {
		hang := strings.NewReplacer("\n", "\n       ").Replace
		examples = append(examples, "Wrong: "+hang(example.Wrong)+"\nRight: "+hang(example.Right))
	}
	section("Examples", strings.Join(examples, "\n\n"))
	section("Fix", wrap(rule.Safety))
	if edition != 0 {
		section(fmt.Sprintf("Under the edition of %d", edition), wrap(rule.Sources.Cite(edition)))
	}
	section("Sources", strings.Join(rule.Sources.All(), "\n"))
	return page.String()
}

func profilesWith(rule *lint.Rule) []string {
	profiles := choices()["profile"]
	if first := slices.Index(profiles, string(rule.Profile)); first >= 0 {
		return profiles[first:]
	}
	return []string{}
}

func describeProfiles(rule *lint.Rule) string {
	if profiles := profilesWith(rule); len(profiles) > 0 {
		return strings.Join(profiles, ", ")
	}
	return "none; turn it on with --enable " + rule.ID
}

// wrap breaks lines at plain spaces, but never after a number, which would part it from its unit.
func wrap(text string) string {
	const width = 78
	var lines strings.Builder
	column, afterNumber := 0, false
	for word := range strings.SplitSeq(text, " ") {
		length := utf8.RuneCountInString(word)
		if column > 0 && column+1+length > width && !afterNumber {
			lines.WriteByte('\n')
			column = 0
		} else if column > 0 {
			lines.WriteByte(' ')
			column++
		}
		lines.WriteString(word)
		column, afterNumber = column+length, strings.TrimRight(word, "0123456789") != word
	}
	return lines.String()
}

func printOut(text string) error {
	_, err := fmt.Print(text)
	return console.WriteError("standard output", err)
}
