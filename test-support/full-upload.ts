import { createHash } from 'node:crypto';
import {
  encodeSteps,
  gp1212a02a,
  type Gp1212a02aCommand,
  type Step,
  type VirtualModule,
} from '@vfd-studio/protocol';

type Command = Gp1212a02aCommand;

const noise = (seed: string, outputLength: number): Uint8Array =>
  new Uint8Array(createHash('shake128', { outputLength }).update(seed).digest());
const plain = (command: Command): Step<Command> => ({ command });
const stored = (command: Command, label: string): Step<Command> => ({ command, confirm: true, label });
const CODES = Array.from({ length: 16 }, (_, index) => 0x41 + index);

/** Two flash sectors, stored fonts, the clock and a start-up macro. Each `seed` gives other content. */
export function fullUpload(seed: string, sectorBytes = 0x10000): Step<Command>[] {
  const frames = Array.from({ length: 8 }, (_, frame): Command[] => [
    { name: 'writeBitmap', memory: 'window', address: 0, direction: 'y', data: noise(seed + frame, 512) },
    { name: 'macroWait', tenths: 5 },
  ]);
  const data = encodeSteps(gp1212a02a.wires[0], frames.flat().map(plain));
  return [
    plain({ name: 'controlMacro', action: 'stop' }),
    { ...stored({ name: 'controlMacro', action: 'delete' }, 'Deleting'), erases: 'the stored macro' },
    ...[sectorBytes, 3000].flatMap((length, index) => [
      stored({ name: 'eraseFlash', sector: index + 1 }, 'Writing flash'),
      stored(
        { name: 'writeFlash', sector: index + 1, data: noise(`${seed}/${index}`, length) },
        'Writing flash',
      ),
    ]),
    stored({ name: 'controlUserFonts', action: 'delete' }, 'Storing fonts'),
    ...CODES.map((code) =>
      plain({ name: 'defineUserGlyph', size: '6x8', code, data: noise(seed + code, 6) }),
    ),
    stored({ name: 'controlUserFonts', action: 'store' }, 'Storing fonts'),
    plain({ name: 'setClock', day: 'sunday', hour: 0, minute: 0 }),
    stored({ name: 'defineMacro', loopFromReset: true, data }, 'Writing the macro'),
    plain({ name: 'controlMacro', action: 'start' }),
  ];
}

/** A sector without the ID request (4-5-9) that a sender hides in the erased part after its data. */
export function withoutHiddenRequest(sector: Uint8Array): Uint8Array {
  const copy = Buffer.from(sector);
  const at = copy.lastIndexOf(Buffer.of(0xff, 0x1b, 0x6a, 0x49, 0x44));
  return at < 0 ? copy : copy.fill(0xff, at, at + 5);
}

/** A digest of all that survives a power cycle, which this makes. Stored fonts show only by being drawn. */
export function flashOf(virtual: VirtualModule<Command>): string {
  virtual.powerCycle();
  const { emulator } = virtual;
  const digest = createHash('sha1').update(String(emulator.animating));
  emulator.apply({ name: 'controlMacro', action: 'stop' });
  emulator.apply({ name: 'clearDisplay' });
  emulator.apply({ name: 'controlUserFonts', action: 'transfer' });
  emulator.apply({ name: 'setCharacterAddress', memory: 'window', address: 0 });
  for (const code of CODES) emulator.apply({ name: 'character', code });
  for (const { id, bytes } of emulator.memories()) {
    if (id !== 'data') digest.update(id.startsWith('sector') ? withoutHiddenRequest(bytes) : bytes);
  }
  return digest.digest('hex');
}
