// Package git asks git about a repository.
package git

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// hookVariables tie git to the repository and the folder in which a hook was started.
var hookVariables = []string{"GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE"}

// Run runs git in a folder, as if no hook had started silint.
func Run(dir string, args ...string) (stdout, stderr string, err error) {
	return run(dir, hookVariables, args)
}

func run(dir string, unset, args []string) (stdout, stderr string, err error) {
	// The file system monitor is a program that the repository's own configuration names.
	command := exec.Command("git", append([]string{"-c", "core.fsmonitor="}, args...)...)
	command.Dir = dir
	command.Env = slices.DeleteFunc(command.Environ(), func(setting string) bool {
		name, _, _ := strings.Cut(setting, "=")
		return slices.Contains(unset, name) || name == "GIT_DIFF_OPTS" // it would win over --unified
	})
	var warnings bytes.Buffer
	command.Stderr = &warnings
	out, err := command.Output()
	return string(out), warnings.String(), err
}

// A Repository is a work tree.
type Repository struct {
	Root string // absolute, with symbolic links resolved
	// Current says that the working directory is in it. A hook's index then counts, which "git commit --all" keeps apart.
	Current bool
}

// Path makes absolute a path that git has printed.
func (r Repository) Path(listed string) string { return filepath.Join(r.Root, listed) }

// Output returns what a git command prints. Its paths are no patterns.
func (r Repository) Output(args ...string) (string, error) {
	unset := hookVariables
	if r.Current {
		unset = slices.DeleteFunc(slices.Clone(unset), func(name string) bool { return name == "GIT_INDEX_FILE" })
	}
	out, complaint, err := run(r.Root, unset, append([]string{"--literal-pathspecs"}, args...))
	if err == nil {
		return out, nil
	}
	if errors.Is(err, exec.ErrNotFound) {
		return "", errors.New("git is not on the PATH; install it, or use a baseline")
	}
	return "", fmt.Errorf("git %s: %s", args[0], cmp.Or(strings.Join(strings.Fields(complaint), " "), err.Error()))
}

// Fields returns what a git command prints with -z.
func (r Repository) Fields(args ...string) ([]string, error) {
	out, err := r.Output(args...)
	return strings.FieldsFunc(out, func(r rune) bool { return r == 0 }), err
}

func (r Repository) line(args ...string) (string, error) {
	out, err := r.Output(args...)
	return strings.TrimSpace(out), err
}

// Commit returns the id of the commit that a revision names.
func (r Repository) Commit(revision string) (id string, ok bool) {
	id, err := r.line("rev-parse", "--quiet", "--verify", revision+"^{commit}")
	return id, err == nil
}

// MergeBase returns the commit at which HEAD branched off from a revision. Its errors say what to do.
func (r Repository) MergeBase(revision string) (string, error) {
	const deepen = "run git fetch --unshallow, or check out with fetch-depth: 0 on GitHub or GIT_DEPTH: 0 on GitLab"
	if strings.HasPrefix(revision, "-") {
		return "", errors.New("that is no revision; name a branch, a tag or a commit")
	}
	commit, exists := r.Commit(revision)
	if exists {
		if base, err := r.line("merge-base", commit, "HEAD"); err == nil {
			return base, nil
		}
	}
	switch shallow, err := r.line("rev-parse", "--is-shallow-repository"); {
	case err != nil:
		return "", err
	case shallow == "true" && exists:
		return "", errors.New("this shallow clone does not reach back to the merge base; " + deepen)
	case shallow == "true":
		return "", errors.New("unknown revision in this shallow clone; " + deepen)
	case exists:
		return "", errors.New("it has no history in common with HEAD; name a revision that this branch started from")
	}
	if _, ok := r.Commit("origin/" + revision); ok {
		return "", fmt.Errorf("unknown revision; did you mean origin/%s?", revision)
	}
	return "", errors.New("unknown revision; name a branch, a tag or a commit, and git fetch it first if it is remote")
}

// ErrTooLarge is what Blob returns past its limit.
var ErrTooLarge = errors.New("the blob is too large")

// Blob returns a version of a file as git would check it out at a path.
func (r Repository) Blob(id, path string, limit int64) ([]byte, error) {
	digits, err := r.line("cat-file", "-s", id)
	if err != nil {
		return nil, err
	}
	if size, _ := strconv.ParseInt(digits, 10, 64); size > limit {
		return nil, ErrTooLarge
	}
	contents, err := r.Output("cat-file", "--filters", "--path="+path, id)
	return []byte(contents), err
}
