import { concatBytes, hexNumber } from '../../bytes.ts';
import { createCommandSet, type CommandSet } from '../../commands/command-set.ts';
import { inputError } from '../../errors.ts';
import { bridges, bridgeWires } from '../../links/bridges.ts';
import { busWire, FramedDecoder, READ, RS, type ForWidth, type Unframer } from '../../links/bus.ts';
import { msg } from '../../message.ts';
import type { CommandInfo, Pause, Recovery, Wire } from '../../module.ts';
import { declarations, isPortCommand, serialDeclarations, type Gu140x16gCommand } from './commands.ts';
import { imageDot, imageLength } from './image.ts';
import { MOST_IMAGE_BYTES, spec } from './spec.ts';

const { model } = spec;
export const commandSet: CommandSet<Gu140x16gCommand> = createCommandSet(declarations, { model });
const serialCommands = createCommandSet(serialDeclarations, { model }) as CommandSet<Gu140x16gCommand>;

/** In the syntax, a byte stands without its control lines: the first is an instruction, and the rest are data. */
export const commandInfos: readonly CommandInfo[] = commandSet.infos.map((info) => {
  const read = { readData: 'read, RS high', readStatus: 'read, RS low' }[info.name];
  return { ...info, syntax: read ?? info.syntax.replace(/^F4 1/, 'F4 ') };
});

/** Serial control: between commands, these three bytes stand in for the control lines. */
const RS_LOW = 0x0f;
const READ_DATA = 0xfe;
const READ_STATUS = 0xff;

function frame(cycle: number): number[] {
  if (cycle & READ) return [cycle & RS ? READ_DATA : READ_STATUS];
  return cycle & RS ? [cycle & 0xff] : [RS_LOW, cycle];
}

/** What the three bytes mean depends on whether a command is unfinished, so this follows the commands too. */
function unframe(): Unframer {
  const follower = serialCommands.createDecoder();
  let unfinished = 0;
  const one = new Uint16Array(1);
  let prefixed = false;
  return (byte) => {
    let cycle = prefixed ? byte : RS | byte;
    const isControl = !prefixed && unfinished === 0;
    prefixed = isControl && byte === RS_LOW;
    if (prefixed) return undefined;
    if (isControl && byte === READ_DATA) cycle = READ | RS;
    if (isControl && byte === READ_STATUS) cycle = READ;
    if (follower.standsAlone(cycle)) return cycle;
    unfinished++;
    one[0] = cycle;
    for (const { length } of follower.push(one)) unfinished -= length;
    return cycle;
  };
}

/** Asynchronous and synchronous serial carry the same bytes. */
const serialWire: Wire<Gu140x16gCommand> = {
  id: 'serial',
  encode(command) {
    if (isPortCommand(command)) {
      const message = msg`The ${model} has no port commands on a serial link, which takes up the port's pins.`;
      throw inputError(message, msg`Connect the module by its parallel interface.`);
    }
    if (command.name === 'writeData' && [RS_LOW, READ_DATA, READ_STATUS].includes(command.code)) {
      const message = msg`A serial link takes ${hexNumber(command.code)} for a command, so it cannot carry it as data.`;
      const remedy = msg`Send 07H for user character 8, 2FH for a CG RAM row of 0FH, 1EH or 1FH for one of FEH or FFH, and other characters as pixels.`;
      throw inputError(message, remedy);
    }
    const cycles = commandSet.encode(command);
    if (command.name === 'writeImage' && command.data.length < imageLength(command)) {
      const message = msg`This image's area takes ${imageLength(command)} bytes, and a serial link cannot end it early.`;
      throw inputError(message, msg`Send all of its bytes, or make the area smaller.`);
    }
    return Uint8Array.from(cycles.flatMap(frame));
  },
  createDecoder: () => new FramedDecoder(serialCommands, unframe()),
};

const forWidth: ForWidth<Gu140x16gCommand> = (command, width) => {
  if (width === 4 && (command.name === 'readData' || command.name === 'readStatus')) {
    throw inputError(
      msg`The ${model} cannot be read over a 4-bit bus.`,
      msg`Use the 8-bit bus or a serial link.`,
    );
  }
  return command.name === 'selectInterface' ? { ...command, width } : command;
};

/** The wait after an image's command letter: the datasheet's 500 µs for an area's letter, and 20 for the cursor. */
const IMAGE_LETTER_MS = 0.52;

/** Data that no wire escapes. */
const PLAIN_BYTE = 0x20;

type Image = Extract<Gu140x16gCommand, { name: 'writeImage' }>;

/** An image byte that a bridge would take for its own goes as FFH, and its dark dots are cleared afterwards. */
function avoiding(reserved: readonly (number | undefined)[], image: Image): Gu140x16gCommand[] {
  if (reserved.length === 0) return [image];
  commandSet.encode(image);
  const collides = (byte: number): boolean => reserved.includes(byte);
  const commands: Gu140x16gCommand[] = [
    { ...image, data: image.data.map((byte) => (collides(byte) ? 0xff : byte)) },
  ];
  image.data.forEach((byte, index) => {
    for (let bit = 0; bit < 8 && collides(byte); bit++) {
      const dot = byte & (1 << bit) ? undefined : imageDot(image, index, bit);
      if (dot)
        commands.push({ name: 'drawArea', x1: dot.x, y1: dot.y, x2: dot.x, y2: dot.y, action: 'clear' });
    }
  });
  return commands;
}

/** Gives a wire what images need: a way past a bridge's own bytes, and the pauses. */
function carryingImages(wire: Wire<Gu140x16gCommand>): Wire<Gu140x16gCommand> {
  const bridge = bridges.find(({ id }) => id === wire.id);
  const reserved = bridge && bridge.data === undefined ? [bridge.instruction, bridge.backlight] : [];
  const dataLength = wire.encode({ name: 'writeData', code: PLAIN_BYTE }).length;
  const headerLength = (image: Image): number => {
    const data = new Uint8Array(imageLength(image)).fill(PLAIN_BYTE);
    return wire.encode({ ...image, data }).length - data.length * dataLength;
  };
  return {
    ...wire,
    encode: (command) =>
      command.name === 'writeImage'
        ? concatBytes(avoiding(reserved, command).map((part) => wire.encode(part)))
        : wire.encode(command),
    pauses(command) {
      if (command.name !== 'writeImage') return [];
      const parts = avoiding(reserved, command);
      const pauses: Pause[] = [{ after: headerLength(command), ms: IMAGE_LETTER_MS }];
      let after = 0;
      for (const part of parts.slice(0, -1)) {
        after += wire.encode(part).length;
        pauses.push({ after, ms: commandSet.busyMs(part) });
      }
      return pauses;
    },
  };
}

export const wires = [
  carryingImages(serialWire),
  ...[
    busWire(commandSet, 8, forWidth),
    busWire(commandSet, 4, forWidth),
    ...bridgeWires(commandSet, forWidth),
  ].map(carryingImages),
] as const;

const LONGEST_PARAMETERS = 5 + MOST_IMAGE_BYTES;

/**
 * Cursor home, again and again: it fills any unfinished command and never starts another. A module that was
 * waiting may show stray dots until the next picture.
 */
export const recovery: Recovery<Gu140x16gCommand> = {
  filler: concatBytes(
    Array.from({ length: Math.ceil(LONGEST_PARAMETERS / 2) }, () =>
      serialWire.encode({ name: 'cursorHome' }),
    ),
  ),
  steps: [],
};
