package engine_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"fourport/engine"
)

func Example() {
	w, _ := engine.NewWorkspace(engine.Prolog, engine.Options{})
	load := w.Load(engine.File{Name: "ages.pl", Text: "age(ann, 7). age(bob, 9)."})
	for load.Advance(0, time.Second).Status != engine.Done {
	}
	query := w.Query("read(Least), age(Who, _Age), _Age >= Least", engine.QueryOptions{})
	defer query.Stop()
	for status := engine.Running; status != engine.Done; {
		progress := query.Advance(10, time.Second)
		status = progress.Status
		if status == engine.Waiting {
			query.Supply("5.\n")
		}
		for _, answer := range progress.Answers {
			fmt.Println(answer.Bindings[1].Name, "=", answer.Bindings[1].Value)
		}
	}
	// Output:
	// Who = ann
	// Who = bob
}

// finish runs a job to its end, and adds up its answers and diagnostics.
func finish(j engine.Job) (all engine.Progress) {
	for all.Status != engine.Done {
		p := j.Advance(10, time.Second)
		p.Answers = append(all.Answers, p.Answers...)
		p.Diagnostics = append(all.Diagnostics, p.Diagnostics...)
		all = p
	}
	return all
}

func workspace(t *testing.T, language engine.Language, o engine.Options) *engine.Workspace {
	t.Helper()
	w, err := engine.NewWorkspace(language, o)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func TestOptionsAreChecked(t *testing.T) {
	for _, o := range []engine.Options{{Dialect: "other"}, {MemoryMB: -1}, {MemoryMB: 1 << 20}} {
		if _, err := engine.NewWorkspace(engine.Prolog, o); err == nil {
			t.Errorf("%+v is accepted", o)
		}
	}
	if _, err := engine.NewWorkspace("other", engine.Options{}); err == nil {
		t.Error("an unknown language is accepted")
	}
}

func TestOptionsTakeEffect(t *testing.T) {
	w := workspace(t, engine.Prolog, engine.Options{Dialect: "swi", MemoryMB: 4})
	if p := finish(w.Query("X is 4/2", engine.QueryOptions{})); p.Count != 1 || p.Answers[0].Bindings[0].Value != "2" {
		t.Errorf("got %+v", p)
	}
	p := finish(w.Query("length(_, 1000000)", engine.QueryOptions{}))
	if p.Error == nil || !strings.Contains(p.Error.Term, "resource_error(memory)") {
		t.Errorf("got %+v", p)
	}
}

func TestLoadsAddUpInEitherLanguage(t *testing.T) {
	for language, query := range map[engine.Language]string{engine.Prolog: "n(X)", engine.PrefLog: "n(?X)"} {
		w := workspace(t, language, engine.Options{})
		finish(w.Load(engine.File{Name: "a", Text: "n(1)."}))
		loaded := finish(w.Load(engine.File{Name: "b", Text: "n(2).\nn(3 4).\n?- " + query + "."}))
		if d := loaded.Diagnostics; len(d) != 1 || d[0].File != "b" || d[0].Line != 2 || len(loaded.Queries) != 1 {
			t.Fatalf("%s: got %+v", language, loaded)
		}
		if p := finish(w.Query(loaded.Queries[0], engine.QueryOptions{})); len(p.Answers) != 2 {
			t.Errorf("%s: got %+v", language, p)
		}
	}
}

func TestAJobPausesAndStops(t *testing.T) {
	query := workspace(t, engine.Prolog, engine.Options{}).Query("between(1, inf, X)", engine.QueryOptions{})
	if p := query.Advance(3, time.Hour); p.Status != engine.Paused || len(p.Answers) != 3 {
		t.Errorf("got %+v", p)
	}
	query.Stop()
	if p := query.Advance(3, time.Hour); p.Status != engine.Done || p.Answers != nil {
		t.Errorf("after Stop, got %+v", p)
	}
}
