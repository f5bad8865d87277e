import { withFieldValues } from '@vfd-studio/design/compile';
import { EXPORTERS, exportProject, getExporter, type ExportValues } from '@vfd-studio/design/output';
import { Option, type Command } from 'commander';
import { writeExportFolder } from '../../files/export-folder.ts';
import { readProjectFile } from '../../files/project-files.ts';
import { writeAtomically } from '../../system/disk.ts';
import { setOption, type FieldOptions } from '../fields.ts';
import { jsonOption, refuseOverwriting } from '../options.ts';
import { count, note, printResult, type PrintOptions } from '../output.ts';

interface ExportOptions extends PrintOptions, FieldOptions {
  readonly format: string;
  readonly output: string;
}

/** Every exporter's options as flags, by id. Exporters that share an id share the flag. */
function exporterFlags(): Map<string, Option> {
  const flags = new Map<string, Option>();
  for (const { id, help, isFlag } of EXPORTERS.flatMap(({ options }) => options)) {
    if (!flags.has(id)) flags.set(id, new Option(isFlag ? `--${id}` : `--${id} <value>`, help));
  }
  return flags;
}

function formatList(): string {
  const width = Math.max(...EXPORTERS.map(({ id }) => id.length)) + 2;
  const lines = EXPORTERS.flatMap(({ id, description, options }) => [
    `  ${id.padEnd(width)}${description}`,
    `  ${''.padEnd(width)}${options.map((option) => `--${option.id}`).join(' ')}`,
  ]);
  return ['', 'Formats:', ...lines].join('\n');
}

export function addExport(program: Command): void {
  const flags = exporterFlags();
  const command = program
    .command('export')
    .description('write a design, a scene or a font as a picture, a header, a program or a library')
    .argument('<project>', 'a project file')
    .requiredOption('--format <format>', 'one of the formats below')
    .requiredOption('-o, --output <path>', 'the file to write; for c-library a folder, or NAME.zip')
    .addOption(setOption())
    .addOption(jsonOption())
    .addHelpText('after', formatList());
  for (const flag of flags.values()) command.addOption(flag);

  const askedValues = (): ExportValues =>
    Object.fromEntries(
      [...flags].map(([id, flag]) => {
        const value = command.getOptionValue(flag.attributeName()) as string | true | undefined;
        return [id, value === true ? 'yes' : value];
      }),
    );

  command.action(async (path: string, options: ExportOptions) => {
    const exporter = getExporter(options.format);
    const designed = await readProjectFile(path);
    const project =
      exporter.keepsFields && !options.set ? designed : withFieldValues(designed, options.set ?? {});
    await refuseOverwriting(path, options.output);
    const { bytes, folder, notes } = exportProject(project, exporter, askedValues());
    if (folder && !/\.zip$/i.test(options.output)) {
      const { files, size, kept } = await writeExportFolder(options.output, folder);
      const all = [
        ...notes,
        ...kept.map((name) => `${name} is left as it is, since it holds your own text.`),
      ];
      note(...all);
      return printResult(
        options,
        { format: exporter.id, path: options.output, bytes: size, files, notes: all },
        [`Wrote ${count(files.length, 'file')} to ${options.output}`],
      );
    }
    await writeAtomically(options.output, bytes);
    note(...notes);
    printResult(options, { format: exporter.id, path: options.output, bytes: bytes.length, notes }, [
      `Wrote ${count(bytes.length, 'byte')} to ${options.output}`,
    ]);
  });
}
