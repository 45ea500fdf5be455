package prolog

import (
	"path"
	"slices"
	"strings"

	"fourport/engine/internal/job"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// locate makes a name relative to the file that is being loaded.
func (s *Session) locate(name string) string {
	if len(s.loading) == 0 || s.Streams.IsAbsolute(name) {
		return name
	}
	current := strings.ReplaceAll(s.loading[len(s.loading)-1].Name, `\`, "/")
	return path.Join(path.Dir(current), name)
}

// spellings returns the files that a name may stand for, in the order in which they are tried.
func spellings(name string) []string {
	switch path.Ext(name) {
	case "":
		return []string{name + ".pl", name, name + ".prolog"}
	case ".pl", ".prolog":
		return []string{name}
	}
	return []string{name, name + ".pl", name + ".prolog"}
}

// search looks for a program in memory, and then asks the job's owner for it: beside the file that is being loaded, and
// failing that in the current folder. With once, a file that has been loaded is found without being read, and has no text.
func (s *Session) search(j *job.Job, name string, once bool) (file *source.File, found bool) {
	isDone := func(name string) bool { return once && s.loaded[strings.TrimSuffix(name, ".pl")] }
	for _, name := range []string{name + ".pl", name, name + ".prolog"} {
		if text, found := s.Streams.Content(name); found && isDone(name) {
			return source.NewFile(name, ""), true
		} else if found {
			return source.NewFile(name, text), true
		}
	}
	names := spellings(s.locate(name))
	if path.Clean(s.locate(name)) != path.Clean(name) {
		names = append(names, spellings(path.Clean(name))...)
	}
	names = slices.DeleteFunc(names, s.Streams.IsHidden)
	var folders []string
	for _, name := range names {
		if isDone(name) {
			return source.NewFile(name, ""), true
		}
		if path.Ext(name) == "" && s.IsFolder(j, name) {
			folders = append(folders, name)
		} else if text, found := j.Want(reply.Want{Kind: "file", Name: name}); found {
			return source.NewFile(name, text), true
		}
	}
	// Asking for a folder has the owner say why it cannot be loaded, which is of use only if nothing else was found.
	for _, name := range folders {
		j.Want(reply.Want{Kind: "file", Name: name})
	}
	return nil, false
}
