package earlier

import (
	"cmp"
	"path"
	"slices"
	"strings"
)

// resembles reports whether two files have so much text in common that one is a version of the other.
func (v *Version) resembles(other *Version) bool {
	common := 0
	shared(v.phrases, other.phrases, func(uint32) { common++ })
	return v.sharesEnough(other, common)
}

// sharesEnough goes by the shorter file, since a chapter may have been split off or added.
func (v *Version) sharesEnough(other *Version, common int) bool {
	const share = 0.4
	return common > 0 && float64(common) >= share*float64(min(len(v.phrases), len(other.phrases)))
}

// A Copy is one that was sent out, with the file that came back.
type Copy struct{ Sent, Returned *Version }

// Pairs are the copies that were sent out, each with its later version.
type Pairs struct {
	returned []*Version
	workOf   func(path string) string
	best     []Copy // one for each copy
	all      []Copy // also with the other files of the same work that resemble it, as when authors return old and new
}

// Copies returns each copy that has a later version.
func (p *Pairs) Copies() []Copy { return p.best }

// Unpaired returns the paths of the returned files that have findings and no copy.
func (p *Pairs) Unpaired() (paths []string) {
	paired := map[*Version]bool{}
	for _, c := range p.all {
		paired[c.Returned] = true
	}
	for _, v := range p.returned {
		if !paired[v] && slices.ContainsFunc(v.spots, func(s *spot) bool { return len(s.findings) > 0 }) {
			paths = append(paths, v.path)
		}
	}
	return paths
}

// NewPairs gives each returned file the copies of which it is the likeliest later version. Their text decides,
// since authors rename files and many name theirs alike; the path counts where the text leaves a choice.
// workOf names the submission that a returned file belongs to, or returns "".
func NewPairs(returned, sent []*Version, workOf func(path string) string) *Pairs {
	holders := map[uint32][]int{}
	for i, v := range returned {
		for _, phrase := range v.phrases {
			holders[phrase] = append(holders[phrase], i)
		}
	}
	p := &Pairs{returned: returned, workOf: workOf}
	for _, out := range sent {
		common := make([]int, len(returned))
		for _, phrase := range out.phrases {
			for _, i := range holders[phrase] {
				common[i]++
			}
		}
		var claims []claim
		for i, v := range returned {
			onlyChoice := len(returned) == 1 && len(sent) == 1
			if v.packed == out.packed && (onlyChoice || v.sharesEnough(out, common[i])) {
				claims = append(claims, claim{v, 2 * float64(common[i]) / float64(len(v.phrases)+len(out.phrases)+1), sharedNames(v.path, out.path)})
			}
		}
		p.award(out, claims)
	}
	return p
}

func (p *Pairs) award(sent *Version, claims []claim) {
	if len(claims) == 0 {
		return
	}
	best := slices.MaxFunc(claims, func(a, b claim) int { return cmp.Compare(a.strength(), b.strength()) }).returned
	p.best = append(p.best, Copy{sent, best})
	for _, c := range claims {
		if work := p.workOf(best.path); c.returned == best || work != "" && work == p.workOf(c.returned.path) {
			p.all = append(p.all, Copy{sent, c.returned})
		}
	}
}

// A claim is what speaks for a file being the later version of a copy.
type claim struct {
	returned *Version
	text     float64 // the share of their phrases that they have in common
	names    int     // how many of their paths' last names are the same
}

func (c claim) strength() float64 {
	const perName = 0.15
	return c.text + perName*float64(c.names)
}

// sharedNames counts the names that two paths have in common, from the file's upward. It counts a folder's though the file was renamed.
func sharedNames(a, b string) (count int) {
	if path.Base(a) == path.Base(b) {
		count++
	}
	foldersA, foldersB := strings.Split(path.Dir(a), "/"), strings.Split(path.Dir(b), "/")
	for i := 1; i <= min(len(foldersA), len(foldersB)) && foldersA[len(foldersA)-i] == foldersB[len(foldersB)-i]; i++ {
		count++
	}
	return count
}
