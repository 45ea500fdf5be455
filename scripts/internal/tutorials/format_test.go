package tutorials

import (
	"reflect"
	"strings"
	"testing"
	"testing/fstest"
)

// readLesson takes ~~~ for fences, which a Go string can hold.
func readLesson(body string) (Library, error) {
	return Read(fstest.MapFS{"07-a.md": {Data: []byte("# A\n\nAbout.\n\n" + body + "\n\n## Exercises\n")}})
}

func TestProseStaysText(t *testing.T) {
	l, err := readLesson("1 < 2 &\n`a \\= <b>` \\*")
	want := []Node{{Tag: "p", Children: []Node{{Text: "1 < 2 & "}, {Tag: "code", Children: []Node{{Text: `a \= <b>`}}}, {Text: " *"}}}}
	if err != nil || l.Lessons[0].ID != "a" || !reflect.DeepEqual(l.Lessons[0].Body, want) {
		t.Errorf("got %+v, %v", l, err)
	}
}

func TestSlipsAreLocated(t *testing.T) {
	const program = "~~~prolog program\np.\n~~~\n"
	for body, want := range map[string]string{
		"<script>x</script>":                                 "07-a.md:5: a lesson cannot have this HTMLBlock",
		"~~~\np.\n~~~":                                       "should start with prolog",
		"~~~prolog run\n?- p.\ntrue\n~~~":                    "no prolog program comes before",
		program + "~~~prolog run\n?- p.\n~~~":                "07-a.md:9: a query has no outcome",
		program + "~~~prolog trace view=x\n?- p.\ntrue\n~~~": `no option "view=x"`,
		program + "~~~prolog panel\n?- p.\ntrue\n~~~":        "Prolog opens with run or trace",
		"~~~prolog unify\na\n~~~":                            "three lines",
		"## Exercises\n\n### B\n\nDo it.":                    `"B" needs a task, a starter`,
	} {
		if _, err := readLesson(body); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", body, err, want)
		}
	}
}
