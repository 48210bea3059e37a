package source

import (
	"bytes"
	"errors"
	"strings"
	"testing"
	"unicode/utf8"
)

func saved(t testing.TB, text, name string) []byte {
	t.Helper()
	c, err := charsetNamed(name)
	if err != nil {
		t.Fatal(err)
	}
	data, err := c.encode(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestFilesAreReadAndWrittenBackAsSaved(t *testing.T) {
	for _, c := range []struct {
		text, savedAs, named string
		guessed              bool
	}{
		{"25 °C\r\n", "utf-8", "", false},
		{strings.Repeat("It is 25 °C. ", 8) + "\x00", "utf-8", "", false},
		{"\uFEFF25 °C", "utf-8", "shift_jis", false},
		{"\uFEFF25 °C 🌡", "utf-16le", "", false},
		{"\uFEFF25 °C", "utf-16be", "cp1252", false},
		{"\uFEFF25 °C", "utf-32le", "", false},
		{"\uFEFF25 °C", "utf-32be", "", false},
		{"25 °C", "utf-16le", "", true},
		{"25 °C", "utf-16be", "", true},
		{"25 °C", "utf-32le", "", true},
		{"重さは一つ 10kg です。\n", "utf-16be", "", true},
		{"25 °C", "utf-16be", "UTF-16BE", false},
		{"25 °C, 5 µm ± 1", "windows-1252", "", true},
		{"„Zu groß“, sagte er über 5 µm.", "windows-1252", "", true},
		{"«\u00A0été\u00A0» à l’œil ———— ¯¯¯¯¯¯", "windows-1252", "", true},
		{"25 °C", "windows-1252", "latin1", false},
		{"重さは 10kg", "shift_jis", "SJIS", false},
		{"plain", "koi8-r", "koi8-r", false},
	} {
		data := saved(t, c.text, c.savedAs)
		text, e, err := Decode(data, c.named)
		if err != nil || text != c.text || (e.Notice() != "") != c.guessed {
			t.Errorf("%+v: read %q with notice %q and error %v", c, text, e.Notice(), err)
		}
		if again, err := e.Encode(text); err != nil || !bytes.Equal(again, data) {
			t.Errorf("%+v: wrote %q with error %v", c, again, err)
		}
	}
}

func TestADoubtfulGuessIsNotWrittenBack(t *testing.T) {
	for _, c := range []struct {
		data  []byte
		named string
	}{
		{saved(t, "重さは 10kg です", "shift_jis"), ""},
		{saved(t, "ケース 10kg", "shift_jis"), ""},
		{saved(t, "重量为 10kg", "gbk"), ""},
		{saved(t, "масса 10kg", "koi8-r"), ""},
		{saved(t, "масса 10kg", "windows-1251"), ""},
		{[]byte("25 °C, it\x92s 10kg"), ""},
		{[]byte("\uFEFFit\x92s Bob\x92s 10kg"), ""},
		{[]byte("undefined \x81 10kg"), ""},
		{[]byte("25 °C and 10kg"), "windows-1252"},
	} {
		text, e, err := Decode(c.data, c.named)
		if err != nil || e.Notice() == "" || !strings.Contains(text, "10kg") {
			t.Errorf("%q: read %q with notice %q and error %v", c.data, text, e.Notice(), err)
		}
		if _, err := e.Encode(text); err == nil || !strings.Contains(err.Error(), "--encoding") {
			t.Errorf("%q: writing gave %v", c.data, err)
		}
	}
}

func TestACharacterWithTwoCodesIsNotWrittenBack(t *testing.T) {
	text, e, err := Decode([]byte("\x87\x90 10kg"), "shift_jis")
	if _, refusal := e.Encode(text); err != nil || refusal == nil {
		t.Errorf("reading gave %v and writing gave %v", err, refusal)
	}
}

func TestBytesThatAreNotInTheEncodingAreRefused(t *testing.T) {
	for _, c := range []struct{ data, named, want string }{
		{"a\nb\xb0", "utf-8", "line 2 is not valid utf-8"},
		{"\xff\xfea\x00\n\x00b", "", "line 2 is not valid utf-16le"},
		{"a\x00b\x00c\x00d", "", "looks like utf-16le"},
		{"a\n\n\x82", "shift_jis", "line 3 is not valid shift_jis"},
	} {
		if _, _, err := Decode([]byte(c.data), c.named); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %s", c.data, err, c.want)
		}
	}
}

func TestBinaryFilesAreKnown(t *testing.T) {
	for _, data := range []string{"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "PK\x03\x04\x14\x00\x06\x00", "\x00\x00\x00\x00", "It is\x00 10kg or so", "a\x00bcdef\x00ghijk\x00lmnopqrstuvwxyz0123456789 10kg."} {
		if _, _, err := Decode([]byte(data), ""); !errors.Is(err, ErrBinary) {
			t.Errorf("%q: got %v", data, err)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for i, name := range []string{"utf-8", "utf-16le", "utf-16be", "utf-32le", "windows-1252", "shift_jis", "gb18030"} {
		f.Add(saved(f, "It is 25°C.\r\n", name), uint8(i))
		f.Add(saved(f, "It is 25°C.\r\n", name), uint8(255))
	}
	f.Add([]byte("\xff\xfea\x00"), uint8(255))
	all := charsets()
	f.Fuzz(func(t *testing.T, data []byte, choice uint8) {
		name := ""
		if int(choice) < len(all) {
			name = all[choice].name
		}
		text, e, err := Decode(data, name)
		if err != nil {
			return
		}
		if !utf8.ValidString(text) {
			t.Fatalf("read %q, which is not UTF-8", text)
		}
		if _, marked := markedCharset(data); name == "" && !marked && text != string(data) && e.Notice() == "" {
			t.Fatalf("guessed %s in silence", e.name)
		}
		if again, err := e.Encode(text); err == nil && !bytes.Equal(again, data) {
			t.Fatalf("wrote %q", again)
		}
	})
}
