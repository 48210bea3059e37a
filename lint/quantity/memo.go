package quantity

import "sync/atomic"

// A memo remembers the spellings of recent words. Readers take no lock, since a lock's
// counter would pass between the cores at every word. Its size is fixed, so it may forget.
type memo [8192]atomic.Pointer[memoEntry]

type memoEntry struct {
	word     string
	spelling *spelling
}

// find returns the word's spelling, or nil and the slot to remember it in.
func (m *memo) find(word string) (*spelling, *atomic.Pointer[memoEntry]) {
	const probes = 4
	home := hashOf(word)
	for i := range uint32(probes) {
		slot := &m[(home+i)%uint32(len(m))]
		if entry := slot.Load(); entry == nil {
			return nil, slot
		} else if entry.word == word {
			return entry.spelling, slot
		}
	}
	return nil, &m[home%uint32(len(m))]
}
