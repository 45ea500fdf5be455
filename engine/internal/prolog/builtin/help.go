package builtin

import (
	"strings"

	"fourport/engine/internal/prolog/library"
	"fourport/engine/internal/prolog/term"
)

func (s *System) installHelp() {
	s.extra("help", 1, func(m vm, a []cell) bool {
		name, arity := bound(m, a[0]), unknown
		if !name.IsAtom() {
			functor := indicatorArg(m, name)
			name, arity = functor.Name().Cell(), functor.Arity()
		}
		return s.showEntries(m, name, func(_ library.Entry, h library.Head) bool {
			return h.Name == nameArg(m, name) && (arity == unknown || arity == h.Arity)
		})
	})
	s.extra("apropos", 1, func(m vm, a []cell) bool {
		word := strings.ToLower(anyText(m, a[0]))
		return s.showEntries(m, a[0], func(e library.Entry, h library.Head) bool {
			return strings.Contains(strings.ToLower(h.Name+" "+e.Text), word)
		})
	})
}

func (s *System) showEntries(m vm, asked term.Cell, wanted func(library.Entry, library.Head) bool) bool {
	text := ""
	for _, topic := range library.Topics() {
		for _, e := range topic.Entries {
			heads := ""
			for _, h := range e.Heads {
				if wanted(e, h) {
					heads += h.Describe() + "\n"
				}
			}
			if heads != "" {
				text += heads + "    " + strings.ReplaceAll(e.Text, "\n", "\n    ") + "\n"
			}
		}
	}
	if text == "" {
		text = "The reference has nothing on " + termText(m, asked, s.Quoted()) + ". Try apropos(Word).\n"
	}
	return s.put(m, s.Streams.Output, text)
}
