package run

// A browser has no pipes.

const withoutBlocking = 0

func outliveClosedPipes() {}
