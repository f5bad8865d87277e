import { withFieldValues } from '@vfd-studio/design/compile';
import { createJob, jobSteps } from '@vfd-studio/design/output';
import { getModule, VfdError } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import { readEither } from '../../files/job-files.ts';
import { fieldRules } from '../../production/job-work.ts';
import { nothingGiven } from '../../production/ledger.ts';
import { createSupply } from '../../production/unit-supply.ts';
import { deliver } from '../deliver.ts';
import { flashBatch } from '../flash/batch.ts';
import {
  addBatchOptions,
  chooseTargets,
  refuseIdleOptions,
  withSources,
  type FlashOptions,
} from '../flash/options.ts';
import { jsonOption, refuseOverwriting } from '../options.ts';
import { stepsToSend } from '../problems.ts';
import { refuseOtherModule } from '../profile-option.ts';
import { addTargetOptions, chooseTarget } from '../target.ts';

/** Judges the whole table and sends the first unit's values. It neither reads nor writes the log. */
async function dryRun(path: string, options: FlashOptions): Promise<void> {
  const target = chooseTarget({ ...options, port: options.port?.[0] });
  const { watch, retry, log, operator, byEye, otherJobs } = options;
  const [stray] =
    Object.entries({ watch, retry, log, operator, 'by-eye': byEye, 'other-jobs': otherJobs }).find(
      ([, value]) => value !== undefined,
    ) ?? [];
  if (stray) {
    throw new VfdError('input', `--${stray} does not suit a dry run.`, 'Leave it out, or name a device.');
  }
  const { job, project } = await readEither(path);
  refuseOtherModule(options, (project ?? job).module);
  await refuseOverwriting(path, options.output);
  await refuseOverwriting(options.csv, options.output);
  let fields = options.set ?? {};
  if (options.counter || options.csv !== undefined || options.unique || options.notUnique) {
    const { fieldNames, uniqueNames, optionalNames, typedFields, check } = fieldRules(project ?? job.project);
    const supply = await withSources(options, (sources) =>
      createSupply(fieldNames, sources, uniqueNames, optionalNames, typedFields),
    );
    supply.judge(check);
    fields = supply.take(nothingGiven(), 1)[0] ?? {};
  }
  const steps = project
    ? stepsToSend(path, withFieldValues(project, fields))
    : jobSteps(job, { fields, now: new Date() });
  await deliver(getModule((project ?? job).module), steps, target, options);
}

export function addFlash(program: Command): void {
  const command = program
    .command('flash')
    .description('upload a job or a project to one unit or several; --virtual and -o FILE are dry runs')
    .argument('<file>', 'a job or project file')
    .option('--yes', "agree to erasing the devices' flash")
    .addOption(jsonOption());
  addTargetOptions(addBatchOptions(command), { severalPorts: true });
  command.action(async (path: string, options: FlashOptions) => {
    refuseIdleOptions(options);
    if (options.virtual || options.output !== undefined) return dryRun(path, options);
    const targets = chooseTargets(options);
    const { job, project } = await readEither(path);
    refuseOtherModule(options, (project ?? job).module);
    await flashBatch(project ? createJob(project) : job, targets, options);
  });
}
