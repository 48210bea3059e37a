package html

import (
	"slices"

	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/prose"
)

// A tree closes the elements whose end tags a page leaves out or misplaces, much as a browser does.
// The parser of golang.org/x/net/html does so too, but keeps no offsets.
type tree struct {
	*tagged.Flow
	open    map[string]int // how many of each name
	traits  []trait        // of each open element, by level
	foreign int            // how many of them are foreign
	cutOff  string         // the name of an element for code that another tag has closed, until its own end tag comes
}

func newTree(flow *tagged.Flow) tree {
	return tree{Flow: flow, open: map[string]int{}, traits: []trait{0}}
}

// mostAlike bounds the open formatting elements of one name, so that a page may leave any number unclosed.
const mostAlike = 16

var headings = []string{"h1", "h2", "h3", "h4", "h5", "h6"}

func (t *tree) start(e tagged.Element) {
	if t.foreign == 0 {
		t.closeImpliedBy(e)
	}
	if traits()[e.Name]&formatting == 0 || t.open[e.Name] < mostAlike {
		t.push(e)
	}
}

func (t *tree) closeImpliedBy(e tagged.Element) {
	at := prose.At(e.Tag.Start)
	switch e.Name {
	case "li":
		t.closeTo(t.findItem("li"), at)
	case "dt", "dd":
		t.closeTo(t.findItem("dt", "dd"), at)
	case "rt", "rp":
		t.closeTo(t.find("rt", "rp"), at)
	case "a", "option", "button":
		t.closeTo(t.find(e.Name), at)
	case "td", "th":
		t.closeTo(t.findInTable("td", "th", "caption", "colgroup"), at)
	case "tr":
		t.closeTo(t.findInTable("tr", "td", "th", "caption", "colgroup"), at)
	case "thead", "tbody", "tfoot":
		t.closeTo(t.findInTable("thead", "tbody", "tfoot", "tr", "td", "th", "caption", "colgroup"), at)
	}
	if elements()[e.Name].Role.IsBlock() && !staysInParagraph(e.Name) {
		t.closeTo(t.find("p"), at)
	}
	if slices.Contains(headings, e.Name) && slices.Contains(headings, t.At(t.Level()).Name) {
		t.closeTo(t.Level(), at)
	}
}

// staysInParagraph knows the controls of a form, whose text is a block of its own for all that.
func staysInParagraph(name string) bool {
	return name == "button" || name == "select" || name == "optgroup" || name == "option"
}

func (t *tree) end(name string, tag prose.Range) {
	switch role := elements()[name].Role; {
	case name == t.At(t.Level()).Name:
		t.pop(tag)
	case name == t.cutOff && t.open[name] == 0:
		t.cutOff, t.Doubt = "", false
	case name == "body", name == "html": // browsers put whatever follows back into them
	case name == "br", name == "p" && t.find(name) == 0: // these stand for a start tag too
		t.Open(tagged.Element{Role: role, Tag: tag})
		t.Close(tag)
	case name == "table", role == tagged.Row, role == tagged.TableHead, role.IsCell(), name == "tbody", name == "tfoot":
		t.closeTo(t.findInTable(name), tag)
	case slices.Contains(headings, name):
		t.closeTo(t.find(headings...), tag)
	case role.IsBlock(), traits()[name]&sealed != 0:
		t.closeTo(t.find(name), tag)
	default:
		t.endPhrase(name, tag)
	}
}

// endPhrase ends an inline element in which others are still open. It closes no block.
func (t *tree) endPhrase(name string, tag prose.Range) {
	level := t.find(name)
	for inner := t.Level(); level > 0 && inner > level; inner-- {
		if !t.At(inner).Role.IsBlock() {
			continue
		}
		if traits()[name]&formatting != 0 || name == "a" {
			t.reopen(t.popTo(level, tag, func(trait) bool { return true }))
		}
		return
	}
	t.closeTo(level, tag)
}

// find returns the level of the innermost open element with one of the names, or 0. It looks past no sealed element.
func (t *tree) find(names ...string) int {
	if !t.hasOpen(names) {
		return 0
	}
	for level := t.Level(); level > 0; level-- {
		if slices.Contains(names, t.At(level).Name) {
			return level
		}
		if t.traits[level]&sealed != 0 {
			break
		}
	}
	return 0
}

// findItem returns the level of the item that a new one ends, or 0. Of the blocks, it looks past address, div and p only.
func (t *tree) findItem(names ...string) int {
	item := t.find(names...)
	for level := t.Level(); item > 0 && level > item; level-- {
		if name := t.At(level).Name; elements()[name].Role.IsBlock() && name != "address" && name != "div" && name != "p" {
			return 0
		}
	}
	return item
}

// findInTable returns the level of the outermost element with one of the names in the innermost table, or 0.
func (t *tree) findInTable(names ...string) (found int) {
	if !t.hasOpen(names) {
		return 0
	}
	for level := t.Level(); level > 0; level-- {
		name := t.At(level).Name
		if slices.Contains(names, name) {
			found = level
		}
		if name == "table" || name == "template" {
			break
		}
	}
	return found
}

func (t *tree) hasOpen(names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return t.open[name] > 0 })
}

// closeTo closes the element at a level, unless that is 0. Formatting that is open in it goes on.
func (t *tree) closeTo(level int, tag prose.Range) {
	if level > 0 {
		t.reopen(t.popTo(level, tag, func(t trait) bool { return t&formatting != 0 }))
	}
}

// popTo closes the element at a level, and returns, innermost first, those in it that are to go on after it.
func (t *tree) popTo(level int, tag prose.Range, goesOn func(trait) bool) (kept []tagged.Element) {
	endsInTable := t.open["table"] > 0 && (t.At(level).Role.IsCell() || t.At(level).Role == tagged.Row || t.At(level).Role == tagged.Table)
	for t.Level() > level {
		// Browsers have many more rules for what is misnested, so the code may well go on.
		if name := t.At(t.Level()).Name; elements()[name].Code && !endsInTable && (!goesOn(t.traits[t.Level()]) || t.isSealedFrom(level)) {
			t.cutOff, t.Doubt = name, true
		}
		if inner := t.traits[t.Level()]; inner&sealed != 0 {
			kept = kept[:0]
		} else if goesOn(inner) {
			kept = append(kept, *t.At(t.Level()))
		}
		t.pop(prose.At(tag.Start))
	}
	if t.traits[level]&sealed != 0 {
		kept = nil
	}
	t.pop(tag)
	return kept
}

// isSealedFrom reports whether an open element from a level on is sealed.
func (t *tree) isSealedFrom(level int) bool {
	return slices.ContainsFunc(t.traits[level:], func(t trait) bool { return t&sealed != 0 })
}

func (t *tree) reopen(innermostFirst []tagged.Element) {
	for _, e := range slices.Backward(innermostFirst) {
		if plain := e.Role == tagged.Inline && e.Style == 0 && !e.Code; !plain {
			e.Tag = prose.At(e.Tag.End)
			t.push(e)
		}
	}
}

func (t *tree) push(e tagged.Element) {
	trait := traits()[e.Name]
	if trait&foreign != 0 {
		t.foreign++
	}
	t.open[e.Name]++
	t.traits = append(t.traits, trait)
	t.Open(e)
}

func (t *tree) pop(tag prose.Range) {
	level := t.Level()
	if t.traits[level]&foreign != 0 {
		t.foreign--
	}
	t.open[t.At(level).Name]--
	t.traits = t.traits[:level]
	t.Close(tag)
}
