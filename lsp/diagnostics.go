package lsp

import (
	protocol "github.com/sourcegraph/go-lsp"

	"github.com/silint/silint/lint"
)

// An analysis is the check of one text under one configuration.
type analysis struct {
	*lint.Result
	linter      *lint.Linter
	diagnostics []protocol.Diagnostic // one for each finding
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
		d.analysis = &analysis{result, linter, diagnosticsOf(result)}
	}
	return err
}

func diagnosticsOf(result *lint.Result) []protocol.Diagnostic {
	diagnostics, c := make([]protocol.Diagnostic, len(result.Findings)), cursor{text: result.Document().Text()}
	for i, f := range result.Findings {
		severity := protocol.Error
		if f.Severity == lint.Warning {
			severity = protocol.Warning
		}
		diagnostics[i] = protocol.Diagnostic{
			Range: c.span(f.Start.Offset, f.End.Offset), Severity: severity,
			Code: f.Rule, Source: serverName, Message: f.Message + " (" + f.Source + ")",
		}
	}
	return diagnostics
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
	if s.resolver.Reload(); d.config != configurationOf(s.resolve(d)) {
		s.publish(d)
	}
	if d.analysis == nil {
		return nil
	}
	return d
}
