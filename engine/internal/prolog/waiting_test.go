package prolog

import (
	"slices"
	"strings"
	"testing"
	"time"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/reply"
)

// converse runs a job as its owner would, with lines to type and files to give. It notes what was wanted.
func converse(j *job.Job, lines []string, files map[string]string) (all reply.Progress, wanted []string) {
	defer j.Stop()
	for all.Status != reply.Done && all.Status != reply.Paused {
		p := j.Advance(1, time.Second)
		p.Output = all.Output + p.Output
		p.Diagnostics = append(all.Diagnostics, p.Diagnostics...)
		all = p
		if p.Status != reply.Waiting {
			continue
		}
		wanted = append(wanted, p.Wants.Name)
		if text, found := files[p.Wants.Name]; found && p.Wants.Kind == "file" {
			j.Supply(text)
		} else if len(lines) > 0 && p.Wants.Kind == "line" {
			j.Supply(lines[0] + "\n")
			lines = lines[1:]
		}
	}
	return all, wanted
}

func TestReadingFromTheUser(t *testing.T) {
	for _, c := range []struct{ query, typed, want, prompts string }{
		{"write(name), read(X)", "f(a,;b).", "«name» ; X = f(a,b)", "|: |: "},
		{"read(X), read(Y), get_char(C)", "a. b.;c", "X = a, Y = b, C = c", "|: |: "},
		{"prompt(_, >), get(A), get0(B), get0(C)", " ;a", "A = 97, B = 10, C = -1", ">>>"},
		{"catch(read(_), error(syntax_error(_), _), read(X))", "a b.;c.", "X = c", "|: |: "},
		{"get_single_char(A), read_line(B)", "yes;n", "A = 121, B = [110]", "|: |: "},
		{"[user], p(X)", "p(1).;end_of_file.", "X = 1", "|: |: "},
	} {
		p, prompts := converse(start(NewSession(term.ISO), c.query), strings.Split(c.typed, ";"), nil)
		if got := outcome(p); got != c.want || strings.Join(prompts, "") != c.prompts {
			t.Errorf("%s: got %s after %q, want %s", c.query, got, prompts, c.want)
		}
	}
}

func TestConsultedFilesAreAskedFor(t *testing.T) {
	files := map[string]string{
		"lib/main.pl": ":- ensure_loaded(part), ensure_loaded(part).\nmain(X) :- part(X).",
		"lib/part":    "part(1).\npart(1 2).",
		"again.pl":    ":- consult(again).",
	}
	p, wanted := converse(start(NewSession(term.ISO), "consult(lib/main), main(X)"), nil, files)
	if got := outcome(p); got != "X = 1" || !slices.Equal(wanted, []string{"lib/main.pl", "lib/part.pl", "lib/part"}) {
		t.Errorf("got %s after %q", got, wanted)
	}
	if len(p.Diagnostics) != 1 || p.Diagnostics[0].File != "lib/part" || p.Diagnostics[0].Line != 2 {
		t.Errorf("got %+v", p.Diagnostics)
	}
	p, _ = converse(start(NewSession(term.ISO), "[again]"), nil, files)
	if len(p.Diagnostics) != 1 || !strings.Contains(p.Diagnostics[0].Message, "nested files") {
		t.Errorf("a file that consults itself gave %+v", p.Diagnostics)
	}
}

func TestOnlyAnOwnerWithAFolderIsAskedForData(t *testing.T) {
	const query = `\+ exists_file(data), append(data), told, catch(see(other), error(E, _), true)`
	for folder, want := range map[string][]string{"": nil, "/home": {"data", "data", "other"}} {
		s := NewSession(term.ISO)
		s.Streams.Folder = folder
		p, wanted := converse(start(s, query), nil, nil)
		if got := outcome(p); got != "E = existence_error(source_sink,other)" || !slices.Equal(wanted, want) {
			t.Errorf("in %q: got %s after %q", folder, got, wanted)
		}
	}
}

func TestAWaitingQueryCanBeStopped(t *testing.T) {
	s := NewSession(term.ISO)
	for _, query := range []string{"tell(f), read(_)", "tell(f), consult(other)"} {
		j := start(s, query)
		if p := j.Advance(1, time.Second); p.Status != reply.Waiting {
			t.Fatalf("%s: %+v", query, p)
		}
		j.Stop()
		check(t, s, "write(shown)", "«shown» ; true")
	}
}
