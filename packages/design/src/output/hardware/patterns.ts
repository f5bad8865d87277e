import {
  createPicture,
  LEVEL_VALUES,
  Message,
  msg,
  type DisplayModule,
  type Step,
} from '@vfd-studio/protocol';
import { withBrightness } from '../../compile/brightness.ts';
import { codesFrom, type HardwareFont } from '../../compile/hardware-kit.ts';
import { getDriver } from '../../modules/drivers.ts';

export interface PatternPage {
  readonly label: Message;
  /** Steps that show the pattern from any prior state. */
  readonly steps: () => Step[];
}

export interface TestPattern {
  readonly id: string;
  readonly label: Message;
  /** The fault that it brings out. */
  readonly purpose: Message;
  readonly pages: readonly PatternPage[];
}

const LIT = 255;
const FIRST_CODE = 0x10;

function paint(module: DisplayModule, dotAt: (x: number, y: number) => number): Step[] {
  const picture = createPicture(module.spec.width, module.spec.height);
  picture.dots.forEach(
    (_, at, dots) => (dots[at] = dotAt(at % picture.width, Math.floor(at / picture.width))),
  );
  return module.createPlanner().next(picture);
}

/** Two pages, which between them light each dot once. */
function stripes(
  module: DisplayModule,
  labels: [Message, Message],
  indexOf: (x: number, y: number) => number,
): PatternPage[] {
  return labels.map((label, phase) => ({
    label,
    steps: () => paint(module, (x, y) => (indexOf(x, y) % 2 === phase ? LIT : 0)),
  }));
}

/** Greys side by side where a dot has them, and otherwise each brightness in turn. */
function levels(module: DisplayModule): PatternPage[] {
  const { spec } = module;
  const band = (x: number): number => LEVEL_VALUES[Math.floor((x * LEVEL_VALUES.length) / spec.width)] ?? 0;
  if (spec.levels > 2) return [{ label: msg`Dark to lit`, steps: () => paint(module, band) }];
  return spec.brightness.filter(Boolean).map((percent) => ({
    label: msg`${percent}% brightness`,
    steps: () =>
      withBrightness(
        getDriver(spec.id).dim,
        paint(module, () => LIT),
        percent,
      ),
  }));
}

function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}

const hex = (code = 0): string => `${code.toString(16).toUpperCase()}H`;

/** Each code that has a known character and that every link can carry. A two-byte code takes two cells. */
function characterPages({ spec, charset }: DisplayModule, font: HardwareFont): PatternPage[] {
  const codes = codesFrom(FIRST_CODE, font.lastCode).filter((code) => {
    const character = charset.characterOf(code, font.id);
    return character !== undefined && charset.codeOf(character, font.id) === code;
  });
  return [1, 2].flatMap((cells) => {
    const lines = chunks(
      codes.filter((code) => code > 0xff === (cells === 2)),
      Math.floor(spec.width / font.width / cells),
    );
    return chunks(lines, Math.floor(spec.height / font.height)).map((page) => ({
      label: msg`${hex(page[0]?.[0])} to ${hex(page.at(-1)?.at(-1))}`,
      steps: () => getDriver(spec.id).hardware.writeLines(font.id, page),
    }));
  });
}

export function testPatterns(module: DisplayModule): TestPattern[] {
  return [
    {
      id: 'all-on',
      label: msg`All on`,
      purpose: msg`Look for dead dots and burnt-in shapes.`,
      pages: [{ label: msg`Every dot`, steps: () => paint(module, () => LIT) }],
    },
    {
      id: 'rows',
      label: msg`Rows`,
      purpose: msg`Look for rows that light their neighbours.`,
      pages: stripes(module, [msg`Odd rows`, msg`Even rows`], (_, y) => y),
    },
    {
      id: 'columns',
      label: msg`Columns`,
      purpose: msg`Look for columns that light their neighbours.`,
      pages: stripes(module, [msg`Odd columns`, msg`Even columns`], (x) => x),
    },
    {
      id: 'levels',
      label: msg`Levels`,
      purpose: msg`Each level should be even, and brighter than the one before.`,
      pages: levels(module),
    },
    ...getDriver(module.spec.id).hardware.fonts.map((font) => ({
      id: `characters-${font.id}`,
      label: msg`Characters, ${font.label}`,
      purpose: msg`Compare the characters, not their dots: the picture has stand-ins.`,
      pages: characterPages(module, font),
    })),
  ];
}
