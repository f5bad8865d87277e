import type { Profile } from '@vfd-studio/api';
import { VfdError } from '@vfd-studio/protocol';
import { Option, type Command } from 'commander';
import { optionsOf, type LinkOptions } from '../../src-api/links.ts';
import { findProfile } from '../devices/profiles.ts';
import { dataFolder, settingsWarning } from '../system/settings.ts';
import { warn } from './output.ts';

export interface TargetOptions extends LinkOptions {
  /** The profile that `--profile` named. */
  readonly savedProfile?: Profile;
  readonly output?: string;
  readonly link?: string;
}

/** One module's bytes must never go down another's cable. */
export function refuseOtherModule(
  { savedProfile }: Pick<TargetOptions, 'savedProfile'>,
  moduleId: string,
): void {
  if (!savedProfile || savedProfile.moduleId === moduleId) return;
  throw new VfdError(
    'input',
    `The profile "${savedProfile.name}" is for the module ${savedProfile.moduleId}, not ${moduleId}.`,
    'Name another profile, or give the target itself.',
  );
}

/** A profile stands for the target options that were not given. */
export function addProfileOption(command: Command): void {
  const option = new Option('--profile <name>', 'a saved connection; options given beside it win');
  command.addOption(option).hook('preAction', async () => {
    const { profile, module } = command.opts<{ profile?: string; module?: string }>();
    if (profile === undefined) return;
    warn(await settingsWarning());
    const savedProfile = await findProfile(dataFolder(), profile);
    if (module !== undefined) refuseOtherModule({ savedProfile }, module);
    command.setOptionValue('savedProfile', savedProfile);
    // A command that takes several ports collects them with its option's parser.
    const portOption = command.options.find(({ long }) => long === '--port');
    const { port, ...rest } = optionsOf(savedProfile.target);
    const values = { ...rest, port: port && (portOption?.parseArg?.<unknown>(port, undefined) ?? port) };
    for (const [key, value] of Object.entries(values)) {
      if (value !== undefined && command.getOptionValue(key) === undefined)
        command.setOptionValue(key, value);
    }
  });
}
