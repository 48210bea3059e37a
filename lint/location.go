package lint

import "github.com/silint/silint/lint/internal/format/syntax"

// At returns the document as the file at a path, so that a check may read the files that define its markup,
// such as the main file of a LaTeX chapter. Any other document is checked by its own text alone.
//
// No file outside the project's folder is read. If project is empty, it is the file's git repository,
// or else the folder of its .silint.toml, or else that of its main file.
func (d *Document) At(path, project string) *Document {
	located := *d
	located.location = syntax.Location{Path: path, Project: project}
	return &located
}
