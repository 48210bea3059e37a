package rules

import (
	"regexp"
	"strings"
	"sync"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var centrifugalForce = &lint.Rule{
	ID:       "centrifugal-force",
	Severity: lint.Warning,
	Summary:  "A centrifuge's force is written as a number, × and an italic g.",
	Why: "This g is the acceleration of gravity, which is a quantity and so is italic. Upright and without the sign, it is the gram. " +
		"The rule looks only where the text speaks of spinning, and no other rule then reads that g as a unit. Plain text needs no italics.",
	Safety: "Safe if the number already has an x, or follows \"at\" in a sentence that has spoken of spinning. Otherwise the g may be grams.",
	Examples: []lint.Example{
		{Wrong: "Centrifuge the tubes at 16,000xg for 5 min.", Right: "Centrifuge the tubes at 16,000 × *g* for 5 min."},
		{Wrong: "The cells were spun at 300 g.", Right: "The cells were spun at 300 × *g*."},
	},
	Sources: houseStyle,
	Wording: true,
	Run: func(p *lint.Pass) {
		for _, passage := range p.Passages() {
			column, row := passage.Labels()
			isLabelled := speaksOfSpinning(column) || speaksOfSpinning(row)
			if !isLabelled && !speaksOfSpinning(passage.Text()) {
				continue
			}
			for _, f := range forcesIn(passage.Text()) {
				if stands, sure := f.weigh(isLabelled); stands {
					p.Claim(passage, f.whole())
					reportForce(p, passage, f, sure)
				}
			}
		}
	},
}

// A force is a number and a g, which may be a multiple of gravity.
type force struct {
	text        string // of its passage
	number, gap quantity.Span
}

func (f force) whole() quantity.Span {
	return quantity.Span{Start: f.number.Start, End: f.gap.End + len("g")}
}

const anySpace = `[\s\p{Zs}\x1f]`

var forcePatterns = sync.OnceValue(func() (p struct{ force, lead, tail, mass, setting, sentenceEnd, rightGap *regexp.Regexp }) {
	p.force = regexp.MustCompile(`((?:\d{1,3}(?:[,.'’\p{Zs}]\d{3})+|\d+(?:\.\d+)?)[kK]?)(` + anySpace + `{0,2}(?:[xX×✕*·]` + anySpace + `{0,2})?)[gG]`)
	p.lead = regexp.MustCompile(`(?:(?:^|\PL)(?:at|à|bei|при)|@)\s*(?:(?:about|approximately|least|[~≈≥>])\s*)?(?:[\d,.]+\s*(?:[-–]|to)\s*)?$`)
	p.tail = regexp.MustCompile(`^\s+(?:pellet|supernatant|fraction|spin|centrifug)`)
	p.mass = regexp.MustCompile(`^(?:\s*[/·⁻]|\s+(?:of|per|each|de|kg|m?[lL])\b)`)
	p.setting = regexp.MustCompile(`^(?:[,;]|\s+(?:for|at|and))\s+\d[\d.–-]*\s*(?:min|s\b|sec|h\b|hour|[°º])`)
	p.sentenceEnd = regexp.MustCompile(`(?s)^.*[.!?]\s+\p{Lu}`)
	p.rightGap = regexp.MustCompile(`^[\s\p{Zs}]×[\s\p{Zs}]$`)
	return p
})

func speaksOfSpinning(text string) bool {
	text = strings.ToLower(text)
	for _, stem := range [...]string{"entrifug", "entrífug", "microfuge", "ентрифуг", "离心", "遠心"} {
		if strings.Contains(text, stem) {
			return true
		}
	}
	for _, word := range [...]string{"spin", "spins", "spinning", "spun", "to pellet", "pelleted", "pelleting", "sedimented", "supernatant", "rcf"} {
		for range wholeWords(text, word) {
			return true
		}
	}
	return false
}

func forcesIn(text string) (forces []force) {
	for _, m := range forcePatterns().force.FindAllStringSubmatchIndex(text, -1) {
		if isWordEdge(text, m[0]) && isWordEdge(text, m[1]) {
			forces = append(forces, force{text, quantity.Span{Start: m[2], End: m[3]}, quantity.Span{Start: m[4], End: m[5]}})
		}
	}
	return forces
}

// weigh tells a force from a mass, in a passage that speaks of spinning.
func (f force) weigh(isLabelled bool) (stands, sure bool) {
	const reach, leastDigits = 200, 3 // no centrifuge runs at much less than 100 times gravity
	patterns, end := forcePatterns(), f.whole().End
	before, after := f.text[max(0, f.number.Start-reach):f.number.Start], f.text[end:min(len(f.text), end+reach)]
	number := f.text[f.number.Start:f.number.End]
	switch {
	case patterns.mass.MatchString(after):
		return false, false
	case strings.ContainsAny(f.text[f.gap.Start:f.gap.End], "xX×✕*·"):
		return true, true
	case len(number) < leastDigits, len(number) <= len("12.5") && strings.Contains(number, "."):
		return false, false
	}
	sentence := strings.ToLower(before[max(0, len(patterns.sentenceEnd.FindString(before))-1):])
	isSetAt := patterns.lead.MatchString(sentence[max(0, len(sentence)-reach/4):])
	isOverAKilogram := len(number) > leastDigits // which few rotors take
	if !speaksOfSpinning(sentence) && !isLabelled {
		return patterns.tail.MatchString(after) || (isSetAt || isOverAKilogram) && patterns.setting.MatchString(after), false
	}
	return isSetAt || isLabelled || isOverAKilogram || patterns.tail.MatchString(after) || patterns.setting.MatchString(after),
		isSetAt && !strings.Contains(sentence, "weigh")
}

func reportForce(p *lint.Pass, passage lint.Passage, f force, sure bool) {
	letter, gap := quantity.Span{Start: f.gap.End, End: f.whole().End}, f.text[f.gap.Start:f.gap.End]
	times := f.gap.Start + strings.Index(gap, "×")
	spacedByMath := times >= f.gap.Start && passage.InMath(quantity.Span{Start: times, End: times + 1})
	rewrite, problem := lint.Rewrite{}.GuessIf(!sure), ""
	if p.LacksItalic(passage, letter.Start) {
		rewrite, problem = rewrite.Italic(), "Set the g of a centrifugal force in italic"
	}
	if f.text[letter.Start] == 'G' {
		rewrite, problem = rewrite.Replace(letter, "g"), "Write a centrifugal force with a small italic g"
	}
	if !spacedByMath && !forcePatterns().rightGap.MatchString(gap) {
		rewrite, problem = rewrite.Replace(f.gap, " × "), "Write a centrifugal force with × and an italic g"
	}
	if problem != "" {
		p.ReportWords(passage, f.whole(), problem, rewrite)
	}
}
