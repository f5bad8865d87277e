import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { writeBdf, writeGfx, writeU8g2 } from '@vfd-studio/design/fonts';
import { createDrawing, createItem, createProject, serializeProject } from '@vfd-studio/design/model';
import { createJob, serializeJob } from '@vfd-studio/design/output';
import { VfdError } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pack } from '../../src-api/messages.ts';
import { createPcf, createPsf } from '../../test-support/bitmap-fonts.ts';
import { scratchFolder } from '../../test-support/files.ts';
import { createOtf, strikeTables } from '../../test-support/otf.ts';
import {
  apng,
  aseCel,
  aseLayer,
  asePalette,
  aseprite,
  ico,
  iconBitmap,
  piskel,
  piskelChunk,
  png,
} from '../../test-support/picture-files.ts';
import { READERS } from '../../test-support/readers.ts';

const font = { name: 'Two', height: 2, baseline: 2, glyphs: { A: ['#.', '.#'], B: ['##', '#.'] } };
const project = createProject('vfm204');
const [scene] = project.scenes;
scene.id = 'scene';
scene.items = [
  { ...createDrawing('Drawing'), id: 'drawing', cels: [['#.', '.#']] },
  { ...createItem('text', { name: 'Title', text: 'AB', font: 'two', x: 0, y: 0 }), id: 'title' },
];
project.fonts.push({ id: 'two', ...font });

const fromHex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex').toString('latin1');
const asText = (bytes) => Buffer.from(bytes).toString('latin1');
const stored = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'latin1');
const stamp = { format: 'vfd-studio-flash-log', version: 1, time: 't', unit: 'u', attempt: 1 };
const log = [
  {
    ...stamp,
    event: 'start',
    operator: '',
    job: 'j',
    checksum: 'c',
    module: 'm',
    port: 'p',
    fields: { a: '1' },
  },
  { ...stamp, event: 'end', result: 'sent' },
];

const [EBLC, EBDT] = strikeTables(
  3,
  [2, 8],
  [
    [2, 3, 0, 3, 4, 0xb8],
    [3, 4, 0, 3, 4, 0, 0, 1, 0, 1, 1, 1],
  ],
);

/** A character a byte. */
const SAMPLES = [
  ['a project', 'project', serializeProject(project)],
  ['a project with live values', 'project', stored('project-live-2.vfdproj')],
  ['a job', 'job', serializeJob(createJob(project))],
  ['BDF', 'font', writeBdf(font)],
  ['BDF in JIS', 'font', writeBdf(font).replace(/iso10646/gi, 'JISX0201')],
  [
    'PCF',
    'font',
    asText(
      createPcf([
        { code: 65, rows: font.glyphs.A },
        { code: 0x416, rows: font.glyphs.B },
      ]),
    ),
  ],
  ['PSF 1', 'font', asText(createPsf(1, [['#.......']], [['A', 'A\u030a']]))],
  ['PSF 2', 'font', asText(createPsf(2, Object.values(font.glyphs), [['AЖ'], ['B', 'B\u030a']]))],
  ['Unifont hex', 'font', `# Height: 8\n0041:${'18'.repeat(8)}\n4E00:${'7E'.repeat(16)}\n`],
  ['GFX', 'font', writeGfx(font)],
  ['u8g2', 'font', `char u8g2_font_a[] = { ${writeU8g2(font).bytes.join()} };`],
  [
    'u8g2 in a string',
    'font',
    `char a[] = "\\${writeU8g2(font)
      .bytes.map((byte) => byte.toString(8))
      .join('\\')}";`,
  ],
  ['packed BDF', 'font', asText(gzipSync(writeBdf(font)))],
  ['OTB', 'font', asText(createOtf('A', 600, [[], []], { EBLC, EBDT }))],
  ['XBM', 'picture', '#define a_width 8\n#define a_height 2\nstatic char a_bits[] = { 0x18, 0x3c };\n'],
  ['a C array', 'array', '// 8x2\nconst uint8_t a[2][2] = { { 0b1, 017 }, /* b */ { 255, 0x7e } };\n'],
  [
    'a sketch',
    'picture',
    '#define W (1 + 1)\nuint16_t a[][2] = { { 0xffff }, { 7, 1 } };\nd.drawRGBBitmap(0, 0, a, W, 2);',
  ],
  ['an Arduboy sprite', 'picture', 'byte a[] = { 2, 8, 1, 3, 2, 3 };\nSprites::drawPlusMask(0, 0, a, 0);'],
  [
    'an LVGL image',
    'picture',
    'char m[] = { 1, 2 };\nlv_img_dsc_t a = { .cf = LV_IMG_CF_ALPHA_4BIT, .w = 2, .h = 2, .data = m };',
  ],
  ['plain PBM', 'picture', 'P1\n# a\n2 2\n1 0\n0 1\n'],
  ['APNG', 'picture', asText(apng([{ rows: 'wk' }, { rows: 'r', blend: 1 }]))],
  ['ICO', 'picture', asText(ico(iconBitmap(1, 1, 24, [9, 9, 9, 0, 0, 0, 0, 0]), png('ww')))],
  [
    'Piskel',
    'picture',
    piskel({ width: 1, height: 1 }, { frameCount: 2, chunks: [piskelChunk([[0], [1]], 'wk')] }),
  ],
  [
    'Aseprite',
    'picture',
    asText(
      aseprite([[asePalette('kw'), aseLayer(), aseCel(0, [1])], [aseCel(0, [0], { type: 1 })]], { depth: 8 }),
    ),
  ],
  ['binary PGM', 'picture', 'P5 2 2 255\nabcd'],
  [
    'BMP',
    'picture',
    fromHex(
      `424d 3a000000 00000000 36000000 28000000 01000000 01000000 0100 1800 ${'00'.repeat(24)} ffffff00`,
    ),
  ],
  [
    'GIF',
    'picture',
    fromHex(
      `474946383961 01000100 800000 000000ffffff ${'21f904080a000000 2c00000000 01000100 00 02024401 00'.repeat(2)} 3b`,
    ),
  ],
  ['hex', 'capture', 'uint8_t a[] = { 0x1b, 0x4a, /* b */ 0x43, 0x44 }; // c\n'],
  ['a dump', 'capture', '00000000  1b 4a 43 44  |.JCD|\n*\n00000010  41 42  |AB|\n00000012\n'],
  ['an octal dump', 'capture', '0000000 045033 042103\n0000004 041101\n0000006\n'],
  [
    'Saleae CSV',
    'capture',
    'name,type,start_time,duration,"data"\n"A","data",0.1,0.001,0x1B\n"B","data",0.2,0.001,0x4A\n',
  ],
  ['sigrok-cli', 'capture', '1-9 uart-1: 1B\n9-10 uart-1: Stop bit\n11-19 i2c-1: Data write: 4A\n'],
  [
    'a PuTTY log',
    'capture',
    `${'=~'.repeat(11)}= PuTTY log 2026.01.01 09:00:01 ${'=~'.repeat(11)}=\r\n1B 4A`,
  ],
  ['socat', 'capture', '> 2026/01/01 09:00:01.000892955  length=2 from=0 to=1\n 1b 4a  .J\n--\n'],
  ['hex with times', 'capture', '[09:00:01.250] TX 1B 4A\n[09:00:01.300] RX 02 03\n'],
  ['decimal bytes', 'capture', '027 074 067 068\n'],
  ['byte strings', 'capture', "0.250 b'\\x1bJ' + b'\\103D'\n"],
  ['usbmon', 'capture', 'ffff 1000 S Io:1:004:1 -115:1 64 = 021b4a00\nffff 2000 C Io:1:004:1 0:1 64 >\n'],
  [
    'pcap',
    'capture',
    fromHex(
      `d4c3b2a1 ${'00'.repeat(16)} f9000000 ${'00'.repeat(8)} 1d000000 1d000000 1b00 ${'00'.repeat(19)} 0103 02000000 1b4a`,
    ),
  ],
  [
    'pcapng',
    'capture',
    fromHex(
      `0a0d0d0a 10000000 4d3c2b1a 10000000 01000000 14000000 f9000000 00000000 14000000 06000000 40000000 ${'00'.repeat(12)} 1d000000 1d000000 1b00 ${'00'.repeat(19)} 0103 02000000 1b4a000000 40000000`,
    ),
  ],
  ['CSV', 'table', 'sep=;\r\nserial;note\r\n="007";"a;""b"""\r\n8;caf\xe9\r\n'],
  ['a log', 'log', log.map((record) => `${JSON.stringify(record)}\n`).join('')],
  ['a project of version 1', 'project', stored('project-1.vfdproj')],
  ['a recovery file', 'recovery', stored('recovery-1.json')],
  ['settings', 'settings', stored('settings-1.json')],
  ['piped frames', 'frames', 'P5 2 2 255\nabcdP6\n# c\n1 1\n65535\nabcdef\nP5 1 1 1\n\x01'],
  ['a call from the page', 'call', asText(pack({ method: 'saveProject', args: ['handle', project] }))],
  [
    'OTF',
    'font',
    asText(
      createOtf('A', 600, [
        [
          ['move', 0, 0],
          ['curve', 400, 0, 100, 700, -500, 0],
        ],
      ]),
    ),
  ],
];

const NUMBERS = ['0', '-1', '255', '256', '65536', '1114111', '4294967296', '1e999', '0.5', 'null', ''];
const MARKS = [...'"\\{}[],;*#\n\r\0\xff ', '/*', '\xff\xfe', '__proto__'];
const edit = fc.record({
  kind: fc.constantFrom('number', 'insert', 'overwrite', 'remove', 'repeat', 'cut'),
  place: fc.noBias(fc.nat()),
  length: fc.integer({ min: 1, max: 40 }),
  byte: fc.nat(255),
  number: fc.constantFrom(...NUMBERS),
  mark: fc.constantFrom(...MARKS),
});

function damage(text, { kind, place, length, byte, number, mark }) {
  const at = place % (text.length + 1);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  return (
    before +
    {
      number: after.replace(/\d+/, number),
      insert: mark + after,
      overwrite: String.fromCharCode(byte) + after.slice(1),
      remove: after.slice(length),
      repeat: after.slice(0, length) + after,
      cut: '',
    }[kind]
  );
}

it.each(SAMPLES)('reads %s, and when it is damaged reads it or says why not', async (_, reader, sample) => {
  const folder = scratchFolder();
  const read = async (text) => READERS[reader](new Uint8Array(Buffer.from(text, 'latin1')), folder);
  await read(sample);
  let refused = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) =>
      read(edits.reduce(damage, sample)).then(
        () => undefined,
        (error) => {
          if (!(error instanceof VfdError) || error.remedy === '') throw error;
          refused++;
        },
      ),
    ),
    { numRuns: 300 },
  );
  expect(refused).toBeGreaterThan(0);
});
