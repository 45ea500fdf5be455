package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"

	"fourport/scripts/internal/project"
)

const (
	chromeVariable   = "CHROME_PATH"
	playwrightScript = "@playwright/test/cli.js"
)

// provideChrome returns the full path of a Chrome or Chromium, and installs one if there is none.
func provideChrome() (string, error) {
	if path, err := findChrome(usualChromes()); path != "" || err != nil {
		return path, err
	}
	install := downloadChromium
	if _, err := os.Stat("/etc/debian_version"); err == nil && os.Geteuid() == 0 {
		install = installDebianChromium
	}
	path, err := install()
	if err != nil {
		return "", fmt.Errorf("%w\nThe browser tests need Chrome or Chromium, and none could be installed.\n"+
			"Install one (on Debian: sudo apt-get install chromium) and put it on PATH, or set %s to its full path",
			err, chromeVariable)
	}
	return path, nil
}

// findChrome returns "" if there is none. A wrong CHROME_PATH is an error, so that another browser is never
// tested in place of the one asked for.
func findChrome(candidates []string) (string, error) {
	if wanted := os.Getenv(chromeVariable); wanted != "" {
		path, err := exec.LookPath(wanted)
		if err != nil {
			return "", fmt.Errorf("%s does not name a program: %w", chromeVariable, err)
		}
		return filepath.Abs(path)
	}
	for _, candidate := range candidates {
		if path, err := exec.LookPath(candidate); err == nil {
			return path, nil
		}
	}
	return "", nil
}

func usualChromes() []string {
	candidates := []string{"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"}
	switch runtime.GOOS {
	case "darwin":
		for _, name := range []string{"Google Chrome", "Chromium"} {
			candidates = append(candidates, "/Applications/"+name+".app/Contents/MacOS/"+name)
		}
	case "windows":
		for _, folder := range []string{"ProgramFiles", "ProgramFiles(x86)", "LocalAppData"} {
			candidates = append(candidates, filepath.Join(os.Getenv(folder), `Google\Chrome\Application\chrome.exe`))
		}
	}
	return candidates
}

func installDebianChromium() (string, error) {
	fmt.Println("Installing Debian's chromium package")
	// One unreachable source fails the update though the rest are usable, so the install has the last word.
	if err := project.Run(exec.Command("apt-get", "update", "-q")); err != nil {
		fmt.Fprintln(os.Stderr, err)
	}
	install := exec.Command("apt-get", "install", "-q", "-y", "--no-install-recommends", "chromium", "fonts-liberation")
	install.Env = append(install.Environ(), "DEBIAN_FRONTEND=noninteractive")
	if err := project.Run(install); err != nil {
		// Systems derived from Debian may have no such package.
		fmt.Fprintln(os.Stderr, err)
		return downloadChromium()
	}
	return exec.LookPath("chromium")
}

// downloadChromium fetches nothing if Playwright already has its build.
func downloadChromium() (string, error) {
	fmt.Println("Using Playwright's build of Chromium")
	if err := project.Run(project.NodeTool(playwrightScript, "install", "--no-shell", "chromium")); err != nil {
		return "", err
	}
	return project.Output(exec.Command("node", "-p", "require('@playwright/test').chromium.executablePath()"))
}
