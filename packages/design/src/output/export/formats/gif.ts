import { getModule, msg } from '@vfd-studio/protocol';
import type { DesignView } from '../../../draw/timeline/design-at.ts';
import type { Project } from '../../../model/schema.ts';
import type { Size } from '../../../raster/raster.ts';
import type { Exporter, ExportValues } from '../exporter.ts';
import { momentsOf, sceneFilm, timelineFilm, type Film, type FilmMoment } from '../film.ts';
import { encodeGif, type GifFrame } from '../gif-file.ts';
import { chosenScene, filterOption, flagOption, scaleOption, sceneOrTimelineOption } from '../options.ts';
import { enlarged, errorNotes, glassPainter } from '../scene-pictures.ts';

/** Browsers play a delay of less than 20 ms as a tenth of a second. */
const LIMITS = { stepMs: 10, leastSteps: 2, mostMoments: 10_000 };

/** Turns dots into pixels of a palette. */
interface Look {
  readonly size: Size;
  readonly palette: number[];
  indicesOf(view: DesignView): Uint8Array;
}

const plainLook = ({ width, height }: Size, scale: number): Look => ({
  size: { width: width * scale, height: height * scale },
  palette: Array.from({ length: 256 }, (_, grey) => grey * 0x010101),
  indicesOf: ({ picture }) => enlarged(picture, scale).dots,
});

/** The width of one shade, in red, green and blue summed. Shades a quarter as wide would double a file's size. */
const SHADE = 12;

/** The glow's colours lie along one ramp, so brightness alone tells them apart. */
function glowingLook(project: Project, values: ExportValues): Look {
  const painter = glassPainter(project, values);
  const size = painter.geometry;
  const palette = new Array<number>(256).fill(0);
  // Each shade takes the colour that has come nearest to its middle.
  const misses = new Array<number>(256).fill(SHADE);
  const indices = new Uint8Array(size.width * size.height);
  function indicesOf({ picture, brightness }: DesignView): Uint8Array {
    const { rgba } = painter.paint(picture, brightness);
    const { x, y, width, height } = painter.repainted;
    for (let row = y; row < y + height; row++) {
      for (let at = row * size.width + x, end = at + width; at < end; at++) {
        const red = rgba[at * 4] ?? 0;
        const green = rgba[at * 4 + 1] ?? 0;
        const blue = rgba[at * 4 + 2] ?? 0;
        const sum = red + green + blue;
        const index = (indices[at] = Math.round(sum / SHADE));
        const miss = Math.abs(sum - index * SHADE);
        if (miss >= (misses[index] ?? 0)) continue;
        misses[index] = miss;
        palette[index] = (red << 16) | (green << 8) | blue;
      }
    }
    return indices;
  }
  return { size, palette, indicesOf };
}

function* framesOf(film: Film, moments: readonly FilmMoment[], look: Look): Generator<GifFrame> {
  let last: number | undefined;
  for (const { ms, steps } of moments) {
    const frame = film.frameAt?.(ms);
    yield { indices: look.indicesOf(film.viewAt(ms)), steps, standsApart: frame !== last };
    last = frame;
  }
}

export const gif: Exporter = {
  id: 'gif',
  label: msg`Animated GIF`,
  group: msg`Pictures`,
  description: msg`All that moves in a scene, or in the whole timeline.`,
  extension: '.gif',
  pictureType: 'image/gif',
  options: [
    sceneOrTimelineOption,
    flagOption('glow', msg`Glowing`, 'draw the glowing glass'),
    {
      ...scaleOption(1),
      field: (project, earlier) => scaleOption(earlier.glow === 'yes' ? 4 : 1).field(project, earlier),
    },
    filterOption,
  ],
  write(project, values) {
    const scene = values.scene === 'all' ? undefined : chosenScene(project, values);
    const isGlowing = values.glow === 'yes';
    const film = scene ? sceneFilm(project, scene, isGlowing) : timelineFilm(project, isGlowing);
    const { moments, isRounded } = momentsOf(film, LIMITS);
    const look = isGlowing
      ? glowingLook(project, values)
      : plainLook(scene ?? getModule(project.module).spec, Number(values.scale));
    const contents = encodeGif(look.size, framesOf(film, moments, look), look.palette, film.loops);
    const { scenes } = film.project;
    const notes = [
      ...(isRounded
        ? [msg`Times were rounded: a GIF has steps of 10 ms, and a frame lasts at least 20 ms.`]
        : []),
      ...(scenes.some(({ cues }) => cues.some(({ kind }) => kind === 'raw'))
        ? [msg`Raw commands are left out.`]
        : []),
      ...(isGlowing
        ? scenes.flatMap((one) => one.frames.flatMap((_, frame) => errorNotes(project, one, frame)))
        : []),
    ];
    return { subject: (scene ?? project).name, contents, notes };
  },
};
