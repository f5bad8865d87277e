import { inputError, DEFAULT_FLASH_WAIT_MS, type Target } from '@vfd-studio/api';
import { Message, msg, toHex, VfdError, type ModuleSpec, type Words } from '@vfd-studio/protocol';
import type { Drivers } from './drivers.ts';
import type { Link } from './link.ts';
import { openClaimed } from './port-claim.ts';
import { causeOf } from './port-errors.ts';

/** Small enough for the USB adapters that limit a transfer. */
const WRITE_BYTES = 32;
/** What Linux's adapters answer when a byte is not acknowledged. */
const UNACKNOWLEDGED = ['ENXIO', 'EREMOTEIO', 'EIO'];
/** What an adapter answers that cannot send an address alone. */
const NO_EMPTY_WRITES = ['ENOTSUP', 'EOPNOTSUPP', 'EINVAL'];

const codeOf = (cause: unknown): string => String((cause as NodeJS.ErrnoException | undefined)?.code);

function i2cError(spec: ModuleSpec, path: string, address: number, cause: unknown): VfdError {
  const failure = (message: Words, remedy: Words): VfdError =>
    new VfdError('device', message, remedy, { cause });
  const code = codeOf(cause);
  const at = msg`address ${toHex(Uint8Array.of(address))}H on ${path}`;
  const checkWiring = msg`Check that the module has power, and that SDA, SCL and ground are joined.`;

  if (code === 'ENOENT') {
    return failure(
      msg`There is no I²C bus at ${path}.`,
      msg`Run "sudo modprobe i2c-dev", or on a Raspberry Pi enable I2C in raspi-config. "i2cdetect -l" lists the buses.`,
    );
  }
  if (code === 'EACCES' || code === 'EPERM') {
    return failure(
      msg`You do not have permission to open ${path}.`,
      msg`Run "sudo usermod -aG i2c $USER", then log out and in again.`,
    );
  }
  if (code === 'EBUSY') {
    return failure(msg`A kernel driver holds ${at}.`, msg`Check the bus number, or unbind that driver.`);
  }
  if (UNACKNOWLEDGED.includes(code)) return failure(msg`No ${spec.model} answered at ${at}.`, checkWiring);
  return failure(
    msg`Writing to ${at} failed: ${cause instanceof Message ? cause : causeOf(cause)}.`,
    checkWiring,
  );
}

/** A module on one of Linux's own I²C buses. */
export async function openI2cLink(
  spec: ModuleSpec,
  { bus: number, flashWaitMs = DEFAULT_FLASH_WAIT_MS }: Extract<Target, { kind: 'i2c' }>,
  drivers: Drivers,
): Promise<Link> {
  const address = spec.links.i2c?.address;
  if (address === undefined) {
    throw inputError(msg`The ${spec.model} has no I²C interface.`, msg`Choose another link.`);
  }
  if (!Number.isInteger(number) || number < 0) {
    throw inputError(msg`${number} is not the number of an I²C bus.`, msg`For /dev/i2c-1, give 1.`);
  }
  if (drivers.platform !== 'linux') {
    throw inputError(msg`Only Linux has I²C buses to open.`, msg`Use an Arduino with Firmata.`);
  }
  const path = `/dev/i2c-${number}`;
  const refuse = (cause: unknown): never => {
    throw i2cError(spec, path, address, cause);
  };
  return openClaimed(path, drivers, async () => {
    const bus = await (await drivers.i2c()).openPromisified(number).catch(refuse);
    let closing: Promise<void> | undefined;
    const close = (): Promise<void> => (closing ??= bus.close().catch(() => undefined));

    // i2c-bus opens the device on first use. The address alone is no command, and shows that the module is there.
    await bus.i2cWrite(address, 0, Buffer.alloc(0)).catch(async (cause: unknown) => {
      if (NO_EMPTY_WRITES.includes(codeOf(cause))) return;
      await close();
      refuse(cause);
    });
    return {
      label: path,
      sliceBytes: WRITE_BYTES,
      flashWaitMs,
      async write(bytes) {
        const { bytesWritten } = await bus.i2cWrite(address, bytes.length, Buffer.from(bytes)).catch(refuse);
        if (bytesWritten < bytes.length) refuse(msg`it took ${bytesWritten} of ${bytes.length} bytes`);
      },
      drain: () => Promise.resolve(),
      close,
    };
  });
}
