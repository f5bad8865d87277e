import { command, type CommandOf } from '../../commands/declaration.ts';
import {
  address,
  choice,
  counted,
  decimal,
  digit,
  flag,
  opcodeBits,
  payload,
  u16,
  u8,
  u8Wrapping,
} from '../../commands/fields.ts';
import { msg } from '../../message.ts';
import { characterCode, userCharacterCode } from './character-codes.ts';
import { addressProblem, bitmapProblem, linesProblem, textBoxProblem } from './limits.ts';
import {
  BRIGHTNESS,
  DATA_MEMORY_BYTES,
  FONT_IDS,
  ROWS,
  SECTOR_BYTES,
  USER_GLYPH_BYTES,
  WINDOW_BYTES,
  type UserFontSize,
} from './spec.ts';

export const ESC = 0x1b;
export const WEEKDAYS = [
  'sunday',
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
] as const;

const MEMORIES = ['window', 'data'] as const;
const font = choice(FONT_IDS);
const box = digit(1, 3);
/** 0 selects none. */
const boxOrNone = digit(0, 3);
const style = choice(['normal', 'reverse', 'blink']);
const sector = digit(1, 4);
const windowAddress = address(WINDOW_BYTES - 1);
const dataAddress = address(DATA_MEMORY_BYTES - 1);
const flashAddress = address(SECTOR_BYTES - 1);
const width = u8Wrapping();
/** A height in bytes of eight dots. As `imageRows`, that of the whole image in flash: YS in the datasheet. */
const rows = u8(1, ROWS);

const general = {
  clearDisplay: command('4-1-1', 'Clear display', [ESC, 0x4a, 0x43, 0x44], {}),
  setDimming: command('4-1-2', 'Dimming', [ESC, 0x4a, 0x44], { percent: choice(BRIGHTNESS) }),
  reset: command('4-1-3', 'Reset', [ESC, 0x4a, 0x52, 0x53], {}, { busyMs: () => 2000 }),
  setPower: command('4-1-4', 'VFD power', [ESC, 0x4a, 0x42], { on: flag() }),
  writeBitmap: command(
    '4-1-5',
    'Write bitmap',
    [ESC, 0x4a, 0x30],
    {
      memory: opcodeBits({ index: 2 }, choice(MEMORIES, 0)),
      address: dataAddress,
      direction: choice(['y', 'x']),
      data: counted(1, DATA_MEMORY_BYTES),
    },
    { check: bitmapProblem },
  ),
  setCharacterAddress: command(
    '4-1-6',
    'Character address',
    [ESC, 0x4a, 0x57],
    { memory: choice(MEMORIES), address: dataAddress },
    { check: addressProblem },
  ),
  selectFont: command('4-1-7', 'Font size', [ESC, 0x4a, 0x46], { font }),
  character: command('4-1-8', 'Character', [], { code: characterCode }, { applies: (byte) => byte >= 0x20 }),
  setCharacterStyle: command('4-1-9', 'Character style', [ESC, 0x4a, 0x6d], {
    reverse: flag(),
    size: choice(['normal', 'wide', 'double']),
  }),
  setClock: command('4-1-10', 'Set clock', [ESC, 0x6b, 0x53], {
    day: choice(WEEKDAYS, 0),
    hour: u8(0, 23),
    minute: u8(0, 59),
  }),
  showClock: command('4-1-11', 'Show clock', [ESC, 0x6b, 0x55], {
    format: choice(['24h', '24h-day', '12h', '12h-day'], [0x00, 0x01, 0x10, 0x11]),
    address: windowAddress,
    font,
  }),
  hideClock: command('4-1-12', 'Hide clock', [ESC, 0x6b, 0x3d, 0x58], {}),
};

const textBoxes = {
  /** `shift` is four dots. `columns` counts half-width characters. */
  defineTextBox: command(
    '4-2-1',
    'Define text box',
    [ESC, 0x5b, 0x54],
    {
      box,
      address: windowAddress,
      shift: choice(['none', 'down', 'up']),
      font,
      columns: u8(1, 42),
      lines: u8(1, 8),
    },
    { check: textBoxProblem },
  ),
  selectTextBox: command('4-2-2', 'Select text box', [ESC, 0x5b, 0x48], { box: boxOrNone }),
  setTextBoxStyle: command('4-2-3', 'Text box style', [ESC, 0x5b, 0x4d], {
    style,
    size: choice(['normal', 'wide']),
  }),
  clearTextBox: command('4-2-4', 'Clear text box', [ESC, 0x5b, 0x32, 0x4a], {}),
  backspace: command('4-2-5', 'Backspace', [0x08], {}),
  lineFeed: command('4-2-6', 'Line feed', [0x0a], {}),
  carriageReturn: command('4-2-7', 'Carriage return', [0x0d], {}),
  deleteToEndOfLine: command('4-2-8', 'Delete to end of line', [ESC, 0x5b, 0x30, 0x4b], {}),
  /** Both count from 1, and the module reads 0 as 1. */
  setCursor: command('4-2-9', 'Set cursor', [ESC, 0x5b, 0x30, 0x3b], {
    line: opcodeBits({ index: 2 }, u8(0, 9)),
    column: decimal(0x48),
  }),
  /** The second form of the datasheet's cursor command. */
  cursorHome: command('4-2-9', 'Cursor home', [ESC, 0x5b, 0x48, 0x27], {}),
};

const bitmapBoxes = {
  defineBitmapBox: command('4-3-1', 'Define BMP box', [ESC, 0x5c, 0x42], {
    box,
    address: windowAddress,
    width,
    rows,
  }),
  selectBitmapBox: command('4-3-2', 'Select BMP box', [ESC, 0x5c, 0x48], { box: boxOrNone }),
  clearBitmapBox: command('4-3-3', 'Clear BMP box', [ESC, 0x5c, 0x32, 0x4a], {}),
  setBitmapBoxStyle: command('4-3-4', 'BMP box style', [ESC, 0x5c, 0x4d], { style }),
  copyDataToBox: command('4-3-5', 'Copy data memory to BMP box', [ESC, 0x5c, 0x44], { address: dataAddress }),
  copyFlashToBox: command('4-3-6', 'Copy flash to BMP box', [ESC, 0x5c, 0x46], {
    sector,
    address: flashAddress,
    imageRows: rows,
  }),
  writeBitmapBox: command('4-3-7', 'Write BMP box', [ESC, 0x5c, 0x5d], { data: counted(1, 0xffff) }),
};

const scroll = {
  defineScrollBox: command('4-4-1', 'Define scroll box', [ESC, 0x5d, 0x53], {
    address: windowAddress,
    width,
    rows,
  }),
  setTextScroll: command(
    '4-4-2',
    'Text scroll',
    [ESC, 0x5d, 0x42],
    { font, lines: u8(1, 8) },
    { check: linesProblem },
  ),
  /** `data` is ANK and Shift-JIS. */
  setScrollLine: command('4-4-3', 'Scroll line', [ESC, 0x5d, 0x43], {
    line: u8(1, 8),
    data: counted(1, 100),
  }),
  setDataScroll: command('4-4-4', 'Scroll from data memory', [ESC, 0x5d, 0x44], {
    address: dataAddress,
    width: u16(0, 0xa00),
  }),
  setFlashScroll: command('4-4-5', 'Scroll from flash', [ESC, 0x5d, 0x46], {
    sector,
    address: flashAddress,
    imageRows: rows,
    width: u16(0, 0x2000),
  }),
  /** 0 `passes` is endless. `blankTenths` is in tenths of a second. */
  startScroll: command('4-4-6', 'Start scroll', [ESC, 0x5d, 0x3e], {
    content: choice(['text', 'bitmap']),
    passes: u8(),
    msPerDot: choice([20, 40, 60]),
    blankTenths: u8(),
  }),
  stopScroll: command('4-4-7', 'Stop scroll', [ESC, 0x5d, 0x3d, 0x58], {}),
};

const glyphBytes = (size: unknown): number => USER_GLYPH_BYTES[size as UserFontSize] || 0;

const flash = {
  writeFlash: command('4-5-1', 'Write flash sector', [ESC, 0x6a, 0x53], {
    sector,
    data: counted(1, SECTOR_BYTES),
  }),
  eraseFlash: command('4-5-2', 'Erase flash sector', [ESC, 0x6a, 0x41], { sector }),
  copyFlashToData: command('4-5-3', 'Copy flash to data memory', [ESC, 0x6a, 0x55], {
    address: dataAddress,
    width,
    rows,
    sector,
    flashAddress,
    imageRows: rows,
  }),
  defineUserGlyph: command(
    '4-5-4',
    'Define user character',
    [ESC, 0x6a, 0x47],
    {
      size: choice(Object.keys(USER_GLYPH_BYTES) as UserFontSize[]),
      code: userCharacterCode,
      data: payload(6, 128, ({ size }) => glyphBytes(size)),
    },
    {
      check: ({ size, data }) =>
        data.length === glyphBytes(size)
          ? undefined
          : msg`a ${size} character takes ${glyphBytes(size)} bytes, not ${data.length}`,
    },
  ),
  controlUserFonts: command('4-5-5', 'User fonts', [ESC, 0x6a, 0x45], {
    action: choice(['store', 'transfer', 'delete']),
  }),
  /** `data` is commands as the serial wire carries them. */
  defineMacro: command('4-5-6', 'Define macro', [ESC, 0x6a, 0x6d], {
    loopFromReset: flag(),
    data: counted(0, 0xffff),
  }),
  controlMacro: command('4-5-7', 'Macro', [ESC, 0x6a, 0x64], { action: choice(['delete', 'start', 'stop']) }),
  macroWait: command('4-5-8', 'Macro wait', [ESC, 0x6a, 0x77], { tenths: u8() }),
  requestId: command('4-5-9', 'Request ID', [ESC, 0x6a, 0x49, 0x44], {}),
  setBlink: command('4-5-10', 'Blink', [ESC, 0x6a, 0x42], { cycleMs: choice([500, 1000, 1500]) }),
};

export const declarations = { ...general, ...textBoxes, ...bitmapBoxes, ...scroll, ...flash };

export type Gp1212a02aCommand = CommandOf<typeof declarations>;
export type CommandName = Gp1212a02aCommand['name'];
export type CommandNamed<Name extends CommandName> = Extract<Gp1212a02aCommand, { name: Name }>;
