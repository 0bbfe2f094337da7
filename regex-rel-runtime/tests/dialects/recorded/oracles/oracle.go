// Answers for Go's regexp, in the protocol that record.py describes.
package main

import (
	"bufio"
	"encoding/hex"
	"fmt"
	"os"
	"regexp"
	"runtime"
	"strings"
)

func main() {
	fmt.Println(regexp.MustCompile(`\d+\.\d+`).FindString(runtime.Version()))
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		fmt.Println(answers(strings.Split(lines.Text(), ",")))
	}
}

func answers(fields []string) string {
	pattern, _ := hex.DecodeString(fields[0])
	regex, err := regexp.Compile(string(pattern))
	if err != nil {
		return "!"
	}
	// If any match is the whole text, then the leftmost longest is.
	regex.Longest()
	digits := ""
	for _, field := range fields[1:] {
		text, _ := hex.DecodeString(field)
		if span := regex.FindIndex(text); span == nil {
			digits += "0"
		} else if span[1]-span[0] < len(text) {
			digits += "1"
		} else {
			digits += "3"
		}
	}
	return digits
}
