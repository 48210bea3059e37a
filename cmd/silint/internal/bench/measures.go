package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/yuin/goldmark/v2/parser"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

var everyRule = config.Settings{Profile: "nist", Enable: []string{"nonbreaking-space", "unused-suppression"}}

// command makes a run of the binary with every rule on. Its output goes to the null device.
func (b *bench) command(format, path string, env ...string) *exec.Cmd {
	command := exec.Command(b.binary, "--profile", everyRule.Profile, "--enable", strings.Join(everyRule.Enable, ","), "--format", format, path)
	command.Env = append(os.Environ(), env...)
	return command
}

// check makes a job that fails unless every file could be checked.
func (b *bench) check(path string, env ...string) func() error {
	return func() error { return finished(b.command("line", path, env...), 1) }
}

func finished(command *exec.Cmd, highestStatus int) error {
	err := command.Run()
	if exit := (*exec.ExitError)(nil); errors.As(err, &exit) && exit.ExitCode() > 0 && exit.ExitCode() <= highestStatus {
		return nil
	}
	return err
}

func (b *bench) againstParser() error {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	linter, err := lint.New(rules.All(), everyRule)
	if err != nil {
		return err
	}
	bare := parser.New()
	return compare("a whole check / a bare goldmark parse", "at most 2", 41, func() error {
		for _, d := range b.documents {
			if _, err := linter.Check(lint.NewDocument(d.name, d.text)); err != nil {
				return fmt.Errorf("%s: %w", d.name, err)
			}
		}
		return nil
	}, func() error {
		for _, d := range b.documents {
			bare.ParseStringSource(d.text)
		}
		return nil
	})
}

func (b *bench) tree() error {
	once, err := b.write("once", b.documents, len(b.documents))
	if err != nil {
		return err
	}
	tenfold, err := b.write("tenfold", b.documents, 10*len(b.documents))
	if err != nil {
		return err
	}
	return errors.Join(
		compare("ten times the files / the files", "at most 12", 11, b.check(tenfold), b.check(once)),
		compare("ten times the files, one core / two cores", "at least 1.7", 11, b.check(tenfold, "GOMAXPROCS=1"), b.check(tenfold, "GOMAXPROCS=2")),
	)
}

// joined returns one Markdown document of about the given size, made of the start of each measured one.
func (b *bench) joined(bytes, fromEach int) []document {
	var text strings.Builder
	for i := 0; text.Len() < bytes; i++ {
		d := b.documents[i*37%len(b.documents)].text // a stride, to take in every kind of document
		if cut := strings.Index(d[min(len(d), fromEach):], "\n\n"); cut >= 0 {
			d = d[:fromEach+cut]
		}
		if strings.Count(d, "```")%2 == 1 {
			d += "\n```"
		}
		text.WriteString(d + "\n\n")
	}
	return []document{{"joined.md", strings.ToValidUTF8(text.String()[:bytes], "")}}
}

func (b *bench) startUp() error {
	source, empty := filepath.Join(b.scratch, "empty.go"), filepath.Join(b.scratch, "empty.exe")
	if err := os.WriteFile(source, []byte("package main\n\nfunc main() {}\n"), 0o644); err != nil {
		return err
	}
	if out, err := exec.Command("go", "build", "-o", empty, source).CombinedOutput(); err != nil {
		return fmt.Errorf("building an empty program: %w: %s", err, out)
	}
	const bytes = 20_000
	measure := func(what, text string) error {
		file := filepath.Join(b.scratch, "one.md")
		if err := os.WriteFile(file, []byte(text), 0o644); err != nil {
			return err
		}
		return compare(what+" / an empty Go program", "at most 2", 501, b.check(file), func() error { return exec.Command(empty).Run() })
	}
	if d, ok := b.markdownOfAbout(bytes); ok {
		if err := measure("one 20 kB document", d.text); err != nil {
			return err
		}
	}
	return measure("20 kB from ten documents", b.joined(bytes, bytes/10)[0].text)
}

// markdownOfAbout returns the Markdown document nearest to the size, if one is within a tenth of it.
func (b *bench) markdownOfAbout(bytes int) (nearest document, ok bool) {
	within := bytes / 10
	for _, d := range b.documents {
		if off := max(len(d.text)-bytes, bytes-len(d.text)); off < within && filepath.Ext(d.name) == ".md" {
			nearest, ok, within = d, true, off
		}
	}
	return nearest, ok
}

func (b *bench) growth() error {
	one := b.joined(1_000_000, 1_000_000)
	small, err := b.write("small", one, 1)
	if err != nil {
		return err
	}
	large, err := b.write("large", []document{{one[0].name, strings.Repeat(one[0].text, 10)}}, 1)
	if err != nil {
		return err
	}
	return compare("a 10 MB file / a 1 MB file", "at most 12", 7, b.check(large), b.check(small))
}

// cost prints the time and the peak memory of one run.
func cost(what, goal string, command *exec.Cmd, highestStatus int) error {
	start := time.Now()
	if err := finished(command, highestStatus); err != nil {
		return fmt.Errorf("%s: %w", what, err)
	}
	fmt.Printf("%-46s %9.2f s, %5.0f MiB, status %d  (goal: %s)\n",
		what, time.Since(start).Seconds(), peakMemory(command.ProcessState)/(1<<20), command.ProcessState.ExitCode(), goal)
	return nil
}

func (b *bench) manyFiles() error {
	folder, err := b.write("many", b.documents, 100_000)
	if err != nil {
		return err
	}
	return errors.Join(
		cost("100 000 files, line", "under 200 MiB", b.command("line", folder), 1),
		cost("100 000 files, json", "under 200 MiB", b.command("json", folder), 1),
		os.RemoveAll(folder),
	)
}

func (b *bench) hostile() error {
	for i, piece := range []string{">", "- ", "[a](", "*a_ ", "$", "{{", "<i>", "(", "9", "1 ", "1 m/", "/s", "| 5V ", "5kg "} {
		folder, err := b.write(fmt.Sprint("hostile", i), []document{{"line.md", strings.Repeat(piece, 1_000_000/len(piece))}}, 1)
		if err != nil {
			return err
		}
		if err := cost(fmt.Sprintf("1 MB of %q", piece), "5 s, 512 MiB", b.command("json", folder), 2); err != nil {
			return err
		}
	}
	return nil
}
