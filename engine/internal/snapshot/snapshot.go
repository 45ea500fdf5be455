// Package snapshot lets a test keep long expected output in a file. Running the tests with the
// environment variable UPDATE=1 rewrites those files.
package snapshot

import (
	"os"
	"strings"
	"testing"
)

// Check compares a text with a file, and reports the first line that differs.
func Check(t *testing.T, file, got string) {
	t.Helper()
	if os.Getenv("UPDATE") != "" {
		if err := os.WriteFile(file, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	kept, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	const end = "\n(the end)"
	want := strings.Split(strings.ReplaceAll(string(kept), "\r\n", "\n")+end, "\n")
	for i, line := range strings.Split(got+end, "\n") {
		if i >= len(want) || line != want[i] {
			t.Fatalf("%s:%d differs; UPDATE=1 accepts the change\n got: %s\nwant: %s", file, i+1, line, want[min(i, len(want)-1)])
		}
	}
}
