package run

import (
	"errors"
	"fmt"

	"github.com/silint/silint/cmd/silint/internal/earlier"
	"github.com/silint/silint/cmd/silint/internal/git"
	"github.com/silint/silint/cmd/silint/internal/walk"
)

// askGit returns, for --since or --staged, each changed file with the changes of its repository.
func (r *run) askGit(paths []string) (map[string]*earlier.Changes, error) {
	flag := "--since " + r.Since
	if r.Staged {
		flag = "--staged"
	}
	byFile, asked, current := map[string]*earlier.Changes{}, map[string]bool{}, walk.RepositoryOf(walk.Real("."))
	for _, path := range paths {
		root := walk.RepositoryOf(walk.Real(path))
		if root == "" {
			return nil, fmt.Errorf("%s: %s is not in a git repository; run silint in a clone, or use a baseline", flag, path)
		}
		if asked[root] {
			continue
		}
		asked[root] = true
		changes, err := r.changesIn(git.Repository{Root: root, Current: root == current})
		if err != nil {
			return nil, fmt.Errorf("%s: %w", flag, err)
		}
		for file := range changes.Files() {
			byFile[file] = changes
		}
	}
	return byFile, nil
}

func (r *run) changesIn(repository git.Repository) (*earlier.Changes, error) {
	if r.Staged {
		return earlier.Staged(repository)
	}
	return earlier.Since(repository, r.Since)
}

// onlyStaged reports whether the text to check is not the one on disk.
func (r *run) onlyStaged(f walk.File) bool {
	changes := r.changes[f.Real]
	return changes != nil && changes.DiffersOnDisk(f.Real)
}

func (r *run) readStaged(f walk.File) ([]byte, error) {
	data, err := r.changes[f.Real].ReadStaged(f.Real, int64(r.MaxFileSize))
	if errors.Is(err, git.ErrTooLarge) {
		return nil, tooLarge(r.MaxFileSize)
	}
	return data, err
}
