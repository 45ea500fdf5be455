package project

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
)

// ChromeVariable names the environment variable that chooses the browser.
const ChromeVariable = "CHROME_PATH"

// FindChrome returns "" if there is none. A wrong CHROME_PATH is an error, so that another browser is never
// tested in place of the one asked for.
func FindChrome(candidates []string) (string, error) {
	if wanted := os.Getenv(ChromeVariable); wanted != "" {
		path, err := exec.LookPath(wanted)
		if err != nil {
			return "", fmt.Errorf("%s does not name a program: %w", ChromeVariable, err)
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

// UsualChromes lists the names and places that Chrome and Chromium have on this system.
func UsualChromes() []string {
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
