package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
)

var functionNames = table{
	subject: "the secant, the degree and the minimum",
	only:    func(t *trial) bool { return t.isSingle() && chars.HasField("sec deg min", t.firstSymbol()) },
	rows: []row{
		{
			name: "function-of-variable", reason: "a variable follows it, so it names a function", example: "The derivative is 2 sec x tan x there.",
			when: func(t *trial) bool {
				argument, isBracketed := strings.CutPrefix(t.After(), "(")
				variable, end := chars.WordAfter(argument, 0)
				isRepeat := chars.IsDigit(chars.ByteAt(argument, chars.AfterSpace(argument, end)))                          // 30 sec x 35
				isLetter := len(variable) == 1 && chars.IsASCIILetter(variable[0]) && !strings.ContainsAny(variable, "sCF") // 5 min(s), 20 deg(C)
				return isBracketed && isLetter || chars.HasField("θ φ α β", variable) || variable == "x" && t.written != "deg" && !isRepeat
			},
		},
	},
}
