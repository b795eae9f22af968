package projectfile

import (
	"bytes"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"

	"crewflow/core/phrase"
)

// toUTF8 drops a byte-order mark and decodes UTF-16. JSON opens with an ASCII
// character, so a zero byte among the first two shows UTF-16 without a mark.
func toUTF8(data []byte) ([]byte, error) {
	if len(data) >= 2 {
		little := bytes.HasPrefix(data, []byte{0xFF, 0xFE}) || data[0] != 0 && data[1] == 0
		big := bytes.HasPrefix(data, []byte{0xFE, 0xFF}) || data[0] == 0 && data[1] != 0
		if (little || big) && len(data)%2 != 0 {
			return nil, phrase.New("the file is UTF-16 but ends in the middle of a character")
		}
		if little || big {
			return unicode.UTF16(unicode.Endianness(little), unicode.UseBOM).NewDecoder().Bytes(data)
		}
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	for offset := 0; offset < len(data); {
		r, size := utf8.DecodeRune(data[offset:])
		if r == utf8.RuneError && size == 1 {
			return nil, phrase.New("%s: the text is neither UTF-8 nor UTF-16; save the file as UTF-8", position(data, offset))
		}
		offset += size
	}
	return data, nil
}
