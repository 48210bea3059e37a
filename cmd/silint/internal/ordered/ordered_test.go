package ordered

import (
	"errors"
	"runtime"
	"sync/atomic"
	"testing"
)

func TestResultsComeInOrderAndFewWait(t *testing.T) {
	const n, workers = 5000, 4
	for weight, most := range map[int]int64{0: maxWaiting, maxWeight + 1: workers} {
		var waiting atomic.Int64
		next := 0
		err := Each(n, workers, func(i int) (int, int) {
			if count := waiting.Add(1); count > most {
				t.Errorf("%d results of weight %d wait", count, weight)
			}
			for range i % 7 {
				runtime.Gosched()
			}
			return i, weight
		}, func(i int) error {
			if i != next {
				t.Errorf("got %d, want %d", i, next)
			}
			next++
			waiting.Add(-1)
			return nil
		})
		if err != nil || next != n {
			t.Errorf("delivered %d with error %v", next, err)
		}
	}
}

func TestAFailedDeliveryEndsTheRun(t *testing.T) {
	full, calls := errors.New("disk full"), 0
	err := Each(5000, 4, func(i int) (int, int) { return i, 0 }, func(int) error { calls++; return full })
	if !errors.Is(err, full) || calls != 1 {
		t.Errorf("got %v after %d deliveries", err, calls)
	}
}
