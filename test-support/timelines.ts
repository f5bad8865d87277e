import {
  centredDrawing,
  createCanvas,
  createItem,
  createProject,
  createScene,
  TRANSITIONS,
  type Canvas,
  type Project,
  type Scene,
} from '@vfd-studio/design/model';
import { BLENDS, createRaster, LIT, rasterToRows, type Raster, type Size } from '@vfd-studio/design/raster';
import fc from 'fast-check';
import { anyShape, between, showing } from './item-arbitraries.ts';

const SCREEN = { width: 256, height: 64 };

/** Dots that no compiler can make smaller. */
export function noise(width: number, height: number, seed: number): Raster {
  const raster = createRaster(width, height);
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  for (let at = 0; at < raster.inks.length; at++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    raster.inks[at] = state < 0 ? LIT : 0;
  }
  return raster;
}

const tenths = (min: number, max: number): fc.Arbitrary<number> => between(min, max).map((n) => n * 100);
const sometimes = <T>(one: fc.Arbitrary<T>): fc.Arbitrary<T[]> => fc.array(one, { maxLength: 1 });
const words = fc.constantFrom('Open', 'ｶﾌｪ 24', '営業中', 'A');
const style = fc.constantFrom('normal', 'reverse', 'blink');
const sendAs = fc.constantFrom('auto', 'module', 'pixels');

function artwork(size: Size): fc.Arbitrary<Pick<Scene, 'frames' | 'items'>> {
  const frames = fc.array(fc.tuple(between(1, 6), tenths(1, 4)), { minLength: 1, maxLength: 3 });
  return frames.map((all) => ({
    frames: all.map(([, durationMs]) => ({ durationMs })),
    items: [
      centredDrawing(
        'Noise',
        all.map(([seed]) => rasterToRows(noise(size.width, size.height, seed))),
        size,
      ),
    ],
  }));
}

const picture = (id: string, size: Size): fc.Arbitrary<Canvas> =>
  artwork(size).map((drawn) => ({ ...createCanvas(id, size), ...drawn, id }));

// Each of the module's own means keeps to its own part of the screen.
const textBox = fc
  .record({ x: between(0, 20), y: fc.constantFrom(0, 4, 8), text: words, style })
  .map((box) =>
    createItem('text', { name: 'Text', font: '8x16', box: { columns: 8, lines: 1 }, opaque: true, ...box }),
  );
const bitmapBox = fc
  .record({ x: between(100, 140), y: fc.constantFrom(0, 8), sendAs, style })
  .map((box) => ({ ...box, style: box.sendAs === 'pixels' ? 'normal' : box.style }))
  .map((box) => createItem('picture', { name: 'Logo', width: 24, height: 16, pictureId: 'logo', ...box }));
const clock = fc
  .constantFrom('24h', '12h-day')
  .map((format) => createItem('clock', { name: 'Clock', x: 170, y: 0, font: '6x8', format }));
const scroll = fc
  .record({
    width: between(20, 120),
    source: fc.constantFrom('text', 'data', 'flash'),
    text: words,
    msPerDot: fc.constantFrom(20, 40, 60),
    passes: between(0, 2),
    gapMs: tenths(0, 3),
  })
  .map((rest) =>
    createItem('scroll', {
      name: 'News',
      x: 8,
      y: 48,
      height: 16,
      font: '8x16',
      pictureId: 'strip',
      ...rest,
    }),
  );
const romText = words.map((text) =>
  createItem('text', { name: 'ROM', text, font: '8x16', x: 150, y: 32, opaque: true }),
);

/** Items that may lie over or under any other. */
const anywhere = {
  ...showing,
  name: fc.constant('Loose'),
  x: between(-8, 250),
  y: between(-1, 15).map((n) => n * 4),
};
const loose = fc.oneof(
  fc
    .record({
      ...anywhere,
      cels: fc.array(
        between(1, 6).map((seed) => rasterToRows(noise(20, 10, seed))),
        { minLength: 1, maxLength: 3 },
      ),
      blend: fc.constantFrom(...BLENDS),
    })
    .map((fields) => createItem('drawing', fields)),
  fc
    .record({ ...anywhere, text: words, style, sendAs, opaque: fc.boolean() })
    .map((fields) => createItem('text', { ...fields, font: '8x16' })),
  anyShape(fc.record({ ...anywhere, width: between(1, 90), height: between(1, 30) })),
);

const screen: fc.Arbitrary<Scene> = fc
  .record({
    drawn: fc.oneof(artwork(SCREEN), artwork({ width: 40, height: 30 })),
    over: fc
      .tuple(
        sometimes(romText),
        sometimes(textBox),
        sometimes(bitmapBox),
        sometimes(clock),
        sometimes(scroll),
        fc.array(loose, { maxLength: 3 }),
      )
      .map((lists) => lists.flat())
      .chain((all) => fc.shuffledSubarray(all, { minLength: all.length })),
    hidden: sometimes(scroll.map((item) => ({ ...item, visible: false }))),
    cues: fc.array(fc.record({ atMs: tenths(0, 3), percent: between(0, 100) }), { maxLength: 2 }),
    durationMs: tenths(4, 20),
    brightness: between(0, 100),
    transition: fc.constantFrom('cut', ...TRANSITIONS),
    transitionMs: between(100, 500),
  })
  .map(({ drawn, over, hidden, cues, ...timing }) => ({
    ...createScene('Screen', SCREEN),
    ...timing,
    // A module blinks in a phase of its own, so the design is kept in the lit half.
    blinkMs: 1_000_000,
    frames: drawn.frames,
    items: [...drawn.items, ...over, ...hidden],
    cues: cues.map((cue, index) => ({ kind: 'brightness', id: `cue${index}`, ...cue })),
  }));

/** GP1212A02A projects with no error, whose times are whole tenths of a second. */
export const timelines: fc.Arbitrary<Project> = fc
  .tuple(
    fc.constantFrom('loop', 'loop', 'loop', 'once'),
    fc.array(screen, { minLength: 1, maxLength: 3 }),
    picture('logo', { width: 24, height: 16 }),
    picture('strip', { width: 60, height: 16 }),
  )
  .map(([playback, scenes, ...pictures]) => ({
    ...createProject('gp1212a02a'),
    playback,
    scenes,
    pictures,
  }));
