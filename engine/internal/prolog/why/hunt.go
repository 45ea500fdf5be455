package why

import (
	"fourport/engine/internal/prolog/trace"
)

// A hunt is Shapiro's algorithmic debugging. It starts from a claim of the program's that is known to be false, and asks an
// oracle about the claims that this rests on, until it has a false one whose grounds all hold.
type hunt struct {
	lab    *lab
	oracle oracle
	log    trace.Log
	// culprit is the innermost claim that is known to be false.
	culprit trace.Claim
	// lacking is an answer that the culprit should have and does not, as a goal; or empty if none is known.
	lacking string
	// doubts are the claims under the culprit that the oracle could not judge.
	doubts []trace.Claim
	// left counts the claims that may still be at fault.
	left int

	judged   map[string]judgement // by claimKey
	searched map[string]bool      // the keys of the searches that have been the culprit
	rerun    *recording           // that log reads, if the hunt has left the query's own
	effort   int                  // suspects weighed so far
}

// Bounds on a hunt.
const (
	huntPorts  = 400_000
	huntEffort = 200_000_000
)

// An oracle knows what the program ought to do.
type oracle interface {
	judge(log trace.Log, c trace.Claim) judgement
}

// A ruling is what an oracle makes of a claim.
type ruling uint8

const (
	undecided ruling = iota
	upheld
	refuted
	// awaited means that the user has yet to reply.
	awaited
)

type judgement struct {
	ruling ruling
	// lacking is, for a search that is refuted, an answer that it should have; or empty.
	lacking string
	// apart says that the goal was judged by itself, where it does not behave as it did in the record.
	apart bool
}

func newHunt(l *lab, o oracle) *hunt {
	return &hunt{lab: l, oracle: o, judged: map[string]judgement{}, searched: map[string]bool{}}
}

func (h *hunt) close() {
	if h.rerun != nil {
		h.rerun.close()
	}
}

// claimKey is the same for claims that say the same. It is empty for a goal that is too large to ask about.
func claimKey(log trace.Log, c trace.Claim) string {
	if !c.IsSolution() {
		return log.AsCalled(c).Exact
	}
	if proved := log.AsProved(c).Exact; proved != "" {
		return proved + "."
	}
	return ""
}

// reachAnswer takes a recording as far as an answer, and returns the claim that it is true.
func reachAnswer(r *recording, n int) (trace.Claim, bool) {
	// An answer need not have a port of its own, so the record is taken on by doubling and not by answers.
	for ports := 1; ; ports *= 2 {
		step := r.move(trace.Move{Command: "goto", Step: ports})
		if c, found := r.Log(false).AnswerClaim(n); found || step < ports {
			return c, found
		}
	}
}

// reachEnd takes a recording to the end of its search, and reports whether it got there without an error.
func reachEnd(r *recording) bool {
	return r.move(trace.Move{Command: "goto", Step: huntPorts}) < huntPorts && !r.Full() && r.Job.Progress.Error == nil
}

// startAt makes a claim about a recording's query the culprit.
func (h *hunt) startAt(r *recording, c trace.Claim) {
	h.log = r.Log(false)
	h.culprit = h.log.SoleGoal(c)
}

// searchAgain records a goal that lacks an answer by itself. If its search does not end, that for the answer alone may.
func (h *hunt) searchAgain(goal, lacking string) bool {
	for _, query := range []string{goal, lacking} {
		if query == "" {
			continue
		}
		r := h.lab.record(query)
		previous := h.rerun
		h.rerun = r // so that it is closed even if the job is stopped
		if previous != nil {
			previous.close()
		}
		if reachEnd(r) {
			h.startAt(r, trace.SearchClaim())
			h.lacking = lacking
			return true
		}
	}
	return false
}

// A huntEnd says why a hunt has stopped.
type huntEnd uint8

const (
	cornered huntEnd = iota
	awaitingReply
	outOfBounds
)

// run narrows the suspects until only the culprit is left, and those in doubt.
func (h *hunt) run() huntEnd {
	suspects := h.lineUp()
	for {
		h.lab.job.Poll()
		h.effort += len(suspects)
		next, left := suspects.middle()
		h.left = left
		if left == 1 {
			h.doubts = suspects.doubts()
			return cornered
		}
		if h.effort > huntEffort {
			return outOfBounds
		}
		s := &suspects[next]
		j := h.judge(s.Claim)
		switch j.ruling {
		case awaited:
			return awaitingReply
		case undecided:
			s.doubted = true
			// What it rests on may still be judged.
			if !s.Direct && !s.opened {
				suspects = h.open(suspects, next)
			}
		case upheld:
			s.cleared = true
		case refuted:
			if !h.accuse(s.Claim, j) {
				return outOfBounds
			}
			suspects = h.lineUp()
		}
	}
}

// accuse makes a refuted claim the culprit, and reports whether there is a record of all that it rests on.
func (h *hunt) accuse(c trace.Claim, j judgement) bool {
	h.culprit = c
	h.lacking = j.lacking
	if c.IsSolution() || h.log.Exhausted(c) && !j.apart {
		return true
	}
	return h.searchAgain(h.log.AsCalled(c).Shown, j.lacking)
}

// judge asks the oracle only what it has not been asked.
func (h *hunt) judge(c trace.Claim) judgement {
	key := claimKey(h.log, c)
	if key == "" {
		return judgement{}
	}
	if !c.IsSolution() {
		_, given := h.log.Given(c, 0)
		// A goal without variables has no second answer, and a tabled goal's fault is not that it reads its own table.
		if given > 0 && len(h.log.AsCalled(c).Variables) == 0 || h.searched[key] && !h.log.Exhausted(c) {
			return judgement{ruling: upheld}
		}
	}
	j, known := h.judged[key]
	if !known {
		j = h.oracle.judge(h.log, c)
		h.judged[key] = j
	}
	return j
}

// A suspect is a claim that may be at fault.
type suspect struct {
	trace.Ground
	parent int
	// cleared says that it holds, which clears all under it too. One that is doubted is not asked about again.
	cleared, doubted bool
	opened           bool // its grounds are among the suspects
	weight           int  // the suspects still to be asked about, of it and those under it
}

// A lineup is a tree of suspects, in which each comes after its parent. The first is the culprit.
type lineup []suspect

func (h *hunt) lineUp() lineup {
	if !h.culprit.IsQuery() {
		key := claimKey(h.log, h.culprit)
		h.searched[key] = true
		if _, known := h.judged[key]; !known && h.culprit.IsSolution() {
			h.judged[key] = judgement{ruling: refuted}
		}
	}
	return h.open(lineup{{Ground: trace.Ground{Claim: h.culprit}}}, 0)
}

// open adds the grounds of a suspect, and theirs for as long as they are direct.
func (h *hunt) open(l lineup, first int) lineup {
	for todo := []int{first}; len(todo) > 0; todo = todo[1:] {
		h.lab.job.Poll()
		parent := todo[0]
		l[parent].opened = true
		for _, ground := range h.log.Grounds(l[parent].Claim) {
			if ground.Direct {
				todo = append(todo, len(l))
			}
			l = append(l, suspect{Ground: ground, parent: parent})
		}
	}
	return l
}

// middle returns the suspect that comes nearest to halving those that are left, and their number with the culprit.
func (l lineup) middle() (best, left int) {
	for i := range l {
		s := &l[i]
		s.cleared = s.cleared || l[s.parent].cleared
		s.weight = 0
	}
	for i := len(l) - 1; i > 0; i-- {
		s := &l[i]
		if !s.cleared && !s.doubted {
			s.weight++
		}
		l[s.parent].weight += s.weight
	}
	left = l[0].weight + 1
	worst := left // the most that a reply about the best would leave
	for i := 1; i < len(l); i++ {
		s := &l[i]
		if after := max(s.weight, left-s.weight); !s.cleared && !s.doubted && after < worst {
			best = i
			worst = after
		}
	}
	return best, left
}

func (l lineup) doubts() (claims []trace.Claim) {
	for _, s := range l {
		if s.doubted && !s.cleared {
			claims = append(claims, s.Claim)
		}
	}
	return claims
}
