package arith

import "math/big"

// Random is the state of a SplitMix64 generator. Any value is a seed.
type Random uint64

// Next returns 64 random bits. The constants are those that define SplitMix64.
func (r *Random) Next() uint64 {
	*r += 0x9e3779b97f4a7c15
	z := uint64(*r)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Below returns an integer from 0 to limit-1. One word more than the limit has hides the bias.
func (r *Random) Below(limit *big.Int) *big.Int {
	words := make([]big.Word, len(limit.Bits())+1)
	for i := range words {
		words[i] = big.Word(r.Next())
	}
	n := new(big.Int).SetBits(words)
	return n.Rem(n, limit)
}
