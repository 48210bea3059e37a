package unit

// An Edition of the SI Brochure is known by its year.
type Edition int

// The editions that the tables cover.
const (
	Edition1971 Edition = 1971 // NBS SP 330, the English text of the first Brochure
	Edition1998 Edition = 1998 // the 7th edition
	Edition2006 Edition = 2006 // the 8th edition
	Edition2019 Edition = 2019 // the 9th edition, with the prefixes of 2022
)

func (e Edition) column() int {
	switch e {
	case Edition1971:
		return 0
	case Edition1998:
		return 1
	case Edition2006:
		return 2
	default:
		return 3
	}
}

// Standing is what an edition says of a unit.
type Standing byte

// The standings. Each is the letter that stands for it in the unit table.
const (
	SI       Standing = 'S' // a unit of the SI
	Accepted Standing = 'A' // accepted for use with the SI, if only for a time
	Outside  Standing = 'O' // an SI unit should take its place
	Obsolete Standing = 'X' // abolished
	Absent   Standing = '-' // another edition has this symbol, and this one does not
	Unlisted Standing = 'U' // in working use, with no SI unit to take its place
)
