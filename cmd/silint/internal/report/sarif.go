package report

import (
	"cmp"
	"net/url"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/silint/silint/lint"
)

const sarifSchema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

// sarifWriter writes a SARIF 2.1.0 log of one run.
type sarifWriter struct {
	*stream
	ruleIndex map[string]int
	results   list
	tally     tally
}

func newSARIF(s *stream, run Run) Writer {
	w := &sarifWriter{stream: s, ruleIndex: map[string]int{}}
	w.raw(`{"$schema":"`, sarifSchema, `","version":"2.1.0","runs":[{`, "\n")
	w.raw(`"tool":{"driver":{"name":"silint","version":`).quoted(run.Version).raw(`,"rules":[`)
	var rules list
	for i, rule := range run.Rules {
		w.ruleIndex[rule.ID] = i
		w.raw(rules.separator(), "\n")
		w.rule(rule)
	}
	w.raw("\n]}},\n", `"columnKind":"unicodeCodePoints","newlineSequences":["\r\n","\n","\r"],"results":[`)
	return w
}

func (w *sarifWriter) rule(rule *lint.Rule) {
	explanation := strings.TrimSpace(rule.Summary + " " + rule.Why)
	help := explanation
	for _, example := range rule.Examples {
		help += "\n\nWrong: " + example.Wrong + "\nRight: " + example.Right
	}
	help += "\n\nSources: " + strings.Join(rule.Sources.All(), "; ")
	w.raw(`{"id":`).quoted(rule.ID).raw(`,"shortDescription":`)
	w.message(rule.Summary).raw(`,"fullDescription":`)
	w.message(explanation).raw(`,"help":`)
	w.message(help).raw(`,"defaultConfiguration":{"level":`).quoted(string(cmp.Or(rule.Severity, lint.Error))).raw("}}")
}

func (w *sarifWriter) Add(file File) error {
	w.tally.add(file)
	if len(file.Findings) > 0 {
		artifact, fingerprints := artifactLocation(file.Path), newFingerprinter(file.Path)
		for i := range file.Findings {
			w.result(artifact, &file.Findings[i], fingerprints.next(&file.Findings[i]))
		}
	}
	return w.flush()
}

func (w *sarifWriter) result(artifact string, f *lint.Finding, fingerprint string) {
	w.raw(w.results.separator(), "\n", `{"ruleId":`).quoted(f.Rule)
	if i, ok := w.ruleIndex[f.Rule]; ok {
		w.raw(`,"ruleIndex":`).int(i)
	}
	w.raw(`,"level":`).quoted(string(f.Severity)).raw(`,"message":`)
	w.message(f.Message+" ("+f.Source+")").raw(`,"locations":[{"physicalLocation":{`, artifact, `,"region":{`)
	w.region(f.Start, f.End).raw(`,"snippet":{"text":`).quoted(f.Text).raw(`}}}}]`)
	w.raw(`,"partialFingerprints":{"silint/v1":"`, fingerprint, `"}`)
	if len(f.Fixes) > 0 {
		w.raw(`,"fixes":[`)
		var fixes list
		for _, fix := range f.Fixes {
			w.raw(fixes.separator())
			w.fix(artifact, fix)
		}
		w.raw("]")
	}
	w.raw("}").spill()
}

func (w *sarifWriter) fix(artifact string, fix lint.Fix) {
	w.raw(`{"description":`)
	w.message(fix.Title).raw(`,"artifactChanges":[{`, artifact, `,"replacements":[`)
	var edits list
	for _, edit := range fix.Edits {
		w.raw(edits.separator(), `{"deletedRegion":{`)
		w.region(edit.Start, edit.End).raw(`},"insertedContent":{"text":`).quoted(edit.Text).raw("}}")
	}
	w.raw(`]}],"properties":{"safe":`, strconv.FormatBool(fix.Safe), "}}")
}

func (w *sarifWriter) region(start, end lint.Position) *stream {
	w.raw(`"startLine":`).int(start.Line).raw(`,"startColumn":`).int(start.Column)
	return w.raw(`,"endLine":`).int(end.Line).raw(`,"endColumn":`).int(end.Column)
}

// message writes plain text, in which SARIF would take {0} for a placeholder and [a](b) for a link.
func (w *sarifWriter) message(text string) *stream {
	text = strings.ReplaceAll(strings.ReplaceAll(text, "{", "{{"), "}", "}}")
	return w.raw(`{"text":`).quoted(strings.ReplaceAll(text, "](", "] (")).raw("}")
}

func (w *sarifWriter) Close() error {
	w.raw("\n", `],"invocations":[{"executionSuccessful":`, strconv.FormatBool(len(w.tally.failures) == 0), `,"toolExecutionNotifications":[`)
	var notifications list
	for _, f := range w.tally.failures {
		w.raw(notifications.separator(), "\n", `{"level":"error","message":`)
		w.message(f.message).raw(`,"locations":[{"physicalLocation":{`, artifactLocation(f.path), `}}]}`).spill()
	}
	return w.raw("]}]}]}\n").flush()
}

// artifactLocation returns that member of a JSON object, with the path as a URI.
func artifactLocation(path string) string {
	segments := strings.Split(path, "/")
	for i, segment := range segments {
		// A colon is legal, but would make a scheme of the first segment.
		segments[i] = strings.ReplaceAll(url.PathEscape(segment), ":", "%3A")
	}
	uri, base := strings.Join(segments, "/"), ""
	switch volume := filepath.VolumeName(path); {
	case len(volume) == len("C:"):
		uri = "file:///" + volume + uri[len("C%3A"):]
	case volume != "": // //server/share
		uri = "file:" + uri
	case strings.HasPrefix(path, "/"):
		uri = "file://" + uri
	default:
		base = `,"uriBaseId":"%SRCROOT%"`
	}
	return `"artifactLocation":{"uri":"` + uri + `"` + base + "}"
}
