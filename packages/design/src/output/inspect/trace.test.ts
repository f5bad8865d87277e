import { getModule } from '@vfd-studio/protocol';
import { expect, it } from 'vitest';
import { Trace } from './trace.ts';

it('shows what was drawn of an image that a capture ends in', () => {
  const module = getModule('gu140x16g');
  const trace = new Trace(module, module.wires[0]);
  trace.write(Uint8Array.of(0x0f, 0xf1, 0, 0, 99, 7, 0x56, 0xff, 0xff));
  trace.end();
  const emulator = module.createEmulator();
  trace.play(0, emulator);
  expect(emulator.picture().dots.filter(Boolean)).toHaveLength(16);
  expect([trace.length, trace.warningCount]).toEqual([1, 1]);
});
