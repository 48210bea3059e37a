// Bench measures what docs/performance.md states. Run it with "make bench".
//
//	bench BINARY [FOLDER]
//
// Without a folder it measures on generated documents.
package main

import (
	"fmt"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// A document is one file of the measured set.
type document struct{ name, text string }

// A bench holds what all measurements share.
type bench struct {
	binary, scratch string
	documents       []document
}

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 || len(os.Args) > 3 {
		log.Fatal("usage: bench BINARY [FOLDER]")
	}
	if err := run(os.Args[1], os.Args[2:]); err != nil {
		log.Fatal(err)
	}
}

func run(binary string, folder []string) (err error) {
	var b bench
	if b.binary, err = filepath.Abs(binary); err != nil {
		return err
	}
	if len(folder) == 0 {
		b.documents = generate(200, 12_000)
	} else if b.documents, err = load(folder[0]); err != nil {
		return err
	}
	if b.scratch, err = os.MkdirTemp("", "silint-bench"); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(b.scratch) }()

	fmt.Printf("%d documents, %.1f MB, every rule on\n\n", len(b.documents), float64(size(b.documents))/1e6)
	for _, measure := range []func() error{b.againstParser, b.tree, b.startUp, b.growth, b.manyFiles, b.hostile} {
		if err := measure(); err != nil {
			return err
		}
	}
	return nil
}

func load(folder string) ([]document, error) {
	var documents []document
	err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !slices.Contains([]string{".md", ".markdown", ".mdx", ".txt"}, filepath.Ext(path)) {
			return err
		}
		data, err := os.ReadFile(path)
		documents = append(documents, document{entry.Name(), string(data)})
		return err
	})
	if err == nil && size(documents) == 0 {
		err = fmt.Errorf("%s: no documents", folder)
	}
	return documents, err
}

func size(documents []document) (bytes int) {
	for _, d := range documents {
		bytes += len(d.text)
	}
	return bytes
}

// write saves count files in a new folder, going round the documents, and returns the folder.
func (b *bench) write(name string, documents []document, count int) (string, error) {
	const perFolder = 500
	root := filepath.Join(b.scratch, name)
	for i := range count {
		folder, d := filepath.Join(root, fmt.Sprint(i/perFolder)), documents[i%len(documents)]
		if err := os.MkdirAll(folder, 0o755); err != nil {
			return "", err
		}
		if err := os.WriteFile(filepath.Join(folder, fmt.Sprintf("%d-%s", i, d.name)), []byte(d.text), 0o644); err != nil {
			return "", err
		}
	}
	return root, nil
}

// medians times the jobs in turn, so that a busy moment slows them alike, and returns each one's median.
func medians(rounds int, jobs ...func() error) ([]time.Duration, error) {
	times := make([][]time.Duration, len(jobs))
	for range rounds {
		for i, job := range jobs {
			start := time.Now()
			if err := job(); err != nil {
				return nil, err
			}
			times[i] = append(times[i], time.Since(start))
		}
	}
	middle := make([]time.Duration, len(jobs))
	for i := range times {
		slices.Sort(times[i])
		middle[i] = times[i][rounds/2]
	}
	return middle, nil
}

// compare prints how many times as long the first job takes as the second.
func compare(what, goal string, rounds int, first, second func() error) error {
	t, err := medians(rounds, first, second)
	if err != nil {
		return fmt.Errorf("%s: %w", what, err)
	}
	fmt.Printf("%-46s %9.2f ms / %8.2f ms = %5.2f  (goal: %s)\n", what, t[0].Seconds()*1e3, t[1].Seconds()*1e3, float64(t[0])/float64(t[1]), goal)
	return nil
}
