import { vfm204, vfm204Cells, type RomFontSpec } from '@vfd-studio/protocol';
import type { TextCell } from '../../fonts/typeset.ts';
import type { Scene } from '../../project/schema.ts';
import { rasterToPicture } from '../../raster/compose.ts';
import type { Problem, SceneCompiler } from '../compiled.ts';
import { layerProblem } from '../problems.ts';
import { splitRomText } from '../rom-text.ts';

const { spec } = vfm204;
const { userCharacters } = vfm204Cells;
const SPACE = 0x20;

/** The two codes of a voiced katakana travel as one number, the kana in its high byte. */
function romCode(cell: TextCell, _font: RomFontSpec, reverse: boolean): number | undefined {
  return reverse
    ? undefined
    : vfm204Cells.codesOf(cell.character)?.reduce((pair, code) => (pair << 8) | code);
}

const unpack = (pair: number): number[] => (pair > 0xff ? [pair >> 8, pair & 0xff] : [pair]);

/** Here a character that the ROM lacks is a user character, and more pixels would only need more of those. */
function forCells(scene: Scene, problem: Problem): Problem {
  const layer = scene.layers.find(({ id }) => id === problem.layerId);
  if (layer?.kind !== 'text' || problem.code !== 'not-in-rom') return problem;
  if (!layer.reverse) {
    const message = problem.message.replace('as pixels', 'as user characters');
    const remedy = `Nothing needs changing while the scene stays within ${userCharacters} user characters.`;
    return layerProblem(scene, layer, { code: problem.code, severity: 'warning', message, remedy });
  }
  const message = `The module cannot reverse text, so each different character of "${layer.name}" takes a user character.`;
  const wording = {
    code: 'no-reverse-in-rom',
    severity: 'warning',
    message,
    remedy: 'Turn reverse off.',
  } as const;
  return layerProblem(scene, layer, wording, { label: 'Turn reverse off', change: { reverse: false } });
}

function tooManyShapes(scene: Scene, needed: number): Problem {
  return {
    code: 'too-many-user-characters',
    severity: 'error',
    message: `"${scene.name}" needs ${needed} user characters, but the ${spec.model} has ${userCharacters}.`,
    remedy:
      'Send text as ROM characters on the cells, and draw in fewer 5×8 cells. Blank, full and repeated cells are free.',
    sceneId: scene.id,
  };
}

export const compileVfm204: SceneCompiler = (scene, screen, { fonts }) => {
  const text = splitRomText(scene, screen, spec, romCode, fonts);
  const picture = rasterToPicture(text.rest, spec.levels);
  const cells = vfm204Cells.fromPicture(picture);
  for (const { x, y, font, codes } of text.runs) {
    const start = ((y / font.height) * spec.width + x) / font.width;
    codes.flatMap(unpack).forEach((code, index) => (cells[start + index] = code));
  }

  const shapes = vfm204Cells.shapesOf(cells);
  const leftOut = new Set<unknown>(shapes.slice(userCharacters));
  const problems = text.problems.map((problem) => forCells(scene, problem));
  if (leftOut.size > 0) problems.push(tooManyShapes(scene, shapes.length));
  return {
    steps: vfm204Cells.createPlanner().next(cells.map((cell) => (leftOut.has(cell) ? SPACE : cell))),
    still: text.runs.length === 0 && leftOut.size === 0 ? picture : undefined,
    problems,
    memory: [{ title: 'User characters', used: shapes.length, capacity: userCharacters, unit: 'characters' }],
  };
};
