package site

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"fourport/scripts/internal/postlink"
	"fourport/scripts/internal/project"
)

// EngineFile is the engine's name in the page's folder, where the command finds it too.
const EngineFile = "fourport.wasm"

// engineBudget is in bytes after gzip.
const engineBudget = 1_500_000

// ErrOverBudget fails a build whose files were nevertheless written, and work.
var ErrOverBudget = errors.New("the engine is too big")

// inliningFlags turn inlining off, except in the packages where a query spends its time. Inlined
// code is a tenth of the engine's size. The last pattern that matches a package wins.
func inliningFlags() []string {
	flags := []string{"-gcflags=all=-l"}
	for _, hot := range []string{
		"runtime", "internal/...", "math/...", "unicode/utf8", "cmp", "sync/...",
		"fourport/engine/internal/prolog/term", "fourport/engine/internal/prolog/machine",
		"fourport/engine/internal/prolog/builtin", "fourport/engine/internal/prolog/arith",
		"fourport/engine/internal/prolog/fd", "fourport/engine/internal/prolog/table", "fourport/engine/internal/floats",
		"fourport/engine/internal/preflog/relation", "fourport/engine/internal/preflog/match",
		"fourport/engine/internal/preflog/join", "fourport/engine/internal/preflog/seminaive",
		"fourport/engine/internal/preflog/answer", "fourport/engine/internal/preflog/term",
		"fourport/engine/internal/preflog/truth", "fourport/engine/internal/preflog/work",
	} {
		flags = append(flags, "-gcflags="+hot+"=")
	}
	return flags
}

// Engine compiles the engine to WebAssembly.
func Engine() (Files, error) {
	scratch, err := project.Scratch()
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	out := filepath.Join(scratch, EngineFile)
	args := append([]string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-w"}, inliningFlags()...)
	build := exec.Command("go", append(args, "-o", out, "./wasm")...)
	if _, err := project.Output(project.ForWasm(build)); err != nil {
		return nil, err
	}
	content, err := os.ReadFile(out)
	if err == nil {
		content, err = postlink.Shrink(content)
	}
	if err == nil {
		content, err = postlink.Quicken(content)
	}
	return Files{EngineFile: content}, err
}

func checkBudget(gzipped int) error {
	if gzipped > engineBudget {
		return fmt.Errorf("%w: %s is %d bytes gzipped, and may be %d", ErrOverBudget, EngineFile, gzipped, engineBudget)
	}
	return nil
}
