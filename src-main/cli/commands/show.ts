import { projectFromImage, projectFromText, type Project } from '@vfd-studio/design';
import { getModule, VfdError } from '@vfd-studio/protocol';
import { Option, type Command } from 'commander';
import { readPictureFile } from '../../files/pictures.ts';
import { deliver } from '../deliver.ts';
import { jsonOption, moduleOption, refuseOverwriting } from '../options.ts';
import { note, type ReportOptions } from '../output.ts';
import { stepsToSend } from '../problems.ts';
import { addTargetOptions, chooseTarget, type TargetOptions } from '../target.ts';

interface ShowOptions extends TargetOptions, ReportOptions {
  readonly module: string;
  readonly text?: string;
  readonly font?: string;
  readonly invert?: boolean;
}

async function projectToShow(image: string | undefined, options: ShowOptions): Promise<Project> {
  const { module, text, font, invert = false } = options;
  if (image === undefined && text !== undefined) return projectFromText(module, text, font);
  if (image === undefined || text !== undefined) {
    const cause = image === undefined ? 'There is nothing to show.' : 'Both a picture and a text were given.';
    throw new VfdError('input', cause, 'Give either a picture or --text TEXT.');
  }
  if (font !== undefined) throw new VfdError('input', '--font is for --text.', 'Leave it out for a picture.');
  const { project, notes } = projectFromImage(module, await readPictureFile(image), { invert });
  note(...notes);
  return project;
}

export function addShow(program: Command): void {
  const command = program
    .command('show')
    .description('show one picture or text, whatever was on the screen')
    .argument('[image]', 'a picture; light is lit')
    .addOption(moduleOption())
    .addOption(new Option('--invert', "light the picture's dark parts").conflicts('text'))
    .option('--text <text>', 'show this text, not a picture')
    .option('--font <id>', "the text's font")
    .addOption(jsonOption());
  addTargetOptions(command).action(async (image: string | undefined, options: ShowOptions) => {
    const project = await projectToShow(image, options);
    const target = chooseTarget(options);
    await refuseOverwriting(image, options.output);
    await deliver(getModule(options.module), stepsToSend(image ?? 'The text', project), target, options);
  });
}
