package plain

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// CheckFolders checks every Go file under the folders, and returns an error that lists the faults, if there are any.
func CheckFolders(folders ...string) error {
	var problems []error
	visit := func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !strings.HasSuffix(name, ".go") {
			return err
		}
		text, err := os.ReadFile(name)
		if err != nil {
			return err
		}
		faults, err := Check(name, text)
		for _, fault := range faults {
			problems = append(problems, errors.New(fault.String()))
		}
		return err
	}
	for _, folder := range folders {
		problems = append(problems, filepath.WalkDir(folder, visit))
	}
	return errors.Join(problems...)
}
