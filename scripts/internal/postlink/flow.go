package postlink

import "slices"

// The parts keep their order. A jump forwards leaves a block, and a jump back goes round a loop of its
// own. WebAssembly cannot jump into the middle of a loop, so such a jump puts its place in a local for each
// loop that it enters, and the head of each passes it on and clears that local.

// A region is the whole function, or a loop.
type region struct {
	first, last int // parts
	depth       int // how many loops it is or is in, so 0 for the whole function
	inner       []*region
	entered     map[int]bool // the parts that are reached from outside it; a loop's first is left out
	landings    map[int]bool // the parts that a block of its own ends at
}

func (r *region) has(part int) bool { return r.first <= part && part <= r.last }

// child returns the loop directly inside the region that has a part, or nil.
func (r *region) child(part int) *region {
	for _, loop := range r.inner {
		if loop.has(part) {
			return loop
		}
	}
	return nil
}

// landing returns the part of the region that is on the way to another.
func (r *region) landing(part int) int {
	if loop := r.child(part); loop != nil {
		return loop.first
	}
	return part
}

type writer struct {
	*function
	emitter
	whole *region
	open  []mark // the blocks and loops that enclose what is written next
}

// A mark names a block or a loop that a branch can go to.
type mark struct {
	kind   markKind
	region *region
	part   int
}

type markKind int

const (
	ownMark     markKind = iota // one inside a part, to which no jump goes
	unwindMark                  // the block around the whole shape
	loopMark                    // the loop of a region
	landingMark                 // the block of a region that ends at a part
)

func (r *region) blockTo(part int) mark { return mark{kind: landingMark, region: r, part: part} }

func (r *region) again() mark { return mark{kind: loopMark, region: r} }

func (f *function) jumps(visit func(from, to int)) {
	for from, part := range f.parts {
		for _, in := range part {
			if in.leave && in.to != unwinding {
				visit(from, in.to)
			}
		}
	}
}

// nest finds the loops, and stretches those that overlap until they nest.
func (f *function) nest() *region {
	ends := slices.Repeat([]int{-1}, len(f.parts)) // by part: the last that jumps back to it
	f.jumps(func(from, to int) {
		if to <= from {
			ends[to] = from
		}
	})
	var grow func(first, last, depth int) *region
	grow = func(first, last, depth int) *region {
		r := &region{first: first, last: last, depth: depth, entered: map[int]bool{}, landings: map[int]bool{}}
		start := first
		if depth > 0 {
			start++ // the jump back to the first is this loop itself
		}
		for part := start; part <= r.last; part++ {
			if ends[part] >= 0 {
				loop := grow(part, ends[part], depth+1)
				r.inner = append(r.inner, loop)
				r.last = max(r.last, loop.last)
				part = loop.last
			}
		}
		return r
	}
	return grow(0, len(f.parts)-1, 0)
}

// route returns the innermost region that has both ends of a jump.
func (w *writer) route(from, to int) *region {
	r := w.whole
	for loop := r.child(from); loop != nil && loop.has(to); loop = r.child(from) {
		r = loop
	}
	return r
}

// entering returns the loops inside a region that a part is in the middle of.
func (r *region) entering(part int) (loops []*region) {
	for loop := r.child(part); loop != nil && loop.first != part; loop = loop.child(part) {
		loops = append(loops, loop)
	}
	return loops
}

func (r *region) reach(part int) {
	r.landings[r.landing(part)] = true
	for _, loop := range r.entering(part) {
		loop.entered[part] = true
		loop.landings[loop.landing(part)] = true
	}
}

func (f *function) write() []byte {
	w := &writer{function: f, whole: f.nest()}
	depth, resumedDepth := 0, 0
	for part := range f.parts {
		if f.resumes(part) {
			w.whole.reach(part)
			w.whole.entered[part] = true
			resumedDepth = max(resumedDepth, len(w.whole.entering(part)))
		}
	}
	f.jumps(func(from, to int) {
		if to > from {
			r := w.route(from, to)
			r.reach(to)
			depth = max(depth, r.depth+len(r.entering(to)))
		}
	})
	// One more group of locals has those of placeFor.
	w.number(f.groups + 1)
	w.emit(f.declared...)
	w.number(max(depth, resumedDepth))
	w.emit(type32)
	w.emit(f.before...)
	for d := 1; d <= resumedDepth; d++ {
		w.get(placeLocal)
		w.set(w.placeFor(d))
	}
	w.open = []mark{{kind: unwindMark}}
	w.region(w.whole)
	w.emit(f.after...)
	return w.out
}

// placeFor returns the local that has the place to go to inside a loop of some depth.
func (w *writer) placeFor(depth int) int { return w.locals + depth - 1 }

func (w *writer) begin(op byte, m mark) {
	w.emit(op, noResult)
	w.open = append(w.open, m)
}

func (w *writer) end() {
	w.emit(opEnd)
	w.open = w.open[:len(w.open)-1]
}

func (w *writer) label(m mark) { w.number(len(w.open) - 1 - slices.Index(w.open, m)) }

// dispatches reports whether the region can be entered anywhere but at its first part.
func (r *region) dispatches() bool {
	if r.depth == 0 {
		return len(r.entered) > 1
	}
	return len(r.entered) > 0
}

func (w *writer) region(r *region) {
	r.landings[r.first] = r.dispatches()
	for part := r.last; part >= r.first; part-- {
		if r.landings[part] {
			w.begin(opBlock, r.blockTo(part))
		}
	}
	if r.landings[r.first] {
		w.dispatch(r)
	}
	for part := r.first; part <= r.last; part++ {
		if r.landings[part] {
			w.end()
		}
		if loop := r.child(part); loop != nil {
			w.begin(opLoop, loop.again())
			w.region(loop)
			w.end()
			part = loop.last
		} else {
			w.part(part)
		}
	}
}

// dispatch sends a place on towards its part. Any place that is not in the region leads to its start.
func (w *writer) dispatch(r *region) {
	isEntered := func(part int) bool { return r.entered[part] }
	low, high := slices.IndexFunc(w.table, isEntered), len(w.table)
	for !isEntered(w.table[high-1]) {
		high--
	}
	if r.depth == 0 {
		w.get(placeLocal)
	} else {
		place := w.placeFor(r.depth)
		w.get(place)
		w.constant(0)
		w.set(place)
		w.constant(low)
		w.emit(opSub)
	}
	w.emit(opBrTable)
	w.number(high - low)
	target := r.first
	for _, part := range w.table[low:high] {
		// No other place can come, and a repeat compresses best.
		if isEntered(part) {
			target = r.landing(part)
		}
		w.label(r.blockTo(target))
	}
	w.label(r.blockTo(r.first))
}

func (w *writer) part(from int) {
	for _, in := range w.parts[from] {
		switch op := in.op(); {
		case in.leave:
			w.jump(op, from, in.to)
		case opensBlock(op):
			w.emit(in.bytes...)
			w.open = append(w.open, mark{kind: ownMark})
		case op == opEnd:
			w.end()
		default:
			w.emit(in.bytes...)
		}
	}
}

func (w *writer) jump(op byte, from, to int) {
	target := mark{kind: unwindMark}
	var loops []*region
	if to > from {
		r := w.route(from, to)
		target = r.blockTo(r.landing(to))
		loops = r.entering(to)
	} else if to != unwinding {
		target = w.route(from, to).again()
	}
	if op == opBrIf && loops != nil {
		w.begin(opIf, mark{kind: ownMark})
		defer w.end()
		op = opBr
	}
	for _, loop := range loops {
		w.constant(slices.Index(w.table, to))
		w.set(w.placeFor(loop.depth))
	}
	w.emit(op)
	w.label(target)
}
