import { Message, msg, VfdError, type Words } from '@vfd-studio/protocol';
import { FILTER_GLASSES } from '../../draw/glass/filter-glass.ts';
import { asScene } from '../../model/create.ts';
import { allCanvases, firstScene } from '../../model/find.ts';
import type { Font } from '../../model/font-schema.ts';
import type { Canvas, Project, Scene } from '../../model/schema.ts';
import type { ExportChoice, ExportField, ExportOption, ExportValues } from './exporter.ts';
import { distinctWords, nameWord } from '../../compile/source-text.ts';

/** The first choice is the initial one, unless another is named. */
export const choiceOf = (choices: readonly ExportChoice[], initial?: string): ExportField | undefined =>
  choices[0] && { kind: 'choice', choices, initial: initial ?? choices[0].value };

export const choicesById = (items: readonly { id: string; label: Words }[]): ExportChoice[] =>
  items.map(({ id, label }) => ({ value: id, label }));

/** Names can repeat, so scenes and fonts are chosen by their place, from 1. */
const numbered = (items: readonly { name: string }[]): ExportChoice[] =>
  items.map(({ name }, index) => ({ value: String(index + 1), label: name || msg`Unnamed ${index + 1}` }));

export const flagOption = (id: string, label: Message, help: string): ExportOption => ({
  id,
  label,
  help,
  isFlag: true,
  field: () => ({ kind: 'flag', initial: 'no' }),
});

/** The scenes and then the pictures, or the order that the project's first format gave them. */
export function exportedCanvases(project: Project): Canvas[] {
  const { exportOrder = [] } = project;
  const place = ({ id }: Canvas): number =>
    exportOrder.includes(id) ? exportOrder.indexOf(id) : exportOrder.length;
  return allCanvases(project).sort((a, b) => place(a) - place(b));
}

export const sceneOption: ExportOption = {
  id: 'scene',
  label: msg`Scene`,
  help: 'a scene or a picture, by its number from 1 or its name; for c and gif also "all"',
  field: (project) => choiceOf(numbered(exportedCanvases(project))),
};

export const scenesOption: ExportOption = {
  ...sceneOption,
  field: (project) =>
    choiceOf([{ value: 'all', label: msg`All scenes` }, ...numbered(exportedCanvases(project))]),
};

export const sceneOrTimelineOption: ExportOption = {
  ...sceneOption,
  field: (project) =>
    choiceOf([...numbered(exportedCanvases(project)), { value: 'all', label: msg`Whole timeline` }]),
};

/** A picture is exported as a scene with the default timing. */
export const chosenScene = (project: Project, { scene }: ExportValues): Scene =>
  asScene(exportedCanvases(project)[Number(scene) - 1] ?? firstScene(project));

export const frameOption: ExportOption = {
  id: 'frame',
  label: msg`Frame`,
  help: 'a frame, from 1',
  field: (project, earlier) => ({
    kind: 'number',
    min: 1,
    max: chosenScene(project, earlier).frames.length,
    initial: '1',
  }),
};

export const chosenFrame = ({ frame }: ExportValues): number => Number(frame) - 1;

export const fontOption: ExportOption = {
  id: 'font',
  label: msg`Font`,
  help: 'one of the project\'s fonts, by its number from 1 or its name; for create-char also "scene"',
  field: ({ fonts }) => choiceOf(numbered(fonts)),
};

export function chosenFont({ fonts }: Project, { font }: ExportValues): Font {
  const chosen = fonts[Number(font) - 1];
  if (chosen) return chosen;
  throw new VfdError('input', msg`This project has no font of its own.`, msg`Draw or import a font first.`);
}

/** The project's name and the font's, for identifiers. No two fonts of a project share them. */
export function chosenFontWords(project: Project, { font }: ExportValues): string {
  const names = project.fonts.map(({ name }) => name);
  return `${nameWord(project.name, 'project')}_${distinctWords(names, 'font')[Number(font) - 1]}`;
}

export const scaleOption = (initial: number, min = 1): ExportOption => ({
  id: 'scale',
  label: msg`Scale`,
  help: 'the pixels from one dot to the next',
  field: (_, { glow }) => ({ kind: 'number', min: glow === 'yes' ? 2 : min, max: 16, initial: `${initial}` }),
});

export const filterOption: ExportOption = {
  id: 'filter',
  label: msg`Filter glass`,
  help: 'the filter in front of a glowing picture',
  field: (_, { glow }) => (glow === 'no' ? undefined : choiceOf(choicesById(FILTER_GLASSES))),
};
