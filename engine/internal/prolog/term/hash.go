package term

// Mix adds a cell to a hash. The result is never 0, and its upper half is the better.
func Mix(hash, c Cell) Cell { return (hash^hash>>32^c^c>>29)*0x9e3779b97f4a7c15 | 1 }

// printedNodes is how much of a term a fingerprint covers.
const printedNodes = 64

// Fingerprint hashes the first nodes of a term, depth first. Terms that unify have the same one, unless a
// variable is among those nodes, which gives 0.
func (h *Heap) Fingerprint(t Cell) Cell {
	budget := printedNodes
	return h.fingerprint(1, t, &budget)
}

func (h *Heap) fingerprint(hash, t Cell, budget *int) Cell {
	if t = h.Deref(t); t.IsVar() {
		return 0
	}
	hash = Mix(hash, h.Key(t))
	for _, arg := range h.Args(t) {
		if *budget--; *budget < 0 || hash == 0 {
			break
		}
		if arg.IsPointer() {
			hash = h.fingerprint(hash, arg, budget)
		} else {
			hash = Mix(hash, arg)
		}
	}
	return hash
}
