package postlink

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"fourport/scripts/internal/project"
)

func TestQuickenKeepsWhatAProgramDoes(t *testing.T) {
	output := func(cmd *exec.Cmd) string {
		t.Helper()
		printed, err := project.Output(cmd)
		if err != nil {
			t.Fatal(err)
		}
		return printed
	}
	file := filepath.Join(t.TempDir(), "sample.wasm")
	runner := filepath.Join(output(exec.Command("go", "env", "GOROOT")), "lib", "wasm", "wasm_exec_node.js")
	run := func() string {
		node := exec.CommandContext(t.Context(), "node", "--stack-size=8192", runner, file)
		// Go's runner has little room for an environment.
		node.Env = []string{}
		return output(node)
	}
	output(project.ForWasm(exec.Command("go", "build", "-buildvcs=false", "-o", file, "./testdata/sample")))
	before := run()
	if !strings.HasSuffix(before, "wrong moves 0") {
		t.Fatalf("the sample printed\n%s", before)
	}

	module, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	quick, err := Quicken(module)
	if err != nil {
		t.Fatal(err)
	}
	if was, is := bytes.Count(module, memoryCopy), bytes.Count(quick, memoryCopy); is >= was {
		t.Errorf("%d of %d copies are left", is, was)
	}
	if err := os.WriteFile(file, quick, 0o644); err != nil {
		t.Fatal(err)
	}
	if after := run(); after != before {
		t.Errorf("it printed\n%s\nand before\n%s", after, before)
	}
	if _, err := Quicken(module[:len(module)/2]); err != errModule {
		t.Errorf("a cut module gave %v", err)
	}
}
