package projectfile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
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

// node is a JSON value. Unlike a decoded struct it keeps unknown fields,
// repeated fields and values of the wrong type, so that each can be named.
type node struct {
	key      string
	text     string // of a string, a number as written, or "true" or "false"
	children []node
	kind     kind
	read     bool
}

func (n *node) describe() phrase.Phrase {
	switch n.kind {
	case kindNull:
		return phrase.Text("null")
	case kindText:
		return phrase.New("the text %.40q", n.text)
	case kindList:
		return kindList.describe()
	case kindObject:
		return kindObject.describe()
	default:
		return phrase.New("%.40s", n.text)
	}
}

// A project within the limits needs fewer; they bound the memory that a hostile file can take.
const (
	maxDepth = 32
	maxNodes = 4_000_000
)

type parser struct {
	decoder *json.Decoder
	nodes   int
}

func parse(data []byte) (node, error) {
	if len(bytes.TrimSpace(data)) == 0 {
		return node{}, phrase.New("the file is empty")
	}
	if !json.Valid(data) {
		return node{}, syntaxFault(data)
	}
	p := parser{decoder: json.NewDecoder(bytes.NewReader(data))}
	p.decoder.UseNumber()
	return p.value(0)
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

func (p *parser) value(depth int) (node, error) {
	if p.nodes++; p.nodes > maxNodes || depth > maxDepth {
		return node{}, phrase.New("the file is past the limit of 4,000,000 values, nested at most 32 deep")
	}
	token, err := p.decoder.Token()
	if err != nil {
		return node{}, err
	}
	switch value := token.(type) {
	case json.Delim:
		return p.container(value, depth)
	case json.Number:
		return node{kind: kindNumber, text: string(value)}, nil
	case string:
		return node{kind: kindText, text: value}, nil
	case bool:
		return node{kind: kindBool, text: fmt.Sprint(value)}, nil
	default:
		return node{kind: kindNull}, nil
	}
}

func (p *parser) container(open json.Delim, depth int) (node, error) {
	n := node{kind: kindList}
	if open == '{' {
		n.kind = kindObject
	}
	for p.decoder.More() {
		var key string
		if n.kind == kindObject {
			token, err := p.decoder.Token()
			if err != nil {
				return n, err
			}
			key, _ = token.(string)
		}
		child, err := p.value(depth + 1)
		if err != nil {
			return n, err
		}
		child.key = key
		n.children = append(n.children, child)
	}
	if _, err := p.decoder.Token(); err != nil && !errors.Is(err, io.EOF) {
		return n, err
	}
	return n, nil
}
