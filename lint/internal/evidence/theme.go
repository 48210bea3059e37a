package evidence

import "strings"

// A theme is a subject or a language that a whole document shows by its words. A stem without its first letter matches either case.
type theme struct {
	fewest int // mentions of the stems in all
	stems  []string
}

const (
	atAll         = 1
	againAndAgain = 3
)

var (
	statute        = theme{atAll, []string{"of this Act", "under this Act", "under this Part", "of this title", "ubsection (", "ubregulation (", "U.S.C."}}
	law            = theme{atAll, []string{"§", "rtikel ", "rtículo "}}
	genomes        = theme{againAndAgain, []string{"enom", "hromos", "hromatin"}}
	sequencing     = theme{atAll, []string{"enom", "DNA", "RNA", "equencing", " reads", "rimer", "aligne", "BAM", "FASTQ", "fastq", "基因", "测序", "读段"}}
	memory         = theme{againAndAgain, []string{"emory", "RAM"}}
	machineCode    = theme{againAndAgain, []string{"DOS", "BIOS", " hex", "egister", "ffset", "nterrupt", "pcode", " ptr ", "MOV ", "mov "}}
	sectors        = theme{atAll, []string{" sector", "Sectors", " cyl"}}
	disks          = theme{atAll, []string{" disk", "Disk", " disc ", "bytes", "MiB"}}
	chemistry      = theme{atAll, []string{"mL", " ml", "uL", "ul of", "mM", "µ", "μ", "mol", "NaC", "NaOH", "HCl", "acid", "溶液"}}
	dataLines      = theme{atAll, []string{"baud", "Baud", "BAUD", " serial", "Serial", "odem", " bits", "Mbps", "kbps", "Kbps", "UART", " packet"}}
	languageModels = theme{againAndAgain, []string{"LLM", "tok/s", " token", "lama", "Qwen", "Gemma"}}
	finance        = theme{againAndAgain, []string{"USD", "ETH ", "BTC", "nvestor", "quity", "reasury", "evenue"}}
	electricity    = theme{atAll, []string{"olt", "0V", "5V", "3V", "2V", " V ", "attery", "电压", "电流"}}
	mining         = theme{atAll, []string{"ashrate", "hashes", "ash rate", " mining"}}
	miles          = theme{againAndAgain, []string{" miles", " Miles", " yards"}}
	metric         = theme{atAll, []string{"metre", " meters", "imeter", "ilometer", " cm", " mm", " km", " kg", "gramme", " grams", "Hz", "°C"}}
	oil            = theme{atAll, []string{"arrel", "OPEC", "rude oil"}}
	selling        = theme{againAndAgain, []string{"Sell", "sell", "rofit", "Price", "price", "Cost", "Gold", " gold "}}
	goldCoins      = theme{againAndAgain, []string{" gold ", " gold.", " gold,"}}
	weighing       = theme{atAll, []string{" gram", " mass", "weigh", "0 g "}}
	grains         = theme{atAll, []string{" grains", " grs."}}
	printedWork    = theme{againAndAgain, []string{"Project Gutenberg", "[Illustration]", "[Illustration:", "[Footnote", "ranscriber's ", "igitized by"}}
	englishWords   = theme{2, []string{" the ", "The ", " of ", " and ", " is ", " to ", " for ", " with ", " at "}}
	romanceWords   = theme{againAndAgain, []string{" de la ", " del ", " que ", " não ", " para ", " della "}}
)

// hasTheme searches the source, code included, when it is first asked about a theme.
func (d *document) hasTheme(th *theme) bool {
	found, isKnown := d.themes[th]
	if !isKnown {
		mentions := 0
		for _, stem := range th.stems {
			mentions += strings.Count(d.source, stem)
		}
		found = mentions >= th.fewest
		d.themes[th] = found
	}
	return found
}

func (d *document) isLaw() bool { return d.hasTheme(&law) || d.hasTheme(&statute) }
