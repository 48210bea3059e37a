package rules

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var abbreviation = &lint.Rule{
	ID:       "abbreviation",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A unit is written as its symbol or its name, never abbreviated.",
	Why: "Forms such as sec, hrs, cc, sq m, kph and mcg vary from writer to writer, and m for minutes reads as metres. The " +
		"strict profile adds amps and bps.",
	Safety: safeWithProof + " Never for m as minutes, nor for deg where a temperature may be meant. The fix also drops " +
		"the abbreviation's full stop where the sentence plainly goes on.",
	Examples: []lint.Example{
		{Wrong: "Wait 30 sec, or 2 hrs at most.", Right: "Wait 30 s, or 2 h at most."},
		{Wrong: "The limit is 50 kph.", Right: "The limit is 50 km/h."},
		{Wrong: "Turn it by 45 deg.", Right: "Turn it by 45°."},
	},
	Sources: lint.Sources{In2019: "5.2", In2006: "5.1 and summary", Others: []string{sp811 + "6.1.8"}},
	Run: func(p *lint.Pass) {
		for q, t := range terms(p) {
			reportAbbreviation(p, q, t)
		}
	},
}

func reportAbbreviation(p *lint.Pass, q *quantity.Quantity, t quantity.Term) {
	const problem = "Use the unit's symbol, not an abbreviation"
	gap, at := q.Gap()
	written := q.Text(t.Span())
	switch root := t.Unit().Root(); {
	case t.Is(quantity.Abbreviated) && root == "°" && gap != quantity.NoNumber && len(q.Terms()) == 1:
		if t.Power() == 1 { // the square degree has no other symbol than deg²
			rewrite := lint.Rewrite{}.Replace(quantity.Span{Start: at.Start, End: t.Span().End}, "°")
			p.Report(q, problem, withoutStop(q, t, rewrite.GuessIf(gap != quantity.Space || q.SentenceSays("temperature")))...)
		}
	case t.Is(quantity.Abbreviated):
		if written == strings.ToLower(written) || !q.Language().AbbreviationStop { // as in the German Sec.
			p.Report(q, problem, withoutStop(q, t, respellings(p, q, t)...)...)
		}
	case !p.In(lint.Strict):
	case root == "A" && t.Is(quantity.Name) && strings.HasSuffix(strings.TrimSuffix(strings.ToLower(written), "s"), "amp"):
		p.Report(q, problem, lint.Rewrite{}.Replace(t.Span(), t.Symbol()))
	case dataRates[root] != "":
		symbols := t.Unit().Prefix().Symbol() + dataRates[root]
		p.Report(q, problem, lint.Rewrite{}.Replace(t.Span(), cmp.Or(p.Spell(symbols), symbols)).GuessIf(!isSure(q, t) || regroups(t, symbols)))
	}
}

var dataRates = map[string]string{"bps": "bit/s", "Bps": "B/s"}

// withoutStop makes the rewrites drop the abbreviation's own full stop, unless that may also end the sentence.
func withoutStop(q *quantity.Quantity, t quantity.Term, rewrites ...lint.Rewrite) []lint.Rewrite {
	rest, stopped := strings.CutPrefix(q.After(), ".")
	if !stopped || t.Span().End != q.Span().End {
		return rewrites
	}
	word := wordAfterStop(q)
	if word.Gap == "." {
		return rewrites
	}
	next := firstRune(word.Text)
	sure := strings.ContainsAny(rest[:min(len(rest), 1)], ",;:") || closesAside(q.Before(), rest) ||
		unicode.IsLower(next) && (writesCapitals(q.Before()) || word.Says("never-starts-sentence", "seldom-starts-sentence"))
	likely := unicode.IsLower(next) || unicode.IsDigit(next) && t.Symbol() == "°" || oneOf(word.Text, "N S E W")
	for i, rewrite := range rewrites {
		if sure || likely {
			rewrites[i] = rewrite.Replace(stopAfter(q), "").GuessIf(!sure)
		} else {
			rewrites[i] = rewrite.GuessIf(!endsSentence(q, t))
		}
	}
	return rewrites
}

// closesAside reports whether the text after a full stop closes a bracket that holds no sentence, as in "(lat. 35 deg.)".
func closesAside(before, rest string) bool {
	const longest = 40
	before = before[max(0, len(before)-longest):]
	open := strings.LastIndexAny(before, "()")
	if open < 0 || before[open] != '(' || !strings.HasPrefix(rest, ")") {
		return false
	}
	first, _ := utf8.DecodeRuneInString(before[open+1:])
	return !unicode.IsUpper(first)
}

// endsSentence reports whether the text after a full stop plainly starts anew. After deg., a capital may be that of Fahr. or Lat.,
// and in German that of any noun.
func endsSentence(q *quantity.Quantity, t quantity.Term) bool {
	rest := strings.TrimLeft(q.After()[len("."):], " \n()\"“”")
	next, _ := utf8.DecodeRuneInString(rest)
	mayBeNoun := t.Symbol() == "°" || q.Language().CapitalNouns
	return rest == "" || unicode.IsControl(next) || unicode.IsUpper(next) && (!mayBeNoun || q.Word(1).Says("common", "starts-sentence"))
}
