import { getModule, getWire, modules, readHexText, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCapture } from './capture.ts';
import { blankForm, commandFromForm, commandsFromHex, consoleSteps } from './console.ts';
import { Replay } from './replay.ts';
import { Trace } from './trace.ts';

const gp = getModule('gp1212a02a');

function traceOf(hex: string, timing = {}) {
  const trace = new Trace(gp, getWire(gp), timing);
  trace.write(readHexText(hex));
  trace.end();
  return trace;
}

describe('Trace', () => {
  it('lists commands, skipped bytes and an unfinished end, with their time on the line', () => {
    const trace = traceOf('41 1B 7F 41 1B 4A', { baud: 10_000 });
    expect([0, 1, 2, 3].map((index) => trace.row(index))).toMatchObject([
      { kind: 'command', offset: 0, atMs: 1 },
      { kind: 'skipped', offset: 1, atMs: 3, bytes: Uint8Array.of(0x1b, 0x7f) },
      { kind: 'command', offset: 3, atMs: 4 },
      { kind: 'skipped', warning: { text: expect.stringContaining('cut off') } },
    ]);
    expect([
      trace.warningCount,
      trace.findWarning(1, 1),
      trace.findWarning(3, 1),
      trace.findWarning(-1, -1),
    ]).toEqual([2, 3, 1, 3]);
    expect([trace.findText(-1, 1, ' CUT OFF'), trace.findText(0, 1, 'nothing')]).toEqual([3, undefined]);
  });

  it('names the firmware in a reply, and keeps replies out of the stream', () => {
    const trace = traceOf('41');
    trace.reply(readHexText('02 30 30 2E 31 30 03'), 7);
    expect(trace.row(1)).toMatchObject({
      kind: 'reply',
      meaning: { text: 'Reply: firmware 00.10' },
      atMs: 7,
    });
    expect([...trace.bytes]).toEqual([0x41]);
  });
});

describe('Replay', () => {
  it('marks the dots that a command changed', () => {
    const replay = new Replay(traceOf('41 1B 4A 43 44'));
    const [written, cleared] = [replay.seek(0, 'window')!, replay.seek(1, 'window')!];
    expect(written.touched.length).toBe(written.picture.dots.filter(Boolean).length);
    expect(written.touched.length).toBeGreaterThan(0);
    expect(cleared.touched).toEqual(written.touched);
    expect(cleared.memory!.before).toEqual(written.memory!.bytes);
    expect(cleared.memory!.bytes.some(Boolean)).toBe(false);
  });

  it('keeps to its budget, and steps back from a far row without a replay', () => {
    const replay = new Replay(traceOf('41'.repeat(5000)));
    expect(replay.seek(4999, undefined, 100)).toBeUndefined();
    replay.seek(4999);
    replay.seek(4998);
    expect(replay.seek(4970, undefined, 0)?.row).toBe(4970);
  });
});

describe.each(modules.map((module) => [module.spec.id, module] as const))('%s', (_, module) => {
  it('shows at any row, reached in any order, what the bytes up to it show', () => {
    const rows = fc.array(fc.nat(), { minLength: 3, maxLength: 8 });
    const bytes = fc.uint8Array({ minLength: 100, maxLength: 300 });
    const property = fc.property(fc.constantFrom(...module.wires), bytes, rows, (wire, stream, seeks) => {
      const trace = new Trace(module, wire);
      trace.write(stream);
      const replay = new Replay(trace);
      const decoded = wire.createDecoder().push(stream);
      for (const row of seeks.map((seek) => (seek % (trace.length + 1)) - 1)) {
        const { emulator } = new VirtualModule(module, wire);
        for (const [index, { command }] of decoded.slice(0, row + 1).entries()) {
          emulator.advanceTo(trace.timeOf(index));
          if (command) emulator.apply(command);
        }
        expect(replay.seek(row)!.picture.dots.join()).toBe(emulator.picture().dots.join());
      }
    });
    fc.assert(property, { numRuns: 15 });
  });

  it('has a form for every command, which is whole or says what it lacks', () => {
    for (const info of module.commands) {
      const command = commandFromForm(info, blankForm(info));
      expect(Object.keys(command)).toHaveLength(info.fields.length + 1);
      try {
        (module.wires.find(({ id }) => id === 'bus') ?? module.wires[0]).encode(command);
      } catch (error) {
        expect(error).toMatchObject({ kind: 'input', message: expect.stringContaining(info.title) });
      }
    }
  });
});

describe('the console', () => {
  it('refuses half a command', () => {
    expect(() => commandsFromHex(getWire(gp), '41 1B 4A')).toThrow(/^Byte 2: .*cut off/);
  });

  it.each([
    ['1B 6A 41 31', true],
    ['1B 6A 45 30', true],
    ['1B 6A 45 31', false],
    ['1B 6A 64 30', true],
    ['1B 6A 64 32', false],
    ['1B 6A 6D 30 01 00 41', true],
    ['1B 4A 43 44', false],
  ])('asks before %s: %s', (hex, asks) => {
    const [step] = consoleSteps(gp, commandsFromHex(getWire(gp), hex));
    expect(step?.erases !== undefined).toBe(asks);
  });
});

it('reads a capture as hex or as bytes', () => {
  const file = Uint8Array.from('1B 4A', (character) => character.charCodeAt(0));
  expect(readCapture(file)).toMatchObject({ format: 'hex', bytes: Uint8Array.of(0x1b, 0x4a) });
  expect(readCapture(file, { format: 'binary' }).bytes).toEqual(file);
});
