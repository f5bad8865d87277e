import { expect, it } from 'vitest';
import { formFor, listChoices, targetOf } from './target-form.ts';

const serial = { bauds: [9600, 38400], defaultBaud: 38400, parities: ['none', 'even'] };
const spec = { id: 'ours', links: { serial, usb: {} } };
const ports = [
  { kind: 'serial', path: 'COM3', label: 'Adapter' },
  { kind: 'usb', path: 'a', label: 'Our module', moduleId: 'ours' },
  { kind: 'usb', path: 'b', label: 'Another module', moduleId: 'theirs' },
];
const choices = listChoices(spec, ports);

it('offers only what the module can be at', () => {
  expect(choices.map(({ label }) => String(label))).toEqual([
    'Virtual display',
    'Adapter',
    'Our module',
    'Another serial port',
  ]);
  expect(listChoices({ id: 'ours', links: {} }, ports).map(({ label }) => String(label))).toEqual([
    'Virtual display',
  ]);
});

it.each([
  { kind: 'virtual' },
  { kind: 'usb', path: 'a' },
  { kind: 'serial', path: 'COM3', baud: 9600, parity: 'even' },
  { kind: 'serial', path: 'COM9', baud: 38400, parity: 'none' },
])('shows the last target again: %o', (target) => {
  expect(targetOf(formFor(target, spec, choices), choices)).toEqual(target);
});

it('has no target once the chosen port is unplugged', () => {
  const form = formFor({ kind: 'serial', path: 'COM3' }, spec, choices);
  expect(targetOf(form, listChoices(spec, []))).toBeUndefined();
});

it.each([
  { kind: 'serial', path: 'COM3', baud: 19200, parity: 'none', bridge: 'picanlcd' },
  { kind: 'firmata', path: 'COM9', bus: 'synchronous', pins: { STB: 10, SCK: 13, SI: 11 } },
  { kind: 'firmata', path: 'COM3', bus: 'i2c', flashWaitMs: 1500 },
  { kind: 'i2c', bus: 0, flashWaitMs: 0 },
])('shows a bridged target again: %o', (target) => {
  const bridged = { id: 'ours', links: { parallel: {}, synchronous: {}, i2c: {} } };
  const rows = listChoices(bridged, ports, 'linux');
  expect(targetOf(formFor(target, bridged, rows), rows)).toEqual(target);
});

it('offers an I²C bus only on Linux', () => {
  const kinds = (platform) =>
    listChoices({ id: 'ours', links: { i2c: {} } }, [], platform).map(({ kind }) => kind);
  expect([kinds('linux').includes('i2c'), kinds('windows').includes('i2c')]).toEqual([true, false]);
});
