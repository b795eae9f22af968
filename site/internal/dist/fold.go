package dist

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// Go's WebAssembly repeats a few sequences of instructions, between numbers that never repeat. Folding moves those
// numbers to streams of their own, and writes jumps and return addresses relative to what is known, so that gzip
// makes the code a third smaller. site/assets/boot/unfold.js gives the module back, byte for byte.
//
// A folded module is foldMark; its length and that of each stream, in 32 bits; a shape for each opcode; and the streams.
const foldMark = "\x00cfw"

// The streams. The first has the opcodes, and whatever no other takes.
const (
	ofOpcodes = iota
	ofOffsets
	ofInt32s
	ofInt64s
	ofTables
	ofReturns
	ofResumes
	streamCount
)

const (
	codeSection = 10

	opBlock    = 0x02
	opIf       = 0x04
	opBranch   = 0x0c
	opBranchIf = 0x0d
	opTable    = 0x0e
	opLocalSet = 0x21
	opI64Const = 0x42
	opF32Const = 0x43
	opF64Const = 0x44
	opPrefixed = 0xfc

	// These are no instructions. Verbatim bytes follow their count; a return address is an i64.const of the function's
	// number and a point in it; a point to resume at is an i32.const that goes into the first local.
	opVerbatim = 0xf0
	opReturn   = 0xf1
	opResume   = 0xf2

	// firstReturn is the address of Go's first function, and pointMask takes the point from an address.
	firstReturn = 0x1000 << 16
	pointMask   = 0xffff
)

// shape says what follows an opcode: so many numbers that stay with it, and then one for another stream, if any.
type shape struct{ staying, stream byte }

func shapeOf(op byte) shape {
	switch {
	case op >= opBlock && op <= opIf, op == 0x10, op >= 0x20 && op <= 0x24, op == 0x3f, op == 0x40:
		return shape{staying: 1} // blocks, calls, variables, and the memory's size
	case op == 0x11:
		return shape{staying: 2} // an indirect call
	case op >= 0x28 && op <= 0x3e:
		return shape{1, ofOffsets} // loads and stores
	case op == opI32Const:
		return shape{stream: ofInt32s}
	case op == opI64Const:
		return shape{stream: ofInt64s}
	default:
		return shape{}
	}
}

type folder struct {
	streams [streamCount][]byte
	// depth counts the open blocks, and address is the latest return address or else the function's own.
	depth, address int
}

func fold(module []byte) ([]byte, error) {
	r, f := &reader{rest: module}, folder{address: firstReturn}
	r.take(headerLength)
	for !r.failed && r.number() != codeSection {
		r.take(r.number())
	}
	r.number()
	count := r.number()
	f.verbatim(r.since(module))
	for range count {
		opening := r.rest
		body := &reader{rest: r.take(r.number())}
		for range 2 * body.number() {
			body.number() // the count and the type of some locals
		}
		f.verbatim(opening[:len(opening)-len(r.rest)-len(body.rest)])
		for len(body.rest) > 0 {
			f.instruction(body)
		}
		if body.failed {
			return nil, errUnknownLayout
		}
	}
	if r.failed {
		return nil, errUnknownLayout
	}
	f.verbatim(r.rest)

	folded := binary.LittleEndian.AppendUint32([]byte(foldMark), uint32(len(module)))
	for _, stream := range f.streams {
		folded = binary.LittleEndian.AppendUint32(folded, uint32(len(stream)))
	}
	for op := range 256 {
		s := shapeOf(byte(op))
		folded = append(folded, s.staying, s.stream)
	}
	return append(folded, slices.Concat(f.streams[:]...)...), nil
}

func (f *folder) put(stream int, data ...byte) {
	f.streams[stream] = append(f.streams[stream], data...)
}

func (f *folder) putNumber(stream, value int) {
	f.streams[stream] = binary.AppendUvarint(f.streams[stream], uint64(value))
}

func (f *folder) putSigned(stream, value int) {
	f.streams[stream] = binary.AppendVarint(f.streams[stream], int64(value))
}

func (f *folder) verbatim(data []byte) {
	f.put(ofOpcodes, opVerbatim)
	f.putNumber(ofOpcodes, len(data))
	f.put(ofOpcodes, data...)
}

func (f *folder) instruction(r *reader) {
	whole := r.rest
	switch op := r.take(1)[0]; op {
	case opF32Const, opF64Const:
		r.take(4 << (op - opF32Const))
		f.verbatim(r.since(whole))
	case opPrefixed:
		r.take(map[int]int{10: 2, 11: 1}[r.number()]) // memory.copy and memory.fill name their memories
		f.verbatim(r.since(whole))
	case opBranch, opBranchIf:
		f.put(ofOpcodes, op)
		f.putNumber(ofOpcodes, f.depth-r.shortest())
	case opTable:
		count, last := r.shortest(), 0
		f.put(ofOpcodes, op)
		f.putNumber(ofTables, count)
		for i := 0; i <= count && !r.failed; i++ {
			label := r.shortest()
			f.putSigned(ofTables, label-last)
			last = label
		}
	default:
		if !f.place(op, r) {
			f.plain(op, r)
		}
	}
}

// place folds a constant that stands for a place in the function, and reports whether the instruction was one.
func (f *folder) place(op byte, r *reader) bool {
	if op != opI32Const && op != opI64Const {
		return false
	}
	value, length := binary.Uvarint(r.rest)
	if length <= 0 || value >= 1<<31 || !bytes.Equal(r.rest[:length], asSigned(value)) {
		return false
	}
	switch place := int(value); {
	case op == opI64Const && place&^pointMask == f.address&^pointMask:
		f.put(ofOpcodes, opReturn)
		f.putSigned(ofReturns, place-f.address)
		f.address = place
	case op == opI32Const && place <= pointMask && bytes.HasPrefix(r.rest[length:], []byte{opLocalSet, 0}):
		f.put(ofOpcodes, opResume)
		f.putSigned(ofResumes, place-f.address&pointMask)
	default:
		return false
	}
	r.take(length)
	return true
}

// asSigned spells a number that is not negative as a constant does.
func asSigned(value uint64) (spelt []byte) {
	for ; value >= 0x40; value >>= 7 {
		spelt = append(spelt, byte(value)|0x80)
	}
	return append(spelt, byte(value))
}

func (f *folder) plain(op byte, r *reader) {
	s := shapeOf(op)
	f.put(ofOpcodes, op)
	for range s.staying {
		f.put(ofOpcodes, r.spelling()...)
	}
	if s.stream != ofOpcodes {
		f.put(int(s.stream), r.spelling()...)
	}
	switch {
	case op >= opBlock && op <= opIf:
		f.depth++
	case op == opEnd && f.depth > 0:
		f.depth--
	case op == opEnd:
		f.address = (f.address | pointMask) + 1 // the next function's
	case op >= opVerbatim:
		*r = reader{failed: true}
	}
}

// since returns what has been read of data, which ends as the reader's does.
func (r *reader) since(data []byte) []byte { return data[:len(data)-len(r.rest)] }

// spelling returns the bytes of a number, signed or not.
func (r *reader) spelling() []byte {
	length := 1 + slices.IndexFunc(r.rest, func(b byte) bool { return b < 0x80 })
	if length == 0 {
		*r = reader{failed: true}
	}
	return r.take(length)
}

// shortest reads a number that will be spelt anew, and so must have no padding.
func (r *reader) shortest() int {
	spelt := r.spelling()
	if len(spelt) > 1 && spelt[len(spelt)-1] == 0 {
		*r = reader{failed: true}
	}
	value, _ := binary.Uvarint(spelt)
	return int(value)
}
