package main

import (
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"
)

// A snapshot is the state of the sources. Polling a few hundred files is cheap, and unlike change notifications it
// behaves alike on every system, in containers and with editors that save by renaming.
type snapshot struct {
	page, engine map[string]stamp
}

type stamp struct {
	size, modified int64
}

var (
	watched = []string{"engine", "wasm", "web", "tutorials", "go.mod", "tsconfig.json", "package-lock.json"}
	ignored = []string{"dist", "tests", "testdata", "test-results", "node_modules"}
)

func scan(root string) snapshot {
	found := snapshot{map[string]stamp{}, map[string]stamp{}}
	for _, top := range watched {
		// A file that vanishes during the walk is simply absent from the snapshot.
		fs.WalkDir(os.DirFS(root), top, func(name string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil:
			case entry.IsDir() && slices.Contains(ignored, entry.Name()):
				return fs.SkipDir
			case !entry.IsDir() && isSource(entry.Name()):
				if info, err := entry.Info(); err == nil {
					found.partOf(name)[name] = stamp{info.Size(), info.ModTime().UnixNano()}
				}
			}
			return nil
		})
	}
	return found
}

// isSource leaves out tests, and the hidden and backup files of editors.
func isSource(base string) bool {
	return !strings.HasPrefix(base, ".") && !strings.HasSuffix(base, "~") && !strings.HasSuffix(base, "_test.go")
}

// partOf counts every file under engine/ as the engine's, since any of them may be embedded.
func (s snapshot) partOf(name string) map[string]stamp {
	if strings.HasPrefix(name, "engine/") || path.Ext(name) == ".go" || name == "go.mod" {
		return s.engine
	}
	return s.page
}

func (s snapshot) differsFrom(old snapshot) (page, engine bool) {
	return !maps.Equal(s.page, old.page), !maps.Equal(s.engine, old.engine)
}
