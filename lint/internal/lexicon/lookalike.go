package lexicon

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/silint/silint/lint/internal/chars"
)

// Cyrillic and Greek letters, each followed by the letter it looks like.
const homoglyphs = "АAВBСCЕEНHКKМMРPТTЅSЈJаaсcеeоoрpѕsкkΑAΒBΕEΗHΚKΜMΝNΡPΤTοoκk"

// lookalike reads a word in which some character stands for another that it resembles.
func (l *Lexicon) lookalike(word string) []Reading {
	if chars.IsASCII(word) {
		return nil
	}
	form, borrowed := Lookalike, false
	var plain strings.Builder
	for _, r := range word {
		i := strings.IndexRune(homoglyphs, r)
		switch {
		case r >= 0x80 && i >= 0:
			plain.WriteByte(homoglyphs[i+len(string(r))])
			borrowed = true
		case r == 'ℓ':
			plain.WriteByte('L')
		case r >= 0x1D434 && r <= 0x1D49B, r >= 0x1D6E2 && r <= 0x1D755, r == 'ℎ':
			form = ItalicLetters
			fallthrough
		case r >= 0x2100 && r <= 0x214F, r >= 0x3380 && r <= 0x33DF, r >= 0xFF21 && r <= 0xFF5A:
			plain.WriteString(norm.NFKD.String(string(r))) // NFKC would build a table first
		default:
			plain.WriteRune(r)
		}
	}
	if plain.String() == word {
		if composed := norm.NFC.String(word); composed != word {
			return l.read(composed)
		}
		return nil
	}
	if r, size := chars.RuneAt(word, 0); size == len(word) && r >= 0x3380 && r <= 0x33DF {
		return l.squared(plain.String())
	}
	readings := slices.DeleteFunc(l.read(plain.String()), func(r Reading) bool {
		return borrowed && (r.Form&^(Lookalike|LooseDegree) != 0 || !r.Unit.Everyday())
	})
	for i := range readings {
		if r := &readings[i]; borrowed {
			r.Borrowed = true
		} else if form == ItalicLetters && plain.Len() == 1 {
			r.Prior = Prior{0, r.Spaced} // 6ℎ is algebra
		} else if r.Form == 0 && narrowLetter(word) == "" { // ２Ａ is as much a label as 2A
			r.Prior = strong
		}
	}
	return with(readings, form, strong)
}

// narrowLetter returns the ASCII letter for a word that is one full-width letter, and else "".
func narrowLetter(word string) string {
	if r, size := chars.RuneAt(word, 0); size == len(word) && r >= 'Ａ' && r <= 'ｚ' {
		return string(chars.Narrow(r))
	}
	return ""
}

// squared reads what one of the East Asian squared symbols decomposes to: m2 for ㎡, m∕s for ㎧.
func (l *Lexicon) squared(plain string) []Reading {
	symbols := strings.NewReplacer("2", "²", "3", "³", "∕", "/", "\u03BC", "\u00B5").Replace(plain)
	if chars.HasField("cc KB", symbols) {
		return with(l.read(symbols), Lookalike, strong)
	}
	if _, _, ok := l.table.Measure(symbols); !ok {
		return nil
	}
	return []Reading{l.meaning(symbols, Lookalike, strong)}
}
