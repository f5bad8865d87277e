import { getModule } from '@vfd-studio/protocol';
import { Command } from 'commander';
import { expect, it } from 'vitest';
import { ARGUMENTS } from '../services/arguments.ts';
import { refuseMissingLink } from './module-targets.ts';
import { addTargetOptions, chooseTarget } from './target.ts';

function parse(words) {
  const command = addTargetOptions(
    new Command().exitOverride().configureOutput({ writeErr: () => undefined }),
  );
  return chooseTarget(command.parse(words.split(' '), { from: 'user' }).opts());
}

it.each([
  ['--port P --bridge vdr-lcd --baud 19200', { kind: 'serial', path: 'P', bridge: 'vdr-lcd', baud: 19200 }],
  [
    '--port P --bridge firmata-i80 --bus-width 8 --pins rs=14,WR=15 --pins D0=16',
    { kind: 'firmata', path: 'P', bus: 'i80', busWidth: 8, pins: { RS: 14, WR: 15, D0: 16 } },
  ],
  ['--port P --bridge firmata-sync', { kind: 'firmata', path: 'P', bus: 'synchronous' }],
  [
    '--port P --bridge firmata-i2c --flash-wait 0',
    { kind: 'firmata', path: 'P', bus: 'i2c', flashWaitMs: 0 },
  ],
  ['--i2c 0', { kind: 'i2c', bus: 0 }],
  ['--i2c /dev/i2c-11 --flash-wait 900', { kind: 'i2c', bus: 11, flashWaitMs: 900 }],
])('%s is a target that the application takes too', (words, target) => {
  expect(parse(words)).toEqual(target);
  expect(ARGUMENTS.connect.safeParse(['any', target]).success).toBe(true);
});

it.each([
  ['-o F --bridge firmata-m68', '--bridge firmata-m68 does not suit'],
  ['--virtual --bridge los-panel', '--bridge los-panel does not suit'],
  ['--port P --pins RS=3', '--pins does not suit'],
  ['--port P --bridge firmata-sync --bus-width 8', '--bus-width does not suit'],
  ['--port P --bridge firmata-m68 --baud 9600', '--baud does not suit'],
  ['--usb --flash-wait 5', '--flash-wait does not suit'],
  ['--port P --bridge firmata-m68 --pins RS', 'such as RS=12'],
  ['--port P --bridge firmata-m68 --pins RS=3,rs=4', 'RS only one pin'],
  ['--i2c one', '/dev/i2c-1'],
  ['--i2c 1 --usb', 'More than one'],
])('%s is refused', (words, cause) => expect(() => parse(words)).toThrow(cause));

it.each([
  [
    'gp1212a02a',
    '--port P --bridge los-panel',
    '--port PATH, --port PATH --bridge firmata-i2c, --usb, --i2c BUS',
  ],
  ['tgp1118ba4', '--i2c 1', '--port PATH'],
  ['tgp1118ba4', '-o F --link hid', '--port PATH'],
  [
    'vfm204',
    '--port P --bridge firmata-i2c',
    '--port PATH --bridge los-panel|vdr-lcd|lcdserializer|picanlcd|firmata-m68|firmata-i80|firmata-sync',
  ],
])('%s lacks %s', (id, words, has) => {
  expect(() => refuseMissingLink(getModule(id).spec, parse(words))).toThrow(
    expect.objectContaining({ kind: 'input', remedy: `Use one of: ${has}, --virtual, -o FILE.` }),
  );
});
