//go:build js && wasm

// A stand-in for the engine that dies in the way a query's text names, which the real one cannot be made to do.
package main

import (
	"fmt"
	"os"
	"strings"
	"syscall/js"
)

var hoard [][]byte

func main() {
	js.Global().Set("fourportHandle", js.FuncOf(func(_ js.Value, args []js.Value) any {
		request := args[0].String()
		asks := func(text string) bool { return strings.Contains(request, `"`+text+`"`) }
		switch {
		case asks("panic"):
			panic("as asked")
		case asks("exit"):
			os.Exit(3)
		case asks("hoard"):
			hoard = append(hoard, make([]byte, 1<<32-1<<20))
		}
		for asks("advance") {
		}
		var id int
		fmt.Sscanf(request, `{"id":%d`, &id)
		return fmt.Sprintf(`{"id":%d,"result":{"job":1}}`, id)
	}))
	select {}
}
