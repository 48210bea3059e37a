package main

import "strings"

// A list is the value of a flag that may be repeated. Those of pflag print their
// empty default through a CSV writer, which a run on one file would notice.
type list struct {
	items *[]string
	split func(string) []string
}

func (l list) Set(value string) error {
	*l.items = append(*l.items, l.split(value)...)
	return nil
}

func (l list) String() string { return strings.Join(*l.items, ",") }

// Type tells cobra to offer the flag again once it has been used.
func (list) Type() string { return "stringSlice" }

func idList(ids *[]string) list {
	return list{ids, func(value string) []string {
		if value == "" {
			return nil
		}
		ids := strings.Split(value, ",")
		for i := range ids {
			ids[i] = strings.Trim(ids[i], "\" \t\r\n")
		}
		return ids
	}}
}

// globList does not split, since a glob may hold commas.
func globList(globs *[]string) list {
	return list{globs, func(glob string) []string { return []string{glob} }}
}
