package main

import (
	"errors"
	"strconv"
	"strings"
)

// A size is a flag's number of bytes.
type size int64

const (
	defaultMaxFileSize size = 64 << 20
	largestMaxFileSize size = 512 << 20 // the engine's offsets have 32 bits, and decoding may triple a file
)

var sizeUnits = [...]struct {
	symbol string
	bytes  size
}{{"GiB", 1 << 30}, {"MiB", 1 << 20}, {"KiB", 1 << 10}, {"GB", 1e9}, {"MB", 1e6}, {"kB", 1e3}, {"B", 1}}

func (s *size) Type() string { return "size" }

func (s size) String() string {
	for _, unit := range sizeUnits {
		if s >= unit.bytes && s%unit.bytes == 0 {
			return strconv.FormatInt(int64(s/unit.bytes), 10) + " " + unit.symbol
		}
	}
	return "0 B"
}

func (s *size) Set(text string) error {
	digits := strings.TrimRight(text, "bBiIkKmMgG")
	symbol := strings.TrimSuffix(strings.ToUpper(text[len(digits):]), "B") + "B"
	number, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	for _, unit := range sizeUnits {
		if bytes := number * float64(unit.bytes); err == nil && bytes >= 1 && strings.EqualFold(unit.symbol, symbol) {
			*s = size(min(bytes, float64(largestMaxFileSize)))
			return nil
		}
	}
	return errors.New("a size is a positive number with an optional B, kB, MB, GB, KiB, MiB or GiB")
}
