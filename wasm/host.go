//go:build js && wasm

package main

import "unsafe"

// host reaches src/host.ts.
type host struct{}

//go:wasmimport host reserve
func reserve() int32

//go:wasmimport host release
func release(slot int32)

//go:wasmimport host install
func install(module unsafe.Pointer, size int32) bool

//go:wasmimport host enter
func enter(slot, argument int32) int32

func (host) Reserve() int32     { return reserve() }
func (host) Release(slot int32) { release(slot) }
func (host) Install(module []byte) bool {
	return install(unsafe.Pointer(&module[0]), int32(len(module)))
}
func (host) Door() func(slot, argument int32) int32 { return enter }
