import { getModule, type Picture } from '@vfd-studio/protocol';
import { drawScene } from '../draw/scene.ts';
import { textBoxLines } from '../draw/text-box.ts';
import { nearestBrightness, scenePercentAt } from '../draw/timeline/transitions.ts';
import { createTextLayer } from '../model/create.ts';
import { findScene } from '../model/find.ts';
import { clockText } from '../model/items/clock.ts';
import type { Item } from '../model/items/kinds.ts';
import type { Project, Scene } from '../model/schema.ts';
import { DARK, LIT, rasterToPicture, type Raster } from '../raster/raster.ts';
import { withBrightness, type Dimmer } from './brightness.ts';
import type { Compiled, Problem } from './compiled.ts';
import type { ModuleDriver } from './driver.ts';
import type { ShadedText } from './rom-text.ts';

/** Compiles dots and text layers. `screen` has the scene's elements drawn in, and their text is among the layers. */
export type FlatCompiler = (scene: Scene, screen: Raster, project: Project) => Compiled;

/** An element's text as layers that carry its id, where the module could write it as characters. */
function textOf(placed: Item, project: Project, now: Date): ShadedText[] {
  if (placed.sendAs === 'pixels' || (placed.kind !== 'textBox' && placed.kind !== 'clock')) return [];
  const line = (text: string, x = 0, y = 0): ShadedText => ({
    ...createTextLayer(placed.name, text, placed.font, { x: placed.x + x, y: placed.y + y }),
    id: placed.id,
    sendAs: 'rom',
  });
  if (placed.kind === 'clock') return [line(clockText(placed.format, now))];
  if (placed.size !== 'normal') return [];
  const level = getModule(project.module).spec.levels === 2 ? LIT : placed.level;
  return textBoxLines(placed, project.fonts).lines.flatMap(({ text, cells: [first] }) =>
    first ? { ...line(text, first.x, first.y), reverse: placed.style === 'reverse', level } : [],
  );
}

/** Problems that `layoutProblems` already finds for an element, so they are dropped for its stand-in layers. */
const SAID_BY_LAYOUT = ['rom-text-covered', 'rom-text-off-grid', 'font-not-in-rom'];

/** A problem of the layer that stood in for an element, turned into one of that element. */
function ofElement(scene: Scene, problem: Problem): Problem[] {
  const { itemId: itemId, fix, ...wording } = problem;
  if (!scene.elements.some(({ id }) => id === itemId)) return [problem];
  if (SAID_BY_LAYOUT.includes(problem.code)) return [];
  const change = problem.code === 'no-reverse-in-rom' ? { style: 'normal' } : { sendAs: 'pixels' };
  const apply = (draft: Project): void => {
    Object.assign(findScene(draft, scene.id)?.elements.find(({ id }) => id === itemId) ?? {}, change);
  };
  return [{ ...wording, itemId, ...(fix && { fix: { label: fix.label, apply } }) }];
}

/** Drops repeats: each line of a text box can raise the same problem. */
const isFirstOfItsKind = (problem: Problem, index: number, all: readonly Problem[]): boolean =>
  all.findIndex(
    ({ itemId, message }) => itemId === problem.itemId && message.text === problem.message.text,
  ) === index || problem.itemId === undefined;

const twoLevelRaster = ({ width, height, dots }: Picture): Raster => ({
  width,
  height,
  inks: dots.map((dot) => (dot ? LIT : DARK)),
});

/**
 * The compiler of a module that has no boxes, which shows a scene as it starts, at its brightness. What moves
 * afterwards is the host player's work.
 */
export function withDrawnElements(dim: Dimmer, compile: FlatCompiler): ModuleDriver['compileStill'] {
  return (project, scene, frameIndex, now) => {
    const { spec } = getModule(project.module);
    const drawn = drawScene(project, scene, { frame: frameIndex, ms: 0, clock: now });
    const screen = spec.levels === 2 ? twoLevelRaster(rasterToPicture(drawn, 2)) : drawn;
    const texts = scene.elements.flatMap((placed) => textOf(placed, project, now));
    const compiled = compile({ ...scene, layers: [...scene.layers, ...texts] }, screen, project);
    const percent = nearestBrightness(spec, scenePercentAt(scene, 0));
    return {
      ...compiled,
      steps: withBrightness(dim, compiled.steps, percent),
      still: percent === 100 ? compiled.still : undefined,
      problems: compiled.problems.flatMap((problem) => ofElement(scene, problem)).filter(isFirstOfItsKind),
    };
  };
}
