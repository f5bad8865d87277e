import { inputError } from '../../errors.ts';
import { msg } from '../../message.ts';
import type { ModuleSpec } from '../../spec.ts';
import { READ, RS, unframeCycles, type BusWidth } from '../bus.ts';
import { SignalPins, type BoardStep, type BusDriver, type Levels } from './board-steps.ts';
import type { PinMap } from './pins.ts';

/** The control lines in each phase of a cycle. A module takes data as `write` gives way to `idle`. */
interface Phases {
  readonly idle: Levels;
  readonly write: Levels;
  readonly beforeRead: Levels;
  readonly read: Levels;
  /** The line that keeps the module off the data lines. */
  readonly listen: Levels;
}

const PHASES: Readonly<Record<'m68' | 'i80', Phases>> = {
  m68: {
    idle: { E: 0, RW: 0 },
    write: { E: 1 },
    beforeRead: { E: 0, RW: 1 },
    read: { E: 1 },
    listen: { RW: 0 },
  },
  i80: {
    idle: { RD: 1, WR: 1 },
    write: { WR: 0 },
    beforeRead: { RD: 1 },
    read: { RD: 0 },
    listen: { RD: 1 },
  },
};

/** Function set for each width, with two lines and full brightness as after a reset. */
const FUNCTION_SET = { 4: 0x28, 8: 0x38 } as const;
/** The first strobe can complete any instruction, so each is given more time than the slowest takes. */
const SETTLE: BoardStep = { kind: 'wait', ms: 5 };

export function parallelDriver(
  spec: ModuleSpec,
  bus: 'm68' | 'i80',
  width: BusWidth,
  map: PinMap,
): BusDriver {
  const pins = new SignalPins(map);
  const phases = PHASES[bus];
  const unframe = unframeCycles();
  const lines = Array.from({ length: width }, (_, i) => `D${7 - i}`);
  const data = (byte: number): Levels =>
    Object.fromEntries(lines.map((line, i) => [line, byte & (0x80 >> i)]));
  const transfers = (byte: number): number[] => (width === 8 ? [byte] : [byte, byte << 4]);

  // Data is set up against the strobe's end, so it can change with the strobe's start.
  const strobe = (byte: number): BoardStep[] => [
    ...pins.set({ ...data(byte), ...phases.write }),
    ...pins.set(phases.idle),
  ];
  const write = (cycle: number): BoardStep[] => [
    ...pins.set({ RS: cycle & RS }),
    ...transfers(cycle).flatMap(strobe),
  ];
  const read = (cycle: number): BoardStep[] => [
    ...pins.release(lines),
    ...pins.set({ RS: cycle & RS, ...phases.beforeRead }),
    ...transfers(0).flatMap(() => [
      ...pins.set(phases.read),
      pins.sample(lines),
      ...pins.set(phases.beforeRead),
    ]),
    ...pins.set(phases.idle),
    ...pins.drive(lines),
  ];

  return {
    wireId: width === 8 ? 'bus' : 'bus4',
    sliceBytes: 64,
    // Three strobes of 3xH reach 8 bits from either width, even after half a byte. Then one of 2xH selects 4.
    start: () => [
      ...pins.claim(phases.listen),
      // The strobe starts low or floating, so bringing it to rest can be a write. Make that a function set.
      ...pins.claim({ RS: 0, ...data(FUNCTION_SET[8]) }),
      ...pins.claim(phases.idle),
      SETTLE,
      ...[1, 2, 3].flatMap(() => [...strobe(FUNCTION_SET[8]), SETTLE]),
      ...(width === 4 ? [...strobe(FUNCTION_SET[4]), SETTLE, ...write(FUNCTION_SET[4]), SETTLE] : []),
    ],
    carry(bytes) {
      const cycles = [...bytes].flatMap((byte) => unframe(byte) ?? []);
      if (width === 4 && !spec.links.parallel?.readsOnFourBits && cycles.some((cycle) => cycle & READ)) {
        const message = msg`The ${spec.model} cannot be read on a 4-bit bus.`;
        throw inputError(message, msg`Wire D0 to D3 as well, and choose 8 bits.`);
      }
      return cycles.flatMap((cycle) => (cycle & READ ? read(cycle) : write(cycle)));
    },
  };
}
