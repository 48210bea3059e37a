package evidence

import (
	"slices"

	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
)

var unknownMarkup = table{
	only: func(c *candidate) bool { return c.hasStyleAt(c.Unit.Start, prose.Unsure) },
	rows: []row{{
		name: "doubtful-in-unknown-markup", reason: "in unknown markup only an unmistakable unit counts",
		example: "% LaTeX\n\\gadget{The cable is 25m long.}",
		when: func(c *candidate) bool {
			return !c.hasSureSymbol() && !c.isExpression() && (c.written != "V" || !c.isDecimal())
		},
	}},
}

var declaredUnits = table{
	only: (*candidate).isDeclared,
	rows: []row{{
		name: "declared", weight: +20, reason: "the markup says that it is a unit, and so it is what its letters say if they say anything",
		example: "% LaTeX\n\\SI{5}{G}",
		when: func(c *candidate) bool {
			isLiteral := func(r lexicon.Reading) bool { return r.Form == 0 && r.Unit == c.Terms[0].Spelling.Literal }
			return isLiteral(*c.reading) || !slices.ContainsFunc(c.Readings(), isLiteral)
		},
	}},
}
