package evidence

import (
	"slices"

	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
)

// chooseReading scores each reading and leaves the best in hand.
func (c *candidate) chooseReading() {
	if c.Trace != nil {
		c.Trace.Priors, c.Trace.Notes = nil, slices.DeleteFunc(c.Trace.Notes, func(n Note) bool { return n.Effect != Proves })
	}
	readings := c.Readings()
	for rank := range readings {
		c.read(rank)
		c.Scores[rank] = int16(c.score())
	}
	scores := c.Scores[:len(readings)]
	c.Chosen = slices.Index(scores, slices.Max(scores))
	// Letters that are right as they stand are not respelled on a close guess. The finding then asks which is meant.
	for rank := range readings {
		if readings[c.Chosen].Guess && readings[rank].Form == 0 && c.IsOpen(rank) && scores[c.Chosen]-scores[rank] < openWithin {
			c.Chosen = rank
		}
	}
	c.read(c.Chosen)
}

func (c *candidate) score() int {
	const hopeless = -9 // the prior of an everyday word
	start := c.startingScore()
	if c.Trace != nil {
		c.Trace.Priors = append(c.Trace.Priors, start)
	}
	switch {
	case c.BesideName, start <= hopeless && c.isSingle() && !c.isDeclared():
		return start
	case c.isPlainlyRight() && !c.hasOtherMeanings():
		return start
	case c.hasOtherMeaning(silences):
		return start + ruledOut
	}
	return start + c.weightOfRows()
}

// startingScore is the prior of the reading in hand, where the candidate stands.
func (c *candidate) startingScore() int {
	switch {
	case c.BesideName:
		return sure
	case c.setting == alone && c.mayBeAcronym():
		return min(c.reading.Spaced, Likely+1)
	case c.setting == uprightInMath:
		return max(c.prior, c.reading.Spaced)
	case c.setting == italicInMath:
		return 0 // the priors are those of prose, and say nothing of algebra
	}
	return c.prior
}

// isPlainlyRight recognises 5 kg, 5%, 5° and 5-metre, which are most quantities and need no evidence.
func (c *candidate) isPlainlyRight() bool {
	r := c.reading
	hasUsualGap := c.isSpaced() || r.Unit.Root() == "%" || r.Unit.Root() == "°" && r.Form == 0 || c.Gap == token.Hyphen && r.Form == lexicon.Name
	return c.isInProse() && len(c.Readings()) == 1 && r.IsSurelyAUnit() && !r.Is(^lexicon.Name) && hasUsualGap && !c.number.Is(token.ZeroPadded)
}
