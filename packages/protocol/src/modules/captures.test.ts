import { readdirSync, readFileSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { firstDifference } from '../../../../test-support/module-properties.ts';
import { hasShared, needsShared, sharedPath } from '../../../../test-support/shared.ts';
import { getModule, getWire } from '../registry.ts';
import { VirtualModule } from '../virtual-module.ts';

const read = (name) => readFileSync(sharedPath('captures', name));

function replay(bytes, moduleId, wireId) {
  const module = getModule(moduleId);
  const virtual = new VirtualModule(module, getWire(module, wireId));
  const skips = [...virtual.write(bytes), ...virtual.end()].flatMap(({ skip }) => skip?.reason ?? []);
  return { virtual, emulator: virtual.emulator, skips };
}

async function pictureIn(name) {
  const png = sharp(read(name)).removeAlpha().toColourspace('b-w');
  const { data, info } = await png.raw().toBuffer({ resolveWithObject: true });
  return { ...info, dots: data };
}

const PICTURES = [
  ['minidisplay-one-frame.hid', 'gp1212a02a', 'hid'],
  ['minidisplay-id-and-two-frames.hid', 'gp1212a02a', 'hid'],
  ['krug-three-frames.bin', 'tgp1118ba4', 'serial'],
];

/** The sketch leaves out a style's last parameter, and sends the 00H that ends each string. */
const SKETCH_FAULTS = ['outOfRange', 'unknown', 'outOfRange', 'unknown', 'unknown'];

const TEXTS = [
  ['minidisplay-dim-power-clock.hid', 'gp1212a02a', 'hid', { brightness: 0.54 }],
  ['futuba-arduino-player.bin', 'gp1212a02a', 'serial', { skips: SKETCH_FAULTS }],
  ...['los-panel', 'lcdserializer', 'picanlcd'].map((bridge) => [
    `lcdproc-${bridge}.bin`,
    'vfm204',
    bridge,
    { file: 'lcdproc.txt' },
  ]),
  ...['hello', 'scroll-left13-right5'].flatMap((sketch) => [
    [`liquidcrystal-${sketch}.pic`, 'vfm204', 'picanlcd', {}],
    [`liquidcrystal-${sketch}.pic`, 'gu140x16g', 'picanlcd', { rows: 2 }],
  ]),
  ['noritake-cuu.pic', 'gu140x16g', 'picanlcd', { brightness: 0.5 }],
  ['noritake-cuu.bus', 'gu140x16g', 'bus', { brightness: 0.5 }],
];

const GRAPHLCD = 'graphlcd-full.pic';
const USER_DIGITS = 'minidisplay-user-digits-clock.hid';

describe.skipIf(!hasShared)(needsShared("other clients' traffic"), () => {
  it('is all tested here', () => {
    const streams = readdirSync(sharedPath('captures')).filter((name) => !/\.(md|txt|png)$/.test(name));
    const tested = [...PICTURES, ...TEXTS].map(([name]) => name);
    expect(new Set(streams)).toEqual(new Set([...tested, GRAPHLCD, USER_DIGITS]));
  });

  it.each(PICTURES)('%s shows the picture that the client was given', async (name, moduleId, wireId) => {
    const { emulator, skips } = replay(read(name), moduleId, wireId);
    expect(firstDifference(emulator.picture(), await pictureIn(name.replace(/\w+$/, 'png')))).toBeUndefined();
    expect([...skips, ...emulator.takeWarnings()]).toEqual([]);
    expect(emulator.brightness).toBeGreaterThan(0);
  });

  it.each(TEXTS)('%s shows its text on %s', (name, moduleId, wireId, wanted) => {
    const { emulator, skips } = replay(read(name), moduleId, wireId);
    const lines = read(wanted.file ?? name.replace(/\w+$/, 'txt'))
      .toString()
      .split('\n')
      .slice(0, wanted.rows);
    // The files have a space for a user character.
    expect(
      emulator
        .text()
        .map((line) => line.replaceAll('\ufffd', ' ').trimEnd())
        .join('\n')
        .trimEnd(),
    ).toBe(lines.join('\n').trimEnd());
    expect([skips, emulator.brightness]).toEqual([wanted.skips ?? [], wanted.brightness ?? 1]);
  });

  it("draws the CU-U library's user character after its text", () => {
    const { dots } = replay(read('noritake-cuu.bus'), 'gu140x16g', 'bus').emulator.picture();
    const row = (y) =>
      dots.subarray(y * 140 + 63, y * 140 + 68).reduce((bits, dot) => bits * 2 + Number(dot > 0), 0);
    expect([0, 1, 2, 3, 4, 5, 6, 7].map(row)).toEqual([0, 1, 3, 7, 7, 3, 1, 0]);
  });

  describe("graphlcd's image, which is a row too high and a third too short", () => {
    it('is its picture when it is read band after band, as the driver means it', async () => {
      const bytes = read(GRAPHLCD);
      bytes.write('V', bytes.indexOf('v'));
      const { emulator } = replay(bytes, 'gu140x16g', 'picanlcd');
      expect(firstDifference(emulator.picture(), await pictureIn('graphlcd-full.png'))).toBeUndefined();
    });

    it("goes three bytes down each column in the datasheet's order, and the third is cut off", async () => {
      const given = await pictureIn('graphlcd-full.png');
      const dots = given.dots.map((_, at) => {
        const [x, y] = [at % 140, Math.floor(at / 140)];
        const index = 3 * x + (y >> 3);
        return index < 280 ? given.dots[(Math.floor(index / 140) * 8 + (y % 8)) * 140 + (index % 140)] : 0;
      });
      const { emulator, skips } = replay(read(GRAPHLCD), 'gu140x16g', 'picanlcd');
      expect(firstDifference(emulator.picture(), { ...given, dots })).toBeUndefined();
      expect(skips).toEqual(['cutOff']);
    });
  });

  it("keeps a last owner's digits in flash, where a transfer finds them after a power cycle", () => {
    const { virtual, emulator, skips } = replay(read(USER_DIGITS), 'gp1212a02a', 'hid');
    expect([skips, emulator.text()]).toEqual([[], ['12:34']]);
    const digit = [
      { name: 'selectFont', font: '16x32' },
      { name: 'setCharacterAddress', memory: 'window', address: 0 },
      { name: 'character', code: 0x31 },
    ];
    /** Each of the owner's digits starts with four bytes of FFH: a whole lit column. */
    const showsOwnersDigit = (...commands) => {
      virtual.powerCycle();
      virtual.run([...commands, ...digit].map((command) => ({ command })));
      const { dots } = emulator.picture();
      return Array.from({ length: 32 }, (_, y) => dots[y * 256]).every(Boolean);
    };
    expect(showsOwnersDigit()).toBe(false);
    expect(showsOwnersDigit({ name: 'controlUserFonts', action: 'transfer' })).toBe(true);
  });
});
