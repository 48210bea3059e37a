package syntax

import "github.com/silint/silint/lint/internal/prose"

// A Signer is a Container whose changes and comments bear a name.
type Signer interface {
	// SignedBy returns the same file, which signs with that name from then on. The empty name stands for "silint".
	SignedBy(author string) Container
}

// A Remarker is a Container that shows what an earlier run has raised in it.
type Remarker interface {
	// Remarks returns the tracked changes and the queries, in the order of Text.
	Remarks() ([]Remark, error)
	// WhyNoComments says why the file has no place for a comment, or returns "".
	WhyNoComments() string
}

// A Remark is a tracked change or a query.
type Remark struct {
	prose.Range        // in the container's Text, where changes are accepted
	Original    string // what a change replaced, or what a query asks about
	Query       string // the comment's text; "" for a change
	Answered    bool
}
