package review

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// A question is one quantity, with what else may be done about it.
type question struct {
	doubt
	alikeHere, alikeElsewhere int // how many later ones are spelled as it is, in its file and in the others
	canIgnore, canGoBack      bool
}

// newQuestion returns the first question of the first of the files.
func newQuestion(files []*File, canGoBack bool) question {
	f := files[0]
	q := question{doubt: f.questions[0], canIgnore: f.canIgnore(f.questions[0]), canGoBack: canGoBack}
	q.alikeHere = len(f.alike(q.spelling)) - 1
	for _, other := range files[1:] {
		q.alikeElsewhere += len(other.alike(q.spelling))
	}
	return q
}

// The keys of the answers.
const (
	keyYes        = "y"
	keyNo         = "n"
	keyAll        = "a"
	keyEverywhere = "e"
	keyIgnore     = "i"
	keyBack       = "b"
	keyLeaveFile  = "d"
	keyQuit       = "q"
)

// An answer is a key, with the reading that it chooses.
type answer struct {
	key     string
	reading int
}

// A choice is an answer as it is typed and explained.
type choice struct {
	answer
	typed, help string
}

// choices lists what may be answered. Of several readings, none can be taken with a bare yes.
func (q question) choices() []choice {
	var yes, all, everywhere []choice
	for i, fix := range q.Fixes {
		number := ""
		if len(q.Fixes) > 1 {
			number = strconv.Itoa(i + 1)
		}
		yes = append(yes, choice{answer{keyYes, i}, cmp.Or(number, keyYes), fix.Title})
		all = append(all, choice{answer{keyAll, i}, keyAll + number, fix.Title + ", and likewise for all that are spelled alike in this file"})
		if q.alikeElsewhere > 0 {
			everywhere = append(everywhere, choice{answer{keyEverywhere, i}, keyEverywhere + number, fix.Title + ", and likewise in every file that is still to come"})
		}
	}
	choices := slices.Concat(yes, []choice{{answer{key: keyNo}, keyNo, "Leave it as it is"}}, all, everywhere)
	if q.canIgnore {
		choices = append(choices, choice{answer{key: keyIgnore}, keyIgnore, "Leave it, and write a comment so that it is not reported again"})
	}
	if q.canGoBack {
		choices = append(choices, choice{answer{key: keyBack}, keyBack, "Go back, and undo the last answer"})
	}
	return append(choices,
		choice{answer{key: keyLeaveFile}, keyLeaveFile, "Leave it and the rest of this file"},
		choice{answer{key: keyQuit}, keyQuit, "Quit, and keep what was accepted"})
}

var spelledOut = map[string]string{"yes": keyYes, "no": keyNo, "all": keyAll, "every": keyEverywhere, "back": keyBack, "ignore": keyIgnore, "quit": keyQuit}

// ask prompts until it gets one of the choices. The end of the input means quit.
func (d *Dialogue) ask(q question) answer {
	choices := q.choices()
	for {
		d.screen.prompt(q, choices)
		line, err := d.in.ReadString('\n')
		if err != nil {
			d.screen.line("")
			return answer{key: keyQuit}
		}
		typed := strings.ToLower(strings.Join(strings.Fields(line), ""))
		for _, c := range choices {
			if c.typed == typed || c.typed == spelledOut[typed] {
				return c.answer
			}
		}
		d.screen.help(choices)
	}
}
