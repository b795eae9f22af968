package dist

import (
	"encoding/binary"
	"errors"
	"slices"
)

const (
	headerLength = 8
	dataSection  = 11
	opI32Const   = 0x41
	opEnd        = 0x0b
)

var errUnknownLayout = errors.New("the module is not laid out as Go's linker is known to")

// joinData rewrites a module's data as one segment, which fills memory with the same bytes, as edit leaves them.
// Go's linker cuts the data at every run of zeros, into some 100,000 segments.
// Their addresses do not compress, while the zeros do.
func joinData(module []byte, edit func(memory []byte)) ([]byte, error) {
	r := &reader{rest: module}
	r.take(headerLength)
	for len(r.rest) > 0 {
		before := module[:len(module)-len(r.rest)]
		id, content := r.number(), r.take(r.number())
		if id != dataSection || r.failed {
			continue
		}
		memory, err := memoryOf(content)
		if err != nil {
			return nil, err
		}
		edit(memory)
		// One segment, of memory 0, at address 0.
		opening := binary.AppendUvarint([]byte{1, 0, opI32Const, 0, opEnd}, uint64(len(memory)))
		section := binary.AppendUvarint([]byte{dataSection}, uint64(len(opening)+len(memory)))
		return slices.Concat(before, section, opening, memory, r.rest), nil
	}
	return nil, errUnknownLayout
}

// memoryOf returns memory as a data section leaves it.
func memoryOf(section []byte) ([]byte, error) {
	r := &reader{rest: section}
	var memory []byte
	for range r.number() {
		// An address is signed, but one that is not negative reads the same either way.
		index, op, address, end, data := r.number(), r.number(), r.number(), r.number(), r.take(r.number())
		if r.failed || index != 0 || op != opI32Const || end != opEnd {
			return nil, errUnknownLayout
		}
		memory = append(memory, make([]byte, max(0, address+len(data)-len(memory)))...)
		copy(memory[address:], data)
	}
	return memory, nil
}

// reader reads WebAssembly's binary form. After a failure it has nothing left.
type reader struct {
	rest   []byte
	failed bool
}

func (r *reader) number() int {
	value, length := binary.Uvarint(r.rest)
	if length <= 0 {
		*r = reader{failed: true}
		return 0
	}
	r.rest = r.rest[length:]
	return int(value)
}

func (r *reader) take(length int) []byte {
	if length > len(r.rest) {
		*r = reader{failed: true}
		return nil
	}
	taken := r.rest[:length]
	r.rest = r.rest[length:]
	return taken
}
