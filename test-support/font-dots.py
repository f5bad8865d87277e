"""Prints a line of JSON for each font named: every code with its advance and its lit dots, as "x,y" from the pen.

FreeType reads a PCF. A PSF is read from its own bytes, and its y counts from the top of the cell.
"""
import gzip
import json
import struct
import sys


def lit(data, pitch, width, height, left, top):
    return " ".join(
        f"{left + x},{y - top}"
        for y in range(height)
        for x in range(width)
        if data[y * pitch + x // 8] & 0x80 >> x % 8
    )


def pcf(path):
    import freetype

    face = freetype.Face(path)
    face.select_size(0)
    face.set_charmap(face.charmaps[0])
    for code, index in face.get_chars():
        if index:
            face.load_glyph(index, freetype.FT_LOAD_MONOCHROME)
            glyph, bitmap = face.glyph, face.glyph.bitmap
            box = bitmap.width, bitmap.rows, glyph.bitmap_left, glyph.bitmap_top
            yield code, max(0, glyph.advance.x // 64), lit(bitmap.buffer, bitmap.pitch, *box)


def psf(path):
    data = gzip.open(path).read()
    if data[0] == 0x36:
        start, count, size, height, width = 4, 512 if data[2] & 1 else 256, data[3], data[3], 8
        table = data[start + count * size :].decode("utf-16le").split("\uffff")
        names = [entry.split("\ufffe")[0] for entry in table]
    else:
        start, _, count, size, height, width = struct.unpack_from("<6I", data, 8)
        names = [entry.split(b"\xfe")[0].decode() for entry in data[start + count * size :].split(b"\xff")]
    for index, characters in enumerate(names[:count]):
        dots = lit(data[start + index * size :][:size], size // height, width, height, 0, 0)
        for character in characters:
            yield ord(character), width, dots


for path in sys.argv[1:]:
    read = psf if ".psf" in path else pcf
    print(json.dumps({code: [advance, dots] for code, advance, dots in read(path)}))
