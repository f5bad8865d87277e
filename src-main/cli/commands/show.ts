import { projectFromImage, projectFromText } from '@vfd-studio/design/edit';
import type { Project } from '@vfd-studio/design/model';
import { getModule, VfdError } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import { readPictureFile } from '../../files/pictures.ts';
import { deliver } from '../deliver.ts';
import { jsonOption, moduleOption, refuseOverwriting } from '../options.ts';
import { note, type PrintOptions } from '../output.ts';
import { addPictureOptions, arrayChoice, type PictureOptions } from '../picture-options.ts';
import { stepsToSend } from '../problems.ts';
import type { TargetOptions } from '../profile-option.ts';
import { addTargetOptions, chooseTarget } from '../target.ts';

interface ShowOptions extends TargetOptions, PrintOptions, PictureOptions {
  readonly module: string;
  readonly text?: string;
  readonly font?: string;
}

async function projectToShow(image: string | undefined, options: ShowOptions): Promise<Project> {
  const { module, text, font } = options;
  if (image === undefined && text !== undefined) return projectFromText(module, text, font);
  if (image === undefined || text !== undefined) {
    const cause = image === undefined ? 'There is nothing to show.' : 'Both a picture and a text were given.';
    throw new VfdError('input', cause, 'Give either a picture or --text TEXT.');
  }
  if (font !== undefined) throw new VfdError('input', '--font is for --text.', 'Leave it out for a picture.');
  const { project, notes } = projectFromImage(
    module,
    await readPictureFile(image, arrayChoice(options)),
    options,
  );
  note(...notes);
  return project;
}

export function addShow(program: Command): void {
  const command = program
    .command('show')
    .description('show one picture or text, whatever was on the screen')
    .argument('[image]', 'a picture; light is lit')
    .addOption(moduleOption())
    .option('--text <text>', 'show this text, not a picture')
    .option('--font <id>', "the text's font")
    .addOption(jsonOption());
  addPictureOptions(command);
  addTargetOptions(command).action(async (image: string | undefined, options: ShowOptions) => {
    const project = await projectToShow(image, options);
    const target = chooseTarget(options);
    await refuseOverwriting(image, options.output);
    await deliver(getModule(options.module), stepsToSend(image ?? 'The text', project), target, options);
  });
}
