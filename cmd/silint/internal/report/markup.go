package report

// markupText writes text that holds no control characters into XML or HTML, or a double-quoted attribute of either.
func (s *stream) markupText(text string) *stream {
	for i := range len(text) {
		switch c := text[i]; c {
		case '&':
			s.raw("&amp;")
		case '<':
			s.raw("&lt;")
		case '>':
			s.raw("&gt;")
		case '"':
			s.raw("&quot;")
		default:
			s.buf = append(s.buf, c)
		}
	}
	return s
}
