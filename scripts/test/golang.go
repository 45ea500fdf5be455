package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"fourport/scripts/internal/plain"
	"fourport/scripts/internal/project"
)

// sourceFolders are searched for Go files.
var sourceFolders = []string{"docs", "engine", "scripts", "tutorials", "wasm", "web"}

// wasmPackages leaves out the scripts, which never run in a browser.
var wasmPackages = []string{"./engine/...", "./wasm/..."}

func gofmt(task) error {
	root, err := project.GoRoot()
	if err != nil {
		return err
	}
	untidy, err := project.Output(exec.Command(filepath.Join(root, "bin", "gofmt"), append([]string{"-l"}, sourceFolders...)...))
	if err == nil && untidy != "" {
		return fmt.Errorf("run gofmt -w on:\n%s", untidy)
	}
	return err
}

func plainGo(task) error {
	return plain.CheckFolders(sourceFolders...)
}

func vet(t task) error {
	return onBothTargets(t, "go", "vet")
}

func staticcheck(t task) error {
	// The tool is built for this machine first, since under GOOS=js `go tool` would build it as wasm.
	tool, err := project.Output(exec.Command("go", "tool", "-n", "staticcheck"))
	if err != nil {
		return err
	}
	return onBothTargets(t, tool)
}

func onBothTargets(t task, tool string, arguments ...string) error {
	return errors.Join(
		t.run(exec.Command(tool, append(arguments, "./...")...)),
		t.run(project.ForWasm(exec.Command(tool, slices.Concat(arguments, wasmPackages)...))))
}

func goTests(t task) error {
	return t.run(exec.Command("go", append([]string{"test", "./..."}, t.arguments...)...))
}

func goShortTests(t task) error {
	t.arguments = append([]string{"-short"}, t.arguments...)
	return goTests(t)
}

func goWasmTests(t task) error {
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
	if err := t.run(exec.Command("go", "build", "-o", tool, "./scripts/wasmexec")); err != nil {
		return err
	}
	runner := fmt.Sprintf(`"%s" "%s"`, tool, filepath.Join(root, "lib", "wasm", "wasm_exec_node.js"))
	arguments := slices.Concat([]string{"test", "-timeout", "30m", "-exec", runner}, wasmPackages, t.arguments)
	return t.run(project.ForWasm(exec.Command("go", arguments...)))
}
