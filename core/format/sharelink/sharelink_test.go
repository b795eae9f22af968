package sharelink_test

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/internal/specimen"
	"crewflow/core/format/sharelink"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func pack(file []byte) string {
	var packed bytes.Buffer
	w, _ := zlib.NewWriterLevel(&packed, zlib.BestSpeed)
	_, _ = w.Write(file)
	_ = w.Close()
	return "v1." + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

func TestRoundTrip(t *testing.T) {
	for seed := range uint64(200) {
		p := specimen.Odd(seed)
		fragment, err := sharelink.Encode(p)
		require.NoError(t, err)
		read, _, err := sharelink.Decode("https://example.org/a.b/index.html?embed#" + fragment)
		require.NoError(t, err)
		require.Equal(t, p, read, "seed %d", seed)
	}
}

// The stored link is wrapped, as by a mail program.
func TestVersion1StillOpens(t *testing.T) {
	link, err := os.ReadFile("testdata/version1.txt")
	require.NoError(t, err)
	read, _, err := sharelink.Decode(string(link))
	require.NoError(t, err)
	assert.Equal(t, sample.Case("contract.json"), read)
}

func TestDamageNeverGivesAnotherProject(t *testing.T) {
	p := sample.Case("cost-plus-4x4.json")
	link, err := sharelink.Encode(p)
	require.NoError(t, err)
	for at := len("v1."); at < len(link); at++ {
		_, _, err := sharelink.Decode(link[:at])
		require.ErrorContains(t, err, "incomplete or damaged")
		if read, _, err := sharelink.Decode(link[:at] + "A" + link[at+1:]); err == nil {
			require.Equal(t, p, read)
		}
	}
}

func TestRefusals(t *testing.T) {
	for link, cause := range map[string]string{"#help": "not a Crewflow share link", "#v2.abc": "version 2, newer", pack([]byte("{}")): "version is missing"} {
		_, _, err := sharelink.Decode(link)
		assert.ErrorContains(t, err, cause)
	}
	assert.False(t, sharelink.Is("https://v1.example.org/"))
	_, err := sharelink.Encode(sample.Case("fixed-200x20.json"))
	assert.ErrorIs(t, err, sharelink.ErrTooLarge)
}

func TestOversizedLinkIsNeverHeld(t *testing.T) {
	link := pack(bytes.Repeat([]byte(" "), model.MaxFileBytes+1))
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, _, err := sharelink.Decode(link)
	runtime.ReadMemStats(&after)
	assert.ErrorContains(t, err, "limit of 20 MB")
	assert.Less(t, after.TotalAlloc-before.TotalAlloc, uint64(1<<20))
}

func FuzzDecode(f *testing.F) {
	link, err := sharelink.Encode(sample.Random(1, sample.Size{Units: 1, Trades: 1, Modes: 1}))
	require.NoError(f, err)
	f.Add(link)
	f.Add("https://example.org/#" + link[:20] + "\r\n" + link[20:] + "==")
	f.Fuzz(func(t *testing.T, link string) {
		p, _, err := sharelink.Decode(link)
		if err == nil {
			require.True(t, sharelink.Is(link))
			require.NoError(t, p.Validate())
		} else {
			require.NotEmpty(t, strings.TrimSpace(err.Error()))
		}
	})
}
