import type { Target } from '@vfd-studio/api';
import { VfdError, type DisplayModule, type Step } from '@vfd-studio/protocol';
import { Channel } from '../devices/channel.ts';
import { connect } from '../devices/connect.ts';
import { openFileLink } from '../devices/file-link.ts';
import { serialByteMs, serialSettings } from '../devices/serial-settings.ts';
import { erasures, owedMs, upload } from '../uploads/upload.ts';
import { interruptible } from './interrupt.ts';
import { refuseMissingLink } from './module-targets.ts';
import { count, note, report, type ReportOptions } from './output.ts';
import { createProgressBar } from './progress-bar.ts';
import { streamWire } from './stream.ts';
import type { FileTarget } from './target.ts';

interface Delivery {
  readonly target: string;
  readonly bytes: number;
  readonly confirmed: 'answered' | 'sent' | 'written';
  readonly firmwareId?: string;
  readonly summary: string;
}

async function toFile(module: DisplayModule, steps: readonly Step[], target: FileTarget): Promise<Delivery> {
  const serial = target.link !== 'hid' && serialSettings(module, target);
  const link = openFileLink(target.path, streamWire(module, target).id);
  const { bytes } = await upload(await Channel.open(module, () => Promise.resolve(link)), steps);
  await link.save();
  let time = '';
  if (serial) {
    const ms = steps.reduce((sum, step) => sum + owedMs(module, step), bytes * serialByteMs(serial));
    time = ` At ${serial.baud} baud they take at least ${(ms / 1000).toFixed(1)} s.`;
  }
  const summary = `Wrote ${count(bytes, 'byte')} to ${target.path}.${time}`;
  return { target: target.path, bytes, confirmed: 'written', summary };
}

async function toDevice(module: DisplayModule, steps: readonly Step[], target: Target): Promise<Delivery> {
  const { channel, connection } = await connect(module, target);
  const { label, firmwareId } = connection;
  const bar = createProgressBar(process.stderr);
  try {
    const result = await interruptible((cancel) => {
      cancel.addEventListener('abort', () => {
        bar.clear();
        note('Stopping after the command under way. Press Ctrl-C again to stop at once.');
      });
      return upload(channel, steps, { cancel, progress: bar.show });
    });
    const outcome =
      result.confirmed === 'answered'
        ? `The module (firmware ${firmwareId}) answered after the last one.`
        : 'The module cannot confirm them.';
    const summary = `Sent ${count(result.bytes, 'byte')} to ${label}. ${outcome}`;
    return { target: label, ...result, firmwareId, summary };
  } finally {
    bar.clear();
    await channel.close();
  }
}

/** Sends the steps to a target and reports what is known of the outcome. */
export async function deliver(
  module: DisplayModule,
  steps: readonly Step[],
  target: Target | FileTarget,
  options: ReportOptions & { readonly yes?: boolean },
): Promise<void> {
  refuseMissingLink(module.spec, target);
  const erases = erasures(steps);
  if (erases.length > 0 && !options.yes && target.kind !== 'file' && target.kind !== 'virtual') {
    throw new VfdError(
      'input',
      `This would erase part of the module's flash: ${erases.join('; ')}.`,
      'Add --yes to go ahead, or use -o FILE for a dry run.',
    );
  }
  const { summary, ...delivery } =
    target.kind === 'file' ? await toFile(module, steps, target) : await toDevice(module, steps, target);
  report(options, { module: module.spec.id, ...delivery, erases }, [summary]);
}
