package evidence

import (
	"slices"

	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
)

var openReadings = table{
	subject: "how sure the chosen reading is, and the list that it is in",
	rows: []row{
		{
			name: "only-likely", reason: "the reading is likely, but not certain", example: "We saw 12V there.",
			when: func(t *trial) bool { return t.score() < Certain },
		},
		{
			name: "list-of-literals", reason: "it is in one list with what may be a name or a value to type",
			example: "It can be set to one of 10ms, 20ms, 30ms, 40ms, 50ms, 60ms, 70ms or 80ms.",
			when:    func(t *trial) bool { return t.followsLiteral && t.isAttached() },
		},
		{
			name: "parted-letters", reason: "where one symbol ends and the next begins is a guess", example: "It conducts 401 J/molK there.",
			when: (*trial).hasGuessedTerm,
		},
		{
			name: "quoted-spelling", reason: "with no number and no brackets, it may quote a spelling or a record in a table", example: "It is given in units of KHz there.",
			when: func(t *trial) bool {
				return t.Lead == token.Counted || t.Lead != token.SetApart && (t.isSingle() || t.Block.Kind == prose.Cell)
			},
		},
		{
			name: "close-second", reason: "a unit of another kind is almost as likely", example: "Heat milk to about 5.5 C from 2 °C.",
			when: func(t *trial) bool { return t.anyOtherKind(t.isOpen) },
		},
		{
			name: "maybe-minutes", reason: "the letters are also likely to be short for a unit of another kind, as m is for minutes", example: "Lay a cable of about 5m after a long wait.",
			when: func(t *trial) bool {
				return t.anyOtherKind(func(rank int) bool { return t.Scores[rank] >= Likely && t.Readings()[rank].Is(lexicon.Abbreviated) })
			},
		},
		{
			name: "guessed-symbol", reason: "what the letters are short for is a guess, and a space alone could change their meaning", example: "The timeout 5m passed.",
			when: func(t *trial) bool {
				return t.reading.Guess && t.reading.Is(lexicon.Abbreviated|lexicon.Obsolete) && !t.reading.Is(lexicon.Name)
			},
		},
	},
}

func (t *trial) hasGuessedTerm() bool {
	return slices.ContainsFunc(t.Terms, func(term token.Term) bool { return term.Guessed })
}

// anyOtherKind reports whether the condition holds for a reading that measures something else and needs no change of case.
func (t *trial) anyOtherKind(holds func(rank int) bool) bool {
	readings := t.Readings()
	for rank := range readings {
		if r := &readings[rank]; r.Dimension != t.reading.Dimension && !r.Is(lexicon.Miscased) && t.competes(rank) && holds(rank) {
			return true
		}
	}
	return false
}
