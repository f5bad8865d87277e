import { PROJECT_EXTENSION } from '@vfd-studio/design/model';
import { getModule, VfdError } from '@vfd-studio/protocol';
import { Command, InvalidArgumentError } from 'commander';
import { setOption } from '../fields.ts';
import { jsonOption, moduleOption, refuseOverwriting } from '../options.ts';
import type { PrintOptions } from '../output.ts';
import { addPictureOptions } from '../picture-options.ts';
import { listFolder, readFrames, STANDARD_INPUT, type FrameOptions } from '../play/frames.ts';
import { knownFrames, latestFrames, timedFrames } from '../play/pace.ts';
import { isRealTime, perform } from '../play/perform.ts';
import { playProject } from '../play/project.ts';
import { playStandalone } from '../play/standalone.ts';
import { checkedFrames, frameUpdates } from '../play/updates.ts';
import type { TargetOptions } from '../profile-option.ts';
import { addTargetOptions, chooseTarget } from '../target.ts';

interface PlayOptions extends TargetOptions, PrintOptions, FrameOptions {
  readonly module?: string;
  readonly loop?: boolean;
  readonly standalone?: boolean;
  readonly yes?: boolean;
}

function frameRate(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) >= 0.01 && Number(text) <= 1000) return Number(text);
  throw new InvalidArgumentError('Give a number from 0.01 to 1000.');
}

async function playFrames(source: string, options: PlayOptions): Promise<void> {
  const target = chooseTarget(options);
  if (options.module === undefined)
    throw new VfdError('input', 'No module was given.', 'Add -m ID. Only a project names its own module.');
  if (options.loop && !options.standalone && !isRealTime(target))
    throw new VfdError(
      'input',
      '--loop would never end on this target.',
      'Leave it out, or play to a device.',
    );
  const module = getModule(options.module);
  const frames = readFrames(source, module.spec, options);
  if (source === STANDARD_INPUT && !options.loop && !options.standalone) {
    const pace = isRealTime(target) && !options.fps ? latestFrames(frames) : timedFrames(frames);
    // A read that is under way would keep the process alive after a fault.
    return perform(module, frameUpdates(module, pace), target, options).finally(() =>
      process.stdin.destroy(),
    );
  }
  for (const path of (await listFolder(source)) ?? [source]) await refuseOverwriting(path, options.output);
  if (options.standalone) return playStandalone(module, frames, target, options);
  const all = await checkedFrames(module, frames);
  await perform(module, frameUpdates(module, knownFrames(all, options.loop === true)), target, options);
}

/** An option that the source would pass over is more likely a mistake than a wish. */
function refuseStrayOptions(command: Command, isProject: boolean): void {
  const forPictures = addPictureOptions(new Command()).options.map(({ long }) => long);
  const stray = isProject ? [...forPictures, '--standalone', '--yes'] : ['--set'];
  const given = command.options.find(
    (option) => stray.includes(option.long) && command.getOptionValue(option.attributeName()) !== undefined,
  );
  if (!given) return;
  const remedy = isProject
    ? 'Leave it out. To store a project in the module, use vfd flash.'
    : 'Leave it out.';
  throw new VfdError('input', `${given.long} is not for ${isProject ? 'a project' : 'pictures'}.`, remedy);
}

export function addPlay(program: Command): void {
  const command = program
    .command('play')
    .description('play an animation, sending only what changes')
    .argument(
      '<source>',
      'an animation (GIF, APNG, WebP, Piskel, Aseprite), a folder of pictures, a project, or - for PGM frames on standard input',
    )
    .addOption(moduleOption().makeOptionMandatory(false))
    .option(
      '--fps <n>',
      "frames a second (default: an animation's own delays, or 10 for a folder)",
      frameRate,
    )
    .option('--loop', 'repeat until Ctrl-C')
    .option('--standalone', 'store the frames in flash, to loop from power-up with no computer')
    .option('--yes', "agree to erasing the device's flash")
    .addOption(jsonOption());
  addPictureOptions(command.addOption(setOption()));
  addTargetOptions(command).action(async (source: string, options: PlayOptions) => {
    const isProject = source.toLowerCase().endsWith(PROJECT_EXTENSION);
    refuseStrayOptions(command, isProject);
    await (isProject ? playProject : playFrames)(source, options);
  });
}
