package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
)

// isTouchedOnLeft reports whether something touches the number.
// What joins it to the quantity before does no harm: 5V/2A, 1kVA-3kVA, 1A@5V.
func (t *trial) isTouchedOnLeft() bool {
	if t.isAlone() || t.left.isOpen() {
		return false
	}
	at, previous := t.left.markAt, t.PreviousEnd
	return at != previous && t.Start() != previous && (t.left.mark != '-' || at-1 != previous)
}

// isListed reports whether the word before is another quantity's unit, and so no name.
func (t *trial) isListed() bool { return t.left.mark == ' ' && t.left.markAt == t.PreviousEnd }

func (t *trial) followsSpace() bool { return !t.isAlone() && t.left.mark == ' ' && !t.isListed() }

func (t *trial) followsTimesSign() bool {
	return t.left.isX() && (t.left.word == "" || t.left.wordStartsWithDigit())
}

// isScrewSize recognises M3x10mm.
func (t *trial) isScrewSize() bool {
	return t.left.mark == 'M' && t.left.word == "" && len(t.Numbers) == 2 && t.number.Joint == token.Times
}

func (t *trial) followsCode() bool { return t.left.mark == '@' || t.left.mark == prose.Opaque }

func (t *trial) followsDash() bool { return chars.IsHyphen(t.left.mark) || t.left.mark == '–' }

// followsModifier tells sub-10ms from A100-40GB.
func (t *trial) followsModifier() bool {
	return chars.HasField("sub under over near non approx about to by a per", strings.ToLower(t.left.word)) && t.byteAt(t.left.wordAt-1) != '-'
}

func (t *trial) followsWordAndComma() bool {
	return t.left.joinsWord(',') && !t.left.wordStartsWithDigit()
}

// followsNumberAndSlash recognises a list such as 1/2/5 kg.
func (t *trial) followsNumberAndSlash() bool {
	return t.left.mark == '/' && t.left.wordStartsWithDigit() && chars.IsDigit(t.left.word[len(t.left.word)-1])
}

func (t *trial) followsWordAndSlash() bool {
	return t.left.joinsWord('/') && !t.followsNumberAndSlash()
}

// startsPath tells /5kg and ~/5kg from the second half of "3 /5kg".
func (t *trial) startsPath() bool {
	e := &t.left
	if e.mark != '/' || e.word != "" {
		return false
	}
	if e.beyond == ' ' || e.beyond == '\n' {
		return !chars.IsDigit(t.byteAt(e.markAt-2)) && e.markAt-1 != t.PreviousEnd
	}
	return e.beyond == 0 || e.beyond == prose.Opaque || strings.ContainsRune(".~*", e.beyond)
}

// endsListOfModels recognises ATmega48/88/328PB.
func (t *trial) endsListOfModels() bool {
	end := t.left.wordAt
	if !t.followsNumberAndSlash() || t.byteAt(end-1) != '/' {
		return false
	}
	list := t.Block.Text[min(max(0, end-chars.LongestWord, t.PreviousEnd), end):end]
	head := strings.TrimRight(list, "0123456789./")
	return head != "" && (chars.IsASCIILetter(head[len(head)-1]) || list[len(head)] == '/')
}

func (t *trial) isQuoted() bool {
	return t.left.isOneOf(`"'“‘「`) && t.right.isOneOf(`"'”’」`)
}

// followsOption recognises -t 30s and --max-wait 30s.
func (t *trial) followsOption() bool {
	start := t.left.wordAt
	for t.byteAt(start-1) == '-' && chars.IsLower(t.byteAt(start-2)) && t.left.markAt-start < chars.LongestWord {
		_, start = chars.WordBefore(t.Block.Text, start-1)
	}
	hasDashes := t.byteAt(start-1) == '-' && (t.byteAt(start-2) == '-' || t.byteAt(start-2) <= ' ')
	return hasDashes && t.left.word != "" && chars.IsASCIILetter(t.byteAt(start))
}
