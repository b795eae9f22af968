// Command strain has the runtime walk its stacks: to grow them, to collect garbage, to recover and to name callers.
package main

import (
	"fmt"
	"runtime"
)

func descend(depth int, sum *int) int {
	if depth == 0 {
		runtime.GC()
		return *sum
	}
	return descend(depth-1, new(*sum+depth))
}

func main() {
	defer func() {
		pc, file, _, _ := runtime.Caller(0)
		fmt.Println(recover(), runtime.FuncForPC(pc).Name(), file)
	}()
	panic(descend(1000, new(0)))
}
