package postlink

import "slices"

// The parts keep their order. A jump forwards leaves a block, and a jump back goes round a loop of its
// own. WebAssembly cannot jump into the middle of a loop, so such a jump puts its place in a local for each
// loop that it enters, and the head of each passes it on and clears that local.

// A region is the whole function, or a loop.
type region struct {
	first, last int // parts
	depth       int
	inner       []*region
	entered     map[int]bool // the parts that are reached from outside it, other than the first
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
	whole *region
	out   []byte
	open  []mark // the blocks and loops that enclose what is written next
}

// A mark names a block by its region and the part that it ends at, or a region's loop.
type mark struct {
	*region
	part int
}

const again = -2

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
	ends := slices.Repeat([]int{-1}, len(f.parts))
	f.jumps(func(from, to int) {
		if to <= from {
			ends[to] = from
		}
	})
	var grow func(first, last, depth int) *region
	grow = func(first, last, depth int) *region {
		r := &region{first: first, last: last, depth: depth, entered: map[int]bool{}, landings: map[int]bool{}}
		for part := first + min(depth, 1); part <= r.last; part++ {
			if ends[part] >= 0 {
				loop := grow(part, ends[part], depth+1)
				r.inner, r.last, part = append(r.inner, loop), max(r.last, loop.last), loop.last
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
		loop.entered[part], loop.landings[loop.landing(part)] = true, true
	}
}

func (f *function) write() []byte {
	w := &writer{function: f, whole: f.nest()}
	depth, resumedDepth := 0, 0
	for part := range f.parts {
		if f.resumes(part) {
			w.whole.reach(part)
			w.whole.entered[part], resumedDepth = true, max(resumedDepth, len(w.whole.entering(part)))
		}
	}
	f.jumps(func(from, to int) {
		if r := w.route(from, to); to > from {
			r.reach(to)
			depth = max(depth, r.depth+len(r.entering(to)))
		}
	})
	w.out = append(appendNumber(nil, f.declarations+1), f.declared...)
	w.out = append(append(appendNumber(w.out, max(depth, resumedDepth)), type32), f.before...)
	for d := range resumedDepth {
		w.out = appendNumber(append(w.out, opGet, 0, opSet), f.locals+d)
	}
	w.open = []mark{{nil, unwinding}}
	w.region(w.whole)
	return append(w.out, f.after...)
}

func (w *writer) begin(op byte, m mark) {
	w.out, w.open = append(w.out, op, noResult), append(w.open, m)
}

func (w *writer) end() { w.out, w.open = append(w.out, opEnd), w.open[:len(w.open)-1] }

func (w *writer) label(m mark) { w.out = appendNumber(w.out, len(w.open)-1-slices.Index(w.open, m)) }

func (w *writer) region(r *region) {
	r.landings[r.first] = len(r.entered) > 1-min(r.depth, 1)
	for part := r.last; part >= r.first; part-- {
		if r.landings[part] {
			w.begin(opBlock, mark{r, part})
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
			w.begin(opLoop, mark{loop, again})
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
		w.out = append(w.out, opGet, 0)
	} else {
		place := appendNumber(nil, w.locals+r.depth-1)
		w.out = slices.Concat(w.out, []byte{opGet}, place, []byte{opConst, 0, opSet}, place, appendSigned([]byte{opConst}, low), []byte{opSub})
	}
	w.out = appendNumber(append(w.out, opBrTable), high-low)
	target := r.first
	for _, part := range w.table[low:high] {
		// No other place can come, and a repeat compresses best.
		if isEntered(part) {
			target = r.landing(part)
		}
		w.label(mark{r, target})
	}
	w.label(mark{r, r.first})
}

func (w *writer) part(from int) {
	for _, in := range w.parts[from] {
		switch op := in.op(); {
		case in.leave:
			w.jump(op, from, in.to)
		case opBlock <= op && op <= opIf:
			w.out, w.open = append(w.out, in.bytes...), append(w.open, mark{})
		case op == opEnd:
			w.end()
		default:
			w.out = append(w.out, in.bytes...)
		}
	}
}

func (w *writer) jump(op byte, from, to int) {
	target := mark{nil, unwinding}
	var loops []*region
	if to > from {
		r := w.route(from, to)
		target, loops = mark{r, r.landing(to)}, r.entering(to)
	} else if to != unwinding {
		target = mark{w.route(from, to), again}
	}
	if op == opBrIf && loops != nil {
		w.begin(opIf, mark{})
		defer w.end()
		op = opBr
	}
	for _, loop := range loops {
		w.out = appendNumber(append(appendSigned(append(w.out, opConst), slices.Index(w.table, to)), opSet), w.locals+loop.depth-1)
	}
	w.out = append(w.out, op)
	w.label(target)
}
