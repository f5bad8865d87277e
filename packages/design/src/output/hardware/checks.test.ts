import { encodeSteps, getModule, modules, toHex, VirtualModule } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { getDriver } from '../../modules/drivers.ts';
import { checkObstacle, hardwareReport } from './report.ts';

const checkOf = (moduleId, id) => getDriver(moduleId).hardware.checks.find((check) => check.id === id);

function after(moduleId, ...lists) {
  const module = getModule(moduleId);
  const virtual = new VirtualModule(
    module,
    module.wires.find(({ id }) => id === 'bus'),
  );
  lists.forEach((steps) => virtual.run(steps));
  return virtual.emulator;
}
const ran = (moduleId, id) => after(moduleId, checkOf(moduleId, id).steps);

/** Left, top, width and height of what is lit, and the count of lit dots. */
function lit(emulator) {
  const { dots, width } = emulator.picture();
  const places = [...dots.keys()].filter((at) => dots[at]);
  const [xs, ys] = [places.map((at) => at % width), places.map((at) => Math.floor(at / width))];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return [x, y, Math.max(...xs) - x + 1, Math.max(...ys) - y + 1, places.length];
}

describe.each(modules.map((module) => [module.spec.id, module]))('%s', (moduleId, module) => {
  const { checks, unchecked } = getDriver(module.spec.id).hardware;

  it('has a check or a reason for each assumption, and never both', () => {
    const covered = [...new Set(checks.map(({ assumption }) => assumption)), ...Object.keys(unchecked)];
    expect(covered.sort()).toEqual(module.spec.assumptions.map(({ id }) => id).sort());
    expect(new Set(checks.map(({ id }) => id)).size).toBe(checks.length);
  });

  it('has checks that every wire carries, and that show the same after any other check', () => {
    for (const { id, steps, link } of checks) {
      for (const wire of module.wires)
        if (link !== 'parallel' || wire.id !== 'serial') encodeSteps(wire, steps);
      const alone = after(moduleId, steps);
      const dots = alone.picture().dots.join();
      expect(alone.animating || dots.includes('255'), id).toBe(true);
      if (alone.animating) continue;
      const late = after(moduleId, ...checks.map((other) => other.steps), steps);
      expect(late.picture().dots.join() === dots, id).toBe(true);
    }
  });

  it('asks before any check changes flash', () => {
    const changesFlash = ({ command: { name, action } }) =>
      ['writeFlash', 'eraseFlash', 'defineMacro'].includes(name) || ['delete', 'store'].includes(action);
    for (const { id, steps } of checks)
      expect(
        steps.some((step) => step.erases),
        id,
      ).toBe(steps.some(changesFlash));
  });
});

it.each([
  [
    'gp1212a02a',
    'scroll-blank-time bitmap-box-order flash-times i2c-address text-cursor character-table half-width-repeats box-selection clock-power',
  ],
  ['tgp1118ba4', 'levels'],
  [
    'gu140x16g',
    'plain-parameters vertical-bytes horizontal-bytes image-order image-pause image-clipping cut-short',
  ],
  ['vfm204', 'character-set unknown-characters'],
])('%s has a check, not just a reason, for each of: %s', (moduleId, ids) => {
  const checked = getDriver(moduleId).hardware.checks.map(({ assumption }) => assumption);
  expect(checked).toEqual(expect.arrayContaining(ids.split(' ')));
});

describe('the expected picture is the one that the words describe', () => {
  it.each([
    ['gp1212a02a', 'bitmap-box-order', [96, 16, 32, 32, 32 * 32 - 8 * 16]],
    ['gp1212a02a', 'bitmap-box-style', [96, 16, 32, 32, 32 * 32]],
    ['gp1212a02a', 'write-past-end', [248, 0, 8, 64, 8 * 64]],
    ['gp1212a02a', 'box-selection', [176, 16, 32, 32, 32 * 32]],
    ['gp1212a02a', 'clipping', [240, 16, 16, 32, 16 * 32]],
    ['gp1212a02a', 'scroll-stop', [92, 0, 72, 64, 4 * 64 + 16 * 32]],
    ['gp1212a02a', 'flash-times', [88, 16, 80, 32, 32 * 32 + 32 * 16]],
    ['gp1212a02a', 'flash-wrap', [96, 16, 64, 32, 32 * 32 + 32 * 16]],
    ['gu140x16g', 'plain-parameters', [0, 0, 36, 16, 60 + 4 * (4 + 7 + 8)]],
    ['gu140x16g', 'horizontal-bytes', [64, 5, 6, 6, 21]],
    ['gu140x16g', 'vertical-bytes', [60, 4, 17, 6, 21 + 9]],
    ['gu140x16g', 'image-order', [62, 0, 16, 6, 16 * 6]],
    ['gu140x16g', 'image-pause', [0, 2, 140, 12, 140 * 4 + 21]],
    ['gu140x16g', 'image-clipping', [136, 12, 4, 4, 16]],
    ['tgp1118ba4', 'levels', [28, 24, 72, 8, 5 * 64]],
    ['gu140x16g', 'lcd-cells', [0, 0, 138, 16, 20 * 5 * 16]],
    ['tgp1118ba4', 'address-wrap', [0, 0, 128, 64, 128]],
    ['tgp1118ba4', 'shift-order', [96, 24, 32, 8, 256]],
    ['tgp1118ba4', 'shift-write-mode', [96, 24, 32, 1, 32]],
  ])('%s %s', (moduleId, id, box) => expect(lit(ran(moduleId, id))).toEqual(box));

  it.each([
    ['gp1212a02a', 'no-small-kanji', 'AB'],
    ['gp1212a02a', 'text-box-edge', 'ABCF'],
    ['gp1212a02a', 'box-setting', 'CB'],
    ['gp1212a02a', 'user-font-transfer', 'Q'],
    ['gp1212a02a', 'reset', 'RESET'],
    ['gp1212a02a', 'clock-power', '[ ]'],
    ['gp1212a02a', 'clock-cancel', '[ ]'],
    ['gp1212a02a', 'macro-busy', 'RUN'],
    ['gp1212a02a', 'macro-definition', 'ONE'],
    ['gp1212a02a', 'text-cursor', 'A B'],
    ['gu140x16g', 'cut-short', 'OK'],
    ['vfm204', 'unknown-characters', '1x 8x 9x'],
    ['gu140x16g', 'luminance', 'CD'],
    ['tgp1118ba4', 'character-decrement', 'LF'],
    ['vfm204', 'one-line', 'FIRST THIRD'],
    ['vfm204', 'invalid-address', 'OK'],
  ])('%s %s reads %s', (moduleId, id, words) =>
    expect(ran(moduleId, id).text().join(' ').trim().replace(/\s+/g, ' ')).toBe(words),
  );

  it('keeps the scroll box dark for 3 s after a pass of 1.6 s', () => {
    const emulator = ran('gp1212a02a', 'scroll-blank-time');
    const start = emulator.nowMs;
    const moving = [800, 1700, 4500, 4800].map(
      (ms) => (emulator.advanceTo(start + ms), lit(emulator)[4] > 4 * 64),
    );
    expect(moving).toEqual([true, false, false, true]);
  });
});

it.each([
  // 4-4-6: bitmap, endless, 20 ms a dot, a blank time of 30.
  ['gp1212a02a', 'scroll-blank-time', '1B 5D 3E 31 00 30 1E'],
  // Set area, with a bare 0FH for each of x2 and y2.
  ['gu140x16g', 'plain-parameters', '0F F1 00 00 0F 0F 4F'],
  ['gu140x16g', 'horizontal-bytes', '0F F1 40 05 47 0A 48 80 C0 E0 F0 F8 FC'],
])('%s %s sends the datasheet’s bytes', (moduleId, id, bytes) => {
  expect(toHex(encodeSteps(getModule(moduleId).wires[0], checkOf(moduleId, id).steps))).toContain(bytes);
});

describe('the report', () => {
  const { spec } = getModule('gp1212a02a');
  const serial = { label: 'COM3', wireId: 'serial', firmwareId: '00.10', target: { kind: 'serial' } };
  const answers = { 'bitmap-box-order': { answer: 'no', note: 'A "flat" bar\n' } };
  const reportOn = (device) => JSON.parse(hardwareReport(spec, device, answers, new Date(0)).text);

  it('names the device and holds every check', () => {
    const report = reportOn(serial);
    expect(report).toMatchObject({
      version: 1,
      meaningful: true,
      module: 'gp1212a02a',
      firmwareId: '00.10',
      link: { label: 'COM3' },
      date: '1970-01-01T00:00:00.000Z',
    });
    expect(report.checks.slice(0, 2)).toMatchObject([
      { answer: 'no', note: 'A "flat" bar' },
      { answer: 'unanswered', note: 'This check needs an I²C link.' },
    ]);
  });

  it('is marked as meaningless on the virtual display', () => {
    expect(reportOn({ ...serial, target: { kind: 'virtual' } })).toMatchObject({
      meaningful: false,
      warning: expect.stringContaining('virtual display'),
    });
  });

  it('keeps a short image off a serial link', () => {
    expect(checkObstacle(checkOf('gu140x16g', 'cut-short'), serial)?.text).toContain('parallel bus');
  });

  it('offers the I²C check on both kinds of I²C link', () => {
    for (const target of [
      { kind: 'i2c', bus: 1 },
      { kind: 'firmata', bus: 'i2c' },
    ])
      expect(checkObstacle(checkOf('gp1212a02a', 'i2c-address'), { ...serial, target })).toBeUndefined();
  });
});
