package trace

import "sort"

// paged is an append-only array that grows without copying, so that a long record never needs twice
// its size. Go's wasm heap does not give memory back.
type paged[T any] struct {
	pages []*[pageSize]T
	len   int32
}

const pageSize = 1 << 10

func (p *paged[T]) at(i int32) *T { return &p.pages[uint32(i)/pageSize][uint32(i)%pageSize] }

func (p *paged[T]) add(item T) int32 {
	if int(p.len) == len(p.pages)*pageSize {
		p.pages = append(p.pages, new([pageSize]T))
	}
	*p.at(p.len) = item
	p.len++
	return p.len - 1
}

// none is the index of nothing, and the time before the first event.
const none = -1

// A link puts an item after an earlier one. Its jump reaches further back, in the pattern of a skew
// binary number, so that a search along a history takes logarithmic time.
type link struct {
	time int32 // the index of an event
	prev int32
	// leap has the jump, over a level: the jump passes 2^level - 1 items.
	leap uint32
}

const levelBits = 5

func (l *link) jump() int32   { return int32(l.leap >> levelBits) }
func (l *link) level() uint32 { return l.leap & (1<<levelBits - 1) }

// A forest is many histories, which may share their beginnings. Item i has link i.
type forest struct{ paged[link] }

// extend adds a link after prev, which may be none.
func (f *forest) extend(prev, time int32) int32 {
	l := link{time: time, prev: prev, leap: uint32(f.len) << levelBits}
	if prev != none {
		p := f.at(prev)
		l.leap = uint32(prev)<<levelBits | 1
		if j := f.at(p.jump()); p.level() == j.level() && p.level() > 0 {
			l.leap = j.leap + 1
		}
	}
	return f.add(l)
}

// depth returns how many items come before one in its history.
func (f *forest) depth(i int32) (items int) {
	for l := f.at(i); l.level() > 0; l = f.at(l.jump()) {
		items += 1<<l.level() - 1
	}
	return items
}

// countBy returns how many items of the whole forest have a time of at most t.
func (f *forest) countBy(t int32) int32 {
	return int32(sort.Search(int(f.len), func(i int) bool { return f.at(int32(i)).time > t }))
}

// latest returns the last item, of the history that ends in i, whose time is at most t; or none.
func (f *forest) latest(i, t int32) int32 {
	for i != none && f.at(i).time > t {
		if l := f.at(i); l.level() > 0 && f.at(l.jump()).time > t {
			i = l.jump()
		} else {
			i = l.prev
		}
	}
	return i
}
