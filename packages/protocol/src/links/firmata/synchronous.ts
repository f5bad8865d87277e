import type { LinkSpecs } from '../../spec.ts';
import { cycleBytes, READ, unframeCycles } from '../bus.ts';
import { SignalPins, type BoardStep, type BusDriver } from './board-steps.ts';
import type { PinMap } from './pins.ts';

const HIGH_BIT_FIRST = [0x80, 0x40, 0x20, 0x10, 8, 4, 2, 1];

/** The clock rests high, and the module takes a bit on each rising edge while the strobe is low. */
export function synchronousDriver(
  { wireId, bytesPerStrobe }: NonNullable<LinkSpecs['synchronous']>,
  map: PinMap,
): BusDriver {
  const pins = new SignalPins(map);
  const unframe = unframeCycles();

  const clockOut = (byte: number): BoardStep[] =>
    HIGH_BIT_FIRST.flatMap((bit) => [...pins.set({ SCK: 0, SI: byte & bit }), ...pins.set({ SCK: 1 })]);
  const write = (bytes: readonly number[]): BoardStep[] => [
    ...pins.set({ STB: 0 }),
    ...bytes.flatMap(clockOut),
    ...pins.set({ STB: 1 }),
  ];
  // VFM204SDA1-3 5.2. After the start byte, the module puts a bit on the same line at each falling edge.
  const read = (start: readonly number[]): BoardStep[] => [
    ...pins.set({ STB: 0 }),
    ...start.flatMap(clockOut),
    ...pins.release(['SI']),
    ...HIGH_BIT_FIRST.flatMap(() => [...pins.set({ SCK: 0 }), pins.sample(['SI']), ...pins.set({ SCK: 1 })]),
    ...pins.set({ STB: 1 }),
    ...pins.drive(['SI']),
  ];
  const carryByte = (byte: number): BoardStep[] => {
    if (bytesPerStrobe === 1) return write([byte]);
    const cycle = unframe(byte);
    if (cycle === undefined) return [];
    const bytes = [...cycleBytes([cycle])];
    return cycle & READ ? read(bytes.slice(0, 1)) : write(bytes);
  };

  return {
    wireId,
    sliceBytes: 12,
    // The strobe rises first, so that the clock's first edge is no bit.
    start: () => [...pins.claim({ STB: 1 }), ...pins.claim({ SCK: 1, SI: 0 })],
    carry: (bytes) => [...bytes].flatMap(carryByte),
  };
}
