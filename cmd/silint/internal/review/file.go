package review

import (
	"errors"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/silint/silint/lint"
)

// A File is a document under review.
type File struct {
	path   string
	linter *lint.Linter
	state
}

// A state is what answers change. Its parts are replaced and never written to, so a copy can be gone back to.
type state struct {
	result    *lint.Result
	open      map[mark]bool // the findings that are still to be settled
	questions []doubt       // those of them that have a fix which the file's encoding can hold, in order
	fixed     int
}

// A doubt is a quantity to ask about.
type doubt struct {
	lint.Repair
	spelling string // the same for those that differ in nothing but their number
}

// A mark follows a finding from one check of the document to the next.
type mark struct {
	offset int
	rule   string
}

func markOf(f lint.Finding) mark { return mark{f.Start.Offset, f.Rule} }

// NewFile readies some of a result's findings for review. One that an accepted fix brings about is not asked about.
func NewFile(path string, linter *lint.Linter, result *lint.Result, findings []lint.Finding) *File {
	f := &File{path: path, linter: linter, state: state{open: map[mark]bool{}}}
	for _, finding := range findings {
		f.open[markOf(finding)] = true
	}
	f.advance(result, nil)
	return f
}

// Result returns the check of the document with all that was accepted.
func (f *File) Result() *lint.Result { return f.result }

// Fixed returns the number of findings whose fix was accepted.
func (f *File) Fixed() int { return f.fixed }

// HasQuestions reports whether anything is left to ask.
func (f *File) HasQuestions() bool { return len(f.questions) > 0 }

// advance moves on to the check that follows some edits, which are in order.
func (f *File) advance(result *lint.Result, edits []lint.Edit) {
	open := make(map[mark]bool, len(f.open))
	for m := range f.open {
		open[m.after(edits)] = true
	}
	f.result, f.open, f.questions = result, open, nil
	findings := slices.DeleteFunc(slices.Clone(result.Findings), func(finding lint.Finding) bool { return !open[markOf(finding)] })
	for _, repair := range result.Repairs(findings) {
		if repair.Fixes = slices.DeleteFunc(repair.Fixes, f.cannotHold); len(repair.Fixes) > 0 {
			f.questions = append(f.questions, doubt{repair, spelling(repair)})
		}
	}
}

func (m mark) after(edits []lint.Edit) mark {
	moved := m
	for _, e := range edits {
		if e.End.Offset > m.offset {
			break
		}
		moved.offset += len(e.Text) - (e.End.Offset - e.Start.Offset)
	}
	return moved
}

func (f *File) cannotHold(fix lint.Fix) bool {
	return slices.ContainsFunc(fix.Edits, func(e lint.Edit) bool { return f.result.Document().CanHold(e.Text) != nil })
}

// settle has some questions never asked again.
func (f *File) settle(questions ...doubt) {
	f.open = maps.Clone(f.open)
	for _, q := range questions {
		for _, finding := range q.Findings {
			delete(f.open, markOf(finding))
		}
	}
	f.questions = slices.DeleteFunc(slices.Clone(f.questions), func(q doubt) bool { return !f.open[markOf(q.Findings[0])] })
}

// accept makes the fix of one reading in each question. One whose edits reach into those of the one before stays open.
func (f *File) accept(reading int, questions ...doubt) error {
	var edits []lint.Edit
	var taken []doubt
	for _, q := range questions {
		if next := q.Fixes[reading].Edits; len(edits) == 0 || edits[len(edits)-1].End.Offset < next[0].Start.Offset {
			edits, taken = append(edits, next...), append(taken, q)
		}
	}
	if err := f.apply(edits, taken...); err != nil {
		return err
	}
	for _, q := range taken {
		f.fixed += len(q.Findings)
	}
	return nil
}

// apply makes the edits that settle some questions.
func (f *File) apply(edits []lint.Edit, settled ...doubt) error {
	result, err := f.linter.Apply(f.result, edits)
	if err == nil {
		f.settle(settled...)
		f.advance(result, edits)
	}
	return err
}

func (f *File) canIgnore(q doubt) bool {
	_, ok := f.linter.SuppressAll(f.result, q.Findings)
	return ok
}

// ignore writes a comment that silences each of the question's findings.
func (f *File) ignore(q doubt) error {
	edit, ok := f.linter.SuppressAll(f.result, q.Findings)
	if !ok {
		return errors.New("no comment can stand here without changing how the document looks")
	}
	return f.apply([]lint.Edit{edit}, q)
}

// alike returns the questions of one spelling.
func (f *File) alike(spelling string) (questions []doubt) {
	for _, q := range f.questions {
		if q.spelling == spelling {
			questions = append(questions, q)
		}
	}
	return questions
}

var number = regexp.MustCompile(`[-+−]?(\d*[.,])*\d+`)

// spelling joins what is written and what each fix would write, each without its first number.
func spelling(r lint.Repair) string {
	forms := number.Split(r.Text, 2)
	for _, fix := range r.Fixes {
		forms = append(forms, number.Split(fix.Title, 2)...)
	}
	return strings.Join(forms, "\x00")
}
