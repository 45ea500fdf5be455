package main

import (
	"bytes"
	"cmp"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"slices"
)

const paletteSize = 256

// shrink keeps only a PNG's commonest colours. The page is drawn in a few flat ones, so only the edges of
// letters and lines change.
func shrink(file []byte) ([]byte, error) {
	full, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, err
	}
	small := image.NewPaletted(full.Bounds(), commonest(full))
	draw.Draw(small, small.Bounds(), full, full.Bounds().Min, draw.Src)
	var out bytes.Buffer
	encoder := png.Encoder{CompressionLevel: png.BestCompression}
	err = encoder.Encode(&out, small)
	return out.Bytes(), err
}

// commonest breaks ties by first appearance, so that the same screenshot always gives the same file.
func commonest(picture image.Image) color.Palette {
	var colours color.Palette
	pixels := map[color.Color]int{}
	bounds := picture.Bounds()
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			colour := picture.At(x, y)
			if pixels[colour] == 0 {
				colours = append(colours, colour)
			}
			pixels[colour]++
		}
	}
	slices.SortStableFunc(colours, func(a, b color.Color) int { return cmp.Compare(pixels[b], pixels[a]) })
	return colours[:min(len(colours), paletteSize)]
}
