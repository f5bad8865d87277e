import { msg } from '../../message.ts';
import type { ModuleSpec } from '../../spec.ts';
import { BATCH_BYTES, send, type BusDriver } from './board-steps.ts';
import { firmataMessages, PIN_MODES } from './messages.ts';
import { parallelDriver } from './parallel.ts';
import {
  DEFAULT_BUS_WIDTH,
  isParallelBus,
  pinProblem,
  resolvePins,
  type FirmataWiring,
  type PinProblem,
} from './pins.ts';
import { synchronousDriver } from './synchronous.ts';

/** A message spends two bytes on each. This also keeps within the 32 bytes of Arduino's I²C buffer. */
const I2C_WRITE_BYTES = Math.floor((BATCH_BYTES - firmataMessages.writeI2c(0, new Uint8Array()).length) / 2);

const i2cDriver = (address: number): BusDriver => ({
  sliceBytes: 8 * I2C_WRITE_BYTES,
  start: () => [send(firmataMessages.startI2c)],
  carry: (bytes) =>
    Array.from({ length: Math.ceil(bytes.length / I2C_WRITE_BYTES) }, (_, i) =>
      send(firmataMessages.writeI2c(address, bytes.subarray(i * I2C_WRITE_BYTES, (i + 1) * I2C_WRITE_BYTES))),
    ),
});

/** Refuses a bus that the module lacks and a pin map with problems. @internal */
export function createBusDriver(spec: ModuleSpec, wiring: FirmataWiring): BusDriver {
  const pins = resolvePins(spec, wiring);
  const { bus, busWidth = DEFAULT_BUS_WIDTH } = wiring;
  const { i2c, synchronous } = spec.links;
  if (isParallelBus(bus)) return parallelDriver(spec, bus, busWidth, pins);
  if (bus === 'synchronous' && synchronous) return synchronousDriver(synchronous, pins);
  if (bus === 'i2c' && i2c) return i2cDriver(i2c.address);
  throw new Error(`No driver for ${bus}.`);
}

/** What a board lacks for this wiring, given the modes that it reports for each pin. @internal */
export function boardProblems(
  spec: ModuleSpec,
  wiring: FirmataWiring,
  modes: readonly (readonly number[])[],
): PinProblem[] {
  if (wiring.bus === 'i2c' && !modes.some((pin) => pin.includes(PIN_MODES.i2c))) {
    return [pinProblem('SDA', msg`Its firmware has no I²C.`)];
  }
  return Object.entries(resolvePins(spec, wiring))
    .filter(([, pin]) => !modes[pin]?.includes(PIN_MODES.output))
    .map(([signal, pin]) => pinProblem(signal, msg`It has no digital pin ${pin} for ${signal}.`));
}
