package source

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/silint/silint/lint/internal/suggest"
)

// A charset is an encoding with its names.
type charset struct {
	name    string
	aliases string
	codec   encoding.Encoding
}

// The Unicode codecs ignore the byte-order mark, so that it stays in the text and is written back as it was.
func utf16LE() charset {
	return charset{"utf-16le", "utf16 ucs2", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
}

func utf16BE() charset {
	return charset{"utf-16be", "", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
}

func utf32LE() charset {
	return charset{"utf-32le", "", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}
}

func utf32BE() charset { return charset{"utf-32be", "", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)} }

// iso2022JP is the one encoding that writes other scripts with the bytes of ASCII.
const iso2022JP = "iso-2022-jp"

func windows1252() charset { return charset{"windows-1252", "cp1252 ansi", charmap.Windows1252} }

func charsets() []charset {
	return []charset{
		{"utf-8", "utf8sig utf8bom", nil}, utf16LE(), utf16BE(), utf32LE(), utf32BE(),
		{"windows-874", "cp874 tis620", charmap.Windows874},
		{"windows-1250", "cp1250", charmap.Windows1250},
		{"windows-1251", "cp1251", charmap.Windows1251},
		windows1252(),
		{"windows-1253", "cp1253", charmap.Windows1253},
		{"windows-1254", "cp1254", charmap.Windows1254},
		{"windows-1255", "cp1255", charmap.Windows1255},
		{"windows-1256", "cp1256", charmap.Windows1256},
		{"windows-1257", "cp1257", charmap.Windows1257},
		{"windows-1258", "cp1258", charmap.Windows1258},
		{"iso-8859-1", "latin1", charmap.ISO8859_1},
		{"iso-8859-2", "latin2", charmap.ISO8859_2},
		{"iso-8859-3", "latin3", charmap.ISO8859_3},
		{"iso-8859-4", "latin4", charmap.ISO8859_4},
		{"iso-8859-5", "", charmap.ISO8859_5},
		{"iso-8859-6", "", charmap.ISO8859_6},
		{"iso-8859-7", "", charmap.ISO8859_7},
		{"iso-8859-8", "iso88598i", charmap.ISO8859_8},
		{"iso-8859-9", "latin5", charmap.ISO8859_9},
		{"iso-8859-10", "latin6", charmap.ISO8859_10},
		{"iso-8859-13", "latin7", charmap.ISO8859_13},
		{"iso-8859-14", "latin8", charmap.ISO8859_14},
		{"iso-8859-15", "latin9", charmap.ISO8859_15},
		{"iso-8859-16", "latin10", charmap.ISO8859_16},
		{"koi8-r", "", charmap.KOI8R},
		{"koi8-u", "", charmap.KOI8U},
		{"cp437", "ibm437", charmap.CodePage437},
		{"cp850", "ibm850", charmap.CodePage850},
		{"cp852", "ibm852", charmap.CodePage852},
		{"cp866", "ibm866", charmap.CodePage866},
		{"macintosh", "macroman", charmap.Macintosh},
		{"x-mac-cyrillic", "", charmap.MacintoshCyrillic},
		{"shift_jis", "sjis cp932 windows31j", japanese.ShiftJIS},
		{"euc-jp", "", japanese.EUCJP},
		{iso2022JP, "", japanese.ISO2022JP},
		{"gbk", "gb2312 cp936", simplifiedchinese.GBK},
		{"gb18030", "", simplifiedchinese.GB18030},
		{"big5", "cp950", traditionalchinese.Big5},
		{"euc-kr", "cp949", korean.EUCKR},
	}
}

// CheckEncoding fails unless name is that of a known encoding.
func CheckEncoding(name string) error {
	_, err := charsetNamed(name)
	return err
}

func charsetNamed(name string) (charset, error) {
	bare := strings.NewReplacer("-", "", "_", "", " ", "")
	wanted := bare.Replace(strings.ToLower(name))
	var names []string
	for _, c := range charsets() {
		if bare.Replace(c.name) == wanted || slices.Contains(strings.Fields(c.aliases), wanted) {
			return c, nil
		}
		names = append(names, c.name)
	}
	hint := ""
	if nearest := suggest.Nearest(name, names); nearest != "" {
		hint = fmt.Sprintf("; did you mean %q?", nearest)
	}
	return charset{}, fmt.Errorf("unknown encoding %q%s (valid: %s)", name, hint, strings.Join(names, ", "))
}
