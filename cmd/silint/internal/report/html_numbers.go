package report

// The report writes its own numbers as the SI Brochure would.

const narrowSpace, noBreakSpace = "\u202F", "\u00A0"

// grouped writes a count, in groups of three digits if it has more than four.
func (s *stream) grouped(n int) *stream {
	if n < 10_000 {
		return s.int(n)
	}
	return s.groups(n)
}

func (s *stream) groups(n int) *stream {
	if n < 1000 {
		return s.int(n)
	}
	return s.groups(n / 1000).raw(narrowSpace).int(n / 100 % 10).int(n / 10 % 10).int(n % 10)
}

// many is count with grouped digits.
func (s *stream) many(n int, one, many string) *stream {
	if n == 1 {
		return s.raw("1 ", one)
	}
	return s.grouped(n).raw(" ", many)
}

func (s *stream) tenths(n int) *stream { return s.int(n / 10).raw(".").int(n % 10) }

// share writes a percentage. It rounds down, so that 100 % means all.
func (s *stream) share(part, whole int) *stream {
	switch {
	case whole == 0:
		return s.raw("–")
	case part == whole:
		return s.raw("100", noBreakSpace, "%")
	}
	return s.tenths(1000*part/whole).raw(noBreakSpace, "%")
}

func (s *stream) severities(errors, warnings int) *stream {
	switch {
	case warnings == 0:
		return s.many(errors, "error", "errors")
	case errors == 0:
		return s.many(warnings, "warning", "warnings")
	}
	return s.many(errors, "error", "errors").raw(" and ").many(warnings, "warning", "warnings")
}
