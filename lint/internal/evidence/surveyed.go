package evidence

import (
	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// A few dozen spellings make up most faults, and surveys have seen enough of each to trust it.

// surveyedSymbols are what the surveyed spellings stand for. Sizes and rates of data up to tera are surveyed too.
const surveyedSymbols = "Hz kHz MHz GHz ns µs ms s min h yr nm µm mm cm km ft ng µg mg kg µL µl mL ml µM mM ° °C °F m² km² cm³ lb " +
	"mV V kV µA mA mAh mW kW MW GW mWh Wh kWh MWh GWh Ω kΩ MΩ pF nF µF nH µH dB dBm dBA rpm hPa kPa MPa mmHg mmol kJ kcal keV MeV"

const tera = 12 // the prefix's exponent

const rareForms = lexicon.CapitalName | lexicon.ItalicLetters | lexicon.SplitPrefix | lexicon.CompoundPrefix | lexicon.KilogramPrefix |
	lexicon.ForbiddenPrefix | lexicon.LonePrefix | lexicon.Obsolete | lexicon.RunTogether

// isSurveyedAs is true of the likes of 16GB, 3.3V, 5 mins, 20ul and 9.8m/s², under a reading of the first term.
func (q *Quantity) isSurveyedAs(r *lexicon.Reading) bool {
	first := q.Terms[0]
	written := q.Text(first.Span)
	isData := lexicon.IsData(r.Dimension) && r.Unit.Prefix().Exponent() <= tera
	switch {
	case hasRareForm(r), isLikeTicker(written):
		return false
	case r.Is(lexicon.Name):
		return q.Gap != token.Attached || isData
	case r.Form == 0 && q.isSpaced() && first.Exponent > 0 && !first.Flat:
		return r.Unit.Everyday()
	case len(written) > 1:
		isKnown := isData || chars.HasField(surveyedSymbols, withMicroSign(r.Symbol))
		isUsualSlip := isData || r.Unit.Root() == "Hz" || !r.Guess && max(r.Attached, r.Spaced) >= Certain-1
		return isKnown && isUsualSlip
	case len(q.Terms) > 1:
		return r.Form == 0 && q.Terms[1].Link == token.Solidus && q.Gap != token.Hyphen
	}
	return written == "V" && q.Gap != token.Hyphen || r.Form == 0 && first.Exponent > 1 && !first.Flat
}

// hasRareForm makes an exception of 10k ohm and 5 mins, which are common.
func hasRareForm(r *lexicon.Reading) bool {
	if r.Is(lexicon.SplitPrefix) && r.Topic.Has(cue.Resistance) {
		return false
	}
	return r.Is(rareForms) || r.Is(lexicon.Plural) && r.Dimension != unit.Time
}

// isLikeTicker recognises a small letter before several capitals, as in gOHM.
func isLikeTicker(written string) bool {
	return len(written) > len("mAH") && chars.IsLower(written[0]) && chars.IsAllCaps(written[1:])
}
