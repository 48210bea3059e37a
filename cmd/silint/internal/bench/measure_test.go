package bench

import (
	"flag"
	"os/exec"
	"slices"
	"testing"
	"time"
)

var (
	newBinary = flag.String("new", "silint", "the `binary` to measure")
	oldBinary = flag.String("old", "", "an older `binary` to compare it with")
)

// A job is a check of one path by one binary, with what its runs have cost.
type job struct {
	binary, path string
	flags        []string
	mayRefuse    bool // the file may be past a limit

	elapsed, processor []time.Duration
	peakBytes          float64
}

// run checks with the widest profile, and sends the report to the null device.
func (j *job) run(b *testing.B) {
	command := exec.Command(j.binary, "--no-config", "--profile", "nist", "--enable", "nonbreaking-space,unused-suppression",
		"--fail-on", "never", "--format", "line", j.path)
	command.Args = append(command.Args, j.flags...)
	start := time.Now()
	err := command.Run()
	state := command.ProcessState
	if refused := state.ExitCode() == 2; err != nil && (!refused || !j.mayRefuse) {
		b.Fatalf("%v: %v", command, err)
	}
	j.elapsed = append(j.elapsed, time.Since(start))
	j.processor = append(j.processor, state.UserTime()+state.SystemTime())
	j.peakBytes = max(j.peakBytes, peakMemory(state))
}

func (j *job) report(b *testing.B, prefix string) {
	b.ReportMetric(0, "ns/op") // it would be the sum of the jobs
	b.ReportMetric(medianMilliseconds(j.elapsed), prefix+"ms")
	b.ReportMetric(medianMilliseconds(j.processor), prefix+"cpu-ms")
	b.ReportMetric(j.peakBytes/(1<<20), prefix+"MiB")
}

func medianMilliseconds(times []time.Duration) float64 {
	return slices.Sorted(slices.Values(times))[len(times)/2].Seconds() * 1e3
}

func measure(b *testing.B, j *job) {
	for b.Loop() {
		j.run(b)
	}
	j.report(b, "")
}

// compare runs two jobs in turn, so that a busy moment slows them alike, and reports the first as a multiple of the other.
func compare(b *testing.B, j, other *job, otherName string) {
	for b.Loop() {
		j.run(b)
		other.run(b)
	}
	j.report(b, "")
	other.report(b, otherName+"-")
	b.ReportMetric(medianMilliseconds(j.elapsed)/medianMilliseconds(other.elapsed), "x-time")
	b.ReportMetric(medianMilliseconds(j.processor)/medianMilliseconds(other.processor), "x-cpu")
}

func againstOld(b *testing.B, path string) {
	if j := (&job{binary: *newBinary, path: path}); *oldBinary == "" {
		measure(b, j)
	} else {
		compare(b, j, &job{binary: *oldBinary, path: path}, "old")
	}
}
