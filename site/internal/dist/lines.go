package dist

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// The layout of Go's function table, since Go 1.20: pcHeader in runtime/symtab.go, and _func in runtime/runtime2.go.
const (
	tableMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08"

	headerFunctionCount = 8
	headerUnits         = 40 // the table of compilation units, which that of file names follows
	headerValues        = 56
	headerFunctions     = 64

	functionStack      = 16
	functionFile       = 20
	functionLine       = 24
	functionTableCount = 28
	functionUnit       = 32
	functionFirstLine  = 36
	functionTables     = 44
)

// dropLines zeroes the file names and line numbers in a Go program's memory, a fifteenth of its download. A stack
// trace then names functions alone. What the runtime needs to grow stacks, collect garbage and recover stays in place.
// It leaves a table of another layout as it is.
func dropLines(memory []byte) {
	if bytes.Count(memory, []byte(tableMagic)) != 1 {
		return
	}
	table := memory[bytes.Index(memory, []byte(tableMagic)):]
	at := func(data []byte, offset int) int { return int(binary.LittleEndian.Uint32(data[offset:])) }
	values, functions := table[at(table, headerValues):at(table, headerFunctions)], table[at(table, headerFunctions):]
	before := slices.Clone(values)
	clear(table[at(table, headerUnits):at(table, headerFunctions)])

	// Functions share runs of values, so all go and those in use come back.
	keep := func(offset int) {
		if offset != 0 {
			copy(values[offset:], firstRun(before[offset:]))
		}
	}
	for i := range at(table, headerFunctionCount) {
		function := functions[at(functions, 8*i+4):]
		keep(at(function, functionStack))
		for t := range at(function, functionTableCount) {
			keep(at(function, functionTables+4*t))
		}
		for _, field := range []int{functionFile, functionLine, functionUnit, functionFirstLine} {
			clear(function[field : field+4])
		}
	}
}

// firstRun returns pairs of varints, up to a zero that does not open the first pair.
func firstRun(values []byte) []byte {
	r := &reader{rest: values}
	for first := true; r.number() != 0 || first; first = false {
		r.number()
	}
	return values[:len(values)-len(r.rest)]
}
