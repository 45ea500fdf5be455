// Package agenda queues items by truth value.
package agenda

import "fourport/engine/internal/preflog/truth"

// A Bucket has the items of one value. Its user takes them out.
type Bucket[T any] struct {
	Value truth.Value
	Items []T
}

// An Agenda is ready for use when it is zero.
type Agenda[T any] struct {
	buckets map[truth.Value]*Bucket[T]
	heap    []*Bucket[T]
	last    *Bucket[T] // added to
}

// Add queues an item.
func (a *Agenda[T]) Add(value truth.Value, item T) {
	if a.last == nil || a.last.Value != value {
		a.last = a.bucket(value)
	}
	a.last.Items = append(a.last.Items, item)
}

func (a *Agenda[T]) bucket(value truth.Value) *Bucket[T] {
	for _, b := range a.heap[:min(len(a.heap), 3)] {
		if b.Value == value {
			return b
		}
	}
	if b := a.buckets[value]; b != nil {
		return b
	}
	if a.buckets == nil {
		a.buckets = map[truth.Value]*Bucket[T]{}
	}
	b, i := &Bucket[T]{Value: value}, len(a.heap)
	for a.heap = append(a.heap, b); i > 0 && a.heap[(i-1)/2].Value < value; i = (i - 1) / 2 {
		a.heap[i] = a.heap[(i-1)/2]
	}
	a.heap[i], a.buckets[value] = b, b
	return b
}

// Best returns the bucket of the highest value that has items, or nil.
func (a *Agenda[T]) Best() *Bucket[T] {
	for len(a.heap) > 0 {
		if len(a.heap[0].Items) > 0 {
			return a.heap[0]
		}
		a.dropBest()
	}
	return nil
}

func (a *Agenda[T]) dropBest() {
	delete(a.buckets, a.heap[0].Value)
	end := len(a.heap) - 1
	a.heap[0], a.last = a.heap[end], nil
	a.heap = a.heap[:end]
	for i, child := 0, 1; child < end; i, child = child, 2*child+1 {
		if child+1 < end && a.heap[child+1].Value > a.heap[child].Value {
			child++
		}
		if a.heap[child].Value <= a.heap[i].Value {
			return
		}
		a.heap[i], a.heap[child] = a.heap[child], a.heap[i]
	}
}
