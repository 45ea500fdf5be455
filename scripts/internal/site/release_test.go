package site

import (
	"bytes"
	"testing"
)

func TestAnyChangeMakesAnotherRelease(t *testing.T) {
	sealed := func(engine, worker string) []byte {
		files := Files{"index.html": []byte(`"./main.js" "./main.css"`), EngineFile: []byte(engine)}
		if err := files.seal([]byte(worker)); err != nil {
			t.Fatal(err)
		}
		return files["index.html"]
	}
	first := sealed("a", "w")
	if !bytes.Equal(first, sealed("a", "w")) {
		t.Error("the same files made two releases")
	}
	if bytes.Equal(first, sealed("b", "w")) || bytes.Equal(first, sealed("a", "x")) {
		t.Errorf("changed files kept the release of %s", first)
	}
}
