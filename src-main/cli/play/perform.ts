import type { Target } from '@vfd-studio/api';
import {
  hidCost,
  VfdError,
  type DisplayModule,
  type LinkCost,
  type Step,
  type Words,
} from '@vfd-studio/protocol';
import { Channel } from '../../devices/channel.ts';
import { openFileLink, type FileLink } from '../../devices/file-link.ts';
import { serialByteMs, serialSettings } from '../../devices/serial-settings.ts';
import { whileAwake } from '../../system/awake.ts';
import { connect } from '../../uploads/connect.ts';
import { linkCost } from '../../uploads/plan.ts';
import { upload } from '../../uploads/upload.ts';
import { interruptible } from '../interrupt.ts';
import { refuseMissingLink } from '../module-targets.ts';
import { count, printResult, type PrintOptions } from '../output.ts';
import { streamWire } from '../stream.ts';
import type { FileTarget } from '../target.ts';

/** One change of the screen. */
export interface Update {
  readonly steps: readonly Step[];
  /** From the start of playing. Nothing more is sent before it. */
  readonly untilMs: number;
  /** An update that is only a look at the time counts as no frame. */
  readonly isIdle?: boolean;
}

/** `elapsedMs` tells the time since the start: on a file or the virtual display, that of the last `untilMs`. */
export type Updates = (elapsedMs: () => number, link: LinkCost) => AsyncIterable<Update> | Iterable<Update>;

export const isRealTime = ({ kind }: Target | FileTarget): boolean => kind !== 'file' && kind !== 'virtual';

interface Played {
  readonly frameCount: number;
  readonly bytes: number;
  /** Where each frame ends in the bytes. Not kept for a device, which may play for weeks. */
  readonly frames?: { end: number }[];
  readonly confirmed: 'answered' | 'sent' | 'written';
  readonly ms: number;
}

async function send(
  channel: Channel,
  updates: Updates,
  link: LinkCost,
  realTime: boolean,
  cancel?: AbortSignal,
): Promise<Played> {
  const frames: Played['frames'] = realTime ? undefined : [];
  let [frameCount, bytes] = [0, 0];
  const startedAt = performance.now();
  let dueMs = 0;
  const elapsedMs = (): number => (realTime ? Math.max(dueMs, performance.now() - startedAt) : dueMs);
  for await (const { steps, untilMs, isIdle } of updates(elapsedMs, link)) {
    bytes += (await upload(channel, steps, { cancel, closingRequest: false })).bytes;
    if (!isIdle) {
      frameCount++;
      frames?.push({ end: bytes });
    }
    if (realTime) await channel.idle(startedAt + untilMs, cancel);
    dueMs = untilMs;
  }
  const ms = elapsedMs();
  return { frameCount, bytes, frames, ms, confirmed: (await upload(channel, [], { cancel })).confirmed };
}

/** A file's link, priced as the link that its bytes are for. */
export function fileLinkOf(module: DisplayModule, target: FileTarget): { link: FileLink; cost: LinkCost } {
  // This refuses a speed or a parity that the module lacks.
  const serial = target.link !== 'hid' && serialSettings(module, target);
  const wireId = streamWire(module, target).id;
  const cost = serial ? { wireId, byteMs: serialByteMs(serial) } : hidCost();
  return { link: openFileLink(target.path, wireId), cost };
}

async function toFile(module: DisplayModule, updates: Updates, target: FileTarget): Promise<Played> {
  const { link, cost } = fileLinkOf(module, target);
  const played = await send(await Channel.open(module, () => Promise.resolve(link)), updates, cost, false);
  await link.save();
  return { ...played, confirmed: 'written' };
}

/** Sends each update at its time, or as soon after it as the link allows, and reports. */
export async function perform(
  module: DisplayModule,
  updates: Updates,
  target: Target | FileTarget,
  options: PrintOptions,
): Promise<void> {
  refuseMissingLink(module.spec, target);
  const tell = (label: Words, { ms, ...played }: Played): void => {
    const { frameCount, bytes, confirmed } = played;
    const what = `${count(frameCount, 'frame')}, ${count(bytes, 'byte')}, to ${label}`;
    const time = isRealTime(target) ? ` in ${(ms / 1000).toFixed(1)} s` : '';
    const summary = `${confirmed === 'written' ? 'Wrote' : 'Sent'} ${what}${time}.`;
    printResult(options, { module: module.spec.id, target: label, ...played }, [summary]);
  };
  if (target.kind === 'file') return tell(target.path, await toFile(module, updates, target));
  const { channel, connection } = await connect(module, target);
  const play = (): Promise<Played> =>
    interruptible((cancel) => send(channel, updates, linkCost(module, target), isRealTime(target), cancel));
  try {
    tell(connection.label, await (isRealTime(target) ? whileAwake(play) : play()));
  } catch (error) {
    if (!(error instanceof VfdError) || error.kind !== 'cancelled') throw error;
    throw new VfdError('cancelled', 'Playing was stopped.', 'The display keeps what it shows.');
  } finally {
    await channel.close();
  }
}
