package machine

import (
	"math/bits"
	"slices"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/sorting"
)

// A block is a stretch of the program's code. The zero block is none.
type block struct{ at, size int }

// codeSpace holds all of a program's code in one slice, so that a continuation is just an index.
// Code never moves. A block that is no longer wanted is retired, and is reused once nothing runs in it.
type codeSpace struct {
	code        []compile.Instr
	slots       []int32       // by address: where the host has generated code that starts there, or 0
	free        map[int][]int // by size: addresses
	retired     []block
	retiredSize int
	reclaimAt   int
}

// maxSwitchClauses is the most clauses that are compiled as one piece. A larger predicate is searched
// through its hash index, like a dynamic one.
const maxSwitchClauses = 32

// CodeSize returns how many instructions the program has room for.
func (s *codeSpace) CodeSize() int { return len(s.code) }

// place copies code into a block. Sizes are rounded up to three significant bits, so that blocks fit again.
func (s *codeSpace) place(code []compile.Instr) block {
	grain := 1 << max(bits.Len(uint(len(code)))-3, 0)
	b := block{at: len(s.code), size: (len(code) + grain - 1) / grain * grain}
	if free := s.free[b.size]; len(free) > 0 {
		b.at, s.free[b.size] = free[len(free)-1], free[:len(free)-1]
	} else {
		s.code = append(s.code, make([]compile.Instr, b.size)...)
		s.slots = append(s.slots, make([]int32, b.size)...)
	}
	copy(s.code[b.at:], code)
	return b
}

func (s *codeSpace) retire(b *block) {
	if b.size > 0 {
		s.retired, s.retiredSize, *b = append(s.retired, *b), s.retiredSize+b.size, block{}
	}
}

// reclaim frees the retired blocks that none of the words points into. A word that only looks like
// an address delays a block, and does no harm.
func (p *Program) reclaim(words []term.Cell) {
	sorting.Stable(p.retired, func(a, b block) int { return a.at - b.at })
	running := make([]bool, len(p.retired))
	for _, word := range words {
		if word < term.Cell(len(p.code)) {
			after, _ := slices.BinarySearchFunc(p.retired, int(word)+1, func(b block, at int) int { return b.at - at })
			if after > 0 && int(word) < p.retired[after-1].at+p.retired[after-1].size {
				running[after-1] = true
			}
		}
	}
	if p.free == nil {
		p.free = map[int][]int{}
	}
	kept := p.retired[:0]
	for i, b := range p.retired {
		if running[i] {
			kept = append(kept, b)
		} else {
			p.free[b.size] = append(p.free[b.size], b.at)
			p.retiredSize -= b.size
			p.dropSlots(b)
		}
	}
	p.retired, p.reclaimAt = kept, 2*p.retiredSize+1<<14
}

func (p *Program) compile(h *term.Heap, clause term.Cell, traced bool, sites *[]int) []compile.Instr {
	return compile.Clause(h, clause, compile.Options{Traced: traced, Sites: sites, Inlining: func(functor term.Cell) compile.Inlining {
		if pred := p.system[functor]; pred != nil {
			return pred.inlining
		}
		return compile.Called
	}})
}

func (p *Program) compileStored(c *Clause, traced bool) []compile.Instr {
	p.scratch.Top = 0
	return p.compile(&p.scratch, p.scratch.Paste(c.Record), traced, nil)
}

// link turns the functors that code calls into predicates, and places it. The library's code sees
// only the system's predicates.
func (p *Program) link(code []compile.Instr, inLibrary bool) block {
	for i, in := range code {
		if in.Op != compile.Call && in.Op != compile.Execute && in.Op != compile.Builtin {
			continue
		}
		if !inLibrary && in.Op != compile.Builtin {
			code[i].A = 1
		}
		system := p.system[in.K]
		if inLibrary || in.Mode == compile.Internal || system != nil && system.Access == Protected && p.Own(in.K) == nil {
			code[i].K = term.Cell(p.systemPred(in.K).id)
		} else {
			code[i].K = term.Cell(p.userPred(in.K).id)
		}
	}
	return p.place(code)
}

// clauseCode returns the address of one clause's own code, which is kept in the given block.
func (p *Program) clauseCode(c *Clause, code *block, traced bool) int {
	if code.size == 0 {
		*code = p.link(p.compileStored(c, traced), c.Pred.System)
	}
	at := code.at
	if c.erased != never {
		p.retire(code)
	}
	return at
}

// prepare gives a defined predicate its entry.
func (p *Program) prepare(pred *Pred) {
	p.entries[pred.id] = stubSelect
	if pred.Dynamic || pred.all.live == 0 || pred.all.live > maxSwitchClauses {
		return
	}
	var clauses [][]compile.Instr
	var keys []term.Cell
	for cursor := p.Search(pred, 0); cursor.More(); {
		c := cursor.Next()
		clauses, keys = append(clauses, p.compileStored(c, false)), append(keys, c.Key)
	}
	if code := compile.Predicate(pred.Functor.Arity(), clauses, keys); code != nil {
		pred.code, pred.length = p.link(code, pred.System), len(code)
		p.entries[pred.id] = int32(pred.code.at)
	}
}

// invalidate makes the next call of a predicate look at its definition again.
func (p *Program) invalidate(pred *Pred) {
	p.retire(&pred.code)
	p.entries[pred.id], p.calls[pred.id], p.slotOf[pred.id] = stubResolve, 0, 0
}
