package evidence

// Old books abbreviate as their authors pleased: ms. is miles, oC o'clock, and 4 deg. a quarto. No list of such uses is ever whole.

var transcriptions = table{
	subject: "copies of printed works",
	only:    func(t *trial) bool { return t.isLong() && !t.isDeclared() },
	rows: []row{
		{
			name: "transcription", reason: "the document is a copy of a printed work, which has the abbreviations of its age and is to be kept as printed",
			example: filler + "[Illustration]\n\n[Illustration]\n\n[Footnote 1: See above.]\n\nIt melts at 212° F there.",
			when:    func(t *trial) bool { return t.hasTheme(&printedWork) },
		},
	},
}
