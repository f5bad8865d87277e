import type { Target } from '@vfd-studio/api';
import { erasedBy } from '@vfd-studio/design/output';
import { VfdError, type DisplayModule, type Step, type Words } from '@vfd-studio/protocol';
import { Channel } from '../devices/channel.ts';
import { openFileLink } from '../devices/file-link.ts';
import { serialByteMs, serialSettings } from '../devices/serial-settings.ts';
import { planUpload } from '../uploads/plan.ts';
import { owedMs, upload } from '../uploads/upload.ts';
import { interruptible } from './interrupt.ts';
import { refuseMissingLink } from './module-targets.ts';
import { count, note, printResult, type PrintOptions } from './output.ts';
import { createProgressBar, duration } from './progress-bar.ts';
import { streamWire } from './stream.ts';
import type { FileTarget } from './target.ts';

interface Delivery {
  readonly target: Words;
  readonly bytes: number;
  readonly confirmed: 'answered' | 'sent' | 'written';
  readonly firmwareId?: string;
  readonly summary: Words;
}

async function toFile(module: DisplayModule, steps: readonly Step[], target: FileTarget): Promise<Delivery> {
  const serial = target.link !== 'hid' && serialSettings(module, target);
  const link = openFileLink(target.path, streamWire(module, target).id);
  const { bytes } = await upload(await Channel.open(module, () => Promise.resolve(link)), steps);
  await link.save();
  let time = '';
  if (serial) {
    const ms = steps.reduce((sum, step) => sum + owedMs(module, step), bytes * serialByteMs(serial));
    const least = ms < 1000 ? `${Math.floor(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
    const through = serial.bridge ? `, through the ${serial.bridge} bridge,` : '';
    time = ` At ${serial.baud} baud${through} they take at least ${least}.`;
  }
  const summary = `Wrote ${count(bytes, 'byte')} to ${target.path}.${time}`;
  return { target: target.path, bytes, confirmed: 'written', summary };
}

async function toDevice(module: DisplayModule, steps: readonly Step[], target: Target): Promise<Delivery> {
  const { flashUnit } = await import('../uploads/flash-unit.ts');
  const bar = createProgressBar(process.stderr);
  try {
    const { label, ...result } = await interruptible((cancel) => {
      cancel.addEventListener('abort', () => {
        bar.clear();
        note('Stopping after the command under way. Press Ctrl-C again to stop at once.');
      });
      return flashUnit(module, target, steps, { cancel, progress: bar.show });
    });
    return { target: label, ...result };
  } finally {
    bar.clear();
  }
}

/** Sends the steps to a target and reports what is known of the outcome. */
export async function deliver(
  module: DisplayModule,
  steps: readonly Step[],
  target: Target | FileTarget,
  options: PrintOptions & { readonly yes?: boolean },
): Promise<void> {
  refuseMissingLink(module.spec, target);
  const erases = erasedBy(steps);
  if (erases.length > 0 && target.kind !== 'file' && target.kind !== 'virtual') {
    const { bytes, expectedMs } = planUpload(module, steps, target);
    const work = `${count(bytes, 'byte')} in about ${duration(expectedMs)}`;
    if (!options.yes) {
      throw new VfdError(
        'input',
        `This would erase part of the module's flash: ${erases.join('; ')}. It would send ${work}.`,
        'Add --yes to go ahead, or use -o FILE for a dry run.',
      );
    }
    if (process.stderr.isTTY) note(`Erasing ${erases.join('; ')}. Sending ${work}.`);
  }
  const { summary, ...delivery } =
    target.kind === 'file' ? await toFile(module, steps, target) : await toDevice(module, steps, target);
  printResult(options, { module: module.spec.id, ...delivery, erases }, [summary]);
}
