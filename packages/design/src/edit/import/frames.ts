import { type Message, type ModuleSpec } from '@vfd-studio/protocol';
import { drawScene } from '../../draw/scene.ts';
import { firstScene } from '../../model/find.ts';
import { rasterToPicture } from '../../raster/raster.ts';
import type { SourceImage } from '../../raster/source-image.ts';
import { projectFromImage, type PictureChoices } from './from-content.ts';
import type { StandaloneFrame } from './standalone.ts';

/** Each frame of an image at the module's size and levels, and what was decided for the user. */
export function framesFromImage(
  spec: ModuleSpec,
  image: SourceImage,
  choices?: PictureChoices,
): { frames: StandaloneFrame[]; notes: Message[] } {
  const { project, notes } = projectFromImage(spec.id, image, choices);
  const scene = firstScene(project);
  const frames = scene.frames.map(({ durationMs }, index) => ({
    picture: rasterToPicture(drawScene(project, scene, { frame: index, area: 'canvas' }), spec.levels),
    durationMs,
  }));
  return { frames, notes };
}
