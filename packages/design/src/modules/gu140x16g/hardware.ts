import { createPicture, gu140x16g, msg, type Gu140x16gCommand, type Step } from '@vfd-studio/protocol';
import {
  asciiCodes,
  AT_POWER_UP,
  check,
  codesFrom,
  NEVER_SENT,
  repeated,
  stepsOf,
  type HardwareFont,
  type HardwareKit,
} from '../../compile/hardware-kit.ts';

type Font = Extract<Gu140x16gCommand, { name: 'setFont' }>['font'];
const { spec } = gu140x16g;

/** The mini font is proportional, so its lines leave room for its widest letters. */
const fonts: HardwareFont[] = spec.romFonts.flatMap((rom) => {
  const font = { ...rom, width: Math.max(rom.width, 6), lastCode: 0xff };
  return rom.id === 'mini'
    ? [font]
    : [font, { ...font, id: `${rom.id}-international`, label: msg`${rom.label} international` }];
});

const onBlank = (...commands: Gu140x16gCommand[]): Step[] => [
  ...gu140x16g.createPlanner().next(createPicture(spec.width, spec.height)),
  ...stepsOf<Gu140x16gCommand>({ name: 'setEntryMode', increment: true, shift: false }, ...commands),
];

const data = (codes: readonly number[]): Gu140x16gCommand[] =>
  codes.map((code) => ({ name: 'writeData', code }));
const cell = (address: number): Gu140x16gCommand => ({ name: 'setDdAddress', address });

const graphicText = (font: Font, x: number, y: number, codes: readonly number[]): Gu140x16gCommand[] => [
  { name: 'setFont', font },
  { name: 'setSpacing', dots: 1 },
  { name: 'setGraphicCursor', x, y },
  ...data(codes),
];

function writeLines(fontId: string, lines: readonly (readonly number[])[]): Step[] {
  const height = fonts.find(({ id }) => id === fontId)?.height ?? 8;
  return onBlank(
    ...lines.flatMap((codes, line) => graphicText(fontId as Font, 0, (line + 1) * height - 1, codes)),
  );
}

// These two hold no 0FH, FEH or FFH, so that they do not depend on `plain-parameters`.
const WEDGE = Uint8Array.of(0x80, 0xc0, 0xe0, 0xf0, 0xf8, 0xfc);
const FILL: Gu140x16gCommand = { name: 'drawArea', x1: 0, y1: 0, x2: 139, y2: 14, action: 'fill' };

const checks = [
  check('plain-parameters', {
    title: msg`0FH, FEH and FFH as parameters`,
    link: 'serial',
    expected: msg`A square outline at the left, then a low block, a high one and one of full height, side by side.`,
    otherwise: msg`A missing shape or stray characters mean that the module takes these bytes for commands.`,
    steps: onBlank(
      { name: 'drawArea', x1: 0, y1: 0, x2: 15, y2: 15, action: 'outline' },
      {
        name: 'writeImage',
        x1: 24,
        y1: 4,
        x2: 35,
        y2: 11,
        order: 'V',
        data: new Uint8Array(12).fill(0x0f).fill(0xfe, 4).fill(0xff, 8),
      },
    ),
  }),
  check('horizontal-bytes', {
    title: msg`The left dot of a horizontal byte`,
    expected: msg`A triangle with its upright side at the left: ◣`,
    otherwise: msg`An upright side at the right means that D0 is the left dot.`,
    steps: onBlank({ name: 'writeImage', x1: 64, y1: 5, x2: 71, y2: 10, order: 'H', data: WEDGE }),
  }),
  check('vertical-bytes', {
    title: msg`The top dot of a vertical byte`,
    expected: msg`A triangle with its level side at the top, ◥, and a square of 3 by 3 dots.`,
    otherwise: msg`A level side at the bottom means that D0 is the top dot. A square of 2 by 2 leaves out a corner.`,
    steps: onBlank(
      { name: 'writeImage', x1: 60, y1: 4, x2: 65, y2: 11, order: 'V', data: WEDGE },
      { name: 'drawArea', x1: 74, y1: 4, x2: 76, y2: 6, action: 'fill' },
    ),
  }),
  check('image-order', {
    title: msg`The order of a v image`,
    expected: msg`A flat bar, 16 dots wide, in the upper half.`,
    otherwise: msg`Upright stripes in both halves mean that it goes band after band.`,
    steps: onBlank({
      name: 'writeImage',
      x1: 62,
      y1: 0,
      x2: 77,
      y2: 14,
      order: 'v',
      data: repeated(0, 32).map((_, at) => (at % 2 ? 0 : 0xfc)),
    }),
  }),
  check('image-pause', {
    title: msg`The pace of an image`,
    expected: msg`One even band from the left edge to the right, with a triangle below its left end. Use the fastest link that you have.`,
    otherwise: msg`A short band, a missing triangle or stray dots mean that the module lost bytes.`,
    steps: onBlank(
      { name: 'writeImage', x1: 0, y1: 0, x2: 139, y2: 7, order: 'V', data: repeated(0x3c, 140) },
      { name: 'writeImage', x1: 0, y1: 8, x2: 5, y2: 14, order: 'V', data: WEDGE },
    ),
  }),
  check('image-clipping', {
    title: msg`An image past the edge`,
    expected: msg`One square of 4 by 4 dots in the bottom right corner.`,
    otherwise: msg`Dots at the left or the top mean that it wraps. No square means that the image is refused.`,
    steps: onBlank({
      name: 'writeImage',
      x1: 136,
      y1: 12,
      x2: 143,
      y2: 19,
      order: 'V',
      data: repeated(0xfc, 8),
    }),
  }),
  check('cut-short', {
    title: msg`An image that ends early`,
    link: 'parallel',
    expected: msg`A triangle at the top left, and "OK" in the middle of the top line.`,
    otherwise: msg`No triangle means that only a whole image is drawn. Stray dots in place of "OK" mean that the image goes on: switch the module off and on.`,
    steps: onBlank(
      { name: 'writeImage', x1: 0, y1: 0, x2: 49, y2: 7, order: 'V', data: WEDGE },
      cell(9),
      ...data(asciiCodes('OK')),
    ),
  }),
  check('luminance', {
    title: msg`Data after an interface selection`,
    expected: msg`"CD" at full brightness.`,
    otherwise: msg`A dim "D" alone means that any data byte is taken for a luminance.`,
    steps: onBlank(cell(9), { name: 'selectInterface', width: 8, ignored: 0 }, ...data(asciiCodes('CD'))),
  }),
  check('lcd-cells', {
    title: msg`The cells of LCD mode`,
    expected: msg`Twenty bars of full height, evenly spread, with two dark columns between them.`,
    otherwise: msg`Note a dark row across the middle, or narrower gaps.`,
    steps: onBlank(
      { name: 'setCgAddress', address: 8 },
      ...data(new Array<number>(8).fill(0x1f)),
      ...[0x00, 0x40].flatMap((line) => [cell(line), ...data(new Array<number>(20).fill(1))]),
    ),
  }),
  check('shared-screen', {
    title: msg`LCD text over graphics`,
    expected: msg`A lit screen with one dark cell that holds an A.`,
    otherwise: msg`An A on a dark screen means that leaving graphics mode clears the graphics.`,
    steps: onBlank(FILL, cell(9), ...data(asciiCodes('A'))),
  }),
  check('graphic-text', {
    title: msg`Where graphic text stands`,
    expected: msg`"HH" in a dark patch, with four lit rows above it and four below.`,
    otherwise: msg`Note other counts of rows, a lit column between the letters, or no patch.`,
    steps: onBlank(FILL, ...graphicText('5x7', 64, 11, asciiCodes('HH'))),
  }),
  check('cursor', {
    title: msg`The cursor`,
    expected: msg`A cursor after the A flashes once a second, and leaves nothing while it is off.`,
    otherwise: msg`Note another pace, or a steady underline.`,
    steps: onBlank(cell(9), ...data(asciiCodes('A')), {
      name: 'controlDisplay',
      on: true,
      underline: true,
      cursor: true,
    }),
  }),
  check('lcd-font', {
    title: msg`The LCD font`,
    expected: msg`¥ → ← and the first katakana, above α ä β ε μ σ ρ. Compare the characters, not their dots.`,
    otherwise: msg`A backslash, a tilde or accented capitals mean another character set.`,
    steps: writeLines('5x7', [[0x5c, 0x7e, 0x7f, ...codesFrom(0xb1, 0xc0)], codesFrom(0xe0, 0xe6)]),
  }),
  check('international-font', {
    title: msg`The international font`,
    expected: msg`À to Ö, above à to ö. Compare the characters, not their dots.`,
    otherwise: msg`Other letters or another order mean that it is not Latin-1.`,
    steps: writeLines('5x7-international', [codesFrom(0xc0, 0xd6), codesFrom(0xe0, 0xf6)]),
  }),
  check('mini-font', {
    title: msg`The widths of the mini font`,
    expected: msg`Capitals above digits, five dots high. Each line ends where the picture's does.`,
    otherwise: msg`A longer or shorter line means other widths. Note by how many dots.`,
    steps: writeLines('mini', [codesFrom(0x41, 0x5a), codesFrom(0x30, 0x39)]),
  }),
];

export const gu140x16gKit: HardwareKit = {
  controls: {},
  fonts,
  writeLines,
  checks,
  unchecked: {
    'out-of-range': NEVER_SENT,
    'start-up': AT_POWER_UP,
    'clock-level': msg`It is a level on a pin of the port, which takes a meter and does not show on the glass.`,
    'open-port': msg`It describes the emulated port, not the module.`,
  },
};
