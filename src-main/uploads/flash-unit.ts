import type { Progress, SendResult, Target } from '@vfd-studio/api';
import { msg, type DisplayModule, type Step, type Words } from '@vfd-studio/protocol';
import { whileAwake } from '../system/awake.ts';
import { connect, type ConnectOptions } from './connect.ts';
import { guardedUpload, type GuardOptions } from './guarded-upload.ts';
import { planUpload } from './plan.ts';

export interface FlashOptions
  extends Omit<ConnectOptions, 'progress' | 'fillMs'>, Pick<GuardOptions, 'asksEach'> {
  readonly progress?: (progress: Progress) => void;
  /** Told as soon as the module has answered, so that an upload that fails has it too. */
  readonly identified?: (firmwareId: string) => void;
}

export interface FlashResult extends SendResult {
  /** The port, as messages name it. */
  readonly label: Words;
  readonly firmwareId?: string;
  /** Exactly what is known, in words. */
  readonly summary: Words;
}

/** Enough for the longest command at 38400 baud, and short enough to report an empty port within 30 s. */
const FILL_MS = 18_000;

const PRACTICE = msg`No real module was reached.`;
const ONLY_SENT = msg`What came after the last one was only sent.`;

/** Claims the port, resyncs the module, uploads and closes. To retry is to call it again. */
export async function flashUnit(
  module: DisplayModule,
  target: Target,
  steps: readonly Step[],
  options: FlashOptions = {},
): Promise<FlashResult> {
  // A step that would be refused must not cost the module even its running macro.
  planUpload(module, steps, target);
  const fillMs = steps.some((step) => step.confirm) ? FILL_MS : 0;
  const flash = async (): Promise<FlashResult> => {
    const { channel, connection, unfinished } = await connect(module, target, { ...options, fillMs });
    try {
      const { progress, cancel, identified, asksEach } = options;
      const { label, firmwareId } = connection;
      if (firmwareId !== undefined) identified?.(firmwareId);
      const sent = await guardedUpload(channel, steps, {
        progress,
        cancel,
        unfinished,
        asksEach,
        setsClock: true,
      });
      const who = msg`The module (firmware ${String(firmwareId)})`;
      const rest = sent.confirmed === 'sent' ? msg`${ONLY_SENT} ` : '';
      const outcome = {
        silent: msg`The module cannot confirm them.`,
        answered: msg`${who} answered after the last one.`,
        stored: msg`${who} answered after each flash operation and did not restart during one. ${rest}Its flash cannot be read back.`,
        unguarded: msg`${who} answered, but a restart on the way would not have been noticed.`,
      }[sent.evidence];
      const size = sent.bytes === 1 ? msg`${sent.bytes} byte` : msg`${sent.bytes} bytes`;
      const confirmed = sent.evidence === 'stored' || sent.evidence === 'answered' ? 'answered' : 'sent';
      return {
        confirmed,
        bytes: sent.bytes,
        label,
        firmwareId,
        summary: msg`Sent ${size} to ${label}. ${target.kind === 'virtual' ? PRACTICE : outcome}`,
      };
    } finally {
      await channel.close();
    }
  };
  return target.kind === 'virtual' ? flash() : whileAwake(flash);
}
