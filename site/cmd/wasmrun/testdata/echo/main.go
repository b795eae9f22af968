// Command echo uses everything that wasmrun passes on.
package main

import (
	"os"
	"runtime"
	"time"
)

func main() {
	time.Sleep(time.Millisecond) // so that the rest runs in a timer's callback
	os.Stdout.WriteString(runtime.GOOS + " " + os.Args[1])
	os.Stderr.WriteString("warning\n")
	os.Exit(3)
}
