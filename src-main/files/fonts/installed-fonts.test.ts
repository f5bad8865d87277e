import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { fontReaderOf, unpackFont } from '@vfd-studio/design/fonts';
import { expect, test } from 'vitest';

const script = fileURLToPath(new URL('../../../test-support/font-dots.py', import.meta.url));
const FREETYPE = '/usr/lib/python3/dist-packages/freetype';
const x11 = (name) => `/usr/share/fonts/X11/misc/${name}.pcf.gz`;
const linux = (name) => `/usr/share/consolefonts/${name}.psf.gz`;
const koi8 = (code) => new TextDecoder('koi8-r').decode(Uint8Array.of(code));

const FONTS = [
  [x11('4x6')],
  [x11('6x13O')],
  [x11('clR6x12-KOI8-R'), koi8],
  [x11('cu-alt12')],
  [x11('ter-u18b_iso-8859-1')],
  [linux('Lat15-Fixed16')],
  [linux('Uni2-VGA8')],
  [linux('Uni2-Terminus12x6')],
  [linux('CyrSlav-TerminusBold20x10')],
];

for (const [path, characterOf = String.fromCodePoint] of FONTS) {
  const isPsf = path.includes('.psf');
  const absent = [path, '/usr/bin/python3', ...(isPsf ? [] : [FREETYPE])].find((file) => !existsSync(file));
  const title = `${path} has the dots of ${isPsf ? 'its own bytes' : 'FreeType'}`;

  test.skipIf(absent)(
    absent ? `${title} (skipped: ${absent} is absent)` : title,
    () => {
      const printed = execFileSync('/usr/bin/python3', [script, path], {
        encoding: 'utf8',
        maxBuffer: 2 ** 26,
      });
      const expected = Object.entries(JSON.parse(printed))
        .map(([code, glyph]) => [characterOf(Number(code)), glyph])
        .filter(([character]) => !/\p{Cc}/u.test(character));
      const bytes = unpackFont(path, readFileSync(path));
      const { glyphs } = fontReaderOf(bytes).read(path, bytes, {});
      const described = ({ advance, left, top, rows }) => [
        advance,
        rows
          .flatMap((row, y) =>
            Array.from(row.matchAll(/#/g), ({ index }) => `${left + index},${isPsf ? y : y - top}`),
          )
          .join(' '),
      ];
      expect(expected.length).toBeGreaterThan(90);
      expect(expected.map(([character]) => [character, described(glyphs.get(character))])).toEqual(expected);
    },
    60_000,
  );
}
