package project

import (
	"os"
	"testing"
	"testing/fstest"
)

func TestPackagesStale(t *testing.T) {
	const lock = `{"packages": {
		"": {"version": "0.1.0"},
		"node_modules/a": {"version": "1.0.0"},
		"node_modules/a-elsewhere": {"version": "1.0.0", "optional": true}}}`
	for _, c := range []struct {
		name, installed string
		stale           bool
	}{
		{"as locked", `{"version": "1.0.0"}`, false},
		{"another version", `{"version": "1.0.1"}`, true},
		{"half written", `{"vers`, true},
		{"absent", "", true},
	} {
		files := fstest.MapFS{"package-lock.json": {Data: []byte(lock)}}
		if c.installed != "" {
			files["node_modules/a/package.json"] = &fstest.MapFile{Data: []byte(c.installed)}
		}
		root := t.TempDir()
		if err := os.CopyFS(root, files); err != nil {
			t.Fatal(err)
		}
		if stale, err := packagesStale(root); stale != c.stale || err != nil {
			t.Errorf("%s: stale = %v, %v; want %v", c.name, stale, err, c.stale)
		}
	}
}

// An address in the lock file would tie every clone to the registry of whoever last changed it.
func TestLockFileNamesNoRegistry(t *testing.T) {
	var lock struct {
		Packages map[string]struct{ Resolved string }
	}
	if err := readJSON("../../../package-lock.json", &lock); err != nil || len(lock.Packages) == 0 {
		t.Fatalf("read %d packages: %v", len(lock.Packages), err)
	}
	for name, locked := range lock.Packages {
		if locked.Resolved != "" {
			t.Errorf("%s is tied to %s", name, locked.Resolved)
		}
	}
}
