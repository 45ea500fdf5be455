// Wasmexec runs a Go test that was built for WebAssembly, after the rewriting that the engine gets. So the
// tests of the engine test that too.
//
//	wasmexec wasm_exec_node.js test.wasm [arguments]
package main

import (
	"log"
	"os"
	"os/exec"

	"fourport/scripts/internal/postlink"
)

func main() {
	module, err := os.ReadFile(os.Args[2])
	if err == nil {
		module, err = postlink.Quicken(module)
	}
	if err == nil {
		err = os.WriteFile(os.Args[2], module, 0o644)
	}
	if err != nil {
		log.Fatal(err)
	}
	node := exec.Command("node", append([]string{"--stack-size=8192"}, os.Args[1:]...)...)
	node.Env = fitEnvironment(os.Environ(), environmentRoom)
	node.Stdout, node.Stderr = os.Stdout, os.Stderr
	if err := node.Run(); err != nil {
		log.Fatal(err)
	}
}
