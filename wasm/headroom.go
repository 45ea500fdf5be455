//go:build js && wasm

package main

import (
	"runtime"
	"runtime/debug"
)

// headroom is how much garbage may pile up between collections, in bytes.
const headroom = 12 << 20

// limitGarbage makes collections more frequent as the heap grows. By default the heap doubles between
// them, and a WebAssembly memory never shrinks. They stay cheap, since the large slices hold no pointers.
func limitGarbage() {
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	debug.SetGCPercent(int(min(max(100*headroom/(memory.HeapAlloc+1), 4), 200)))
	// This object dies at the next collection, which brings the function round again.
	runtime.SetFinalizer(new([4]int), func(*[4]int) { limitGarbage() })
}
