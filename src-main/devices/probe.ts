import { inputError, type LineSetting, type ProbeProgress, type ProbeResult } from '@vfd-studio/api';
import {
  concatBytes,
  msg,
  VfdError,
  type DisplayModule,
  type Identification,
  type SerialSpec,
} from '@vfd-studio/protocol';
import { Channel } from './channel.ts';
import { nativeDrivers, type Drivers } from './drivers.ts';
import { openSerialLink } from './serial-link.ts';
import { serialSettings } from './serial-settings.ts';

export interface ProbeOptions {
  readonly drivers?: Drivers;
  readonly progress?: (progress: ProbeProgress) => void;
  readonly cancel?: AbortSignal;
  readonly replyMs?: number;
}

/**
 * The idle line after each byte: several bytes' time at the slowest speed. A slower receiver then reads ones in a
 * byte's high bits, and a faster one reads each bit at least twice, so neither can read the ESC that opens a command.
 */
const GAP_MS = 5;
const REPLY_MS = 300;
const POLL_MS = 10;
/** Noise from an earlier setting can cost the module the first request. */
const REQUESTS = 2;
const INBOX_BYTES = 256;

/** No parity first, since a receiver that expects none may still read bytes that have it. */
export function settingsToTry({ bauds, defaultBaud, parities }: SerialSpec): LineSetting[] {
  const speeds = [defaultBaud, ...bauds.filter((baud) => baud !== defaultBaud)];
  return parities.flatMap((parity) => speeds.map((baud) => ({ baud, parity })));
}

async function askAt(
  module: DisplayModule,
  identification: Identification,
  path: string,
  setting: LineSetting,
  { drivers = nativeDrivers, replyMs = REPLY_MS, cancel }: ProbeOptions,
): Promise<string | undefined> {
  let inbox: Uint8Array = new Uint8Array();
  const received = (bytes: Uint8Array): void => {
    inbox = concatBytes([inbox.subarray(-INBOX_BYTES), bytes]);
  };
  const channel = await Channel.open(module, ({ lost }) =>
    openSerialLink(path, serialSettings(module, setting), { received, lost }, drivers),
  );
  try {
    const request = concatBytes(identification.request.map((command) => channel.wire.encode(command)));
    for (let asked = 0; asked < REQUESTS && !cancel?.aborted; asked++) {
      // A request is always sent whole: half of one would leave the module inside a command.
      for (const byte of request) {
        await channel.write(Uint8Array.of(byte));
        channel.hold(GAP_MS);
      }
      const end = performance.now() + replyMs;
      while (performance.now() < end && !cancel?.aborted) {
        await channel.idle(performance.now() + POLL_MS);
        const id = identification.read(inbox);
        if (id !== undefined) return id;
      }
    }
    return undefined;
  } finally {
    await channel.close();
  }
}

/** Finds the baud rate and parity at which a module answers. Like connecting, it stops a running macro. */
export async function probePort(
  module: DisplayModule,
  path: string,
  options: ProbeOptions = {},
): Promise<ProbeResult> {
  const { identification, spec } = module;
  if (!identification || !spec.links.serial) {
    throw inputError(
      msg`The ${spec.model} has no ID to ask for, so its baud rate cannot be found.`,
      msg`Compare its jumpers with the drawing in the Device workspace.`,
    );
  }
  const settings = settingsToTry(spec.links.serial);
  for (const [tried, setting] of settings.entries()) {
    options.progress?.({ ...setting, tried, total: settings.length });
    const firmwareId = await askAt(module, identification, path, setting, options);
    if (firmwareId !== undefined) return { ...setting, firmwareId };
    if (options.cancel?.aborted)
      throw new VfdError('cancelled', msg`The search was cancelled.`, msg`No setting had answered yet.`);
  }
  throw new VfdError(
    'device',
    msg`No ${spec.model} answered on ${path} at any of its ${settings.length} settings.`,
    msg`Check the power, the cable and that self-test is off. If a transfer was cut short, switch the module off and on.`,
  );
}
