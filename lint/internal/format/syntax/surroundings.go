package syntax

// A Location is where a source lies on disk. The zero value is that of a string, which has no neighbours.
type Location struct {
	Path    string // of the file
	Project string // the folder outside which nothing is read; if it is empty, the format finds it
}

// Declared holds the names of a project's own markup, by how the settings say that its content is read.
type Declared struct{ Text, Math, Ignore []string }

// A Situated is a Syntax whose markup may be defined in other files, or in the settings.
type Situated interface {
	// Situate is called before Read.
	Situate(at Location, declared Declared)
}

// A Commenter is the Syntax of a source that takes queries as comments.
type Commenter interface {
	// Comment returns, in order, one edit for each comment that the source does not have yet. None changes how it renders.
	Comment(queries []Query) []Edit
}

// A Query is a note that stands apart from its text.
type Query struct {
	Note
	Subject string // the text as the reader sees it
	Author  string
}
