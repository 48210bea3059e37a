package main

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/silint/silint/rules"
)

// offerManualPage adds help --man. A command of its own would win over the folders called man.
func offerManualPage(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	help, _, _ := root.Find([]string{"help"}) // it was just added
	wanted := help.Flags().Bool("man", false, "print the manual page, for man(1)")
	usual := help.Run
	help.RunE = func(command *cobra.Command, args []string) error {
		if *wanted {
			return printOut(manualPage(root))
		}
		usual(command, args)
		return nil
	}
}

// manualPage writes in roff what the commands, flags and rules say of themselves.
func manualPage(root *cobra.Command) string {
	var page roff
	page.request(`TH SILINT 1 "" "silint %s" "User Commands"`, escapeRoff(root.Version))
	page.request("SH NAME")
	page.text("silint - check and fix the SI notation of documents")
	page.request("SH SYNOPSIS")
	page.lines("silint [FLAGS] [PATH...]\nsilint COMMAND [FLAGS] [ARGUMENTS]")
	page.request("SH DESCRIPTION")
	page.text(root.Long)
	page.request("SH OPTIONS")
	root.InitDefaultHelpFlag()
	root.InitDefaultVersionFlag()
	root.Flags().VisitAll(page.flag)
	page.request("SH COMMANDS")
	for _, command := range root.Commands() {
		page.command(command)
	}
	page.request("SH RULES")
	for _, rule := range rules.All() {
		page.item(rule.ID, rule.Summary+" Profiles: "+describeProfiles(rule)+".")
	}
	page.request("SH FILES")
	page.item(configName, "The settings for its folder and those below it. The command init writes a starter.")
	page.request("SH EXAMPLES")
	page.lines(root.Example)
	page.request(`SH "SEE ALSO"`)
	page.text("The full manual is in the docs folder of silint's archive.")
	return page.String()
}

type roff struct{ strings.Builder }

func (r *roff) request(format string, args ...any) { fmt.Fprintf(&r.Builder, "."+format+"\n", args...) }

// text writes paragraphs, which blank lines part.
func (r *roff) text(text string) {
	for line := range strings.Lines(text) {
		if line = strings.TrimRight(line, "\n"); line == "" {
			r.request("PP")
		} else {
			r.WriteString(`\&` + escapeRoff(line) + "\n") // so that a full stop at its start is no request
		}
	}
}

// lines writes text that keeps its line ends.
func (r *roff) lines(text string) {
	r.request("nf")
	r.text(text)
	r.request("fi")
}

func (r *roff) item(name, description string) {
	r.request("TP")
	r.WriteString(`\fB` + escapeRoff(name) + `\fR` + "\n")
	r.text(description)
}

func (r *roff) flag(f *pflag.Flag) {
	value, usage := pflag.UnquoteUsage(f)
	if value != "" && !slices.Contains([]string{"", "[]", "0"}, f.DefValue) {
		usage += " (default " + f.DefValue + ")"
	}
	if !f.Hidden {
		r.item(strings.TrimSpace("--"+f.Name+" "+value), usage)
	}
}

// command names a flag that the root also has, and describes any other.
func (r *roff) command(c *cobra.Command) {
	r.request(`SS "%s"`, escapeRoff(c.Parent().Name()+" "+c.Use))
	if c.Long == c.Root().Long || c.Long == "" {
		r.text(c.Short + ".")
	} else {
		r.text(c.Long)
	}
	var shared []string
	c.Flags().VisitAll(func(f *pflag.Flag) {
		if same := c.Root().Flags().Lookup(f.Name); same != nil && same.Usage == f.Usage {
			shared = append(shared, "--"+f.Name)
		} else if f.Name != "help" {
			r.flag(f)
		}
	})
	if len(shared) > 0 && c.Long != c.Root().Long {
		r.text("\nIt takes " + strings.Join(shared, ", ") + ".")
	}
}

func escapeRoff(text string) string {
	var escaped strings.Builder
	for _, r := range text {
		switch {
		case r == '\\':
			escaped.WriteString(`\e`)
		case r == '-':
			escaped.WriteString(`\-`)
		case r > unicode.MaxASCII:
			fmt.Fprintf(&escaped, `\[u%04X]`, r)
		default:
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}
