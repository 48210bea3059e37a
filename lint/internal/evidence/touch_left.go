package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

var leftVetoes = table{
	subject: "what touches the number",
	only:    (*trial).isTouchedOnLeft,
	rows: []row{
		{
			name: "end-of-word", reason: "the number is the end of a longer word", example: "The café5kg model.",
			when: func(t *trial) bool {
				return chars.IsAlphanumeric(t.left.mark) && !t.followsTimesSign() && !t.left.isOneOf("ØøφΦϕ") && !t.isScrewSize()
			},
		},
		{
			name: "money", reason: "a currency sign touches the number", example: "The cable is $2.5m long.",
			when: func(t *trial) bool { return t.left.isOneOf("$€£¥￥₹") },
		},
		{
			name: "reference-sign", reason: "# or § makes the number a reference", example: "See #333cc.",
			when: func(t *trial) bool { return t.left.isOneOf("#§") },
		},
		{
			name: "code-before", reason: "a sign from code or a formula touches the number", example: "Raise it to e^2ms.",
			when: func(t *trial) bool {
				return t.left.isOneOf(`_\^%&`) || t.left.mark == prose.Subscript || strings.HasSuffix(t.Before(), "[?")
			},
		},
		{
			name: "handle", reason: "@ makes it a handle, since it is no operating point such as @5V", example: "Follow @50kg today.",
			when: func(t *trial) bool { return t.left.mark == '@' && !cue.TopicOf(t.Dimension()).Meets(operatingPoints) },
		},
		{
			name: "dotted-name-before", reason: "a full stop joins it to the name before", example: "Load weights.5kg now.",
			when: func(t *trial) bool {
				return t.left.mark == '.' && t.left.beyond != '.' && !chars.IsUnspaced(t.left.beyond)
			},
		},
		{
			name: "hyphenated-name-before", reason: "a hyphen joins it to the name before", example: "Rent an A100-40GB card.",
			when: func(t *trial) bool {
				return t.followsDash() && (t.left.word != "" || t.left.beyond == prose.Opaque) && !t.followsModifier()
			},
		},
		{
			name: "path-start", reason: "a slash before it starts a path", example: "Mount it on /5GB today.",
			when: (*trial).startsPath,
		},
		{
			name: "model-list", reason: "it ends a list of models that starts in a name", example: "It fits the ATmega48/88/328MB chips.",
			when: (*trial).endsListOfModels,
		},
		{
			name: "path-part", reason: "it is a later part of a path", example: "Look in data/sets/5kg today.",
			when: func(t *trial) bool {
				return t.followsWordAndSlash() && strings.ContainsRune("/.-", rune(t.byteAt(t.left.wordAt-1)))
			},
		},
		{
			name: "assigned-value", reason: "an equals sign makes it the value of a setting", example: "Pass limit=5kg to it.",
			when: func(t *trial) bool {
				isStatistic := chars.HasField("min max avg", t.left.word) && t.byteAt(t.left.wordAt-1) == ' ' && !t.InMath()
				isKey := (len(t.left.word) > 3 || isStatistic) && (!chars.IsTitleCase(t.left.word) || t.mayBeItem() && t.byteAt(t.left.wordAt-1) > ' ')
				return t.left.mark == '=' && (isKey || t.byteAt(t.left.wordAt-1) == '-')
			},
		},
		{
			name: "tag", reason: "a colon joins it to a name, as a tag", example: "Pull ubuntu:5kg first.",
			when: func(t *trial) bool { return t.left.joinsWord(':') && !chars.IsTitleCase(t.left.word) },
		},
		{
			name: "comma-separated", reason: "it is a field between commas", example: "The row reads bolt,5kg,steel here.",
			when: func(t *trial) bool {
				isInRecord := strings.Count(t.tokenHead(), ",") > 1 && strings.ContainsFunc(t.tokenHead(), chars.IsWordLetter)
				return (isInRecord || t.followsWordAndComma()) && t.right.mark == ',' && t.byteAt(t.Unit.End+1) > ' '
			},
		},
		{
			name: "index", reason: "it is in square brackets that touch a name", example: "Query errors[5ms] often.",
			when: func(t *trial) bool { return t.left.joinsWord('[') },
		},
		{
			name: "quoted-value", reason: "a duration, a size or a short symbol alone in quotation marks is something to type", example: `Write "30ms" there.`,
			when: func(t *trial) bool {
				const shortBelow = 7
				d := t.Dimension()
				isNegative := strings.HasSuffix(t.Before(), `"-`) && t.right.mark == '"'
				return (t.isQuoted() || isNegative) && t.isAttached() && (d == unit.Time || d == unit.Information || t.prior < shortBelow)
			},
		},
	},
}

var optionValues = table{
	subject: "commands",
	only:    (*trial).followsSpace,
	rows: []row{
		{
			name: "option-value", reason: "it follows a command's option", example: "Run it with --max-wait 30ms today.",
			when: (*trial).followsOption,
		},
	},
}

var leftDoubts = table{
	subject: "what touches the number",
	only:    (*trial).isTouchedOnLeft,
	rows: []row{
		{
			name: "after-code", reason: "code or @ touches the number", example: "Try `x`5V there.",
			when: (*trial).followsCode,
		},
		{
			name: "after-slash", reason: "a slash joins it to a word", example: "Buy a board w/5V there.",
			when: (*trial).followsWordAndSlash,
		},
		{
			name: "after-comma", reason: "a comma joins it to a word", example: "It says red,5V there.",
			when: (*trial).followsWordAndComma,
		},
		{
			name: "touches-name", reason: "it is in brackets that touch a name", example: "Call foo(5V) there.",
			when: func(t *trial) bool { return t.left.joinsWord('(') },
		},
	},
}

var leftReservations = table{
	subject: "what touches the number",
	only:    func(t *trial) bool { return !t.isAlone() && !t.left.isOpen() },
	rows: []row{
		{
			name: "run-on-size-before", reason: "an x joins it to the quantity before, so a space would not mend it", example: "The bed is 15 cmx15cm.",
			when: func(t *trial) bool { return t.left.isX() && t.left.markAt == t.PreviousEnd },
		},
		{
			name: "screw-size", reason: "it is the name of a screw size", example: "Use M3x10mm screws.",
			when: func(t *trial) bool { return t.isTouchedOnLeft() && t.isScrewSize() },
		},
		{
			name: "joined-to-code", reason: "it may be part of the code or the @ that touches it", example: "It runs @16MHz there.",
			when: func(t *trial) bool { return t.isTouchedOnLeft() && t.followsCode() },
		},
		{
			name: "hyphenated-modifier", reason: "it is the end of a hyphenated phrase", example: "Expect sub-10ms latency.",
			when: func(t *trial) bool { return t.isTouchedOnLeft() && t.followsDash() && t.followsModifier() },
		},
		{
			name: "ends-part-number", reason: "a hyphen joins it to a mix of letters and digits, as in the number of a part", example: "Buy the 6fx1L-254mm there.",
			when: func(t *trial) bool {
				afterLetters := strings.TrimLeftFunc(t.left.word[chars.DigitsEnd(t.left.word, 0):], chars.IsWordLetter)
				return t.left.joinsWord('-') && strings.ContainsFunc(afterLetters, chars.IsWordLetter)
			},
		},
		{
			name: "maybe-path-end", reason: "the slash before it may be that of a path", example: "Buy a board w/16MHz there.",
			when: func(t *trial) bool { return t.isTouchedOnLeft() && t.followsWordAndSlash() },
		},
	},
}

var operatingPoints = cue.Electric.Union(cue.Of(cue.Frequency, cue.Temperature, cue.Length))
