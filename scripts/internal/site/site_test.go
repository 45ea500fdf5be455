package site

import (
	"bytes"
	"errors"
	"os"
	"reflect"
	"runtime"
	"strings"
	"sync"
	"testing"
)

func TestPublishLeavesExactlyTheFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, want := range []Files{
		{"same": []byte("1"), "changed": []byte("1"), "assets/old": []byte("1")},
		{"same": []byte("1"), "changed": []byte("2"), "assets/new": []byte("2")},
	} {
		if err := want.Publish("dist"); err != nil {
			t.Fatal(err)
		}
		got := Files{}
		if err := got.addFolder("dist"); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("dist holds %q, %v; want %q", got, err, want)
		}
	}
}

func TestRivalBuildsNeverExposeAPartialFile(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows refuses to replace a file while it is being read")
	}
	t.Chdir(t.TempDir())
	const size = 1 << 18
	var builds sync.WaitGroup
	for _, fill := range []byte("ab") {
		builds.Go(func() {
			for round := range byte(20) {
				if err := (Files{"f": bytes.Repeat([]byte{fill + 2*round}, size)}).Publish("dist"); err != nil {
					t.Error(err)
				}
				if got, err := os.ReadFile("dist/f"); err != nil || bytes.Count(got, got[:min(1, len(got))]) != size {
					t.Errorf("read %d bytes that are not one whole version: %v", len(got), err)
				}
			}
		})
	}
	builds.Wait()
}

func TestBudget(t *testing.T) {
	if err := checkBudget(2_000_000); err != nil {
		t.Error(err)
	}
	if !errors.Is(checkBudget(2_000_001), ErrOverBudget) {
		t.Error("an engine over 2.0 MB was accepted")
	}
}

func TestBundleErrorsAreLocated(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("bad.ts", []byte("\nlet = = 1"), 0o644); err != nil {
		t.Fatal(err)
	}
	if _, err := Script("bad.ts"); err == nil || !strings.Contains(err.Error(), "bad.ts:2:") {
		t.Errorf("got %v, want an error on line 2", err)
	}
}
