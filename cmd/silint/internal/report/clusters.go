package report

import (
	"cmp"
	"fmt"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
)

// A cluster is a file or folder with findings that may be better excluded than fixed.
type cluster struct {
	Path     string `json:"path"` // a folder's ends in a slash
	Findings int    `json:"findings"`
	Config   string `json:"config"`  // the configuration file to change
	Exclude  string `json:"exclude"` // the pattern to put in it
}

// Records and copies are text that nobody edits. These are their usual names, and the words that other names end in.
var (
	recordNames = []string{
		"changes", "history", "news", "releases", "archive", "archives", "output", "outputs", "results",
		"vendor", "third party", "node modules",
	}
	recordWords = []string{"changelog", "changelogs", "release notes", "releasenotes", "log", "logs", "generated", "transcript", "transcripts"}
)

// IsRecord judges by the name of a file or folder: CHANGELOG-1.2.md, build_log.txt, release-notes.
func IsRecord(name string) bool {
	words := strings.FieldsFunc(strings.ToLower(strings.TrimSuffix(name, path.Ext(name))), func(r rune) bool { return !unicode.IsLetter(r) })
	phrase := strings.Join(words, " ")
	return slices.Contains(recordNames, phrase) || slices.Contains(words, "changelog") ||
		slices.ContainsFunc(recordWords, func(word string) bool { return strings.HasSuffix(" "+phrase, " "+word) })
}

// clusters returns the records that have findings, and any file with a quarter of them all and far more than its share.
// The greatest come first. Nothing above the folder that all the files share is proposed, since nothing would be left.
func (s *statistics) clusters() []*cluster {
	const fewest, mostClusters = 10, 8
	total, shared := 0, sharedFolder(s.checked)
	for _, file := range s.files {
		total += file.Findings
	}
	found := map[string]*cluster{}
	for _, file := range s.files.ranked() {
		place := outermostRecord(file.Name, shared)
		stands := file.Findings >= fewest && 4*file.Findings >= total && file.Findings*(len(s.checked)-1) >= 3*(total-file.Findings)
		if place == "" && stands {
			place = file.Name
		}
		if place == "" || len(s.checked) == 1 {
			continue
		}
		if found[place] == nil {
			found[place] = newCluster(place, s.configs[file.Name])
		}
		found[place].Findings += file.Findings
	}
	ranked := slices.SortedFunc(maps.Values(found), func(a, b *cluster) int {
		return cmp.Or(b.Findings-a.Findings, cmp.Compare(a.Path, b.Path))
	})
	return ranked[:min(len(ranked), mostClusters)]
}

// outermostRecord returns the start of a path that ends with a record below the shared folder, or "".
func outermostRecord(file, shared string) string {
	place := shared
	for name := range strings.SplitAfterSeq(file[len(shared):], "/") {
		if place += name; IsRecord(strings.TrimSuffix(name, "/")) {
			return place
		}
	}
	return ""
}

var globEscapes = strings.NewReplacer(`\`, `\\`, "*", `\*`, "?", `\?`, "[", `\[`, "]", `\]`, "{", `\{`, "}", `\}`, "!", `\!`)

// newCluster counts the pattern from the file that governs the place, or else from a new one that would.
func newCluster(place, config string) *cluster {
	const configName = ".silint.toml"
	config = cmp.Or(config, configName)
	below, ok := wayDown(path.Dir(config), place)
	if !ok && path.Base(config) != configName { // one that --config names counts from the working directory, outside its own
		below, ok = wayDown(".", place)
	}
	if !ok {
		name := strings.TrimSuffix(place, "/")
		config, below = path.Join(path.Dir(name), configName), path.Base(name)
	}
	if strings.HasSuffix(place, "/") {
		below += "/"
	}
	return &cluster{Path: place, Config: config, Exclude: ExcludePattern(below)}
}

// ExcludePattern returns the pattern for just this path, which counts from the configuration file. A folder's may end in a slash.
func ExcludePattern(path string) string {
	if !strings.Contains(strings.TrimSuffix(path, "/"), "/") {
		path = "/" + path // or it would match at any depth
	}
	return globEscapes.Replace(path)
}

// TOMLString quotes text for a configuration file.
func TOMLString(text string) string {
	return `"` + string(escapeControls([]byte(tomlEscapes.Replace(text)), `\u%04X`)) + `"`
}

func wayDown(folder, place string) (way string, ok bool) {
	from, errFrom := filepath.Abs(folder)
	to, errTo := filepath.Abs(place)
	way, err := filepath.Rel(from, to)
	return filepath.ToSlash(way), cmp.Or(errFrom, errTo, err) == nil && way != "." && filepath.IsLocal(way)
}

var tomlEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

// clusterAdvice returns lines that say how much each cluster holds, and then the setting for each configuration file.
func clusterAdvice(clusters []*cluster, total int) (lines []string) {
	patterns := map[string][]string{}
	for _, c := range clusters {
		lines = append(lines, fmt.Sprintf("%s has %d of the %s.", Printable(c.Path), c.Findings, Plural(total, "finding", "findings")))
		patterns[c.Config] = append(patterns[c.Config], TOMLString(c.Exclude))
	}
	for _, config := range slices.Sorted(maps.Keys(patterns)) {
		lines = append(lines, "If that text is to stay as it is, exclude it in "+Printable(config)+":",
			Printable("  exclude = ["+strings.Join(patterns[config], ", ")+"]"))
	}
	return lines
}
