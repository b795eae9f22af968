package projectfile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"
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

// node is a JSON value. Unlike a decoded struct it keeps unknown fields,
// repeated fields and values of the wrong type, so that each can be named.
type node struct {
	key      string
	text     string // of a string, a number as written, or "true" or "false"
	children []node
	kind     kind
	read     bool
}

func (n *node) describe() string {
	switch n.kind {
	case kindNull:
		return "null"
	case kindText:
		return fmt.Sprintf("the text %.40q", n.text)
	case kindList:
		return "a list"
	case kindObject:
		return "an object"
	default:
		return fmt.Sprintf("%.40s", n.text)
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
		return node{}, errors.New("the file is empty")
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
		return fmt.Errorf("%s: not valid JSON: %w", position(data, int(syntax.Offset)-1), err)
	}
	return fmt.Errorf("not valid JSON: %w", err)
}

func position(data []byte, offset int) string {
	before := data[:max(0, min(offset, len(data)))]
	line := before[bytes.LastIndexByte(before, '\n')+1:]
	return fmt.Sprintf("line %d, column %d", bytes.Count(before, []byte("\n"))+1, utf8.RuneCount(line)+1)
}

func (p *parser) value(depth int) (node, error) {
	if p.nodes++; p.nodes > maxNodes || depth > maxDepth {
		return node{}, errors.New("the file is past the limit of 4,000,000 values, nested at most 32 deep")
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
