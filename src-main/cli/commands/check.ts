import { allFields, withFieldValues, type Problem } from '@vfd-studio/design/compile';
import { findItem, quoteValue, typeOf, type Field, type Project } from '@vfd-studio/design/model';
import { checkProject, jobSteps, type Job } from '@vfd-studio/design/output';
import { encodeSteps, getModule, getWire } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import { readEither } from '../../files/job-files.ts';
import { setOption, type FieldOptions } from '../fields.ts';
import { jsonOption } from '../options.ts';
import { count, printResult, type PrintOptions } from '../output.ts';
import { problemLines, refuseErrors } from '../problems.ts';

/** Reading it has proved it whole. Values, if there are any, are checked as a unit's would be. */
function checkJob(path: string, job: Job, options: PrintOptions & FieldOptions): void {
  const { name, checksum, warnings } = job;
  const module = getModule(job.module);
  const steps = options.set ? jobSteps(job, { fields: options.set }) : job.steps;
  const bytes = encodeSteps(getWire(module), steps).length;
  const fields = job.fields.map((field) => field.name);
  printResult(options, { name, module: job.module, checksum, bytes, fields, warnings }, [
    `${path}: an undamaged job for the ${module.spec.model}, ${count(bytes, 'byte')} to send`,
    `Name: ${name}`,
    `Checksum: ${checksum}`,
    ...(fields.length > 0 ? [`Fields: ${fields.join(', ')}`] : []),
    ...warnings.map((warning) => `warning: ${warning}`),
  ]);
}

/** For scripts, an item's id is also given under the key of the list that held it in format version 1. */
function olderId(project: Project, { sceneId = '', itemId }: Problem): object {
  const item = findItem(project, sceneId, itemId);
  const wasLayer = item?.kind === 'drawing' || (item?.kind === 'text' && !item.box);
  return { [wasLayer ? 'layerId' : 'elementId']: itemId };
}

const fieldData = (field: Field): object => ({
  name: field.name,
  type: typeOf(field),
  sample: field.sample,
  ...('min' in field && { min: field.min, max: field.max }),
});

function fieldLine(field: Field): string {
  const range = 'min' in field ? ` from ${field.min} to ${field.max}` : '';
  return `Field ${field.name}: ${typeOf(field)}${range}, sample ${quoteValue(field.sample)}`;
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description("list a project's problems and its memory budget, or prove a job whole")
    .argument('<project>', 'a project or a job file')
    .addOption(setOption())
    .addOption(jsonOption())
    .action(async (path: string, options: PrintOptions & FieldOptions) => {
      const { job, project: designed } = await readEither(path);
      if (job) return checkJob(path, job, options);
      // A field that is given no value is checked at its sample and its extremes.
      const project = options.set ? withFieldValues(designed, options.set) : designed;
      const module = getModule(project.module);
      const { steps, problems, memory } = checkProject(project, Object.keys(options.set ?? {}));
      const fields = allFields(designed);
      const bytes = encodeSteps(getWire(module), steps).length;
      const data = {
        module: module.spec.id,
        bytes,
        problems: problems.map((problem) => ({
          ...problem,
          ...olderId(project, problem),
          fix: problem.fix?.label,
        })),
        memory,
        fields: fields.map(fieldData),
      };
      printResult(options, data, [
        `${path}: ${module.spec.model}, ${count(bytes, 'byte')} to send, ${count(problems.length, 'problem')}`,
        ...problemLines(problems),
        ...fields.map(fieldLine),
        ...memory.map(({ title, used, capacity, unit }) => `${title}: ${used} of ${capacity} ${unit}`),
      ]);
      refuseErrors(path, problems);
    });
}
