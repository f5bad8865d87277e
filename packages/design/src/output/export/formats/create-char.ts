import { msg, VfdError, type Message, type Picture } from '@vfd-studio/protocol';
import { formatCode } from '../../../compile/user-characters/assign.ts';
import { listCharacters } from '../../../fonts/import/characters.ts';
import { codeLabel } from '../../../model/code-label.ts';
import type { Project } from '../../../model/schema.ts';
import { fitGlyph } from '../../../model/text/fit-glyph.ts';
import { toPixelFont } from '../../../model/text/pixel-font.ts';
import { compileScene } from '../../compile.ts';
import type { Exporter, ExportOption, ExportValues } from '../exporter.ts';
import {
  choiceOf,
  chosenFont,
  chosenFontWords,
  chosenFrame,
  chosenScene,
  exportedCanvases,
  fontOption,
  frameOption,
  sceneOption,
} from '../options.ts';
import { exportedTime } from '../scene-pictures.ts';
import {
  cComment,
  distinctWords,
  hexByte,
  inLines,
  nameWord,
  sourceFile,
} from '../../../compile/source-text.ts';

const CELL = { width: 5, height: 8 } as const;
const SLOTS = 8;
const OF_SCENE = 'scene';

interface Characters {
  readonly subject: string;
  /** For identifiers. */
  readonly words: string;
  readonly characters: readonly { glyph: Picture; character?: string; code?: number }[];
  readonly notes: readonly Message[];
}

function ofScene(project: Project, values: ExportValues): Characters {
  const scene = chosenScene(project, values);
  const { userCharacters = [], problems } = compileScene(project, scene, chosenFrame(values), {
    now: exportedTime(),
  });
  const names = exportedCanvases(project).map(({ name }) => name);
  return {
    subject: scene.name,
    words: `${nameWord(project.name, 'project')}_${distinctWords(names, 'scene')[Number(values.scene) - 1]}`,
    characters: userCharacters,
    // An error can leave a character without a slot.
    notes: problems.filter(({ severity }) => severity === 'error').map(({ message }) => message),
  };
}

function ofFont(project: Project, values: ExportValues): Characters {
  const font = chosenFont(project, values);
  const characters = Object.keys(font.glyphs)
    .sort()
    .flatMap((character) => {
      const glyph = toPixelFont(font).glyph(character);
      return glyph ? { glyph, character } : [];
    });
  return { subject: font.name, words: `${chosenFontWords(project, values)}_font`, characters, notes: [] };
}

const sourceOption: ExportOption = {
  ...fontOption,
  label: msg`Characters`,
  field(project, earlier) {
    const fonts = fontOption.field(project, earlier);
    const scene = { value: OF_SCENE, label: msg`A scene's user characters` };
    return choiceOf([scene, ...(fonts?.kind === 'choice' ? fonts.choices : [])]);
  },
};

const forScene = (option: ExportOption): ExportOption => ({
  ...option,
  field: (project, earlier) => (earlier.font === OF_SCENE ? option.field(project, earlier) : undefined),
});

/** A byte a row, with the right dot in bit 0. */
const rowLines = ({ dots }: Picture): string[] =>
  inLines([...dots], CELL.width).map((row) => {
    const byte = row.reduce((bits, dot) => bits * 2 + Number(dot > 0), 0);
    return `  0x${hexByte(byte)}, ${cComment(row.map((dot) => (dot ? '#' : '.')).join(''))}`;
  });

export const createChar: Exporter = {
  id: 'create-char',
  label: msg`createChar arrays`,
  group: msg`Fonts`,
  description: msg`5×8 user characters and their calls, for Arduino's LiquidCrystal.`,
  extension: '.h',
  options: [sourceOption, forScene(sceneOption), forScene(frameOption)],
  write(project, values) {
    const { subject, words, characters, ...found } = (values.font === OF_SCENE ? ofScene : ofFont)(
      project,
      values,
    );
    const all = characters.map(({ glyph, character, code = 0 }) => ({
      cell: fitGlyph(glyph, CELL),
      title: character ?? formatCode(code),
      word: character ? codeLabel(character).replaceAll('+', '') : `cell ${code}`,
    }));
    const fitting = all.flatMap(({ cell, ...rest }, index) =>
      cell ? { cell, ...rest, code: characters[index]?.code } : [],
    );
    if (fitting.length === 0)
      throw new VfdError(
        'input',
        msg`"${subject}" has no user characters or glyphs that fit in 5×8 dots.`,
        msg`Assign user characters of that size, or choose a font that has such glyphs (--font).`,
      );
    // A module with this very memory has chosen the slots already, and the scene's text relies on them.
    const keepsCodes = fitting.every(({ code = SLOTS }) => code < SLOTS);
    const names = distinctWords(
      fitting.map(({ word }) => word),
      'char',
    ).map((word) => `vfd_${words}_${word}`);
    const macro = `VFD_${words.toUpperCase()}_CREATE_CHARS`;
    const contents = sourceFile([
      cComment(`The characters of "${subject}", exported by VFD Studio.`),
      cComment(
        `Call ${macro}(lcd) after lcd.begin(), set the cursor, and show one with lcd.write(byte(slot)).`,
      ),
      `#ifndef ${macro}`,
      '',
      '#include <stdint.h>',
      '',
      ...fitting.flatMap(({ cell, title }, index) => [
        cComment(title),
        // Neither const nor in flash, since that is how createChar takes it.
        `__attribute__((unused)) static uint8_t ${names[index]}[${CELL.height}] = {`,
        ...rowLines(cell),
        '};',
        '',
      ]),
      `#define ${macro}(lcd) do { \\`,
      ...fitting
        .slice(0, SLOTS)
        .map(({ code }, index) => `  (lcd).createChar(${keepsCodes ? code : index}, ${names[index]}); \\`),
      '} while (0)',
      '',
      '#endif',
    ]);
    const large = all.filter(({ cell }) => !cell).map(({ title }) => title);
    const uncalled = fitting.slice(SLOTS).map(({ title }) => title);
    const notes = [...found.notes];
    if (large.length > 0) notes.push(msg`Left out, as each has dots outside 5×8: ${listCharacters(large)}`);
    if (uncalled.length > 0)
      notes.push(
        msg`There are ${SLOTS} slots, so these have arrays but no calls: ${listCharacters(uncalled)}`,
      );
    return { subject, contents, notes };
  },
};
