import { hexNumber } from '../../bytes.ts';
import { command, type CommandOf } from '../../commands/declaration.ts';
import { choice, flag, opcodeBits, u8, type Field } from '../../commands/fields.ts';
import { READ, RS } from '../../links/bus.ts';
import { msg, type Message } from '../../message.ts';
import type { FieldValue } from '../../module.ts';
import { IMAGE_ORDERS, imageLength, type Area } from './image.ts';
import { countedBytes, dataBytes, endsData, parameter, parameterAt } from './parameters.ts';
import { HEIGHT, LUMINANCES, PORT_BUFFER_BYTES, WIDTH } from './spec.ts';

/** The datasheet's sections have names and no numbers. */
const SOFTWARE = 'Software commands';
const TEXT = 'Displaying graphical text';
const PORT = 'Extended port and serial commands';

/** The cursor can add 20 µs to any execution time. */
const takes = (microseconds: number): { busyMs(): number } => ({ busyMs: () => (microseconds + 20) / 1000 });
/** Of every command that states no time of its own. */
const USUAL_TIME = takes(40);

const ascii = (letters: string): number[] => Array.from(letters, (letter) => letter.charCodeAt(0));
const inHex = (field: Field<number>): Field<number> => ({ ...field, show: (value) => hexNumber(value) });
const bits = <T extends FieldValue>(shift: number, field: Field<T>, index = 0): Field<T> =>
  opcodeBits({ index, shift }, field);

const byte = inHex(parameter(u8()));
const direction = bits(2, choice(['left', 'right'], 0));

const lcd = {
  clearDisplay: command(SOFTWARE, 'Display clear', [0x01], {}, takes(150)),
  cursorHome: command(SOFTWARE, 'Cursor home', [0x02], {}, takes(500)),
  setEntryMode: command(SOFTWARE, 'Entry mode', [0x04], {
    increment: bits(1, flag(0)),
    shift: bits(0, flag(0)),
  }),
  controlDisplay: command(
    SOFTWARE,
    'Display control',
    [0x08],
    { on: bits(2, flag(0)), underline: bits(1, flag(0)), cursor: bits(0, flag(0)) },
    takes(50),
  ),
  shiftCursor: command(SOFTWARE, 'Cursor shift', [0x10], { direction }, takes(150)),
  shiftDisplay: command(SOFTWARE, 'Display shift', [0x18], { direction }, takes(150)),
  selectInterface: command(SOFTWARE, 'Select interface', [0x20], {
    width: bits(4, choice([4, 8], 0)),
    ignored: bits(0, u8(0, 15)),
  }),
  setLuminance: command(
    SOFTWARE,
    'Display luminance',
    [],
    { percent: parameter(choice(LUMINANCES, 0)) },
    { applies: (cycle, state) => state.awaitsLuminance === 1 && cycle >> 2 === RS >> 2 },
  ),
  setCgAddress: command(SOFTWARE, 'Set CG address', [0x40], { address: inHex(bits(0, u8(0, 0x3f))) }),
  setDdAddress: command(
    SOFTWARE,
    'Set DD address',
    [0x80],
    { address: inHex(bits(0, u8(0, 0x67))) },
    {
      check: ({ address }) =>
        (address & 0x3f) > 0x27 ? msg`the lines are 00H to 27H and 40H to 67H` : undefined,
    },
  ),
  /** The longest case: 250 µs in graphics mode, against 40 µs and 200 µs more for a display shift. */
  writeData: command(
    SOFTWARE,
    'Data write',
    [],
    { code: byte },
    { ...takes(250), applies: (cycle) => cycle >> 8 === RS >> 8 },
  ),
  readData: command(SOFTWARE, 'Data read', [READ | RS], {}),
  readStatus: command(SOFTWARE, 'Status and cursor position read', [READ], {}),
};

const x = parameter(u8(0, WIDTH - 1));
const y = parameter(u8(0, HEIGHT - 1));
const corners = { x1: x, y1: y, x2: x, y2: y };
/** An image's far corner can lie off the screen. The largest area is 256 dots each way. */
const farCorner = { x2: parameter(u8()), y2: parameter(u8()) };
const LARGEST_AREA_BYTES = (256 * 256) / 8;
const ORDER_LETTERS = ascii(IMAGE_ORDERS.join(''));

const cornersProblem = ({ x1, y1, x2, y2 }: Area): Message | undefined =>
  x1 > x2 || y1 > y2 ? msg`the first corner must be the top left one` : undefined;

const FONTS = ['mini', 'mini (a)', '5x7', '10x14', '5x7-international', '10x14-international'] as const;

const graphics = {
  setGraphicCursor: command(TEXT, 'Set graphic cursor', [0xf0], { x, y }),
  writeImage: command(
    'Displaying graphics',
    'Write graphic image',
    [0xf1],
    {
      ...corners,
      ...farCorner,
      order: parameter(choice(IMAGE_ORDERS, ORDER_LETTERS)),
      data: dataBytes(LARGEST_AREA_BYTES, (image) =>
        imageLength(image as unknown as Parameters<typeof imageLength>[0]),
      ),
    },
    {
      ...takes(250),
      applies: (_first, _state, reader) => ORDER_LETTERS.includes(parameterAt(reader, 4) ?? 0),
      endedBy: endsData,
      check: (image) =>
        cornersProblem(image) ??
        (image.data.length <= imageLength(image)
          ? undefined
          : msg`this area takes ${imageLength(image)} bytes`),
    },
  ),
  drawArea: command(
    'Area commands',
    'Set area',
    [0xf1],
    {
      ...corners,
      action: parameter(choice(['invert', 'fill', 'clear', 'outline', 'clearOutline'], ascii('IFCOo'))),
    },
    { ...takes(540), check: cornersProblem },
  ),
  setSpacing: command(
    TEXT,
    'Set spacing',
    [0xf2],
    { dots: parameter(choice([1, 2], ascii('12'))) },
    { applies: (_first, _state, reader) => ascii('12').includes(parameterAt(reader, 0) ?? 0) },
  ),
  setFont: command(TEXT, 'Set font', [0xf2], { font: parameter(choice(FONTS, ascii('AaBCbc'))) }),
};

const setupFlag = (bit: number): Field<boolean> => bits(bit, flag(0), 1);

/** The parallel interface alone has these. A data read fetches what F5H and F7H ask for. */
const port = {
  configurePins: command(PORT, 'Port configure, I/O', [0xf4, RS | 0x80], {
    inputs: inHex(bits(0, u8(0, 0x7f), 1)),
  }),
  configureSynchronous: command(PORT, 'Port configure, synchronous', [0xf4, RS], {
    txdHigh: setupFlag(5),
    handshake: setupFlag(4),
    clockIdlesHigh: setupFlag(3),
    edge: bits(2, choice(['falling', 'rising'], 0), 1),
    kilohertz: bits(0, choice([4000, 1000, 250, 125], 0), 1),
  }),
  configureAsynchronous: command(PORT, 'Port configure, asynchronous', [0xf4, RS | 0x40], {
    misoHigh: setupFlag(5),
    handshake: setupFlag(4),
    parity: bits(2, choice(['none', 'even', 'odd'], [0, 2, 3]), 1),
    baud: bits(0, choice([4800, 9600, 19200, 38400], 0), 1),
  }),
  readPortStatus: command(PORT, 'Read port status', [0xf5], {}),
  writePort: command(PORT, 'Port out or serial send', [0xf6], { byte }),
  readPort: command(PORT, 'Port in or serial read', [0xf7], {}),
  sendPortBuffer: command(
    PORT,
    'Port buffer send',
    [0xf8],
    { data: countedBytes(PORT_BUFFER_BYTES) },
    { endedBy: endsData },
  ),
};

/**
 * Adds the usual time, and what the decoder must remember: a luminance is data that directly follows an interface
 * selection, but for busy checks.
 */
function completed<D extends Record<string, object>>(declared: D): D {
  const noting = Object.entries(declared).map(([name, declaration]) => {
    const remember = (_values: unknown, state: Record<string, number>): void => {
      if (name !== 'readStatus') state.awaitsLuminance = Number(name === 'selectInterface');
    };
    return [name, { ...USUAL_TIME, ...declaration, remember }];
  });
  return Object.fromEntries(noting) as D;
}

export const serialDeclarations = completed({ ...lcd, ...graphics });
export const declarations = completed({ ...lcd, ...graphics, ...port });

export type LcdCommand = CommandOf<typeof lcd>;
export type GraphicsCommand = CommandOf<typeof graphics>;
export type PortCommand = CommandOf<typeof port>;
export type Gu140x16gCommand = LcdCommand | GraphicsCommand | PortCommand;

export const isGraphicsCommand = (one: Gu140x16gCommand): one is GraphicsCommand =>
  Object.hasOwn(graphics, one.name);
export const isPortCommand = (one: Gu140x16gCommand): one is PortCommand => Object.hasOwn(port, one.name);
