import type { Command, DisplayModule, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { anyCommand, canCarry } from './module-arbitraries.ts';

const codesOf = (text: string): number[] => Array.from(text, (one) => one.charCodeAt(0));
const run = (first: number, count: number): number[] => Array.from({ length: count }, (_, at) => first + at);

/** Codes that tests show, and those that the compiler defines, since a character that is there keeps its age. */
const ONE_BYTE = [...codesOf(' 0123456789:AOPMTWaegnpu'), ...run(0xa1, 32)];
const TWO_BYTES = [0x8140, 0x955c, 0x8963, 0x8bc6, 0x9286, ...run(0xeb40, 32)];

/** Up to 16 solid characters of each size, where they can hide those of the ROM. */
function anyUserCharacters({ spec }: DisplayModule): fc.Arbitrary<Command[]> {
  const sizes = spec.userCharacters?.replacesRom ? spec.userCharacters.sizes : [];
  const each = sizes.map(({ id, width, height, font }) =>
    fc
      .shuffledSubarray(width > font.width ? TWO_BYTES : ONE_BYTE, { minLength: 10, maxLength: 16 })
      .map((codes) =>
        codes.map((code) => ({
          name: 'defineUserGlyph',
          size: id,
          code,
          data: new Uint8Array((width * height) / 8).fill(0xff),
        })),
      ),
  );
  return fc.tuple(...each).map((lists) => lists.flat());
}

/** What an earlier owner sent: any commands, user characters in RAM and flash, and a loop that loads them. */
export function anyPast(module: DisplayModule): fc.Arbitrary<Command[]> {
  const [wire] = module.wires;
  const commands = fc
    .array(anyCommand(module), { maxLength: 20, size: 'max' })
    .map((list) => list.filter((one) => canCarry(wire, one)));
  if (!module.spec.userCharacters?.storable) return commands;
  const characters = anyUserCharacters(module);
  // GP1212A02A 4-5-5 and 4-5-8: a transfer, and a wait of 1 s.
  const data = Uint8Array.of(0x1b, 0x6a, 0x45, 0x31, 0x1b, 0x6a, 0x77, 0x0a);
  return fc.tuple(commands, characters, characters, fc.boolean()).map(([any, stored, loose, loops]) => [
    ...any,
    { name: 'controlMacro', action: 'stop' },
    ...stored,
    { name: 'controlUserFonts', action: 'store' },
    ...loose,
    ...(loops
      ? [
          { name: 'defineMacro', loopFromReset: true, data },
          { name: 'controlMacro', action: 'start' },
        ]
      : []),
  ]);
}

/** Gives a module that past, and a minute's rest. */
export function used(virtual: VirtualModule, past: readonly Command[]): VirtualModule {
  virtual.run(past.map((command) => ({ command })));
  virtual.emulator.advanceTo(virtual.emulator.nowMs + 60_000);
  virtual.emulator.takeWarnings();
  return virtual;
}
