// Package sharelink packs a project into the fragment of an address, which browsers never send to a server.
//
// A fragment is "v1." and then the project file, compressed with zlib, in base64url without padding.
// The checksum in zlib shows a link that was cut short or altered on its way.
package sharelink

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"io"
	"strconv"
	"strings"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

const (
	version = 1
	// maxLength keeps a link well inside what browsers open.
	maxLength = 64_000
	alphabet  = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
)

// ErrTooLarge is wrapped by Encode's error.
var ErrTooLarge = errors.New("the project is too large for a link")

// tooLarge is ErrTooLarge in full.
type tooLarge struct{ phrase.Phrase }

func (tooLarge) Unwrap() error { return ErrTooLarge }

var errDamaged = phrase.New("the link is incomplete or damaged; copy the whole of it, or ask for the project file")

// Encode returns the fragment, without "#", that holds a valid project.
func Encode(p *model.Project) (string, error) {
	file := projectfile.Write(p)
	if len(file) > model.MaxFileBytes {
		return "", tooLarge{phrase.New("the project is too large for a link: its file is past the limit of 20 MB")}
	}
	var packed bytes.Buffer
	packer := zlib.NewWriter(&packed)
	_, err := packer.Write(file)
	if err = errors.Join(err, packer.Close()); err != nil {
		return "", err
	}
	fragment := "v" + strconv.Itoa(version) + "." + base64.RawURLEncoding.EncodeToString(packed.Bytes())
	if len(fragment) > maxLength {
		return "", tooLarge{phrase.New("the project is too large for a link: it needs %d characters and a link holds %d; send the project file instead", len(fragment), maxLength)}
	}
	return fragment, nil
}

// Is reports whether an address or a fragment, with or without "#", is a share link of any version.
func Is(link string) bool {
	_, _, ok := split(link)
	return ok
}

// Decode returns the project in an address or a fragment, with or without "#", and the reader's warnings.
func Decode(link string) (*model.Project, []string, error) {
	linkVersion, payload, ok := split(link)
	switch {
	case !ok:
		return nil, nil, phrase.New("this is not a Crewflow share link")
	case linkVersion > version:
		return nil, nil, phrase.New("the link has version %d, newer than this Crewflow reads (version %d); update Crewflow", linkVersion, version)
	case len(payload) > model.MaxFileBytes:
		return nil, nil, phrase.New("the link is larger than the limit of 20 MB")
	}
	// Mail programs wrap long lines, other encoders pad, and a message leaves its full stop or bracket on the end.
	payload = strings.Join(strings.Fields(payload), "")
	payload = payload[:len(payload)-len(strings.TrimLeft(payload, alphabet))]
	packed, err := base64.RawURLEncoding.DecodeString(payload)
	if err != nil {
		return nil, nil, errDamaged
	}
	// Measuring first means that an oversized project is never held.
	size, err := unpack(io.Discard, packed)
	if err != nil {
		return nil, nil, err
	}
	file := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if _, err := unpack(file, packed); err != nil {
		return nil, nil, err
	}
	return projectfile.Read(file.Bytes())
}

func split(link string) (linkVersion uint64, payload string, ok bool) {
	fragment := strings.TrimSpace(link[strings.IndexByte(link, '#')+1:])
	label, payload, found := strings.Cut(fragment, ".")
	digits, labelled := strings.CutPrefix(label, "v")
	linkVersion, err := strconv.ParseUint(digits, 10, 16)
	return linkVersion, payload, found && labelled && err == nil && linkVersion > 0
}

func unpack(to io.Writer, packed []byte) (int64, error) {
	unpacker, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		return 0, errDamaged
	}
	size, err := io.Copy(to, io.LimitReader(unpacker, model.MaxFileBytes+1))
	switch {
	case size > model.MaxFileBytes:
		return 0, phrase.New("the link unpacks to more than the limit of 20 MB")
	case err != nil:
		return 0, errDamaged
	}
	return size, nil
}
