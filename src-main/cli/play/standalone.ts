import type { Target } from '@vfd-studio/api';
import { checkStandalone, standaloneProject } from '@vfd-studio/design/edit';
import type { DisplayModule } from '@vfd-studio/protocol';
import { deliver } from '../deliver.ts';
import { note, type PrintOptions } from '../output.ts';
import { stepsToSend } from '../problems.ts';
import type { FileTarget } from '../target.ts';
import type { Frame } from './frames.ts';

/** Stores the frames as a loop that runs from power-up. The target is opened only once they are known to fit. */
export async function playStandalone(
  module: DisplayModule,
  frames: AsyncIterable<Frame>,
  target: Target | FileTarget,
  options: PrintOptions & { readonly yes?: boolean },
): Promise<void> {
  checkStandalone(module.spec);
  const all: Frame[] = [];
  for await (const frame of frames) all.push(frame);
  const { project, notes } = standaloneProject(module.spec.id, all);
  const steps = stepsToSend('The loop', project);
  note(...notes);
  await deliver(module, steps, target, options);
}
