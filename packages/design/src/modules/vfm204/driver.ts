import { msg, vfm204, vfm204Cells, type Step, type Vfm204Command } from '@vfd-studio/protocol';
import { createDimmer } from '../../compile/brightness.ts';
import type { Problem } from '../../compile/compiled.ts';
import { drawnStill } from '../../compile/drawn-still.ts';
import type { ModuleDriver } from '../../compile/driver.ts';
import { changing } from '../../compile/problems/fixes.ts';
import {
  fallbacksOf,
  isRomGlyph,
  splitRomText,
  type Fallback,
  type PlacedCharacter,
  type RomCode,
} from '../../compile/rom-text.ts';
import { allocateUserCharacters, type UserCharacter } from '../../compile/user-characters/allocate.ts';
import { cgRamRows } from '../../compile/user-characters/glyphs.ts';
import { assignmentProblems, slotUse } from '../../compile/user-characters/problems.ts';
import { sceneCursor } from '../../draw/cursor.ts';
import { drawItem, instantOf, itemBounds } from '../../draw/items.ts';
import { createDrawing } from '../../model/create.ts';
import { findScene } from '../../model/find.ts';
import type { Item } from '../../model/items/kinds.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { blendInto } from '../../raster/blend.ts';
import {
  createRaster,
  cropRaster,
  DARK,
  LIT,
  rasterToPicture,
  rasterToRows,
  type Rect,
  type Size,
} from '../../raster/raster.ts';
import { fillRect, meet } from '../../raster/rect.ts';
import { createCellPlanner, cursorCell } from './cell-planner.ts';
import { writeFirmware } from './firmware.ts';
import { vfm204Kit } from './hardware.ts';

const { spec } = vfm204;
const { userCharacters } = vfm204Cells;
const SPACE = 0x20;

/** The two codes of a voiced katakana travel as one number, the kana in its high byte. */
const romCode: RomCode = ({ character, reverse }) =>
  reverse ? undefined : vfm204Cells.codesOf(character)?.reduce((pair, code) => (pair << 8) | code);

const unpack = (pair: number): number[] => (pair > 0xff ? [pair >> 8, pair & 0xff] : [pair]);

/** Here a character that the ROM lacks is a user character, and more pixels would only need more of those. */
const explain = (lacking: readonly PlacedCharacter[]): Fallback[] =>
  fallbacksOf(lacking.filter(isRomGlyph), (names, { item, reverse }) =>
    reverse
      ? {
          code: 'no-reverse-in-rom',
          message: msg`The module cannot reverse text, so each different character of "${item.name}" takes a user character.`,
          remedy: msg`Turn reverse off.`,
          fix: (_, scene) => changing(scene, item, msg`Turn reverse off`, { style: 'normal' }),
        }
      : {
          code: 'not-in-rom',
          message: msg`The ROM has no ${names}, so "${item.name}" sends that as user characters.`,
          remedy: msg`Nothing needs changing while the scene stays within ${userCharacters} user characters.`,
          fix: (_, scene) => changing(scene, item, msg`Send automatically`, { sendAs: 'auto' }),
        },
  );

/** The fix frees the slots that were assigned by hand and do not show, if that makes room. */
function tooManyShapes(scene: Scene, needed: number, idle: readonly UserCharacter[]): Problem {
  const problem: Problem = {
    code: 'too-many-user-characters',
    severity: 'error',
    message: msg`"${scene.name}" needs ${needed} user characters, but the ${spec.model} has ${userCharacters}.`,
    remedy: msg`Send text as ROM characters on the cells, and draw in fewer 5×8 cells. Blank, full and repeated cells are free.`,
    sceneId: scene.id,
  };
  const freed = idle.slice(0, needed - userCharacters);
  if (needed - freed.length > userCharacters) return problem;
  const apply = ({ userCharacters: settings }: Project): void => {
    settings.assigned = settings.assigned.filter(
      ({ size, code }) => !freed.some((one) => one.size.id === size && one.code === code),
    );
  };
  return { ...problem, fix: { label: msg`Free unused slots`, apply } };
}

/**
 * Takes the dots of the cells that got no slot off the screen, with an erasing drawing on top. What it touches stops
 * insisting on characters, since a blanked cell is not the character that was typed.
 */
function blankCells(scene: Scene, cells: readonly Rect[]): Problem['fix'] {
  const mask = createRaster(spec.width, spec.height);
  for (const cell of cells) fillRect(mask, cell, LIT);
  const apply = (draft: Project): void => {
    const items = findScene(draft, scene.id)?.items ?? [];
    for (const item of items.filter(({ sendAs }) => sendAs === 'module')) {
      if (cells.some((cell) => meet(cell, itemBounds(draft, item)))) item.sendAs = 'auto';
    }
    const cels = scene.frames.map(() => rasterToRows(mask));
    items.push({ ...createDrawing('Cells without a slot'), blend: 'erase', cels });
  };
  return { label: msg`Blank the cells without a slot`, apply };
}

/** The topmost item that lights a dot in one of these cells. */
function itemIn(project: Project, scene: Scene, cells: readonly Rect[], clock: Date): Item | undefined {
  return scene.items.findLast((item) => {
    if (!item.visible) return false;
    const dots = createRaster(spec.width, spec.height, DARK);
    blendInto(dots, drawItem(project, item, instantOf(scene, { clock })), item, 'normal');
    return cells.some((cell) => cropRaster(dots, cell).inks.some((ink) => ink > DARK));
  });
}

function define({ code, glyph }: UserCharacter): Step<Vfm204Command>[] {
  return [
    { command: { name: 'setCgRamAddress', address: code * glyph.height } },
    ...cgRamRows(glyph).map((data): Step<Vfm204Command> => ({ command: { name: 'writeData', data } })),
  ];
}

function cellAt(index: number, { width, height }: Size): Rect {
  const columns = spec.width / width;
  return { x: (index % columns) * width, y: Math.floor(index / columns) * height, width, height };
}

const dim = createDimmer<Vfm204Command>(spec, (percent) => [
  { name: 'setFunction', busWidth: 8, lines: 2, percent },
]);

const compileStill = drawnStill(dim, (scene, screen, project, now) => {
  const text = splitRomText(project, scene, screen, now, romCode, explain);
  const picture = rasterToPicture(text.rest, spec.levels);
  const cells = vfm204Cells.fromPicture(picture);
  for (const { x, y, font, codes } of text.runs) {
    const start = ((y / font.height) * spec.width + x) / font.width;
    codes.flatMap(unpack).forEach((code, index) => (cells[start + index] = code));
  }

  const size = spec.userCharacters?.sizes[0];
  const drawn = cells.flatMap((cell, index) => {
    if (typeof cell === 'number' || !size) return [];
    const area = cellAt(index, size);
    return { index, area, size, glyph: rasterToPicture(cropRaster(text.rest, area), spec.levels) };
  });
  // The module can show dots in no other way, so they take slots whatever `automatic` says.
  const settings = { ...project.userCharacters, automatic: true };
  const allocation = allocateUserCharacters(drawn, project.fonts, settings, spec);
  const { characters, codes, leftOut } = allocation;
  for (const cell of drawn) cells[cell.index] = codes.get(cell) ?? SPACE;

  const problems = [...text.problems, ...assignmentProblems(allocation, spec)];
  const memory = slotUse(allocation, spec);
  if (leftOut.length > 0) {
    const shown = new Set(codes.values());
    const problem = tooManyShapes(
      scene,
      memory[0]?.used ?? 0,
      characters.filter(({ code }) => !shown.has(code)),
    );
    const areas = leftOut.map(({ area }) => area);
    const cause = itemIn(project, scene, areas, now);
    problems.push({ ...(cause && { itemId: cause.id }), fix: blankCells(scene, areas), ...problem });
  }
  const cursor = sceneCursor(project, scene);
  const steps = vfm204Cells.createPlanner().next(cells, cursor && cursorCell(cursor));
  const firstWrite = steps.findIndex(({ command }) => command.name === 'setDdRamAddress');
  // A planner that is given only dots would overwrite the slots that were assigned by hand.
  const onlyDots =
    text.runs.length + leftOut.length === 0 && !cursor && !characters.some(({ assignment }) => assignment);
  return {
    steps: steps.toSpliced(firstWrite < 0 ? steps.length : firstWrite, 0, ...characters.flatMap(define)),
    still: onlyDots ? picture : undefined,
    problems,
    memory,
    sending: text.sending,
    userCharacters: characters,
  };
});

export const vfm204Driver: ModuleDriver = {
  compileStill,
  dim,
  hardware: vfm204Kit,
  createPlanner: createCellPlanner,
  writeFirmware,
};
