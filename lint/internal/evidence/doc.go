// Package evidence decides which candidates are quantities, what they mean, and whether a fix to one can be safe.
//
// Each kind of evidence is a row with a name, a reason and an example, and belongs to one of the four stages in row.go.
// Within a stage, order never matters. What else a symbol may mean is data, in meanings.toml.
// docs/recognition.md describes the whole.
package evidence
