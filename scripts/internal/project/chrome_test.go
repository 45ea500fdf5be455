package project

import (
	"os"
	"path/filepath"
	"testing"
)

func TestFindChrome(t *testing.T) {
	program, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	absent := filepath.Join(t.TempDir(), "absent")
	for _, c := range []struct {
		variable   string
		candidates []string
		want       string
		fails      bool
	}{
		{"", []string{absent, program}, program, false},
		{"", []string{absent}, "", false},
		{program, nil, program, false},
		{absent, []string{program}, "", true},
	} {
		t.Setenv(ChromeVariable, c.variable)
		if got, err := FindChrome(c.candidates); got != c.want || (err != nil) != c.fails {
			t.Errorf("%+v: got %q, %v", c, got, err)
		}
	}
}
