package language_test

import (
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/internal/words"
)

func TestAParagraphIsKnownByItsWords(t *testing.T) {
	for _, c := range []struct{ text, before, want string }{
		{"The cable is 5 m long.", "fr", "en"},
		{"Le câble est dans la boîte.", "en", "fr"},
		{"Das Kabel ist nicht lang.", "en", "de"},
		{"El cable está en la caja.", "en", "es"},
		{"O cabo não está na caixa.", "en", "pt"},
		{"Питание 9-28В", "en", "ru"},
		{"电源电压为12V", "en", "zh"},
		{"電源は12Vです", "zh", "ja"},
		{"電源電圧", "ja", "ja"},            // a tie goes to the language before
		{"5 kg de arroz", "pt", "pt"},   // likewise
		{"250 g de farine", "en", "fr"}, // or else to the one that lists its other words
		{"Voltage", "de", "de"},
		{"Rio de Janeiro", "en", "en"},
		{"Hệ thống tệp này lưu trữ dữ liệu do người dùng tạo ra cho em bé trong một thư mục riêng", "en", "en"},
	} {
		before := func() *language.Language { return language.ByTag(c.before) }
		if got := words.Split(c.text, nil, before).Language.Tag; got != c.want {
			t.Errorf("%q after %s is taken for %s, want %s", c.text, c.before, got, c.want)
		}
	}
}

func TestATagFindsItsFile(t *testing.T) {
	for tag, want := range map[string]string{"pt-BR": "pt", "de_CH": "de", "ZH-Hant": "zh", "tlh": "und"} {
		if got := language.ByTag(tag).Tag; got != want {
			t.Errorf("%s finds %s, want %s", tag, got, want)
		}
	}
}

func TestEveryCueIsOneThatIsExplained(t *testing.T) {
	for _, l := range language.All() {
		for name, list := range l.Cues {
			_, isEnglish := language.English().Cues[name]
			if _, isShared := language.ByTag("und").Cues[name]; !isEnglish && !isShared {
				t.Errorf("%s.toml has the cue %s, which neither en.toml nor und.toml lists", l.Tag, name)
			}
			if string(list) != strings.ToLower(string(list)) {
				t.Errorf("%s.toml: the words for %s are not in lower case", l.Tag, name)
			}
		}
	}
}

func TestAWordSpeaksInItsOwnLanguageOnly(t *testing.T) {
	for _, c := range []struct {
		tag, word string
		want      bool
	}{
		{"fr", "longueurs", true}, {"en", "longueur", false}, {"fr", "width", false},
		{"ru", "длиной", true}, {"ru", "width", true}, // Latin words in another script are English
		{"de", "kabellänge", true}, {"en", "footlength", false},
	} {
		e := language.ByTag(c.tag).Lookup([]byte(c.word))
		if got := e != nil && e.Says.Has(cue.Length); got != c.want {
			t.Errorf("in %s, %s speaks of a length: %t, want %t", c.tag, c.word, got, c.want)
		}
	}
}
