// Package ordered does work in parallel and delivers the results in order, in bounded memory.
package ordered

import "sync"

// Work runs ahead of delivery by at most this many results, and stops early once they weigh this many bytes.
const (
	maxWaiting = 256
	maxWeight  = 16 << 20
)

type slot[T any] struct {
	result T
	weight int
	ready  bool
}

type queue[T any] struct {
	sync.Mutex
	room               sync.Cond
	slots              [maxWaiting]slot[T]
	started, delivered int
	weight             int
	delivering         bool
	err                error
}

// Each calls work for 0 to n-1 on several goroutines, and deliver for each result in that order, never two at once.
// Work also returns the result's weight in bytes. The first error from deliver ends the run.
func Each[T any](n, workers int, work func(i int) (T, int), deliver func(T) error) error {
	q := new(queue[T])
	q.room.L = q
	var others sync.WaitGroup
	for range min(workers, n) - 1 {
		others.Go(func() { q.serve(n, work, deliver) })
	}
	q.serve(n, work, deliver)
	others.Wait()
	return q.err
}

// serve takes turns at delivering too: a goroutine of its own for that would have to be woken for every small file.
func (q *queue[T]) serve(n int, work func(int) (T, int), deliver func(T) error) {
	q.Lock()
	defer q.Unlock()
	for q.started < n && q.err == nil {
		if q.started-q.delivered == maxWaiting || q.weight > maxWeight {
			q.room.Wait()
			continue
		}
		i := q.started
		q.started++
		q.Unlock()
		result, weight := work(i)
		q.Lock()
		q.slots[i%maxWaiting] = slot[T]{result, weight, true}
		q.weight += weight
		if !q.delivering {
			q.drain(deliver)
		}
	}
}

func (q *queue[T]) drain(deliver func(T) error) {
	q.delivering = true
	for q.err == nil && q.slots[q.delivered%maxWaiting].ready {
		next := q.slots[q.delivered%maxWaiting]
		q.slots[q.delivered%maxWaiting] = slot[T]{}
		q.Unlock()
		err := deliver(next.result)
		q.Lock()
		q.delivered, q.weight, q.err = q.delivered+1, q.weight-next.weight, err
		q.room.Broadcast()
	}
	q.delivering = false
}
