import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasGcc } from '../../../../../test-support/firmware-rig.ts';
import { CProgram } from '../../compile/c-program.ts';
import { textLimits } from '../../compile/text-limits.ts';
import { createProject } from '../../model/create.ts';
import { fieldSchema, type Field, type TextField } from '../../model/field-schema.ts';
import { fillItem } from '../../model/fill-fields.ts';
import { firstScene } from '../../model/find.ts';
import { clockText } from '../../model/items/clock.ts';
import { createItem } from '../../model/items/kinds.ts';
import type { Project } from '../../model/schema.ts';
import { markedText, REPLACEMENT } from '../../model/text/shown-text.ts';
import { spellLine, textLines } from '../../model/text/typeset.ts';
import type { CField } from './field-code.ts';
import { finishFonts } from './font.ts';
import { linkC, wordsOf } from './link.ts';
import { FIRMWARE_SOURCES } from './sources.generated.ts';
import { writeSpelling, type CSpelling } from './spelling.ts';
import { textEquals, textFieldCode, textUtf8 } from './text-field.ts';

const PARTS = Object.entries(FIRMWARE_SOURCES).flatMap(([path, text]) =>
  /^(base|font|letters|spell|clock)\.c$/.test(path) ? text : [],
);
const FLAGS =
  '-std=c99 -pedantic -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all';
const KANJI = String.fromCodePoint(...Array.from({ length: 300 }, (_, at) => 0x4e00 + 2 * at));

const programOf = (project: Project): CProgram =>
  new CProgram(project, 'vfd_test', 'serial', PARTS.flatMap(wordsOf));
const cBytes = (bytes: Iterable<number>): string =>
  `"${Array.from(bytes, (byte) => `\\${byte.toString(8)}`).join('')}"`;

/** Runs each statement on one display, and gives the line that each printed. */
function run(program: CProgram, statements: readonly string[]): string[] {
  finishFonts(program);
  program.add('typedef struct {', ...program.viewMembers, '} vfd_view;');
  program.add('typedef struct {', 'vfd_view now;', ...program.displayMembers, '} vfd_display;');
  program.add(`static void print_glyphs(uint16_t (*spelt)(const vfd_view *, glyph_number *), const vfd_view *view, const font *face, size_t most) {
  glyph_number *glyphs = malloc(most * sizeof *glyphs);
  for (uint16_t at = 0, count = spelt(view, glyphs); at < count; at++) {
    if (glyphs[at] == NEW_LINE) { printf("/"); continue; }
    printf(glyph_kind(face, glyphs[at]) & GLYPH_HELD ? " held" : " ");
    for (int16_t y = 0; y < face->height; y++)
      for (int16_t x = 0; x < glyph_width(face, glyphs[at]); x++) putchar('0' + is_lit_in(glyph_column(face, glyphs[at], x), y));
  }
  free(glyphs);
}`);
  const main = `int main(void) {\n  static vfd_display one;\n  vfd_display *display = &one;\n${statements.map((line) => `  { ${line} puts(""); }`).join('\n')}\n}`;
  const includes = ['stdbool', 'stdint', 'stdio', 'stdlib', 'string']
    .map((name) => `#include <${name}.h>\n`)
    .join('');
  const folder = mkdtempSync(join(tmpdir(), 'vfd-spelling-'));
  try {
    writeFileSync(
      join(folder, 'main.c'),
      `${includes}${linkC([...PARTS, ...program.definitions], main, program.uses)}\n`,
    );
    execFileSync('gcc', [...FLAGS.split(' '), 'main.c', '-o', 'run'], { cwd: folder, stdio: 'pipe' });
    const options = {
      encoding: 'utf8',
      env: { ASAN_OPTIONS: 'detect_leaks=0' },
      maxBuffer: 2 ** 26,
    } as const;
    return execFileSync(join(folder, 'run'), options).split('\n').slice(0, -1);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const print = ({ name, font, most }: CSpelling): string =>
  `print_glyphs(${name}, &display->now, &${font.name}, ${most});`;

/** What `print_glyphs` should print, from the computer's typesetting. */
const hostGlyphs = (marked: string, { font }: CSpelling): string =>
  textLines(marked)
    .map((line) =>
      spellLine(line, font.font)
        .cells.map(
          ({ glyph, isHeld }) =>
            ` ${isHeld ? 'held' : ''}${Array.from(glyph.dots, (dot) => Number(dot > 0)).join('')}`,
        )
        .join(''),
    )
    .join('/');

function projectWith(...fields: object[]): Project {
  const project = createProject('gp1212a02a', 'Test');
  project.fields = fields.map((field) => fieldSchema.parse(field));
  // Proportional, 11 rows high, with more than 255 glyphs, and without a space or a minus.
  const rows = (at: number): string[] =>
    Array.from({ length: 11 }, (_, y) =>
      Array.from({ length: 1 + (at % 9) }, (_, x) => ((at >> ((x + y) % 9)) & 1 ? '#' : '.')).join(''),
    );
  const glyphs = Object.fromEntries(Array.from(`0123456789.A😀${KANJI}`, (one, at) => [one, rows(at)]));
  project.fonts = [{ id: 'own', name: 'Own */', height: 11, baseline: 9, glyphs }];
  return project;
}

const held = (field: Field): CField => ({
  field,
  word: field.name,
  value: (view) => `${view}->value_${field.name}`,
  isStale: (view) => `${view}->is_stale`,
  changed: 'true',
});

describe.skipIf(!hasGcc)('in C', () => {
  test('a text field takes any bytes', () => {
    const project = projectWith(
      { name: 'plain', sample: 'é{plain}%s"', maxLength: 12 },
      { name: 'wide', sample: '', maxLength: 5, characters: `Aa ガ！😀${KANJI}` },
    );
    const program = programOf(project);
    program.viewMembers.add('bool is_stale;');
    const broken = [
      'c0af',
      'e080af',
      'f08080af',
      'eda080',
      'edbfbf',
      'f4908080',
      'e4b8',
      'f09f98',
      'ff',
      '80',
      '1b',
      '0a',
      '7f',
      'c285',
    ];
    const piece = fc.oneof(
      fc.constantFrom(...broken).map((hex) => Buffer.from(hex, 'hex')),
      fc.constantFrom(...'Aa é{}%"\\ガ！😀').map((one) => Buffer.from(one)),
      fc.constantFrom(...KANJI).map((one) => Buffer.from(one)),
      fc.integer({ min: 1, max: 255 }).map((byte) => Buffer.of(byte)),
    );
    const random = fc
      .sample(fc.array(piece, { maxLength: 16, size: 'max' }), { seed: 17, numRuns: 60 })
      .map((parts) => Buffer.concat(parts));
    const values = [Buffer.from(KANJI), ...random, Buffer.from('A'), Buffer.from('Aa'), undefined];
    const fields = new Map(project.fields.map((field) => [field.name, held(field)]));
    const cases = (project.fields as TextField[]).flatMap((field) => {
      const letters = `display->now.value_${field.name}`;
      const { set } = textFieldCode(program, field, `value_${field.name}`);
      const { characters, maxLength } = textLimits(project, field);
      const utf8 = textUtf8(program, field, letters, 'bytes');
      const items = ['6x8', 'own'].map((font) => {
        const item = createItem('text', {
          name: 'Item',
          x: 0,
          y: 0,
          text: `{{x}}\t{${field.name}}\n{no}`,
          font,
        });
        return { item, spelling: writeSpelling(item, { program, fields }) };
      });
      return values.flatMap((bytes): [string, string][] => {
        const kept = Array.from(bytes?.toString() ?? '', (one) => (characters.includes(one) ? one : '\ufffd'))
          .slice(0, maxLength)
          .join('');
        const filled = { ...project, fields: [{ ...field, sample: kept.replaceAll('\ufffd', REPLACEMENT) }] };
        const equals = ['A', ''].map((text) => textEquals(program, field, letters, text));
        return [
          [
            `const char *value = ${bytes ? cBytes(bytes) : 'NULL'}; ${set.join(' ')} uint8_t bytes[${utf8.mostBytes}];
              fwrite(bytes, 1, (size_t)(${utf8.code} - bytes), stdout); printf(" %d %d", ${equals.join()});`,
            `${kept} ${Number(kept === 'A')} ${Number(kept === '')}`,
          ],
          ...items.map(({ item, spelling }): [string, string] => [
            print(spelling),
            hostGlyphs(markedText(fillItem(filled, item)), spelling),
          ]),
        ];
      });
    });
    expect(
      run(
        program,
        cases.map(([code]) => code),
      ),
    ).toEqual(cases.map(([, line]) => line));
  }, 60_000);

  test('numbers, switches and series read as on the computer', () => {
    const most = 2 ** 31 - 1;
    const number = (decimals: number, rest: object): object => ({
      type: 'number',
      sample: 0,
      decimals,
      min: -most / 10 ** decimals,
      max: most / 10 ** decimals,
      ...rest,
    });
    const project = projectWith(
      number(0, { name: 'a' }),
      number(6, { name: 'b', width: 20, padding: 'zero', unit: '-°C' }),
      number(2, { name: 'c', width: 7, unit: ' ガ€' }),
      { name: 'd', type: 'switch', sample: true, on: '{a} ☃', off: '' },
      { name: 'e', type: 'series', sample: [], min: -3276.7, max: 3276.7, decimals: 1 },
    );
    const program = programOf(project);
    program.viewMembers.add(
      'int32_t value_a, value_b, value_c; bool value_d, is_stale; int16_t value_e[2]; uint16_t count_e;',
    );
    const fields = new Map(project.fields.map((field) => [field.name, held(field)]));
    const items = ['{a}', '{b}', '{c}', '{d}{e}'].flatMap((text) =>
      ['6x8', 'own'].map((font) => createItem('text', { name: 'Item', x: 0, y: 0, text, font })),
    );
    const spelt = items.map((item) => ({ item, spelling: writeSpelling(item, { program, fields }) }));
    const values = [
      0,
      1,
      -1,
      99,
      -100,
      1_000_000,
      most,
      -most,
      -most - 1,
      ...fc.sample(fc.integer(), { seed: 3, numRuns: 20 }),
    ];
    const cases = values.flatMap((units, turn) => {
      const [isOn, isStale, point, count] = [turn % 2 === 0, turn % 10 === 9, units % 32768, turn % 3];
      const samples = [units, units / 1e6, units / 100, isOn, [point / 10, -0.5].slice(0, count)];
      const filled = {
        ...project,
        fields: project.fields.map((field, at) => ({ ...field, sample: samples[at], isStale }) as Field),
      };
      const set = `display->now = (vfd_view){${units}, ${units}, ${units}, ${isOn}, ${isStale}, {${point}, -5}, ${count}};`;
      return spelt.map(
        ({ item, spelling }) =>
          [set + print(spelling), hostGlyphs(markedText(fillItem(filled, item)), spelling)] as const,
      );
    });
    expect(
      run(
        program,
        cases.map(([code]) => code),
      ),
    ).toEqual(cases.map(([, line]) => line));
  }, 60_000);

  test('a clock is dark until it is set, and runs on when the milliseconds wrap', () => {
    const program = programOf(projectWith());
    const formats = ['24h', '24h-day', '12h', '12h-day'] as const;
    const clocks = formats.map((format) => ({
      format,
      spelling: writeSpelling(createItem('clock', { name: 'Item', x: 0, y: 0, format, font: '6x8' }), {
        program,
        fields: new Map(),
      }),
    }));
    const start = 2 ** 32 - 30_000;
    const shows = (code: string, time?: Date): (readonly [string, string])[] =>
      clocks.map(({ format, spelling }, at) => [
        (at === 0 ? code : '') + print(spelling),
        time ? hostGlyphs(clockText(format, time), spelling) : '',
      ]);
    const later = [0, 999, 1000, 61_000, ...Array.from({ length: 30 }, (_, at) => (at + 1) * 21_599_000)];
    const cases = [
      ...shows('run_clock(display, 90000);'),
      ...later.flatMap((ms) =>
        shows(
          `${ms === 0 ? 'start_clock(display, 6, 23, 59, 59);' : ''} run_clock(display, ${(start + ms) % 2 ** 32}u);`,
          new Date(2000, 0, 1, 23, 59, 59, ms),
        ),
      ),
      ...shows('start_clock(display, 255, 255, 255, 255); run_clock(display, 0);'),
    ];
    expect(
      run(
        program,
        cases.map(([code]) => code),
      ),
    ).toEqual(cases.map(([, line]) => line));
    expect(program.calls.map(({ name }) => name)).toEqual(['start_clock']);
  }, 60_000);
});

test('a font holds only what the design can show', () => {
  const project = projectWith({ name: 'n', type: 'number', sample: 0, unit: '%' });
  const fields = new Map(project.fields.map((field) => [field.name, { ...held(field), isStale: undefined }]));
  const { font, most } = writeSpelling(
    { name: 'N', text: '{n}', font: '6x8' },
    { program: programOf(project), fields },
  );
  expect([font.glyphs.map(({ character }) => character).join(''), most]).toEqual(['\n0123456789%', 4]);
});

test('the default length is what the texts can show, and holds the sample and the conditions', () => {
  const field = { name: 'a', sample: 'é' };
  const limits = (settings: object, own: object = {}): ReturnType<typeof textLimits> => {
    const project = projectWith(field);
    firstScene(project).items = [
      createItem('text', { name: 'Item', x: 0, y: 0, text: '{a}', font: '8x16', ...settings }),
    ];
    return textLimits(project, { ...field, ...own });
  };
  expect(limits({ x: 176 }).maxLength).toBe(10);
  expect(limits({ box: { columns: 4, lines: 2 } }).maxLength).toBe(10);
  expect(limits({ box: { columns: 4, lines: 1 }, overflow: 'scroll' }).maxLength).toBe(64);
  expect(
    limits({ when: { field: 'a', is: 'equal', value: 'ok' } }, { maxLength: 1, characters: '1\n' }),
  ).toEqual({
    characters: [...'1koé'],
    maxLength: 3,
  });
});

test.each([
  ['a\nb', 'The sample of {a} holds a control character.'],
  ['q\u0301', 'several code points'],
])('the sample %j is refused', (sample, words) => {
  expect(() => textFieldCode(programOf(projectWith()), { name: 'a', sample }, 'value_a')).toThrow(words);
});
