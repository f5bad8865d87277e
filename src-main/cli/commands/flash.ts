import { withFieldValues } from '@vfd-studio/design';
import { getModule } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import { readProjectFile } from '../../files/project-files.ts';
import { deliver } from '../deliver.ts';
import { setOption, type FieldOptions } from '../fields.ts';
import { jsonOption, refuseOverwriting } from '../options.ts';
import type { ReportOptions } from '../output.ts';
import { stepsToSend } from '../problems.ts';
import { addTargetOptions, chooseTarget, type TargetOptions } from '../target.ts';

interface FlashOptions extends TargetOptions, ReportOptions, FieldOptions {
  readonly yes?: boolean;
}

export function addFlash(program: Command): void {
  const command = program
    .command('flash')
    .description('compile a project and upload it; -o FILE is a dry run')
    .argument('<project>', 'a project file')
    .option('--yes', "agree to erasing the device's flash")
    .addOption(setOption())
    .addOption(jsonOption());
  addTargetOptions(command).action(async (path: string, options: FlashOptions) => {
    const target = chooseTarget(options);
    const project = withFieldValues(await readProjectFile(path), options.set ?? {});
    await refuseOverwriting(path, options.output);
    await deliver(getModule(project.module), stepsToSend(path, project), target, options);
  });
}
