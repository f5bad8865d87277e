import { Option, type Command } from 'commander';
import { readEither } from '../../files/job-files.ts';
import { settingsWarning } from '../../system/settings.ts';
import { warn } from '../output.ts';

interface StudioOptions {
  readonly host?: 'browser' | 'electron';
  readonly open: boolean;
}

export function addStudio(program: Command): void {
  program
    .command('studio', { isDefault: true })
    .description('open the application (the default command)')
    .argument('[project]', 'a project or a job to open')
    .addOption(
      new Option('--host <host>', 'where it runs (default: Electron if it can)').choices([
        'browser',
        'electron',
      ]),
    )
    .option('--no-open', 'print the address and open no window')
    .action(async (projectPath: string | undefined, { host, open }: StudioOptions) => {
      // A wrong file is better refused here than in a window that nobody may be looking at.
      if (projectPath !== undefined) await readEither(projectPath);
      warn(await settingsWarning());
      const { launchStudio } = await import('../../hosts/launch.ts');
      await launchStudio({ host, projectPath, open });
    });
}
