package trace

import (
	"strings"
	"unicode"
)

// A Phrase is text as it stands at a step, in pieces. Those at odd indexes are what the step has changed.
type Phrase []string

func (p Phrase) String() string { return strings.Join(p, "") }

// phraseOf makes a phrase that is all changed, or not at all.
func phraseOf(text string, changed bool) Phrase {
	if changed {
		return Phrase{"", text}
	}
	return Phrase{text}
}

// phrase writes something as this step shows it, and marks how it differs from the step before. Backtracking only
// takes values away, so at a Redo or a Fail nothing is marked.
func (v *boxView) phrase(write func(t int32) string) Phrase {
	if v.now != v.time {
		return Phrase{write(v.now)}
	}
	return compare(write(v.before), write(v.now))
}

// compare marks the tokens of a text that are outside its longest common subsequence with an older one.
func compare(older, text string) Phrase {
	if older == text {
		return Phrase{text}
	}
	old, now := tokens(older), tokens(text)
	// shared[i][j] is the length of that subsequence for old[i:] and now[j:].
	shared := make([][]int16, len(old)+1)
	for i := range shared {
		shared[i] = make([]int16, len(now)+1)
	}
	for i := len(old) - 1; i >= 0; i-- {
		for j := len(now) - 1; j >= 0; j-- {
			shared[i][j] = max(shared[i+1][j], shared[i][j+1])
			if old[i] == now[j] {
				shared[i][j] = shared[i+1][j+1] + 1
			}
		}
	}
	changed := make([]bool, len(now))
	i := 0
	for j, token := range now {
		for i < len(old) && old[i] != token && shared[i+1][j] >= shared[i][j+1] {
			i++
		}
		changed[j] = i == len(old) || old[i] != token
		if !changed[j] {
			i++
		}
	}
	// A new list may have lent its comma to the text round it: f(X,a) becomes f([1,2],a).
	for j := 1; j < len(now)-1; j++ {
		if now[j] != "," || changed[j] || !changed[j-1] || !changed[j+1] {
			continue
		}
		end := j + 1
		for end+1 < len(now) && changed[end+1] {
			end++
		}
		if now[end] == "," {
			changed[j] = true
			changed[end] = false
		}
	}
	phrase := Phrase{""}
	for j, token := range now {
		if lastChanged := len(phrase)%2 == 0; changed[j] != lastChanged {
			phrase = append(phrase, "")
		}
		phrase[len(phrase)-1] += token
	}
	return phrase
}

// tokens splits a text into words and single other characters.
func tokens(text string) (list []string) {
	inWord := false
	for _, r := range text {
		isWord := r == '_' || unicode.IsLetter(r) || unicode.IsNumber(r)
		if isWord && inWord {
			list[len(list)-1] += string(r)
		} else {
			list = append(list, string(r))
		}
		inWord = isWord
	}
	return list
}
