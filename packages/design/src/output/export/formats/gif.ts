import { concatBytes, msg } from '@vfd-studio/protocol';
import { GifWriter } from 'omggif';
import type { GlowImage } from '../../../draw/glass/glow.ts';
import type { Scene } from '../../../model/schema.ts';
import type { Size } from '../../../raster/raster.ts';
import type { Exporter } from '../exporter.ts';
import { chosenScene, filterOption, flagOption, scaleOption, sceneOption } from '../options.ts';
import { canvasPicture, checkPixels, glowingScene } from '../scene-pictures.ts';

const TICK_MS = 10;
/** Browsers play a shorter delay as a tenth of a second. */
const LEAST_TICKS = 2;
const MOST_TICKS = 0xffff;
const GREYS = Array.from({ length: 256 }, (_, grey) => grey * 0x010101);

interface IndexedFrame {
  readonly indices: Uint8Array;
  readonly palette?: number[];
}

/** The glow's colours lie along one ramp, so brightness alone tells them apart. */
function indexGlow({ rgba }: GlowImage): IndexedFrame {
  const palette = new Array<number>(256).fill(0);
  const indices = new Uint8Array(rgba.length / 4);
  for (let i = 0; i < indices.length; i++) {
    const [red, green, blue] = [rgba[i * 4] ?? 0, rgba[i * 4 + 1] ?? 0, rgba[i * 4 + 2] ?? 0];
    const index = (indices[i] = Math.round((red + green + blue) / 3));
    palette[index] ||= (red << 16) | (green << 8) | blue;
  }
  return { indices, palette };
}

const ticksOf = (durationMs: number): number =>
  Math.min(Math.max(Math.round(durationMs / TICK_MS), LEAST_TICKS), MOST_TICKS);

function encodeGif(
  scene: Scene,
  { width, height }: Size,
  frameAt: (index: number) => IndexedFrame,
): Uint8Array {
  checkPixels({ width, height }, scene.frames.length);
  // A pixel takes at most one code of 12 bits; the rest is for headers and palettes.
  const buffer = new Uint8Array(width * height * 2 + 4096);
  const writer = new GifWriter(buffer, width, height, { loop: 0, palette: GREYS });
  const parts = scene.frames.map(({ durationMs }, index) => {
    const { indices, palette } = frameAt(index);
    // The writer's types ask for an array, but it only indexes it.
    const pixels = indices as unknown as number[];
    const end = writer.addFrame(0, 0, width, height, pixels, { delay: ticksOf(durationMs), palette });
    writer.setOutputBufferPosition(0);
    return buffer.slice(0, end);
  });
  return concatBytes([...parts, buffer.subarray(0, writer.end())]);
}

export const gif: Exporter = {
  id: 'gif',
  label: msg`Animated GIF`,
  group: msg`Pictures`,
  description: msg`All of a scene's frames with their durations, looping.`,
  extension: '.gif',
  pictureType: 'image/gif',
  options: [
    sceneOption,
    flagOption('glow', msg`Glowing`, 'draw the glowing glass'),
    {
      ...scaleOption(1),
      field: (project, earlier) => scaleOption(earlier.glow === 'yes' ? 4 : 1).field(project, earlier),
    },
    filterOption,
  ],
  write(project, values) {
    const scene = chosenScene(project, values);
    const scale = Number(values.scale);
    const glowing = values.glow === 'yes' ? glowingScene(project, scene, values) : undefined;
    const contents = glowing
      ? encodeGif(scene, glowing.size, (index) => indexGlow(glowing.paint(index)))
      : encodeGif(scene, { width: scene.width * scale, height: scene.height * scale }, (index) => ({
          indices: canvasPicture(project, scene, index, scale).dots,
        }));
    const rounded = scene.frames.some(({ durationMs }) => ticksOf(durationMs) * TICK_MS !== durationMs);
    const notes = rounded
      ? [msg`Durations were rounded: a GIF has steps of 10 ms, from 20 ms to 655 s.`]
      : [];
    return { subject: scene.name, contents, notes: [...notes, ...(glowing?.notes ?? [])] };
  },
};
