package unit

import (
	"math"
	"slices"
	"testing"
)

func TestSymbolsAndNames(t *testing.T) {
	for _, c := range []struct {
		symbol, name string
		dimension    Dimension
		factor       float64
	}{
		{"km", "kilometers", Length, 1e3},
		{"dam", "dekameters", Length, 10},
		{"kg", "kilograms", Mass, 1},
		{"Qm", "quettametre", Length, 1e30},
		{"mH", "millihenries", Inductance, 1e-3},
		{"kΩ", "kilohms", Resistance, 1e3},
		{"MiB", "mebibytes", Information, 8 << 20},
		{"ft", "feet", Length, 0.3048},
		{"°C", "degrees celsius", Temperature, 1},
	} {
		bySymbol, _ := Standard().Symbol(c.symbol)
		byName, _ := Standard().Name(c.name)
		if bySymbol != byName || bySymbol.Dimension() != c.dimension || math.Abs(bySymbol.Factor()/c.factor-1) > 1e-12 {
			t.Errorf("%s is %s (%g), %s is %s", c.symbol, bySymbol.Name(), bySymbol.Factor(), c.name, byName.Name())
		}
	}
	for _, symbol := range []string{"kmin", "mB", "Kim", "kft", "µkg", ""} {
		if u, ok := Standard().Symbol(symbol); ok {
			t.Errorf("%q was read as %s", symbol, u.Name())
		}
	}
}

func TestFolded(t *testing.T) {
	for written, want := range map[string][]string{"Kg": {"kg", "kG"}, "mw": {"MW", "mW"}, "KHZ": {"kHz"}, "kiB": {"KiB"}, "kω": nil} {
		var got []string
		for _, u := range Standard().Folded(written) {
			got = append(got, u.Symbol())
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", written, got, want)
		}
	}
}

func TestStanding(t *testing.T) {
	for symbol, want := range map[string]string{"kat": "--SS", "Sv": "-SSS", "bar": "AAAO", "ua": "-AA-", "min": "AAAA"} {
		u, _ := Standard().Symbol(symbol)
		var got []byte
		for _, edition := range []Edition{Edition1971, Edition1998, Edition2006, Edition2019} {
			got = append(got, byte(u.Standing(edition)))
		}
		if string(got) != want {
			t.Errorf("%s: got %s, want %s", symbol, got, want)
		}
	}
}

func TestCoherentSymbol(t *testing.T) {
	for d, want := range map[Dimension]string{Pressure: "Pa", Mass - 4*Time: "kg·s⁻⁴", -2*Mass + Current: "kg⁻²·A"} {
		if got := d.Symbol(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
