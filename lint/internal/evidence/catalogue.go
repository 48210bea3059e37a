package evidence

// A stage is one step of the decision.
type stage int

// The stages, in the order in which they run. Those named withhold and the last two bear on the fix; the others on what is read.
const (
	// While a block is scanned, for each candidate:
	vetoByTouch         stage = iota // it is no quantity, and no evidence for another
	doubtByTouch                     // a short symbol here counts for less
	withholdByTouch                  // no fix is safe
	acceptOutright                   // it is certain, and the next five stages are skipped
	rejectOutright                   // it is no quantity, and the next four stages are skipped
	weighSurroundings                // for each reading
	weighInLightOfScore              // for each reading, with the score so far known
	vetoByWording                    // it is a value to be typed, though it tells what the document measures
	withholdByWording                // no fix is safe

	// When every candidate of the document is known:
	weighDocument    // for each reading; then the best is chosen, if it is likely
	withholdByChoice // no fix is safe

	// When a rule has a fix for it:
	prove  // no fix is safe unless one of these holds
	object // no fix is safe

	stages
)

// A catalogue holds the tables of each stage.
type catalogue [stages][]table

var standardCatalogue = catalogue{
	vetoByTouch:     {leftVetoes, optionValues, rightVetoes, machineTokens, bareVetoes, otherSenses, arcVetoes, clockVetoes, functionNames, ordinals, oddPowers, siblingVetoes, basisPoints, millionsOfATrade, titles, wholeNames, unknownMarkup},
	doubtByTouch:    {leftDoubts, rightDoubts},
	withholdByTouch: {leftReservations, rightReservations},
	acceptOutright:  {outright},
	rejectOutright:  {hopelessSpellings},
	weighSurroundings: {
		exponents, impossibleCompounds, compounds,
		numberShapes, measuredNumbers, sizesForSymbol, gramSizes, pluralNumbers, doubtfulSeconds,
		topicWords, pulseWidths, wordsBefore, otherReadings, foreignText, highVoltages, rivalWords, methodWords, namesAndLabels,
		placement, hyphens, hyphensWithoutNoun, lineBreaks,
		bareSpellings, spacedMinutes, unsupportedSymbols, bareLabels, brandNames, adjectives, notBytes, declaredUnits,
		mathVetoes, uprightMath, italicMathSymbols, italicMathSpacing, italicMathCompany,
	},
	weighInLightOfScore: {bareCompany, italicMathOperators},
	vetoByWording:       {typedValues},
	withholdByWording:   {namesOfThings, partsOfNames, settingValues, variables, mathReservations},
	weighDocument:       {documentTopics, repeatedNames, unwitnessedInDocument, isolatedLetters, unsurveyedFindings, lettersOfATrade, provisions, wordsOfADocument, riddledFiles},
	withholdByChoice:    {openReadings},
	prove:               {symbolProofs, reliableSpellings, clauseProofs},
	object:              {pastedText, unwitnessedSpellings, crowdedQuantities, literalObjections, controlObjections, meaningObjections, arcObjections, clockObjections, siblingObjections, strayUnits, unsurveyedFixes, transcriptions, generatedText},
}
