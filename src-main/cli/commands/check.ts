import { compileProject, withFieldValues } from '@vfd-studio/design';
import { encodeSteps, getModule, getWire } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import { readProjectFile } from '../../files/project-files.ts';
import { setOption, type FieldOptions } from '../fields.ts';
import { jsonOption } from '../options.ts';
import { count, report, type ReportOptions } from '../output.ts';
import { problemLines, refuseErrors } from '../problems.ts';

export function addCheck(program: Command): void {
  program
    .command('check')
    .description("list a project's problems and its memory budget")
    .argument('<project>', 'a project file')
    .addOption(setOption())
    .addOption(jsonOption())
    .action(async (path: string, options: ReportOptions & FieldOptions) => {
      const designed = await readProjectFile(path);
      // Without values, the samples are checked.
      const project = options.set ? withFieldValues(designed, options.set) : designed;
      const module = getModule(project.module);
      const { steps, problems, memory } = compileProject(project);
      const bytes = encodeSteps(getWire(module), steps).length;
      const data = {
        module: module.spec.id,
        bytes,
        problems: problems.map((problem) => ({ ...problem, fix: problem.fix?.label })),
        memory,
      };
      report(options, data, [
        `${path}: ${module.spec.model}, ${count(bytes, 'byte')} to send, ${count(problems.length, 'problem')}`,
        ...problemLines(problems),
        ...memory.map(({ title, used, capacity, unit }) => `${title}: ${used} of ${capacity} ${unit}`),
      ]);
      refuseErrors(path, problems);
    });
}
