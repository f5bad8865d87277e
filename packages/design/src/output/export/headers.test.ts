import { describe, expect, it } from 'vitest';
import {
  AWKWARD_NAMES,
  compileAndRun,
  hasTool,
  needsTool,
} from '../../../../../test-support/exports/programs.ts';
import { projectOfCels } from '../../../../../test-support/exports/projects.ts';
import { exportFileName, exportProject } from './export-project.ts';
import { getExporter } from './registry.ts';

const CELS = [
  ['#000000000#', '0#000000000', ...Array(6).fill('00000000000'), '##########0'],
  Array(9).fill('#0#0#0#0#00'),
];
const FONT = {
  id: 'f',
  name: 'Tiny',
  height: 2,
  baseline: 2,
  glyphs: {
    '\\': ['#0', '0#'],
    '/': ['0#', '#0'],
    '*': ['#', '#'],
    表: ['#########', '0000#0000'],
    '🦊': ['#', '0'],
  },
};

const bytesOf = (project, format, values = {}) => exportProject(project, getExporter(format), values).bytes;
const program = (includes, body) =>
  `${includes.map((name) => `#include "${name}"\n`).join('')}#include <stdio.h>\nint main(void) {\n${body}\nreturn 0;\n}\n`;

describe.each(['gcc', 'g++'])('%s', (compiler) => {
  const compiles = (title, body) => it.skipIf(!hasTool(compiler))(needsTool(compiler, title), body);

  compiles('compiles headers whatever the names, all in one file and each twice', () => {
    const base = projectOfCels('tgp1118ba4', CELS);
    const project = {
      ...base,
      name: AWKWARD_NAMES.join(''),
      scenes: AWKWARD_NAMES.map((name, index) => ({ ...base.scenes[0], id: `${index}`, name })),
      fonts: AWKWARD_NAMES.map((name, index) => ({ ...FONT, name, glyphs: index === 0 ? {} : FONT.glyphs })),
    };
    const headers = { 'scenes.h': bytesOf(project, 'c') };
    project.fonts.forEach(
      (_, i) => (headers[`font${i}.h`] = bytesOf(project, 'c-font', { font: `${i + 1}` })),
    );
    const names = Object.keys(headers);
    const arrays = Object.values(headers).flatMap((bytes) =>
      Buffer.from(bytes)
        .toString()
        .match(/vfd_\w+(?=\[)/g),
    );
    expect(new Set(arrays).size).toBe(4 * AWKWARD_NAMES.length);
    const body = arrays.map((array) => `putchar(sizeof ${array} > 0 ? 'y' : 'n');`).join('\n');
    const printed = compileAndRun(compiler, { 'main.c': program([...names, ...names], body), ...headers });
    expect(printed).toBe('y'.repeat(arrays.length));
  });

  compiles('compiles an XBM whatever its name', () => {
    const files = {};
    let body = '';
    for (const [index, name] of AWKWARD_NAMES.entries()) {
      const project = projectOfCels('gp1212a02a', CELS);
      project.scenes[0].name = name;
      const { text } = exportProject(project, getExporter('xbm'));
      files[`${index}.xbm`] = text;
      body += `{\n#include "${index}.xbm"\nprintf("%d", ${/\w+_bits/.exec(text)[0]}[1]);\n}\n`;
    }
    expect(compileAndRun(compiler, { 'main.c': program([], body), ...files })).toBe(
      '4'.repeat(AWKWARD_NAMES.length),
    );
  });

  compiles("draws a scene's frames and a font's glyphs from their headers", () => {
    const project = { ...projectOfCels('gp1212a02a', CELS, [40, 86_400_000]), fonts: [FONT] };
    const body = `
      for (int f = 0; f < VFD_DEMO_LOGO_FRAME_COUNT; f++) {
        printf("%lu ", (unsigned long)vfd_demo_logo_durations_ms[f]);
        for (int y = 0; y < VFD_DEMO_LOGO_HEIGHT; y++)
          for (int x = 0; x < VFD_DEMO_LOGO_WIDTH; x++)
            putchar(vfd_demo_logo_frames[f][x * 2 + y / 8] & (0x80 >> y % 8) ? '#' : '0');
        putchar(' ');
      }
      for (int g = 0; g < VFD_DEMO_TINY_GLYPH_COUNT; g++) {
        const vfd_glyph glyph = vfd_demo_tiny_glyphs[g];
        printf("%lX:", (unsigned long)glyph.code);
        for (int y = 0; y < VFD_DEMO_TINY_CELL_ROWS; y++)
          for (int x = 0; x < glyph.width; x++)
            putchar(vfd_demo_tiny_dots[glyph.offset + x] & (0x80 >> y) ? '#' : '0');
        putchar(' ');
      }`;
    const files = { 'a.h': bytesOf(project, 'c'), 'b.h': bytesOf(project, 'c-font') };
    expect(compileAndRun(compiler, { 'main.c': program(['a.h', 'b.h'], body), ...files })).toBe(
      `40 ${CELS[0].join('')} 86400000 ${CELS[1].join('')} 2A:## 2F:0##0 5C:#00# 8868:#########0000#0000 1F98A:#0 `,
    );
  });
});

it('pads each row of an XBM, whose low bit is the left dot', () => {
  const project = projectOfCels('gp1212a02a', [['#000000000#', '0#000000#00']]);
  const { text } = exportProject(project, getExporter('xbm'));
  expect(text).toMatch(/logo_width 11\n.*logo_height 2\n.*\{\s+0x01, 0x04, 0x02, 0x01,\s+\}/);
});

describe('raw binary', () => {
  it.each([
    ['gp1212a02a', {}, [0x80, 0x40]], // D7 is the top dot
    ['tgp1118ba4', { planes: '1' }, [0x01, 0x02]], // B0 is the top dot
    ['gp1212a02a', { layout: 'rows', invert: 'yes' }, [0x40, 0x80]],
    ['gp1212a02a', { layout: 'custom', bytes: 'horizontal', first: 'low' }, [0x01, 0x02]],
  ])('on %s with %o', (moduleId, values, expected) => {
    expect([...bytesOf(projectOfCels(moduleId, [['#0', '0#']]), 'bin', values)]).toEqual(expected);
  });

  it('sets a grey of level n in the first n planes', () => {
    const project = projectOfCels('tgp1118ba4', [['0', '1', '2', '3', '#']]);
    expect([...bytesOf(project, 'bin')]).toEqual([0b11110, 0b11100, 0b11000, 0b10000]);
  });
});

it.each([
  ['png', { frame: '3' }, /"3" is not a valid frame/],
  ['png', { scene: 'Nowhere' }, /not a valid scene/],
  ['png', { layout: 'rows' }, /"layout" does not apply/],
  ['arduino', { link: 'parallel' }, /not a valid link/],
  ['bdf', {}, /no font of its own/],
])('refuses %s with %o', (format, values, message) => {
  expect(() => bytesOf(projectOfCels('gp1212a02a', CELS), format, values)).toThrow(message);
});

it.each([
  ['../a/b', 'a-b.h'],
  ['', 'Untitled.h'],
  ['NUL', 'Untitled.h'],
  ['表示 1', '表示 1.h'],
])('names the file for "%s"', (subject, name) => expect(exportFileName(subject, '.h')).toBe(name));
