package evidence

import (
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
)

var foreignText = table{
	subject: "languages in which the letters are right as they are",
	only:    func(t *trial) bool { return t.isInProse() && !t.reading.Rivals.IsEmpty() },
	rows: []row{
		{
			name: "other-script", weight: ruledOut, reason: "the text around is in the script of these letters", example: "Давление равно. We saw 5 Ра there.",
			when: func(t *trial) bool { return t.rivalsIn(t.words().wide).Has(cue.OtherScript) },
		},
		{
			name: "ordinal", weight: ruledOut, reason: "in the Romance language around it, the sign marks an ordinal", example: "Isto é tudo. The angle 10º there.",
			when: func(t *trial) bool {
				return t.reading.Is(lexicon.Lookalike) && t.rivalsIn(t.words().wide).Has(cue.Romance)
			},
		},
	},
}

var highVoltages = table{
	subject: "MV for the millivolt",
	only:    func(t *trial) bool { return t.written == "MV" && t.reading.Is(lexicon.Miscased) },
	rows: []row{
		{
			name: "megavolts-meant", weight: ruledOut, reason: "its sentence has kilovolts, or a small number stands apart from it, so megavolts are meant", example: "The voltage goes from 100 kV to 1MV there.",
			when: func(t *trial) bool {
				const mostMegavolts = 25 // of an accelerator
				return t.sentenceMentions("kv") || t.isSpaced() && t.number.Value <= mostMegavolts
			},
		},
	},
}

var rivalWords = table{
	subject:   "words from a field in which the letters mean something else",
	only:      (*trial).heedsRivals,
	strongest: true,
	rows: []row{
		{
			name: "rival-next", weight: -9, reason: "the next word gives the letters another meaning", example: "A range of 2.5 m users.",
			when: func(t *trial) bool { return !t.rivalsIn(t.words().next).IsEmpty() },
		},
		{
			name: "rival-language", weight: -9, reason: "the letters are a word in the language of the sentence", example: "Das Kabel hat vielleicht 5 um",
			when: func(t *trial) bool {
				near := t.words().near
				if t.German {
					near = near.With(cue.German)
				}
				return t.rivalsIn(near).Meets(languages)
			},
		},
		{
			name: "rival-beside", weight: -7, reason: "a word within two words gives the letters another meaning", example: "The budget: about 2.5 m there.",
			when: func(t *trial) bool { return !t.rivalsIn(t.words().direct).IsEmpty() },
		},
		{
			name: "rival-in-sentence", weight: -5, reason: "a word in the sentence gives the letters another meaning", example: "The register that we like holds 21h now.",
			when: func(t *trial) bool { return !t.rivalsIn(t.words().near).IsEmpty() },
		},
		{
			name: "rival-in-paragraph", weight: -1, reason: "a word in the paragraph gives the letters another meaning", example: "Read the register. We like 24h there.",
			when: func(t *trial) bool { return !t.rivalsIn(t.words().wide).IsEmpty() },
		},
	},
}

var languages = cue.Of(cue.German, cue.Romance, cue.OtherScript)

// heedsRivals is false where a second symbol, or the very next word, shows the letters to be a unit.
func (t *trial) heedsRivals() bool {
	if !t.isInProse() || t.reading.Rivals.IsEmpty() || !t.isSingle() && t.second().Link != token.Per {
		return false
	}
	next := t.words().next
	return !t.isTopicIn(next) || !t.rivalsIn(next).IsEmpty()
}

// rivalsIn returns those of the cues that give the letters another meaning after a number of this size.
func (t *trial) rivalsIn(said cue.Set) cue.Set {
	rivals, value := t.reading.Rivals.Intersection(said), t.number.Value
	if value > 128 && t.reading.Unit.Symbol() == "g" && !cuesIn(t.Block.Column).Has(cue.Bytes) { // too many for a heap's gigabytes or a network's generation
		rivals = rivals.Without(cue.Bytes).Without(cue.Network)
	}
	if isStatusCode := value >= 200 && value < 600; !isStatusCode {
		rivals = rivals.Without(cue.Status)
	}
	return rivals
}
