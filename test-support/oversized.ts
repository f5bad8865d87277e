// A program: reads each oversized input, and prints how it went. Its test starts it under a memory cap.
import { createDrawing, createItem, createProject } from '@vfd-studio/design/model';
import { VfdError } from '@vfd-studio/protocol';
import { READERS } from './readers.ts';

const MB = 2 ** 20;
const project = createProject('gp1212a02a');
const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, i) => make(i));
const scenes = (count: number, change: object): string =>
  JSON.stringify({
    ...project,
    scenes: times(count, (i) => ({ ...project.scenes[0], id: `s${i}`, ...change })),
  });
const drawing = (change: object): string => scenes(1, { items: [{ ...createDrawing('D'), ...change }] });
const nested = (depth: number): string => '['.repeat(depth) + ']'.repeat(depth);
const hex = (digits: string): Buffer => Buffer.from(digits.replaceAll(' ', ''), 'hex');

const bdf = (count: number, ascent: number, metrics: string): string =>
  `STARTFONT 2.1\nFONT_ASCENT ${ascent}\nFONT_DESCENT 0\n${times(
    count,
    (i) => `STARTCHAR a\nENCODING ${0x4e00 + i}\n${metrics}\nBITMAP\n80\nENDCHAR\n`,
  ).join('')}ENDFONT\n`;
const gfx = (count: number): string =>
  `uint8_t b[] = {${'255,'.repeat(8200)}}; GFXglyph g[] = {${'{0,255,255,255,0,0},'.repeat(count)}};
   GFXfont f = {b, g, 32, ${31 + count}, 255};`;
const gif = (size: string, frames: number): Buffer =>
  hex(`474946383961 ${size} 800000 000000ffffff ${`2c 00000000 ${size} 00 02 024401 00`.repeat(frames)} 3b`);
const bmp = (size: string): Buffer =>
  hex(`424d 00000000 00000000 36000000 28000000 ${size} 0100 1800 ${'00'.repeat(40)}`);

const CASES: [reader: keyof typeof READERS, input: () => string | Uint8Array, refusal: string][] = [
  ['project', () => '['.repeat(MB), 'nested more than 32 deep'],
  ['job', () => `{"checksum":"","a":${'['.repeat(50_000)}${']'.repeat(50_000)}}`, 'nested more than 32 deep'],
  ['project', () => `[${'0,'.repeat(8_000_000)}0]`, 'more than 8,000,000 values'],
  ['project', () => scenes(10_000, { width: 8192, height: 1024 }), 'the limit is 2,000,000,000'],
  ['project', () => scenes(10_001, {}), 'at scenes: Too big'],
  ['project', () => JSON.stringify({ ...project, scenes: times(500_000, () => ({})) }), 'damaged at scenes'],
  ['project', () => drawing({ cels: times(2000, () => times(1000, () => 'x')) }), 'cels[0][0]'],
  [
    'project',
    () =>
      scenes(1, {
        items: [
          createItem('text', {
            name: 'T',
            text: 'a'.repeat(5000) + '\n'.repeat(5000),
            font: '6x8',
            x: 0,
            y: 0,
          }),
        ],
      }),
    'more than 100,000 characters',
  ],
  ['picture', () => gif('01000100', 200_000), 'more than 10000 frames'],
  ['picture', () => gif('d007d007', 100), '120 megapixels'],
  ['picture', () => bmp('ffff0000 ffff0000'), '120 megapixels'],
  ['picture', () => bmp('10270000 10270000'), 'it ends too soon'],
  ['picture', () => 'P5 99999 99999 255 ', '120 megapixels'],
  ['picture', () => '#define a_width 99999\n#define a_height 99999\nchar a_bits[] = {1};', '120 megapixels'],
  ['array', () => '1,'.repeat(4 * MB + 1), 'may have 8 MB'],
  ['array', () => 'a[]={};'.repeat(10_001), 'more than 10000 arrays'],
  ['font', () => bdf(1, 8, 'BBX 2000000000 2000000000 0 0'), 'is incomplete'],
  ['font', () => bdf(20_000, 2e9, 'DWIDTH 2048 0\nBBX 1 1 0 0'), 'too many for one font'],
  ['font', () => Buffer.alloc(64 * MB + 1, 'STARTFONT 2.1\n'), 'may have 64 MB'],
  ['font', () => hex('01666370 ffffffff'), 'more than 64 entries'],
  [
    'font',
    () => hex('72b54a86 00000000 20000000 00000000 ffffffff 01000000 01000000 08000000'),
    'more than 131072 glyphs',
  ],
  [
    'font',
    () =>
      Buffer.concat([
        hex('72b54a86 00000000 20000000 00000000 00000100 50000000 50000000 01000000'),
        Buffer.alloc(5 * MB),
      ]),
    '67 million dots',
  ],
  ['font', () => `0041:${'00'.repeat(16)}\n`.repeat(140_000), 'more than 131072 glyphs'],
  ['font', () => `char u8g2_font_a[] = "${'\\0'.repeat(4 * MB)}";`, 'may have 8 MB'],
  ['font', () => `char u8g2_font_a[] = "${'\\1'.repeat(MB)}`, 'cut off'],
  ['font', () => gfx(20_000), 'too many for one font'],
  ['font', () => gfx(1) + ' '.repeat(8 * MB), 'may have 8 MB'],
  ['font', () => `GFXglyph g[${'/* '.repeat(MB)}`, 'is missing'],
  ['font', () => `COMMENT${' '.repeat(MB)}`, 'is not a font'],
  ['capture', () => '00000000  1b 4a 43 44\n*\n07fffff0\n', 'beyond 32 MB'],
  ['capture', () => `00000000 ${' 1b '.repeat(100_000)}`, 'longer than 4096 characters'],
  ['capture', () => '1b '.repeat(6 * MB), 'may have 16 MB'],
  ['capture', () => `1b 4a ${'/* '.repeat(100_000)}`, 'is not a byte'],
  ['table', () => `serial${'\n'.repeat(2 * MB)}`, 'more than 1048576 rows'],
  ['table', () => ','.repeat(16 * MB + 1), 'larger than 16 MB'],
  ['log', () => `{"format":"vfd-studio-flash-log","a":${'['.repeat(8 * MB)}`, 'longer than 1 MB'],
  ['project', () => drawing({ cels: times(10_000, () => times(600, () => '')) }), 'the limit is 100 MB'],
  ['settings', () => `{"format":"vfd-studio-settings","version":1,"a":${nested(33)}}`, 'is damaged'],
  ['settings', () => `{"format":"vfd-studio-settings","version":1}${' '.repeat(4 * MB)}`, 'is damaged'],
  [
    'recovery',
    () => `{"format":"vfd-studio-recovery","version":1,"project":{"a":${nested(8 * MB)}}}`,
    'is damaged',
  ],
  ['frames', () => 'P5 99999 99999 255 ', 'larger than 256 MB'],
  ['frames', () => `P5 ${'# '.repeat(MB)}`, 'is not a binary PGM'],
  ['call', () => hex('dd01ffffff'.repeat(20)), 'could not be read'],
  ['call', () => Buffer.alloc(32 * MB, 0x91), 'could not be read'],
  ['call', () => Buffer.concat([hex('dd01000000'), Buffer.alloc(16 * MB, 0x80)]), 'could not be read'],
];

const outcomes = [];
for (const [reader, input, refusal] of CASES) {
  let said = 'accepted';
  try {
    await READERS[reader](Buffer.from(input()), process.argv[2] ?? '.');
  } catch (error) {
    said =
      error instanceof VfdError && error.remedy ? error.message : `crashed: ${String(error).slice(0, 20)}`;
  }
  outcomes.push({ refusal, said });
}
process.stdout.write(JSON.stringify({ outcomes, peakMegabytes: process.resourceUsage().maxRSS / 1024 }));
