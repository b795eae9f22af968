package dist

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestJoinedDataFillsMemoryAlike(t *testing.T) {
	const before, after = "\x00asm\x01\x00\x00\x00" + "\x01\x01\x00", "\x00\x02\x01x"
	// "ab" at address 1 and "c" at address 5 leave memory as 0 a b 0 0 c.
	module := before + "\x0b\x0e\x02" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x05\x0b\x01c" + after
	joined, err := joinData([]byte(module), func([]byte) {})
	require.NoError(t, err)
	assert.Equal(t, before+"\x0b\x0c\x01"+"\x00\x41\x00\x0b\x06\x00ab\x00\x00c"+after, string(joined))

	_, err = joinData([]byte(module[:len(before)+9]), func([]byte) {})
	assert.ErrorIs(t, err, errUnknownLayout)
}
