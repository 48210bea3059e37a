package passage

// A lineShape is known from one line.
type lineShape struct {
	Shape
	needs mark // a line with none of these is not asked
	fits  func(*line) bool
}

// lineShapes run from the least like prose to the most, and the first that fits counts.
var lineShapes = []lineShape{
	{Shape{"markup-source", Source, "the line is HTML or XML as it is typed", `<p class="note">It takes 2s.</p>`}, angle | equals, isMarkup},
	{Shape{"style-rule", Source, "the line has the declarations of a style sheet", "transition: opacity 250ms;"}, brace | semicolon, isStyleRule},
	{Shape{"statement", Source, "the line is a statement of a program", "wait(ready, limit); // up to 5s"}, brace | semicolon | rare | slash, isStatement},
	{Shape{"assembly", Source, "the line is an instruction of an assembler", "ldd   #$0240   for 512kB"}, wideGap, isAssembly},
	{Shape{"patch-header", Source, "the line starts a part of a patch", "@@ -3,7 +3,8 @@ waits 5ms"}, digit, startsHunk},
	{Shape{"format-string", Source, "the line has a placeholder of a program's message", "Zone: 64kB (%i free)"}, digit, hasPlaceholder},
	{Shape{"data-field", Source, "the line is a field of JSON", `"note": "holds 5GB",`}, colon, isDataField},
	{Shape{"link-definition", Source, "the line gives the address for a link's label", "See below.\n[protocol 4MB]: https://example.org"}, bracket, definesLink},
	{Shape{"data-record", Source, "the line has values that bare commas part, and no sentence", "902,928,ISM band 900MHz"}, digit, isRecord},
	{Shape{"setting-line", Source, "the line gives a value to a program's key", "app.cache.note=holds 5GB"}, equals, isSetting},
	{Shape{"directive", Source, "the line is indented, and has only keywords and a value, as in a file of settings", "    timeout connect 5s"}, digit, isDirective},
	{Shape{"range-query", Source, "the line has a duration in brackets after a name, as a query has", "max(load[5m]) offset 1h"}, bracket, isRangeQuery},
	{Shape{"drawing-label", Source, "the line ends in the key by which a drawing finds its label", "20kg ^iJ7aj85m"}, nothing, endsInLabelKey},
	{Shape{"synopsis", Source, "the line shows how a command is typed, with placeholders or choices in brackets", "join [5MHz|10MHz] now"}, angle | bracket, isSynopsis},
	{Shape{"command-line", Source, "the line is a command", "sudo allocate 5GB"}, nothing, isCommand},

	{Shape{"time-stamp", Output, "the line starts with a time stamp, as in a log", "12:30:01 request served in 15ms"}, colon | bracket, startsWithTimestamp},
	{Shape{"log-level", Output, "the line starts with a log's level or a test's verdict", "[INFO] request served in 15ms"}, nothing, hasLogLevel},
	{Shape{"tagged-line", Output, "the line starts with a program's name in brackets", "[bwa_index] Update BWT... 0.02 sec"}, bracket, startsWithTag},
	{Shape{"test-count", Output, "the line counts the tests that passed", "2 passing (52ms)"}, digit, countsTests},
	{Shape{"counters", Output, "the line has several counters, each joined to its name", "RX bytes:68785 (67.1 KB) TX bytes:11524 (11.2 KB)"}, colon, hasCounters},
	{Shape{"annotated-count", Output, "the line is a count with a remark after #, in columns, as a profiler prints it", "70,462   branches   #   87.7 M/sec"}, rare, isAnnotatedCount},
	{Shape{"hex-dump", Output, "the line has a row of hexadecimal bytes", "2F0 81 0C ambient"}, digit, isHexDump},
	{Shape{"key-value-pairs", Output, "the line has three or more pairs of key=value", "level=info user=ann path=home took 15ms"}, equals, hasKeyValuePairs},
	{Shape{"printed-reading", Output, "the line is a key and a number, as a program prints them", "duration: 1.0835 sec"}, colon, isReading},
	{Shape{"timer-digits", Output, "the line gives a time with all the digits of a program's timer", "retrying after 731.204118ms"}, digit, hasTimerDigits},
	{Shape{"timed-report", Output, "the line is no sentence, and says to a hundredth how long something took", "Compiler 0.8.19 finished in 8.38s"}, digit, isTimedReport},
	{Shape{"judged-run", Output, "the line ends in a time and a size in brackets, as a judge of programs reports them", "Test 17 passed (2.21ms, 33.5MB)"}, digit, endsInTimeAndSize},
	{Shape{"row-of-readings", Output, "the line has hardly anything but measured values", "0.69ms 0.28ms 10.70ms"}, digit, isRowOfReadings},
	{Shape{"escaped-quotes", Output, "the line has escaped quotation marks, as in a dump", `It said \"slow\" after 15ms`}, rare, hasEscapedQuotes},
	{Shape{"network-address", Output, "the line has a network address and is no sentence", "2 192.0.2.7 20 msec 24 msec"}, digit, hasBareAddress},
	{Shape{"garbled", Output, "the line has stray tildes among its letters, as a bad scan leaves them", "FEl~z~y~ff&U~fi~J~f 17ft o~r"}, digit, isGarbled},
	{Shape{"encoded", Output, "the line has many kinds of sign and hardly a space, as encoded data does", `M3&5N9W1H(B!I<R!E<75A;"!T;R!T:&4-"B,@*B!A;F0@=&AE#0H]>[+`}, digit, isEncoded},
	{Shape{"file-tree", Output, "the line is a branch of a tree of files, with a size in brackets", "├── index.html (9.56 KB)"}, symbol, listsFileInTree},
	{Shape{"progress", Output, "the line is a progress bar or a benchmark's result", "100/100 [=====>....] - 2s 20ms/step"}, digit, isProgress},

	{Shape{"columns", Layout, "the line is set in columns", "CPU      4MHz"}, rare | wideGap, hasColumns},
	{Shape{"drawing", Layout, "the line is part of a drawing", "+5V ----[ R1 ]----+"}, nothing, isDrawing},

	{Shape{"device-listing", Quoted, "the line names a device's file and lists its properties", "58.6GB as /dev/sdd: USB, 480Mbps"}, slash, listsDevice},
	{Shape{"typed-tags", Quoted, "the line has tags as they are typed, and may be source", "It takes <b>2s</b> or so."}, angle | equals, hasTags},
	{Shape{"terminal-codes", Quoted, "the line has a terminal's codes", "It took \x1b[1m 15ms"}, rare, hasTerminalCodes},
}

// A blockShape is known from the lines of a paragraph together. Each marks only lines that are more like prose than it is.
type blockShape struct {
	Shape
	mark func(*Classifier, *Shape)
}

const besideOutput = "beside-output"

// blockShapes run in order, and each sees what those before it have marked.
var blockShapes = []blockShape{
	{Shape{"repeated-lines", Output, "the lines repeat with other numbers, as a program prints them",
		"Run 1 of 9: 15ms\nRun 2 of 9: 17ms\nRun 3 of 9: 12ms"}, markRepeatedLines},
	{Shape{"keyed-lines", Output, "the lines are keys and values, as a program lists them",
		"physical id: 0\nsize: 16GiB\nclock: 2667MHz"}, markKeyedLines},
	{Shape{"among-source", Source, "the lines around it are source code", "<style>\n.fade {\nopacity 250ms"}, markAmong},
	{Shape{"among-output", Output, "the lines around it are a program's output", "12:30:01 started\nwaited 15ms"}, markAmong},
	{Shape{"among-layout", Layout, "the lines around it are columns or a drawing", "Part     Clock\nOscillator 4MHz"}, markAmong},
	{Shape{"columns-of-output", Output, "the line is set in columns, in a paragraph that holds a program's output",
		"12:30:01 up\nWe asked who is logged in there.\nWe got this list from the server.\nWe keep the list for later use.\nann   tty1   6.96s"}, markColumnsBeside},
	{Shape{besideOutput, Quoted, "its paragraph holds a program's output or source code",
		"12:30:01 started\nWe are now going to wait for the server.\nWe have been waiting for all of 15ms."}, markBeside},
	{Shape{"bare-lines", Quoted, "its lines are neither sentences nor the items of a list", "Flash found\nErasing\nWrote 4MB"}, markBareLines},
	{Shape{"counterexample", Quoted, "it is given as an example of what is wrong", "Incorrect:\n\nThe angle is 90 °."}, markCounterexamples},
	{Shape{"announced-output", Quoted, "the text before it announces a program's words", "It prints:\n\nFlash chip found, size 4MB"}, markAnnounced},
}
