package lint

// Severity says how much a finding matters.
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// A Position is a place in a document.
type Position struct {
	Line   int // from 1
	Column int // from 1, in Unicode code points
	Offset int // from 0, in bytes of Document.Text
}

// A Finding is one fault.
type Finding struct {
	Rule       string
	Severity   Severity
	Message    string   // what is wrong, and the right form
	Text       string   // Document.Text from Start to End
	Start, End Position // End is exclusive
	Source     string   // the section of the standard
	Fixes      []Fix    // alternatives: more than one means that the reading is open

	Problem     string   // what is wrong, as Message starts
	Suggestions []string // the right form under each reading once all the quantity's faults are fixed, as Message ends
	Part        string   // in a notebook, a Word file or XML, where it is: "cell 3", "footnotes", "Table 1, row 3"
	Doubt       string   // why it has no safe fix, in words that can follow "because"; "" if it has one
}

// A Fix is one way to fix a finding.
type Fix struct {
	Title string // names the final form: "Write 10 µF", or "One step toward 10 µF" if other fixes are needed too
	Safe  bool   // the reading is certain, and nothing changes but the visible text
	Edits []Edit // in order, and not overlapping
}

// An Edit replaces the source from Start to End.
type Edit struct {
	Start, End Position
	Text       string
	Upright    bool // in a Word file, the text is also taken out of italics
	Italic     bool // in a Word file, the letter before End is also set in italic
}
