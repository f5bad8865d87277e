import { getModule, msg, type Message, type ModuleSpec, type Picture } from '@vfd-studio/protocol';
import { withoutCursor } from '../draw/cursor.ts';
import { drawScene } from '../draw/scene.ts';
import { nearestBrightness, scenePercentAt } from '../draw/timeline/transitions.ts';
import type { Item } from '../model/items/kinds.ts';
import type { Project, Scene } from '../model/schema.ts';
import { DARK, LIT, rasterToPicture, type Raster } from '../raster/raster.ts';
import { withBrightness, type Dimmer } from './brightness.ts';
import type { Compiled, Sending } from './compiled.ts';
import type { ModuleDriver } from './driver.ts';

/** Compiles `screen`, which has all of the scene's items drawn in. Its `sending` may leave out what goes as pixels. */
export type ScreenCompiler = (scene: Scene, screen: Raster, project: Project, now: Date) => Compiled;

const twoLevelRaster = ({ width, height, dots }: Picture): Raster => ({
  width,
  height,
  inks: dots.map((dot) => (dot ? LIT : DARK)),
});

function whyPixels({ kind, sendAs }: Item, { model, glass }: ModuleSpec): Message {
  if (sendAs === 'pixels') return msg`You chose to send it as pixels.`;
  if (kind === 'scroll') return msg`The ${model} cannot scroll by itself, so a connected computer moves it.`;
  if (glass.cell) return msg`The ${model} shows only characters, so its dots take user characters.`;
  if (kind === 'text' || kind === 'clock')
    return msg`It has no whole character on the screen for the module to write.`;
  return msg`The ${model} cannot draw it by itself, so its dots are sent.`;
}

/**
 * The compiler of a module that has no boxes, which shows a scene as it starts, at its brightness. What moves
 * afterwards is the host player's work.
 */
export function drawnStill(dim: Dimmer, compile: ScreenCompiler): ModuleDriver['compileStill'] {
  return (project, scene, frameIndex, now) => {
    const { spec } = getModule(project.module);
    const drawn = drawScene(project, withoutCursor(scene), { frame: frameIndex, ms: 0, clock: now });
    const screen = spec.levels === 2 ? twoLevelRaster(rasterToPicture(drawn, 2)) : drawn;
    const compiled = compile(scene, screen, project, now);
    const percent = nearestBrightness(spec, scenePercentAt(scene, 0));
    const sendingOf = (item: Item): Sending =>
      compiled.sending?.get(item.id) ?? { as: 'pixels', why: whyPixels(item, spec) };
    return {
      ...compiled,
      steps: withBrightness(dim, compiled.steps, percent),
      still: percent === 100 ? compiled.still : undefined,
      sending: new Map(
        scene.items.filter(({ visible }) => visible).map((item) => [item.id, sendingOf(item)]),
      ),
    };
  };
}
