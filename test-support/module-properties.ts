import {
  concatBytes,
  VirtualModule,
  type Command,
  type Decoded,
  type DisplayModule,
  type Picture,
  type Wire,
} from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyCommand, anyPicture, anySplit, canCarry, split } from './module-arbitraries.ts';

export interface ModuleProperties<C extends Command> {
  /** By default, made from the module's declarations. A command that a wire refuses is left out for that wire. */
  readonly command?: fc.Arbitrary<C>;
  /** In place of `command`, for a module on which earlier commands decide what may follow. */
  readonly commands?: (wire: Wire<C>) => fc.Arbitrary<C[]>;
  /** For a module that cannot show every picture. */
  readonly picture?: fc.Arbitrary<Picture>;
  readonly runs?: number;
}

export function decodeAll<C extends Command>(wire: Wire<C>, pieces: readonly Uint8Array[]): Decoded<C>[] {
  const decoder = wire.createDecoder();
  return [...pieces.flatMap((piece) => decoder.push(piece)), ...decoder.end()];
}

/** The first dot that differs, in words: a failure that prints two whole pictures tells nothing. */
export function firstDifference(shown: Picture, wanted: Picture): string | undefined {
  const { width, height } = shown;
  if (width !== wanted.width || height !== wanted.height) return `The picture is ${width}x${height}.`;
  const at = shown.dots.findIndex((dot, index) => dot !== wanted.dots[index]);
  if (at < 0) return undefined;
  return `Dot ${at % width},${Math.floor(at / width)} is ${shown.dots[at]}, not ${wanted.dots[at]}.`;
}

/** Noise, and commands that are whole, cut short or have one byte changed: noise alone seldom hits an opcode. */
function anyStream<C extends Command>(wire: Wire<C>, commands: fc.Arbitrary<C[]>): fc.Arbitrary<Uint8Array> {
  const whole = commands.map((list) => concatBytes(list.map((command) => wire.encode(command))));
  const cut = fc.tuple(whole, fc.nat()).map(([bytes, at]) => bytes.subarray(0, at % (bytes.length + 1)));
  const changed = fc
    .tuple(whole, fc.nat(), fc.nat(0xff))
    .map(([bytes, at, byte]) => bytes.map((old, index) => (index === at % bytes.length ? byte : old)));
  return fc
    .array(fc.oneof(fc.uint8Array({ maxLength: 80 }), whole, cut, changed), { maxLength: 4 })
    .map(concatBytes);
}

/** What holds for every module, on each of its wires. */
export function describeModuleProperties<C extends Command>(
  module: DisplayModule<C>,
  options: ModuleProperties<C> = {},
): void {
  const { command = anyCommand(module), picture = anyPicture(module.spec), runs: numRuns = 60 } = options;
  const anyWaitMs = fc.nat(5000);

  for (const wire of module.wires) {
    const commands = (options.commands?.(wire) ?? fc.array(command, { maxLength: 30, size: 'max' })).map(
      (list) => list.filter((one) => canCarry(wire, one)),
    );
    const stream = anyStream(wire, commands);

    describe(`${module.spec.model} over ${wire.id}`, () => {
      it('decodes the commands that were encoded, however the stream is split', () => {
        const property = fc.property(commands, anySplit, (sent, lengths) => {
          const bytes = concatBytes(sent.map((one) => wire.encode(one)));
          const found = decodeAll(wire, split(bytes, lengths));
          expect(found.map((decoded) => decoded.command ?? decoded.skip)).toEqual(sent);
        });
        fc.assert(property, { numRuns });
      });

      it('reads any bytes the same at any split, and places all that it finds inside the stream', () => {
        const property = fc.property(stream, anySplit, (bytes, lengths) => {
          const found = decodeAll(wire, [bytes]);
          expect(decodeAll(wire, split(bytes, lengths))).toEqual(found);
          const misplaced = found.filter(
            ({ offset, length }) => offset < 0 || length < 1 || offset + length > bytes.length,
          );
          expect(misplaced).toEqual([]);
        });
        fc.assert(property, { numRuns });
      });

      it('keeps running after any bytes', () => {
        const property = fc.property(stream, anyWaitMs, (bytes, waitMs) => {
          const virtual = new VirtualModule(module, wire);
          const { emulator } = virtual;
          for (const found of virtual.write(bytes)) if (found.command) module.describe(found.command);
          virtual.end();
          emulator.advanceTo(waitMs);
          emulator.text();
          emulator.memories();
          expect(emulator.nowMs).toBe(waitMs);
          expect(emulator.picture().dots.length).toBe(module.spec.width * module.spec.height);
        });
        fc.assert(property, { numRuns });
      });

      it('brings any pictures to the glass dot for dot, from any earlier state, and they stay', () => {
        const frames = fc.array(picture, { minLength: 1, maxLength: 3 });
        const property = fc.property(commands, anyWaitMs, frames, (earlier, waitMs, pictures) => {
          const virtual = new VirtualModule(module, wire);
          const { emulator } = virtual;
          virtual.run(earlier.map((one) => ({ command: one })));
          emulator.advanceTo(emulator.nowMs + waitMs);
          const planner = module.createPlanner();
          for (const wanted of pictures) {
            virtual.run(planner.next(wanted));
            expect(firstDifference(emulator.picture(), wanted)).toBeUndefined();
            emulator.advanceTo(emulator.nowMs + waitMs);
            expect(firstDifference(emulator.picture(), wanted)).toBeUndefined();
            expect(emulator.brightness).toBeGreaterThan(0);
          }
        });
        fc.assert(property, { numRuns });
      });
    });
  }
}
