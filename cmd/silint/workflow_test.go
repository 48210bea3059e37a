//go:build actionlint

package main

import (
	"flag"
	"os/exec"
	"strings"
	"testing"
)

var actionlint = flag.String("actionlint", "actionlint", "the command that runs actionlint")

func TestActionlintAcceptsTheWorkflowInTheManual(t *testing.T) {
	check := func(workflow string) ([]byte, error) {
		words := strings.Fields(*actionlint)
		command := exec.Command(words[0], append(words[1:], "-")...)
		command.Stdin = strings.NewReader(workflow)
		return command.CombinedOutput()
	}
	workflow := extract(t, "docs/adoption.md", "(?s)```yaml\n(name: silint\n.*?)```")
	if out, err := check(workflow); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	if out, err := check(strings.Replace(workflow, "fetch-depth", "depth", 1)); err == nil || !strings.Contains(string(out), `"depth"`) {
		t.Errorf("a misspelt input was not refused: %v: %s", err, out)
	}
}
