package fix

import (
	"slices"

	"github.com/silint/silint/lint/internal/evidence"
	"github.com/silint/silint/lint/internal/prose"
)

// Why a finding has no safe fix. Each can follow "because".
const (
	doubtNoRewrite = "only the author can say what is meant"
	doubtComment   = "only its author knows what the comment is for"
	doubtQuery     = "the house style leaves this to the author"
	doubtReadings  = "there is more than one way to read it"
	doubtGuess     = "the right form is a guess"
	doubtUnit      = "another unit may be meant"
	doubtQuoted    = "it is in a quotation"
	doubtFileType  = "the file is not of a type that silint knows"
	doubtFrozen    = "a link, a reference or the layout depends on the exact text"
	doubtUnsure    = "it is inside markup that silint does not know"
	doubtMarkup    = "the fix could change the markup"
	doubtNoEdits   = "markup is in the way"
	doubtWithheld  = "the fix would change more than this text"
)

// doubtOf says why the reading leaves one of some rewrites unsafe whatever the markup, or returns "".
func doubtOf(s Subject, rewrite Rewrite, choices int) string {
	switch {
	case choices > 1:
		return doubtReadings
	case rewrite.Guess:
		return doubtGuess
	case s.Quantity != nil:
		return legible((*evidence.Handle)(s.Quantity).Quantity().Doubt())
	case s.Block.Footing == prose.Quoted:
		return doubtQuoted
	}
	return ""
}

// Doubt says why the proposal has no safe fix. It is "" if it has one.
func (p *Proposal) Doubt() string {
	switch {
	case len(p.Options) > 0:
		return p.Options[0].Doubt
	case p.Subject.Block == nil:
		return doubtComment
	}
	return doubtNoRewrite
}

// Withheld returns the proposal as it stands once its fix was tried, and changed more than its own text.
func (p Proposal) Withheld() *Proposal {
	p.Options = slices.Clone(p.Options)
	for i := range p.Options {
		p.Options[i].Doubt = doubtWithheld
	}
	return &p
}
