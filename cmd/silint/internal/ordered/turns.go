package ordered

import "sync"

// Turns lets the work of Each use something shared in the order of its indexes, so that the result does not depend on timing.
type Turns struct {
	mutex   sync.Mutex
	changed *sync.Cond
	ended   map[int]bool
	next    int // every earlier turn has ended
}

// NewTurns returns the turns from 0 on.
func NewTurns() *Turns {
	t := &Turns{ended: map[int]bool{}}
	t.changed = sync.NewCond(&t.mutex)
	return t
}

// Await returns once every turn before i has ended.
func (t *Turns) Await(i int) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	for t.next < i {
		t.changed.Wait()
	}
}

// End must be called once for each index, whether or not it awaited its turn.
func (t *Turns) End(i int) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	for t.ended[i] = true; t.ended[t.next]; t.next++ {
		delete(t.ended, t.next)
	}
	t.changed.Broadcast()
}
