package lsp

import (
	"cmp"
	"slices"
	"strings"

	protocol "github.com/sourcegraph/go-lsp"

	"github.com/silint/silint/lint"
)

// An analysis is the check of one text under one configuration.
type analysis struct {
	*lint.Result
	linter      *lint.Linter
	fresh       []lint.Finding        // those that no baseline records
	faults      [][]lint.Finding      // the fresh findings, by quantity
	diagnostics []protocol.Diagnostic // one for each fault
}

// publishNext checks one document that needs it, and reports whether there was one.
func (s *server) publishNext() bool {
	for _, d := range s.documents {
		if d.dirty {
			s.publish(d)
			return true
		}
	}
	return false
}

func (s *server) publishAll() {
	for _, d := range s.documents {
		if d.dirty {
			s.publish(d)
		}
	}
}

func (s *server) publish(d *document) {
	d.dirty, d.analysis = false, nil
	s.survive(func() {
		trouble := ""
		if err := s.analyse(d); err != nil {
			if trouble = err.Error(); trouble != d.trouble {
				s.show(protocol.MTWarning, d.name()+": "+trouble)
			}
		}
		d.trouble = trouble
	})
	var diagnostics []protocol.Diagnostic
	if d.analysis != nil {
		diagnostics = d.analysis.diagnostics
	}
	s.sendDiagnostics(d.uri, &d.version, diagnostics)
}

func (s *server) analyse(d *document) error {
	linter, err := s.linterFor(d)
	if linter == nil {
		return err
	}
	result, err := linter.Check(lint.NewDocument(d.readAs, d.text).At(d.path, ""))
	if err == nil {
		d.analysis = newAnalysis(linter, result, d.freshFindings(result))
	}
	return err
}

func newAnalysis(linter *lint.Linter, result *lint.Result, fresh []lint.Finding) *analysis {
	a := &analysis{Result: result, linter: linter, fresh: fresh}
	a.faults = byQuantity(result, a.fresh)
	a.diagnostics = make([]protocol.Diagnostic, len(a.faults))
	c := cursor{text: result.Document().Text()}
	for i, findings := range a.faults {
		a.diagnostics[i] = diagnosticOf(findings, &c)
	}
	return a
}

// byQuantity asks the engine only about findings that overlap, since a repair costs more than a keystroke should.
func byQuantity(result *lint.Result, findings []lint.Finding) [][]lint.Finding {
	faults := make([][]lint.Finding, 0, len(findings))
	for len(findings) > 0 {
		count, end := 1, findings[0].End.Offset
		for ; count < len(findings) && findings[count].Start.Offset < end; count++ {
			end = max(end, findings[count].End.Offset)
		}
		if count == 1 {
			faults = append(faults, findings[:1])
		} else {
			for _, repair := range result.Repairs(findings[:count]) {
				faults = append(faults, repair.Findings)
			}
		}
		findings = findings[count:]
	}
	return faults
}

// diagnosticOf takes the code and the severity from the first of the gravest findings.
func diagnosticOf(findings []lint.Finding, c *cursor) protocol.Diagnostic {
	gravest := findings[max(0, slices.IndexFunc(findings, func(f lint.Finding) bool { return f.Severity == lint.Error }))]
	severity := protocol.Error
	if gravest.Severity == lint.Warning {
		severity = protocol.Warning
	}
	last := slices.MaxFunc(findings, func(a, b lint.Finding) int { return a.End.Offset - b.End.Offset })
	return protocol.Diagnostic{
		Range: c.span(findings[0].Start.Offset, last.End.Offset), Severity: severity,
		Code: gravest.Rule, Source: serverName, Message: messageOf(findings),
	}
}

// messageOf leads with the answer if there are several findings, since editors cut a long message short.
func messageOf(findings []lint.Finding) string {
	message, doubt := findings[0].Message+" ("+findings[0].Source+")", findings[0].Doubt
	if len(findings) > 1 {
		var answers, problems []string
		for _, f := range findings {
			if problem := f.Problem + " (" + f.Rule + ")"; !slices.Contains(problems, problem) {
				problems = append(problems, problem)
			}
			if doubt = cmp.Or(doubt, f.Doubt); answers == nil {
				answers = f.Suggestions
			}
		}
		if message = strings.Join(problems, ". "); answers != nil {
			message = "Write " + strings.Join(answers, " or ") + ". " + message
		}
	}
	if doubt != "" {
		message += ". No safe fix: " + doubt
	}
	return message
}

func (s *server) sendDiagnostics(uri protocol.DocumentURI, version *int, diagnostics []protocol.Diagnostic) {
	if diagnostics == nil {
		diagnostics = []protocol.Diagnostic{} // null would not clear them
	}
	s.notify("textDocument/publishDiagnostics",
		publishDiagnosticsParams{protocol.PublishDiagnosticsParams{URI: uri, Diagnostics: diagnostics}, version})
}

// analysed returns the open document at a URI with fresh diagnostics, or nil if it has not been checked.
func (s *server) analysed(uri protocol.DocumentURI) *document {
	d := s.document(uri)
	if d == nil {
		return nil
	}
	// Fix on save must not run under settings that the poll has yet to replace.
	if s.resolver.Reload(); d.config != s.configurationOf(s.resolve(d)) {
		s.publish(d)
	}
	if d.analysis == nil {
		return nil
	}
	return d
}
