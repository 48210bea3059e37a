package config

import (
	"strconv"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/silint/silint/lint/internal/source"
)

func keyAddress(table, name string) string  { return table + "." + strconv.Quote(name) }
func itemAddress(list string, i int) string { return list + "." + strconv.Itoa(i) }

// A lineIndex finds the line of each key and list entry in a valid TOML document.
type lineIndex struct {
	source  *source.Lines
	lines   map[string]int // by address
	entries map[string]int // how many [[headers]] each list of tables has had so far
}

func indexLines(data []byte) map[string]int {
	index := lineIndex{source.NewLines(string(data)), map[string]int{}, map[string]int{}}
	var parser unstable.Parser
	parser.Reset(data)
	for table := ""; parser.NextExpression(); {
		switch node := parser.Expression(); node.Kind {
		case unstable.Table:
			table, _ = index.key("", node)
		case unstable.ArrayTable:
			list, line := index.key("", node)
			table = itemAddress(list, index.entries[list])
			index.lines[table] = line
			index.entries[list]++
		case unstable.KeyValue:
			index.keyValue(table, node)
		}
	}
	return index.lines
}

// key notes each part of a dotted key. In [overrides.severity], "overrides" means that list's latest entry.
func (x lineIndex) key(table string, node *unstable.Node) (address string, line int) {
	address = table
	for parts := node.Key(); parts.Next(); {
		if count := x.entries[address]; count > 0 {
			address = itemAddress(address, count-1)
		}
		address, line = keyAddress(address, string(parts.Node().Data)), x.source.Number(int(parts.Node().Raw.Offset))
		if x.lines[address] == 0 {
			x.lines[address] = line
		}
	}
	return address, line
}

func (x lineIndex) keyValue(table string, node *unstable.Node) {
	address, line := x.key(table, node)
	x.value(address, line, node.Value())
}

func (x lineIndex) value(address string, line int, node *unstable.Node) {
	if node.Raw.Length > 0 {
		line = x.source.Number(int(node.Raw.Offset))
	}
	x.lines[address] = line
	for i, children := 0, node.Children(); children.Next(); i++ {
		if node.Kind == unstable.InlineTable {
			x.keyValue(address, children.Node())
		} else {
			x.value(itemAddress(address, i), line, children.Node())
		}
	}
}
