//go:build unix

package main

import (
	"bufio"
	"os"
	"os/exec"
	"syscall"
	"testing"
)

func TestAnInterruptLeavesTheOldReportAndNothingElse(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "report", "old")
	// The error for the first path shows that the report is open. Then the run waits for standard input.
	command := exec.Command("silint", "--output", "report", "missing.md", "-")
	if _, err := command.StdinPipe(); err != nil {
		t.Fatal(err)
	}
	stderr, err := command.StderrPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	if _, err := bufio.NewReader(stderr).ReadString('\n'); err != nil {
		t.Fatal(err)
	}
	if err := command.Process.Signal(syscall.SIGTERM); err != nil {
		t.Fatal(err)
	}
	if err := command.Wait(); command.ProcessState.ExitCode() != 128+int(syscall.SIGTERM) {
		t.Errorf("the run ended with %v", err)
	}
	entries, _ := os.ReadDir(".")
	if report, _ := os.ReadFile("report"); len(entries) != 1 || string(report) != "old" {
		t.Errorf("the folder holds %v, and the report %q", entries, report)
	}
}
