package project

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// InstallPackages runs `npm ci` unless node_modules already holds what the lock file names.
func InstallPackages() error {
	stale, err := packagesStale(".")
	if err != nil || !stale {
		return err
	}
	fmt.Println("Installing npm packages")
	// Every package is a development dependency, which NODE_ENV=production would leave out. None needs its scripts.
	return Run(exec.Command("npm", "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"))
}

// packagesStale looks at the packages themselves, since file times say nothing after a checkout or an `npm install`.
func packagesStale(root string) (bool, error) {
	var lock struct {
		Packages map[string]struct {
			Version  string
			Optional bool
		}
	}
	if err := readJSON(filepath.Join(root, "package-lock.json"), &lock); err != nil {
		return false, err
	}
	for folder, locked := range lock.Packages {
		if folder == "" {
			continue // the project itself
		}
		var installed struct{ Version string }
		err := readJSON(filepath.Join(root, folder, "package.json"), &installed)
		if os.IsNotExist(err) && locked.Optional {
			continue // a binary for another platform
		}
		if err != nil || installed.Version != locked.Version {
			return true, nil
		}
	}
	return false, nil
}

// NodeTool prepares a command of an installed package. It goes through node, as node_modules/.bin differs on Windows.
func NodeTool(script string, args ...string) *exec.Cmd {
	return exec.Command("node", append([]string{filepath.Join("node_modules", script)}, args...)...)
}

func readJSON(path string, into any) error {
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if err := json.Unmarshal(text, into); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}
