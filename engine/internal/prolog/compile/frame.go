package compile

// The layout of the machine's stack, which both back ends work on. Package machine draws it.

// Offsets back from an environment's address.
const (
	EnvCP = 1 + iota
	EnvE
	EnvSlots
)

// Offsets back from a choice point's address.
const (
	ChoiceB = 1 + iota
	ChoiceAlternative
	ChoiceE
	ChoiceCP
	ChoiceHeap
	ChoiceTrail
	ChoiceArity // the upper half is the tracer's stamp
	ChoiceArgs
)
