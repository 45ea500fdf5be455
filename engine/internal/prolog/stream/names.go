package stream

import (
	"cmp"
	"path"
	"strings"
)

// hasDrive reports whether a name starts as "C:/" does.
func hasDrive(name string) bool {
	return len(name) > 2 && name[1] == ':' && (name[2] == '/' || name[2] == '\\')
}

// IsAbsolute reports whether a name is the same from any folder.
func (t *Table) IsAbsolute(name string) bool {
	return path.IsAbs(name) || hasDrive(t.Folder) && hasDrive(name)
}

// Absolute returns the name of a file from the root, with no "." or ".." in it.
func (t *Table) Absolute(name string) string {
	if hasDrive(t.Folder) {
		name = strings.ReplaceAll(name, `\`, "/")
	}
	if t.IsAbsolute(name) {
		return path.Clean(name)
	}
	return path.Join(cmp.Or(t.Folder, "/"), name)
}

// Key returns the one name that stands for all the ways to write a file's. It is relative if the file is under Folder.
func (t *Table) Key(name string) string {
	if name == "" {
		return ""
	}
	whole := t.Absolute(name)
	return cmp.Or(strings.TrimPrefix(whole, strings.TrimSuffix(t.Folder, "/")+"/"), ".")
}
