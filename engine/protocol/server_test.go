package protocol

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"fourport/engine"
)

// call goes through JSON both ways, with encoding/json on this side.
func call[R any](t *testing.T, s *Server, method string, params any) R {
	t.Helper()
	request, _ := json.Marshal(map[string]any{"id": 7, "method": method, "params": params})
	var response struct {
		ID     int
		Result R
		Error  string
	}
	if err := json.Unmarshal(s.Handle(request), &response); err != nil || response.ID != 7 || response.Error != "" {
		t.Fatalf("%s: %v %+v", request, err, response)
	}
	return response.Result
}

func advance(t *testing.T, s *Server, job started, answers int) (all engine.Progress) {
	t.Helper()
	for all.Status == "" || all.Status == engine.Running {
		p := call[engine.Progress](t, s, "advance", advanceParams{jobParams(job), answers - len(all.Answers)})
		if p.Answers == nil || p.Diagnostics == nil {
			t.Fatal("a list came as null")
		}
		p.Output = all.Output + p.Output
		p.Answers = append(all.Answers, p.Answers...)
		all = p
	}
	return all
}

func loaded(t *testing.T, language engine.Language, text string) *Server {
	s := NewServer()
	advance(t, s, call[started](t, s, "load", loadParams{Language: language, Files: []engine.File{{Name: "f", Text: text}}}), 1)
	return s
}

func TestAnswersComeAsTheyAreAskedFor(t *testing.T) {
	s := loaded(t, engine.Prolog, "n(1). n(2). n('\"😀\\n').")
	job := call[started](t, s, "query", queryParams{Text: "n(X), write(X)"})
	if p := advance(t, s, job, 2); p.Status != engine.Paused || p.Output != "12" || p.Count != 2 {
		t.Errorf("first two: %+v", p)
	}
	if p := advance(t, s, job, 1); p.Status != engine.Done || p.Output != "\"😀\n" || p.Answers[0].Bindings[0].Value != `'"😀\n'` {
		t.Errorf("last: %+v", p)
	}
}

func TestPrefLogRowsArePaged(t *testing.T) {
	s := loaded(t, engine.PrefLog, "p(?x) :- a(?x) or alt b(?x). a(1). b(2). b(3).")
	job := call[started](t, s, "query", queryParams{Text: "p(?x)"})
	if p := advance(t, s, job, 1); p.Status != engine.Paused || p.Count != 3 || p.Answers[0].Truth != "T0" || p.Variables[0] != "x" {
		t.Errorf("first page: %+v", p)
	}
	if p := advance(t, s, job, 9); p.Status != engine.Done || len(p.Answers) != 2 || p.Answers[1].Truth != "T1" {
		t.Errorf("second page: %+v", p)
	}
}

func TestWrongRequests(t *testing.T) {
	s := loaded(t, engine.PrefLog, "p.")
	for request, want := range map[string]string{
		`{"id":1`:                   "expected }",
		`{"id":1,"method":"dance"}`: "no method",
		`{"id":1,"method":"advance","params":{"job":99}}`:                     "never started",
		`{"id":1,"method":"advance","params":{"job":"x"}}`:                    "expected an integer",
		`{"id":1,"method":"view","params":{"job":1}}`:                         "not being traced",
		`{"id":1,"method":"query","params":{"text":"p","trace":true}}`:        "only Prolog",
		`{"id":1,"method":"load","params":{"language":"lisp"}}`:               "no language",
		`{"id":1,"method":"load","params":` + strings.Repeat("[", 1000) + `}`: "less nesting",
	} {
		var response struct{ Error string }
		if err := json.Unmarshal(s.Handle([]byte(request)), &response); err != nil || !strings.Contains(response.Error, want) {
			t.Errorf("%.80s: got %q, %v; want %q", request, response.Error, err, want)
		}
	}
}

// FuzzDecode holds the decoder to encoding/json on whatever that package writes, and to ending calmly on the rest.
func FuzzDecode(f *testing.F) {
	f.Add(`{"text": "a\n\"\u00e9\ud83d\ude00\ud800<\/", "trace": true, "other": [1.5e3, {"a": null}, "x"], "evaluator": null}`)
	f.Add(`{"job": -3, "root": 0, "unfolded": [1, 2], "allPorts": false}`)
	f.Fuzz(func(t *testing.T, text string) {
		for _, want := range []any{&queryParams{}, &viewParams{}, &loadParams{}} {
			got := reflect.New(reflect.TypeOf(want).Elem()).Interface()
			_ = decode(text, got) // any text may be refused, but none may panic
			if json.Unmarshal([]byte(text), want) != nil {
				continue
			}
			written, _ := json.MarshalIndent(want, "", " ")
			got = reflect.New(reflect.TypeOf(want).Elem()).Interface()
			if err := decode(string(written), got); err != nil {
				t.Fatalf("%s: %v", written, err)
			}
			if string(encode(got)) != string(encode(want)) || !json.Valid(encode(got)) {
				again, _ := json.MarshalIndent(got, "", " ")
				t.Fatalf("%s came back as %s", written, again)
			}
		}
	})
}

func TestDecodeEscapes(t *testing.T) {
	var got queryParams
	err := decode(`{"x": [{"y": 1.5}, "\""], "text": "\u00e9\ud83d\ude00\ud800\/\t", "trace": true}`, &got)
	if want := "é😀\ufffd/\t"; err != nil || got.Text != want || !got.Trace {
		t.Errorf("got %+v, %v", got, err)
	}
}
