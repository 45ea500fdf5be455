package plain

import (
	"strings"
	"testing"
)

func TestCheck(t *testing.T) {
	for statement, want := range map[string]string{
		"if n := f(); n > 0 {}":               "",
		"if _, ok := m[k]; !ok {}":            "",
		"switch n := f(); { case n > 0: }":    "",
		"switch n := f(); v := n.(type) {}":   "",
		"if n = f(); n > 0 {}":                "has an effect",
		"if n++; n > 0 {}":                    "has an effect",
		"if a {} else if f(); b {}":           "has an effect",
		"switch n = f(); n {}":                "has an effect",
		"if n := f(); ready { g(n) }":         "does not test",
		"switch n := f(); k { case 1: g(n) }": "does not test",
		"\t// " + strings.Repeat("ε", 133):    "",
		"\t// " + strings.Repeat("ε", 134):    "141 columns",
	} {
		faults, err := Check("a.go", []byte("package a\nfunc _() {\n"+statement+"\n}\n"))
		if err != nil {
			t.Fatal(err)
		}
		if want == "" && len(faults) == 0 {
			continue
		}
		if want == "" || len(faults) != 1 || faults[0].Line != 3 || !strings.Contains(faults[0].Message, want) {
			t.Errorf("%s: got %v, want %q", statement, faults, want)
		}
	}
}
