import { hexNumber } from '../../bytes.ts';
import { command, type CommandOf } from '../../commands/declaration.ts';
import { choice, flag, opcodeBits, u8, type Field } from '../../commands/fields.ts';
import { READ, RS } from '../../links/bus.ts';
import type { FieldValue } from '../../module.ts';
import { a00Character } from '../../text/lcd-a00.ts';
import { BRIGHTNESS } from './spec.ts';

/** Every instruction is one bus cycle, so each field is some of its bits, from DB`shift` up. */
const bits = <T extends FieldValue>(shift: number, field: Field<T>): Field<T> =>
  opcodeBits({ index: 0, shift }, field);

const address = (max: number): Field<number> => bits(0, { ...u8(0, max), show: (value) => hexNumber(value) });

function showData(value: number): string {
  const character = a00Character(value);
  return character === undefined ? hexNumber(value) : `${hexNumber(value)} “${character}”`;
}

export const declarations = {
  clearDisplay: command('7.5.1', 'Clear display', [0x01], {}),
  cursorHome: command('7.5.2', 'Cursor home', [0x02], {}, { ignoredBits: 0x01 }),
  setEntryMode: command('7.5.3', 'Entry mode set', [0x04], {
    direction: bits(1, choice(['decrement', 'increment'], 0)),
    shift: bits(0, flag(0)),
  }),
  controlDisplay: command('7.5.4', 'Display on/off control', [0x08], {
    display: bits(2, flag(0)),
    cursor: bits(1, flag(0)),
    blink: bits(0, flag(0)),
  }),
  shift: command(
    '7.5.5',
    'Cursor/display shift',
    [0x10],
    { target: bits(3, choice(['cursor', 'display'], 0)), direction: bits(2, choice(['left', 'right'], 0)) },
    { ignoredBits: 0x03 },
  ),
  setFunction: command(
    '7.5.6',
    'Function set',
    [0x20],
    {
      busWidth: bits(4, choice([4, 8], 0)),
      lines: bits(3, choice([1, 2], 0)),
      percent: bits(0, choice(BRIGHTNESS, 0)),
    },
    { ignoredBits: 0x04 },
  ),
  setCgRamAddress: command('7.5.7', 'CG RAM address set', [0x40], { address: address(0x3f) }),
  setDdRamAddress: command('7.5.8', 'DD RAM address set', [0x80], { address: address(0x7f) }),
  readAddress: command('7.5.9', 'Address counter read', [READ], {}),
  writeData: command('7.5.10', 'DD RAM or CG RAM write', [RS], {
    data: bits(0, { ...u8(), show: showData }),
  }),
  readData: command('7.5.11', 'DD RAM or CG RAM read', [READ | RS], {}),
};

export type Vfm204Command = CommandOf<typeof declarations>;
