package report

import (
	"cmp"
	"net/url"
	"path/filepath"
	"strings"

	"github.com/silint/silint/lint"
)

// sarifWriter writes a SARIF 2.1.0 log of one run. The log and the run stay open while the results
// stream, so their own members are written out here, and everything inside them is encoded.
type sarifWriter struct {
	*stream
	run       Run
	ruleIndex map[string]*int // nil until the log is open
	results   jsonArray
	tally     *tally
}

func newSARIF(s *stream, t *tally) format {
	return &sarifWriter{stream: s, run: t.run, tally: t, results: jsonArray{out: s}}
}

// open writes all that comes before the results, once.
func (w *sarifWriter) open() {
	if w.ruleIndex != nil {
		return
	}
	w.ruleIndex = map[string]*int{}
	rules := make([]sarifRule, len(w.run.Rules))
	for i, rule := range w.run.Rules {
		rules[i], w.ruleIndex[rule.ID] = describeRule(rule), &i
	}
	w.printf(`{"$schema":"%s","version":"2.1.0","runs":[{`+"\n"+`"tool":`, sarifSchema)
	w.json(sarifTool{sarifDriver{Name: "silint", Version: w.run.Version, Rules: rules}})
	w.printf(",\n" + `"columnKind":"unicodeCodePoints","newlineSequences":["\r\n","\n","\r"],"results":[`)
}

func (w *sarifWriter) Add(file File) error {
	w.open()
	artifact, fingerprints := artifactLocation(file.Path), newFingerprinter(file.Path)
	for i := range file.Findings {
		f := &file.Findings[i]
		result := w.result(artifact, fingerprints, f)
		// The edits of a Word file are to its visible text. Made to its bytes, they would ruin it.
		if !file.packed() {
			result.Fixes = sarifFixes(artifact, f.Fixes)
		}
		w.results.add(result)
	}
	for i := range file.Stet {
		result := w.result(artifact, fingerprints, &file.Stet[i])
		result.Suppressions = []sarifSuppression{{Kind: "external", Status: "accepted", Justification: "stet"}}
		w.results.add(result)
	}
	return w.flush()
}

func (w *sarifWriter) result(artifact sarifArtifactLocation, fingerprints fingerprinter, f *lint.Finding) sarifResult {
	return sarifResult{
		RuleID: f.Rule, RuleIndex: w.ruleIndex[f.Rule], Level: f.Severity, Message: sarifMessage(withSource(f)),
		Locations:           []sarifLocation{locate(artifact, f)},
		PartialFingerprints: sarifFingerprints{fingerprints.next(f)},
	}
}

func (w *sarifWriter) Close() error {
	w.open()
	notifications := []sarifNotification{}
	notify := func(level lint.Severity, path, message string) {
		location := sarifLocation{Physical: sarifPhysicalLocation{Artifact: artifactLocation(path)}}
		notifications = append(notifications, sarifNotification{level, sarifMessage(message), []sarifLocation{location}})
	}
	for _, f := range w.tally.Failures {
		notify(lint.Error, f.Path, f.Message)
	}
	empty := w.tally.submissions.unreadable()
	for _, path := range empty {
		notify(lint.Error, path, nothingReadable)
	}
	for _, document := range w.run.Unread {
		notify(lint.Warning, document.Path, document.message())
	}
	w.printf("\n" + `],"invocations":`)
	w.json([]sarifInvocation{{ExecutionSuccessful: len(w.tally.Failures)+len(empty) == 0, Notifications: notifications}})
	w.printf("}]}\n")
	return w.flush()
}

func describeRule(rule *lint.Rule) sarifRule {
	explanation := strings.TrimSpace(rule.Summary + " " + rule.Why)
	help := []string{explanation}
	for _, example := range rule.Examples {
		help = append(help, "Wrong: "+example.Wrong+"\nRight: "+example.Right)
	}
	help = append(help, "Sources: "+strings.Join(rule.Sources.All(), "; "))
	return sarifRule{
		ID: rule.ID, ShortDescription: sarifMessage(rule.Summary), FullDescription: sarifMessage(explanation),
		Help: sarifMessage(strings.Join(help, "\n\n")), DefaultConfiguration: sarifConfiguration{cmp.Or(rule.Severity, lint.Error)},
	}
}

func locate(artifact sarifArtifactLocation, f *lint.Finding) sarifLocation {
	region := regionOf(f.Start, f.End)
	region.Snippet.Text = f.Text
	location := sarifLocation{Physical: sarifPhysicalLocation{artifact, region}}
	if f.Part != "" {
		location.Logical = []sarifLogicalLocation{{f.Part}}
	}
	return location
}

func sarifFixes(artifact sarifArtifactLocation, fixes []lint.Fix) []sarifFix {
	converted := make([]sarifFix, len(fixes))
	for i, fix := range fixes {
		replacements := make([]sarifReplacement, len(fix.Edits))
		for j, edit := range fix.Edits {
			replacements[j] = sarifReplacement{regionOf(edit.Start, edit.End), sarifText{edit.Text}}
		}
		converted[i] = sarifFix{sarifMessage(fix.Title), []sarifArtifactChange{{artifact, replacements}}, sarifFixProperties{fix.Safe}}
	}
	return converted
}

func regionOf(start, end lint.Position) sarifRegion {
	return sarifRegion{StartLine: start.Line, StartColumn: start.Column, EndLine: end.Line, EndColumn: end.Column}
}

// In a message, SARIF would take {0} for a placeholder and [a](b) for a link.
var sarifEscapes = strings.NewReplacer("{", "{{", "}", "}}", "](", "] (")

func sarifMessage(plain string) sarifText { return sarifText{sarifEscapes.Replace(plain)} }

// artifactLocation gives a path as a URI.
func artifactLocation(path string) sarifArtifactLocation {
	segments := strings.Split(path, "/")
	for i, segment := range segments {
		// A colon is legal, but would make a scheme of the first segment.
		segments[i] = strings.ReplaceAll(url.PathEscape(segment), ":", "%3A")
	}
	uri := strings.Join(segments, "/")
	switch volume := filepath.VolumeName(path); {
	case len(volume) == len("C:"):
		return sarifArtifactLocation{URI: "file:///" + volume + uri[len("C%3A"):]}
	case volume != "": // //server/share
		return sarifArtifactLocation{URI: "file:" + uri}
	case strings.HasPrefix(path, "/"):
		return sarifArtifactLocation{URI: "file://" + uri}
	}
	return sarifArtifactLocation{URI: uri, URIBaseID: "%SRCROOT%"}
}
