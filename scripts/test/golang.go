package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"fourport/scripts/internal/project"
)

// wasmPackages leaves out the scripts, which never run in a browser.
var wasmPackages = []string{"./engine/...", "./wasm/..."}

func gofmt() error {
	root, err := project.GoRoot()
	if err != nil {
		return err
	}
	entries, err := os.ReadDir(".")
	if err != nil {
		return err
	}
	list := exec.Command(filepath.Join(root, "bin", "gofmt"), "-l")
	for _, entry := range entries {
		if name := entry.Name(); entry.IsDir() && name != "node_modules" && name[0] != '.' {
			list.Args = append(list.Args, name)
		}
	}
	untidy, err := project.Output(list)
	if err == nil && untidy != "" {
		return fmt.Errorf("run gofmt -w on:\n%s", untidy)
	}
	return err
}

func vet() error {
	return onBothTargets("go", "vet")
}

func staticcheck() error {
	// The tool is built for this machine first, since under GOOS=js `go tool` would build it as wasm.
	tool, err := project.Output(exec.Command("go", "tool", "-n", "staticcheck"))
	if err != nil {
		return err
	}
	return onBothTargets(tool)
}

func onBothTargets(tool string, arguments ...string) error {
	return errors.Join(
		project.Run(exec.Command(tool, append(arguments, "./...")...)),
		project.Run(project.ForWasm(exec.Command(tool, slices.Concat(arguments, wasmPackages)...))))
}

func goTests(arguments []string) error {
	return project.Run(exec.Command("go", append([]string{"test", "./..."}, arguments...)...))
}

func goWasmTests(arguments []string) error {
	root, err := project.GoRoot()
	if err != nil {
		return err
	}
	scratch, err := project.Scratch()
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	tool, err := filepath.Abs(filepath.Join(scratch, "wasmexec.exe"))
	if err != nil {
		return err
	}
	if err := project.Run(exec.Command("go", "build", "-o", tool, "./scripts/wasmexec")); err != nil {
		return err
	}
	runner := fmt.Sprintf(`"%s" "%s"`, tool, filepath.Join(root, "lib", "wasm", "wasm_exec_node.js"))
	test := project.ForWasm(exec.Command("go", slices.Concat([]string{"test", "-timeout", "30m", "-exec", runner}, wasmPackages, arguments)...))
	test.Env = fitEnvironment(test.Environ(), wasmEnvironmentRoom)
	return project.Run(test)
}

// A Go program under wasm has 8 kB for its arguments and environment together. The go command adds to both.
const wasmEnvironmentRoom = 6000

// fitEnvironment drops the longest variables, but never PATH, until the rest fit in room bytes.
func fitEnvironment(environment []string, room int) []string {
	const overhead = 16 // a pointer, a terminator and padding
	rank := func(variable string) int {
		if strings.HasPrefix(strings.ToUpper(variable), "PATH=") {
			return 0
		}
		return len(variable)
	}
	sorted := slices.SortedStableFunc(slices.Values(environment), func(a, b string) int {
		return cmp.Compare(rank(a), rank(b))
	})
	for i, variable := range sorted {
		if room -= len(variable) + overhead; room < 0 && rank(variable) > 0 {
			return sorted[:i]
		}
	}
	return sorted
}
