//go:build js && wasm

package rpc

import "github.com/hack-pad/safejs"

func text(object safejs.Value, field string) (string, error) {
	value, err := object.Get(field)
	if err != nil {
		return "", err
	}
	return value.String()
}

func bytesAt(object safejs.Value, field string) ([]byte, error) {
	array, err := object.Get(field)
	if err != nil {
		return nil, err
	}
	length, err := array.Length()
	if err != nil {
		return nil, err
	}
	bytes := make([]byte, length)
	_, err = safejs.CopyBytesToGo(bytes, array)
	return bytes, err
}

func toArray(bytes []byte) (safejs.Value, error) {
	class, err := safejs.Global().Get("Uint8Array")
	if err != nil {
		return safejs.Undefined(), err
	}
	array, err := class.New(len(bytes))
	if err == nil {
		_, err = safejs.CopyBytesToJS(array, bytes)
	}
	return array, err
}
