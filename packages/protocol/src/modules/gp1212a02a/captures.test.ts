import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { decodeAll, firstDifference } from '../../../../../test-support/module-properties.ts';
import { hasShared, needsShared, sharedPath } from '../../../../../test-support/shared.ts';
import { concatBytes, toHex } from '../../bytes.ts';
import { getWire } from '../../registry.ts';
import { VirtualModule } from '../../virtual-module.ts';
import { gp1212a02a } from './index.ts';

const hid = getWire(gp1212a02a, 'hid');
const OPENING = ['clearDisplay', 'setClock', 'defineBitmapBox', 'selectBitmapBox', 'setDimming'];

describe.skipIf(!hasShared).each([
  ['minidisplay-one-frame', [...OPENING, 'writeBitmap'], ''],
  [
    'minidisplay-id-and-two-frames',
    [...OPENING, 'requestId', 'writeBitmap', 'writeBitmap'],
    '02 30 30 2E 31 30 03',
  ],
])(needsShared('%s'), (name, commandNames, replies) => {
  const capture = () => readFileSync(sharedPath('captures', `${name}.hid`));

  it('renders to the picture that the client was given', async () => {
    const png = sharp(sharedPath('captures', `${name}.png`))
      .removeAlpha()
      .toColourspace('b-w');
    const { data, info } = await png.raw().toBuffer({ resolveWithObject: true });
    const virtual = new VirtualModule(gp1212a02a, hid);
    virtual.write(capture());
    expect(firstDifference(virtual.emulator.picture(), { ...info, dots: data })).toBeUndefined();
    expect(virtual.emulator.brightness).toBe(0.79);
    expect(toHex(virtual.emulator.takeReplies())).toBe(replies);
    expect(virtual.emulator.takeWarnings()).toEqual([]);
  });

  it('is, byte for byte, our framing of its commands', () => {
    const commands = decodeAll(hid, [capture()]).map(({ command }) => command);
    expect(commands.map((command) => command?.name)).toEqual(commandNames);
    expect(toHex(concatBytes(commands.map((command) => hid.encode(command))))).toBe(toHex(capture()));
  });
});
