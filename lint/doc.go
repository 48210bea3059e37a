// Package lint checks the SI notation of a document, of any of the [Types].
//
// A [Linter] is made from rules, usually those of package rules, and settings. [Decode] or [NewDocument]
// makes a document, [Linter.Check] returns its findings, and [Linter.Fix] fixes those that it safely can.
// [Result.Repairs] groups findings by quantity, for people to read.
//
// The package knows no markup: rules rewrite visible text, and each format spells that in its source.
package lint
