package projectfile

import (
	"bytes"
	"encoding/json"
	"errors"
	"unicode/utf8"

	"crewflow/core/phrase"
)

type kind uint8

const (
	kindNull kind = iota
	kindBool
	kindNumber
	kindText
	kindList
	kindObject
)

func (k kind) describe() phrase.Phrase {
	switch k {
	case kindBool:
		return phrase.New("true or false")
	case kindNumber:
		return phrase.New("a number")
	case kindText:
		return phrase.New("text")
	case kindList:
		return phrase.New("a list")
	default:
		return phrase.New("an object")
	}
}

// node is a value in valid JSON. Unlike a decoded struct it keeps unknown fields, repeated fields and values of
// the wrong type, so that each can be named. It is split only when it is read, so a large file is never held twice.
type node struct {
	key  []byte
	raw  []byte
	kind kind
	read bool
}

func (n *node) describe() phrase.Phrase {
	switch n.kind {
	case kindNull:
		return phrase.Text("null")
	case kindText:
		return phrase.New("the text %.40q", n.text())
	case kindList:
		return kindList.describe()
	case kindObject:
		return kindObject.describe()
	default:
		return phrase.New("%.40s", string(n.raw))
	}
}

func parse(data []byte) (node, error) {
	if len(bytes.TrimSpace(data)) == 0 {
		return node{}, phrase.New("the file is empty")
	}
	if !json.Valid(data) {
		return node{}, syntaxFault(data)
	}
	if !withinLimits(data) {
		return node{}, errTooMany
	}
	return first(bytes.TrimSpace(data)), nil
}

func syntaxFault(data []byte) error {
	err := json.Unmarshal(data, new(json.RawMessage))
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return phrase.New("%s: not valid JSON: %v", position(data, int(syntax.Offset)-1), err)
	}
	return phrase.New("not valid JSON: %v", err)
}

func position(data []byte, offset int) phrase.Phrase {
	before := data[:max(0, min(offset, len(data)))]
	line := before[bytes.LastIndexByte(before, '\n')+1:]
	return phrase.New("line %d, column %d", bytes.Count(before, []byte("\n"))+1, utf8.RuneCount(line)+1)
}

// first returns the value with which data begins.
func first(data []byte) node {
	switch data[0] {
	case '"':
		return node{kind: kindText, raw: data[:textLength(data)]}
	case '[':
		return node{kind: kindList, raw: data[:containerLength(data)]}
	case '{':
		return node{kind: kindObject, raw: data[:containerLength(data)]}
	case 'n':
		return node{kind: kindNull, raw: data[:len("null")]}
	case 't':
		return node{kind: kindBool, raw: data[:len("true")]}
	case 'f':
		return node{kind: kindBool, raw: data[:len("false")]}
	default:
		rest := bytes.TrimLeft(data, "0123456789+-.eE")
		return node{kind: kindNumber, raw: data[:len(data)-len(rest)]}
	}
}

// textLength measures the string with which data begins, quotes included.
func textLength(data []byte) int {
	i := 1
	for ; data[i] != '"'; i++ {
		if data[i] == '\\' {
			i++
		}
	}
	return i + 1
}

func containerLength(data []byte) int {
	for i, depth := 0, 0; ; i++ {
		switch data[i] {
		case '"':
			i += textLength(data[i:]) - 1
		case '[', '{':
			depth++
		case ']', '}':
			depth--
			if depth == 0 {
				return i + 1
			}
		}
	}
}

// children splits a list or an object.
func (n *node) children() []node {
	const between = " \t\r\n,:"
	children := make([]node, 0, 4)
	for rest := bytes.TrimLeft(n.raw[1:len(n.raw)-1], between); len(rest) > 0; {
		var key []byte
		if n.kind == kindObject {
			length := textLength(rest)
			key, rest = unquoted(rest[:length]), bytes.TrimLeft(rest[length:], between)
		}
		child := first(rest)
		child.key = key
		children, rest = append(children, child), bytes.TrimLeft(rest[len(child.raw):], between)
	}
	return children
}

// text returns what a string says.
func (n *node) text() string { return string(unquoted(n.raw)) }

func unquoted(quoted []byte) []byte {
	if bytes.IndexByte(quoted, '\\') < 0 {
		return quoted[1 : len(quoted)-1]
	}
	var text string
	_ = json.Unmarshal(quoted, &text) // the whole file is valid
	return []byte(text)
}
