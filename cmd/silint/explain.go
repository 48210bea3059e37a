package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/silint/silint/cmd/silint/internal/report"
	"github.com/silint/silint/cmd/silint/internal/run"
	"github.com/silint/silint/rules"
)

func newExplainCommand() *cobra.Command {
	f := new(flags)
	command := &cobra.Command{
		Use:   "explain RULE | FILE:LINE",
		Short: "Say what a rule checks, or why a line is or is not reported",
		Long: `With a rule's id, say what the rule checks and why, with examples and sources.
With --edition, also say where that edition states the rule, or that it does not.

With FILE:LINE, list each candidate on the line, reported or not: its readings,
the evidence for each, its findings, and why their fixes are or are not safe.
The file gets the settings that a check would give it.`,
		Example:           "  silint explain unit-space\n  silint explain docs/wiring.md:12 --profile strict",
		ValidArgsFunction: completeRuleOrFile,
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return errors.New("explain takes one rule id or one FILE:LINE; silint rules lists the ids")
			}
			if !namesFile(args[0]) {
				return explainRule(f, args[0])
			}
			page, err := explainLine(f, args[0])
			if err != nil {
				return err
			}
			return printOut(page)
		},
	}
	f.addSettings(command)
	completeFlags(command)
	return command
}

// completeRuleOrFile leaves the shell to complete a file if no rule matches.
func completeRuleOrFile(command *cobra.Command, args []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	if ids, directive := completeRules(command, args, typed); len(ids) > 0 {
		return ids, directive
	}
	return nil, cobra.ShellCompDirectiveDefault
}

// namesFile tells a place, or a file without its line, from a rule's id, even a misspelt one.
func namesFile(arg string) bool {
	if slices.Contains(ruleIDs(rules.All()), arg) {
		return false
	}
	_, err := os.Stat(arg)
	return err == nil || strings.ContainsAny(arg, `:./\`)
}

// parsePlace reads FILE:LINE. It ignores a column, so that a place can be pasted from a report.
func parsePlace(place string) (path string, line int, err error) {
	parts := regexp.MustCompile(`(?s)^(.+?):(\d+)(?::\d+)?:?$`).FindStringSubmatch(place)
	if parts == nil {
		return "", 0, fmt.Errorf("%s: give a file and a line, such as README.md:12", place)
	}
	if line, err = strconv.Atoi(parts[2]); err != nil {
		return "", 0, fmt.Errorf("%s: there is no line %s", parts[1], parts[2])
	}
	return parts[1], line, nil
}

func explainLine(f *flags, place string) (string, error) {
	path, line, err := parsePlace(place)
	if err != nil {
		return "", err
	}
	if err := f.parseSettings(); err != nil {
		return "", err
	}
	linter, doc, err := run.Open(&f.Options, path)
	if err != nil {
		return "", err
	}
	explanation, err := linter.Explain(doc, line)
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	text, _ := doc.Line(line)
	heading := []string{fmt.Sprintf("%s:%d: %s", path, line, shorten(text))}
	if run.IsExcluded(&f.Options, path) {
		heading = append(heading, "The configuration excludes this file, so a check reports nothing in it.")
	}
	var page strings.Builder
	for _, row := range slices.Concat(heading, []string{""}, explanation) {
		page.WriteString(report.Printable(row) + "\n")
	}
	return page.String(), nil
}

// shorten keeps a paragraph that is all on one line from burying its explanation.
func shorten(line string) string {
	const most = 300
	line = strings.TrimSpace(strings.ReplaceAll(line, "\t", " "))
	if characters := []rune(line); len(characters) > most {
		return string(characters[:most]) + "…"
	}
	return line
}
