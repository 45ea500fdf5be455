// Package project holds what the scripts share: the checkout, its tools and its npm packages.
// Once Main has been called, every relative path is relative to the root of the checkout.
package project

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

// Cache holds what the scripts make for their own use. It can be deleted between runs.
const Cache = ".cache"

// Main runs a script at the root of the checkout, and exits with status 1 if it fails.
func Main(script func() error) {
	err := errors.Join(useToolchain(), enterRoot())
	if err == nil {
		err = script()
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// Toolchain is the Go that builds the engine, because the build edits tables whose layout can change
// from one Go release to the next. Any patch of the same release will do.
const (
	Toolchain = release + ".8"
	release   = "go1.26"
)

// useToolchain has the go command fetch the Toolchain if another release is installed.
func useToolchain() error {
	if strings.HasPrefix(runtime.Version(), release+".") {
		return nil
	}
	return os.Setenv("GOTOOLCHAIN", Toolchain)
}

func enterRoot() error {
	goMod, err := Output(exec.Command("go", "env", "GOMOD"))
	if err != nil {
		return err
	}
	if filepath.Base(goMod) != "go.mod" {
		return errors.New("run this from inside the Fourport checkout")
	}
	return os.Chdir(filepath.Dir(goMod))
}

// Run runs a command on this terminal.
func Run(cmd *exec.Cmd) error {
	cmd.Stdout, cmd.Stderr = os.Stdout, os.Stderr
	return run(cmd)
}

// RunTo runs a command with all that it prints going to out.
func RunTo(out io.Writer, cmd *exec.Cmd) error {
	cmd.Stdout, cmd.Stderr = out, out
	return run(cmd)
}

func run(cmd *exec.Cmd) error {
	if err := cmd.Run(); err != nil {
		return fmt.Errorf("%s: %w", strings.Join(cmd.Args, " "), err)
	}
	return nil
}

// Output returns what a command prints, trimmed. If it fails, the error holds its complaints.
func Output(cmd *exec.Cmd) (string, error) {
	var complaints strings.Builder
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s%s: %w", complaints.String(), strings.Join(cmd.Args, " "), err)
	}
	return strings.TrimSpace(string(out)), nil
}

// GoRoot returns the folder of the Go toolchain on PATH.
func GoRoot() (string, error) {
	return Output(exec.Command("go", "env", "GOROOT"))
}

// Scratch makes a new folder for the caller to remove. It is inside the checkout, so files can be renamed out of it.
func Scratch() (string, error) {
	if err := os.MkdirAll(Cache, 0o755); err != nil {
		return "", err
	}
	return os.MkdirTemp(Cache, "scratch-")
}
