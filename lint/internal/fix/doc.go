// Package fix turns what rules propose into edits of a document.
//
// A rule's [Proposal] has a [Rewrite] of visible text for each reading. The [Speller] has the format spell each as edits,
// and joins those of one [Subject]. A [Plan] chooses the fixes of each round, and verifies what came of them.
// [Compose] adds the rounds up.
package fix
