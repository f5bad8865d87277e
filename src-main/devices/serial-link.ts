import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { promisify } from 'node:util';
import { inputError, PARITY_WORDS } from '@vfd-studio/api';
import { msg, type Words } from '@vfd-studio/protocol';
import type { Drivers } from './drivers.ts';
import type { Link, LinkListener } from './link.ts';
import { runPromisesEachTurn } from './loop-turns.ts';
import { openClaimed } from './port-claim.ts';
import { lostError, notAPortError, serialOpenError } from './port-errors.ts';
import { serialByteMs, type SerialSettings } from './serial-settings.ts';

const SLICE_MS = 100;
const PRESENCE_CHECK_MS = 1000;

const silenceRemedy = ({ baud, parity, rtsCts }: SerialSettings): Words =>
  rtsCts
    ? msg`Check that the module has power, that its jumpers are set to ${baud} baud and ${PARITY_WORDS[parity]} parity, and that the cable carries both data lines, RTS and CTS. If a transfer was cut short, switch the module off and on.`
    : msg`Check that the module has power, that its jumpers are set to ${baud} baud and ${PARITY_WORDS[parity]} parity, and that the cable carries both data lines. If a transfer was cut short, switch the module off and on.`;

/** The page may name any path as a port, so what is a file, a disk or a pipe is never opened. */
async function isOtherThanPort(path: string): Promise<boolean> {
  // To look at COM3, Windows would open it.
  if (process.platform === 'win32' && /^(\\\\[.?]\\)?\w+$/.test(path)) return false;
  const found = await stat(path).catch(() => undefined);
  return found !== undefined && !found.isCharacterDevice();
}

/** The system makes a port's file as its adapter is plugged in. Windows has no such file, so there it may have been just now. */
async function pluggedAt(path: string): Promise<number> {
  const found = process.platform === 'win32' ? undefined : await stat(path).catch(() => undefined);
  return performance.now() - (found ? Math.max(0, Date.now() - found.ctimeMs) : 0);
}

export async function openSerialLink(
  path: string,
  settings: SerialSettings,
  listener: LinkListener,
  drivers: Drivers,
): Promise<Link> {
  if (path === '') throw inputError(msg`The port has no name.`, msg`Run "vfd ports" to see the ports.`);
  if (await isOtherThanPort(path)) throw notAPortError(path, drivers.platform);
  return openClaimed(path, drivers, () => openPort(path, settings, listener, drivers));
}

async function openPort(
  path: string,
  settings: SerialSettings,
  listener: LinkListener,
  drivers: Drivers,
): Promise<Link> {
  const { baud, parity, rtsCts, bridge } = settings;
  const SerialPort = await drivers.serial();
  const plugged = await pluggedAt(path);
  runPromisesEachTurn();
  const port = new SerialPort({ path, baudRate: baud, parity, rtscts: rtsCts, lock: true, autoOpen: false });
  try {
    await promisify(port.open.bind(port))();
  } catch (cause) {
    throw serialOpenError(path, cause, drivers.platform);
  }

  let ended = false;
  const lose = (cause?: unknown): void => {
    if (ended) return;
    ended = true;
    listener.lost(lostError(path, cause));
  };
  port.on('data', (bytes: Buffer) => listener.received(bytes));
  port.on('error', lose);
  port.on('close', lose);
  // A terminal that hangs up in the middle of a read gives serialport empty reads for ever, and no error.
  const watched = drivers.platform !== 'win32' && existsSync(path);
  const presence = setInterval(() => {
    if (watched && !existsSync(path)) lose();
  }, PRESENCE_CHECK_MS).unref();

  let unsent = false;
  const byteMs = serialByteMs(settings);
  return {
    label: bridge === undefined ? path : msg`${path} (${bridge})`,
    wireId: bridge,
    byteMs,
    pluggedAt: plugged,
    sliceBytes: Math.ceil(SLICE_MS / byteMs),
    silenceRemedy: bridge === undefined ? silenceRemedy(settings) : undefined,
    write: (bytes) =>
      new Promise((resolve, reject) => {
        unsent = true;
        port.write(Buffer.from(bytes), (error) => (error ? reject(error) : resolve()));
      }),
    async drain() {
      await promisify(port.drain.bind(port))();
      unsent = false;
    },
    async close() {
      ended = true;
      clearInterval(presence);
      // Closing waits for unsent bytes, which never leave while the module holds the handshake low.
      if (unsent && port.isOpen) await new Promise((resolve) => port.flush(resolve));
      if (port.isOpen) await new Promise((resolve) => port.close(resolve));
    },
  };
}
