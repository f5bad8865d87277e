import { gp1212a02a, type Picture } from '@vfd-studio/protocol';
import { ownElements } from '../../../compile/problems/layout.ts';
import type { RomRun } from '../../../compile/rom-text.ts';
import { splitText, type SceneText } from '../../../compile/user-characters/scene-text.ts';
import { elementBounds } from '../../../draw/bounds.ts';
import { drawScene } from '../../../draw/scene.ts';
import type { Item } from '../../../model/items/kinds.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import {
  CLEAR,
  createRaster,
  DARK,
  rasterToPicture,
  type Raster,
  type Rect,
} from '../../../raster/raster.ts';
import { fillRect } from '../../../raster/rect.ts';
import { admit, codeInRom, spell, wantedBy, type Spelling, type Texted } from './codes.ts';

const { spec } = gp1212a02a;

/** What of a scene the module draws itself, and what is left to send as dots. */
export interface ScenePlan extends Omit<SceneText, 'rest'> {
  readonly own: readonly Item[];
  readonly spellings: readonly Spelling[];
  /** Where the module's own elements and ROM text lie. The dots are dark there. */
  readonly keep: readonly Rect[];
  dotsAt(ms: number, framesMs: number): Picture;
}

const isTexted = (placed: Item): placed is Texted =>
  placed.kind === 'textBox' || (placed.kind === 'scroll' && placed.source === 'text');

function runBounds({ x, y, font, codes }: RomRun): Rect {
  const cells = codes.reduce((sum, code) => sum + (code > 0xff ? 2 : 1), 0);
  return { x, y, width: cells * font.width, height: font.height };
}

/** The dots that never change, with the others transparent. A text layer goes as characters only where it is steady. */
function steadyScreen(project: Project, scene: Scene): Raster {
  if (!scene.layers.some((layer) => layer.kind === 'text' && layer.sendAs === 'rom'))
    return createRaster(0, 0);
  const shaped = { ...scene, elements: scene.elements.filter(({ kind }) => kind === 'shape') };
  const screen = drawScene(project, shaped);
  let ms = 0;
  for (const { durationMs } of scene.frames.slice(0, -1)) {
    const { inks } = drawScene(project, shaped, { ms: (ms += durationMs) });
    for (let at = 0; at < inks.length; at++) if (inks[at] !== screen.inks[at]) screen.inks[at] = CLEAR;
  }
  for (const placed of scene.elements) {
    if (placed.kind !== 'shape') fillRect(screen, elementBounds(placed, project.fonts), CLEAR);
  }
  return screen;
}

export function planScene(project: Project, scene: Scene, now?: Date): ScenePlan {
  const able = ownElements(project, scene).filter(({ kind }) => kind !== 'shape');
  const spelt = able.filter(isTexted).flatMap((placed) => spell(placed, project.fonts) ?? []);
  const { admitted, problems } = admit(project, scene, spelt);
  const own = able.filter((placed) => {
    if (placed.kind === 'clock') return spec.romFonts.some(({ id }) => id === placed.font);
    return !isTexted(placed) || admitted.some(({ element }) => element === placed);
  });
  const screen = steadyScreen(project, scene);
  const text = splitText(scene, screen, spec, project, codeInRom, admitted.flatMap(wantedBy));
  const keep = [...own.map((placed) => elementBounds(placed, project.fonts)), ...text.runs.map(runBounds)];
  const drawn = { ...scene, elements: scene.elements.filter((placed) => !own.includes(placed)) };
  function dotsAt(ms: number, framesMs: number): Picture {
    const dots = drawScene(project, drawn, { ms, framesMs, clock: now });
    for (const area of keep) fillRect(dots, area, DARK);
    return rasterToPicture(dots, spec.levels);
  }
  return { ...text, problems: [...problems, ...text.problems], own, spellings: admitted, keep, dotsAt };
}
