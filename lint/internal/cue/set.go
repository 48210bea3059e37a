package cue

import (
	"fmt"
	"iter"
	"math/bits"
	"sync"
)

// Capacity is the most cues that there can be.
const Capacity = 3 * 64

// A Set is a set of cues, and a cue is a set of one. Sets can be compared with ==.
type Set [3]uint64

var registry struct {
	sync.RWMutex
	byName map[string]Set
}

// Named returns the cue that the language files list under a name.
func Named(name string) Set {
	if s, ok := Lookup(name); ok {
		return s
	}
	registry.Lock()
	defer registry.Unlock()
	s, n := registry.byName[name], len(registry.byName)
	switch {
	case !s.IsEmpty():
		return s
	case n == Capacity:
		panic(fmt.Sprintf("cue %q is one more than cue.Capacity", name))
	case n == 0:
		registry.byName = map[string]Set{}
	}
	s[n/64] = 1 << (n % 64)
	registry.byName[name] = s
	return s
}

// Lookup is Named for a cue that must have been named before.
func Lookup(name string) (Set, bool) {
	registry.RLock()
	defer registry.RUnlock()
	s, ok := registry.byName[name]
	return s, ok
}

// Of returns the union of the sets.
func Of(sets ...Set) (all Set) {
	for _, s := range sets {
		all = all.Union(s)
	}
	return all
}

// IsEmpty reports whether the set has no cue.
func (s Set) IsEmpty() bool { return s == Set{} }

// Has reports whether the set holds any of the cues.
func (s Set) Has(cues Set) bool { return s[0]&cues[0]|s[1]&cues[1]|s[2]&cues[2] != 0 }

// Union returns the cues that are in either set.
func (s Set) Union(other Set) Set {
	for i := range s {
		s[i] |= other[i]
	}
	return s
}

// Numbers yields a number below Capacity for each cue in the set.
func (s Set) Numbers() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(64*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
