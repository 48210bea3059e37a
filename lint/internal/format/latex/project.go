package latex

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/format/tex"
)

// The bounds on the search for a file's main file.
const (
	highestMain = 4    // folders above it
	mostVisits  = 2000 // to other files
)

// A project is the files around the one that is being read.
type project struct {
	path       string // of that file
	statements []statement
	limit      string // the folder outside which nothing is read; "" stands for that of the main file
	visits     int
}

// stepsAround returns the statements of the document that a file is part of. Those of the file itself are given, since it may not be saved.
func stepsAround(at syntax.Location, source string, statements []statement) []step {
	p := &project{statements: statements}
	if at.Path == "" {
		return (&walk{project: p}).alone()
	}
	p.path = filepath.Join(resolved(filepath.Dir(at.Path)), filepath.Base(at.Path))
	if at.Project != "" {
		p.limit = resolved(at.Project)
	} else if p.limit = nearest(filepath.Dir(p.path), ".git"); p.limit == "" {
		p.limit = nearest(filepath.Dir(p.path), ".silint.toml")
	}
	if !isMain(statements) {
		if steps := p.fromMainFiles(source); steps != nil {
			return steps
		}
	}
	steps, _ := p.from(p.path)
	if steps == nil {
		return (&walk{project: p}).alone()
	}
	return steps
}

func resolved(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// nearest returns the folder at or above one that has an entry of the given name, or "".
func nearest(folder, entry string) string {
	for {
		if _, err := os.Lstat(filepath.Join(folder, entry)); err == nil {
			return folder
		}
		if filepath.Dir(folder) == folder {
			return ""
		}
		folder = filepath.Dir(folder)
	}
}

func isMain(statements []statement) bool {
	return slices.ContainsFunc(statements, func(s statement) bool { return s.kind == loadsClass && s.name != "subfiles" })
}

var rootComment = scan.Pattern(`(?im)^%+\s*!\s*tex\s+root\s*=[ \t]*(.*\S)`)

// namedMain returns the main file that a file names for editors or for the subfiles package, or "".
func namedMain(source string, statements []statement) string {
	const head = 2000
	if match := rootComment().FindStringSubmatch(source[:min(len(source), head)]); match != nil {
		return match[1]
	}
	if i := slices.IndexFunc(statements, func(s statement) bool { return s.kind == loadsClass }); i >= 0 {
		return statements[i].options
	}
	return ""
}

// fromMainFiles returns the steps of the main file that is named, or else of those in the nearest folder that input the file.
func (p *project) fromMainFiles(source string) (steps []step) {
	folder := filepath.Dir(p.path)
	if name := namedMain(source, p.statements); name != "" {
		if steps, _ = p.from(filepath.Join(folder, withExtension(name))); steps != nil {
			return steps
		}
	}
	for range highestMain + 1 {
		if p.limit != "" && !isWithin(p.limit, folder) {
			break
		}
		for _, main := range p.mainFilesIn(folder) {
			if more, reached := p.from(main); reached {
				steps = append(steps, more...)
			}
		}
		if steps != nil || filepath.Dir(folder) == folder {
			break
		}
		folder = filepath.Dir(folder)
	}
	return steps
}

func isWithin(folder, path string) bool {
	relative, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(relative)
}

func withExtension(name string) string {
	if isSource(name) {
		return name
	}
	return name + ".tex"
}

func isSource(name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	return extension == ".tex" || extension == ".ltx"
}

// mainFilesIn returns the files of a folder that have a class or a body.
func (p *project) mainFilesIn(folder string) (paths []string) {
	entries, _ := os.ReadDir(folder) // a folder that cannot be read has none
	root, err := os.OpenRoot(folder)
	if err != nil {
		return nil
	}
	defer func() { _ = root.Close() }() // nothing was written
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		if !isSource(path) || path == p.path {
			continue
		}
		statements, _ := p.read(root, path)
		if isMain(statements) || slices.ContainsFunc(statements, func(s statement) bool { return s.kind == beginsBody }) {
			paths = append(paths, path)
		}
	}
	return paths
}

func (p *project) read(root *os.Root, path string) ([]statement, bool) {
	if path == p.path {
		return p.statements, true
	}
	if p.visits++; p.visits > mostVisits {
		return nil, false
	}
	return neighbours.statementsOf(root, path)
}

// from returns the steps of the document that has a given main file, and whether that inputs the project's file.
func (p *project) from(main string) (steps []step, reached bool) {
	root, err := os.OpenRoot(cmp.Or(p.limit, filepath.Dir(main)))
	if err != nil {
		return nil, false
	}
	defer func() { _ = root.Close() }() // nothing was written
	w := &walk{project: p, root: root, folder: filepath.Dir(main), seen: map[string]bool{}}
	if !w.enter(main, false) {
		return nil, false
	}
	reached = w.seen[p.path] || w.mayReach
	w.enter(p.path, false)
	return w.steps, reached
}

// A walk follows the inputs of one main file.
type walk struct {
	*project
	root     *os.Root
	folder   string // in which TeX runs
	seen     map[string]bool
	mayReach bool // a name that a macro completes fits the project's file
	steps    []step
}

// alone returns the steps of a file that has no neighbours.
func (w *walk) alone() []step {
	for i := range w.statements {
		w.steps = append(w.steps, step{&w.statements[i], inFile})
	}
	return w.steps
}

// enter adds the steps of a file and of those that it inputs, once. It reports whether the file is there.
func (w *walk) enter(path string, isPackage bool) bool {
	if w.seen[path] {
		return true
	}
	statements, ok := w.read(w.root, path)
	if !ok {
		return false
	}
	w.seen[path] = true
	for i := range statements {
		s := &statements[i]
		w.steps = append(w.steps, step{s, w.placeOf(path, isPackage)})
		switch s.kind {
		case inputsFile:
			w.input(path, s.name, isPackage)
		case loadsClass:
			w.enter(filepath.Join(w.folder, s.name+".cls"), true)
		case loadsPackage:
			for name := range strings.SplitSeq(s.name, ",") {
				if name = strings.TrimSpace(name); !isInTables[name] {
					w.enter(filepath.Join(w.folder, name+".sty"), true)
				}
			}
		}
	}
	return true
}

// isInTables has the packages whose local copies would only hide what the tables know of them.
var isInTables = tex.ByName(map[string]bool{"siunitx SIunits units gensymb textcomp upgreek array dcolumn tabularx tabulary": true})

func (w *walk) placeOf(path string, isPackage bool) place {
	switch {
	case path == w.path:
		return inFile
	case isPackage:
		return inPackage
	case w.seen[w.path]:
		return afterFile
	}
	return beforeFile
}

// input looks where TeX does, and then beside the file that asks, as the import and subfiles packages do.
func (w *walk) input(from, name string, isPackage bool) {
	if strings.ContainsAny(name, `#\`) {
		w.mayReach = w.mayReach || !isPackage && w.fits(name)
		return
	}
	for _, folder := range slices.Compact([]string{w.folder, filepath.Dir(from)}) {
		for _, candidate := range slices.Compact([]string{withExtension(name), name}) {
			if !filepath.IsAbs(candidate) && w.enter(filepath.Join(folder, candidate), isPackage) {
				return
			}
		}
	}
}

var computedPart = scan.Pattern(`#+\d|\\[a-zA-Z@]+(?:\{\}| )?`)

// fits reports whether a name such as chapters/#1 may stand for the project's file.
func (w *walk) fits(name string) bool {
	relative, err := filepath.Rel(w.folder, w.path)
	if w.visits++; err != nil || w.visits > mostVisits {
		return false
	}
	parts := computedPart().Split(strings.TrimPrefix(name, "./"), -1)
	for i, part := range parts {
		parts[i] = regexp.QuoteMeta(part)
	}
	fits, _ := regexp.MatchString(`^`+strings.Join(parts, ".*")+`(?:\.tex)?$`, filepath.ToSlash(relative)) // a name that is no pattern fits nothing
	return fits
}
