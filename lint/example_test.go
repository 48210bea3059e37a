package lint_test

import (
	"fmt"
	"log"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

func Example() {
	linter, err := lint.New(rules.All(), config.Settings{})
	if err != nil {
		log.Fatal(err)
	}
	result, err := linter.Check(lint.NewDocument("note.md", "The crate weighs 10kg."))
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range result.Findings {
		fmt.Printf("%d:%d %s [%s]\n", f.Start.Line, f.Start.Column, f.Message, f.Rule)
	}
	// Output: 1:18 Put a space between the number and the unit: 10 kg [unit-space]
}

func ExampleLinter_Fix() {
	linter, err := lint.New(rules.All(), config.Settings{})
	if err != nil {
		log.Fatal(err)
	}
	result, applied, err := linter.Fix(lint.NewDocument("note.md", "Sample at 44.1KHz."), nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(applied, result.Document().Text())
	// Output: 2 Sample at 44.1 kHz.
}
