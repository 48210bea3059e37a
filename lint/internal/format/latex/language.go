package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

// languageTags has the names that babel and polyglossia give to languages.
var languageTags = tex.ByName(map[string]string{
	"english american british UKenglish USenglish canadian australian newzealand": "en",
	"french francais frenchb canadien acadian":                                    "fr",
	"german ngerman germanb ngermanb austrian naustrian swissgerman nswissgerman": "de",
	"spanish mexican": "es", "portuguese portuges": "pt", "brazil brazilian": "pt-BR", "italian": "it", "russian russianb": "ru",
	"chinese chinese-simplified chinese-traditional chinese-hans chinese-hant": "zh", "japanese": "ja", "korean": "ko",
	"dutch": "nl", "catalan": "ca", "galician": "gl", "basque": "eu", "romanian": "ro", "latin": "la", "greek": "el",
	"swedish": "sv", "danish": "da", "norsk norwegian": "nb", "nynorsk": "nn", "icelandic": "is", "finnish": "fi", "estonian": "et",
	"polish": "pl", "czech": "cs", "slovak": "sk", "slovene slovenian": "sl", "croatian": "hr", "serbian serbianc": "sr",
	"ukrainian": "uk", "bulgarian": "bg", "lithuanian": "lt", "latvian": "lv", "magyar hungarian": "hu", "turkish": "tr",
	"hebrew": "he", "arabic Arabic": "ar", "farsi persian": "fa", "hindi": "hi", "thai": "th", "vietnamese": "vi", "indonesian bahasa": "id",
})

// A languageChoice follows a document up to the start of the file that is being read.
type languageChoice struct{ ofClass, current string }

func (l *languageChoice) follow(s step, inBody bool) {
	switch {
	case s.kind == loadsClass && l.ofClass == "":
		l.ofClass = s.options
	case s.kind == loadsPackage && strings.Contains(","+strings.ReplaceAll(s.name, " ", "")+",", ",babel,"):
		if tag := mainLanguage(l.ofClass, s.options); tag != "" && (s.certain || s.place != inPackage) {
			l.current = tag
		}
	case s.kind == setsMainLanguage && s.certain, s.kind == choosesLanguage && s.certain && inBody && s.place == beforeFile:
		l.current = languageTags[s.name]
	}
}

// mainLanguage is the one that babel's options call main, or else the last that they name, after those of the class.
func mainLanguage(classOptions, options string) (tag string) {
	named := map[string]bool{}
	for option := range strings.SplitSeq(classOptions+","+options, ",") {
		name, isMain := strings.CutPrefix(strings.Join(strings.Fields(option), ""), "main=")
		if isMain {
			return languageTags[name]
		}
		if languageTags[name] != "" && !named[name] { // babel loads each once
			tag, named[name] = languageTags[name], true
		}
	}
	return tag
}

// setLanguage holds to the end of the scope. A block that has begun in another language keeps that.
func (r *reader) setLanguage(name string) {
	if r.language = languageTags[name]; r.Last() == 0 {
		r.Language = r.language
	}
}

// languageArgument passes the argument that names a language.
func (r *reader) languageArgument() string {
	r.skipOptions()
	inside, _ := r.argument()
	return strings.TrimSpace(r.source(inside))
}

// readForeign reads the argument of \foreignlanguage, \textfrench or their like.
func (r *reader) readForeign(language string) {
	r.readArguments("p", func(inside prose.Range) {
		r.within(inside, 0, func() {
			r.setLanguage(language)
			r.readText()
		})
	})
}

// leaveLanguage follows a scope that ends at an offset. Its language is the block's only if the block ends there too.
func (r *reader) leaveLanguage(at int) {
	if r.Language != r.language && (r.Last() == 0 || !r.endsBlock(at+countPrefix(r.text[at:], "}"))) {
		r.Language = r.language
	}
}

func (r *reader) endsBlock(at int) bool {
	at = afterBlanks(r.text, at+countPrefix(r.text[at:], "."))
	if at == len(r.text) || r.text[at] != '\\' {
		return at == len(r.text) || r.text[at] == '\n' || r.text[at] == '&'
	}
	name, _ := controlSequence(r.text, at)
	role := commands[name].role
	return role == paragraph || role == heading || role == begins || role == ends || role == endsLine && r.inCell
}
