// Package site builds the engine, the page and the command, in memory, and then publishes them.
package site

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"fourport/scripts/internal/project"
)

// Files maps slash-separated paths, relative to an output folder, to their contents.
type Files map[string][]byte

// Names returns the paths in order.
func (files Files) Names() []string {
	return slices.Sorted(maps.Keys(files))
}

// Publish makes folder hold exactly these files. Each is replaced by a rename and nothing is removed until all are
// in place, so a reader, or another build, never finds a file missing or half written.
func (files Files) Publish(folder string) error {
	for name, content := range files {
		if err := replace(filepath.Join(folder, name), content); err != nil {
			return err
		}
	}
	return fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if _, wanted := files[name]; err == nil && !wanted && !entry.IsDir() {
			err = os.Remove(filepath.Join(folder, name))
		}
		if errors.Is(err, fs.ErrNotExist) {
			return nil
		}
		return err
	})
}

func replace(target string, content []byte) error {
	if old, err := os.ReadFile(target); err == nil && bytes.Equal(old, content) {
		return nil
	}
	// The draft is outside the output folder, where another build would take it for a leftover.
	scratch, err := project.Scratch()
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	mode := fs.FileMode(0o644)
	if bytes.HasPrefix(content, []byte("#!")) {
		mode = 0o755
	}
	draft := filepath.Join(scratch, "draft")
	if err := os.WriteFile(draft, content, mode); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(target), 0o755); err != nil {
		return err
	}
	return os.Rename(draft, target)
}

// addFolder copies in everything under folder, which need not exist.
func (files Files) addFolder(folder string) error {
	if _, err := os.Stat(folder); errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		files[name], err = os.ReadFile(filepath.Join(folder, name))
		return err
	})
}

// gzipped returns the size in bytes of content as a server would send it, at gzip's default level.
func gzipped(content []byte) int {
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	// Writing to memory cannot fail.
	writer.Write(content)
	writer.Close()
	return packed.Len()
}
