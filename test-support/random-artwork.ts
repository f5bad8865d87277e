import fc from 'fast-check';
import { createProject } from '../packages/design/src/model/create.ts';
import type { Item } from '../packages/design/src/model/items/kinds.ts';
import { projectSchema, type Project } from '../packages/design/src/model/schema.ts';
import { BLENDS } from '../packages/design/src/raster/blend.ts';
import type { Turn } from './firmware-rig.ts';

interface Dice {
  below(limit: number): number;
  oneOf<T>(...choices: T[]): T;
}

function diceOf(seed: number): Dice {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 5003 });
  let at = 0;
  const below = (limit: number): number => (numbers[at++ % numbers.length] ?? 0) % limit;
  return { below, oneOf: (...choices) => choices[below(choices.length)] as (typeof choices)[number] };
}

/** Drawings, shapes and picture items, `count` a scene, some partly off the screen. An even seed has no differences. */
export function artworkProject(module: string, seed: number, count: number, sceneCount = 1): Project {
  const { below, oneOf } = diceOf(seed);
  const base = createProject(module, 'Artwork');
  const { width = 0, height = 0 } = base.scenes[0] ?? {};
  const blends = seed % 2 ? BLENDS : (['normal', 'add', 'mask'] as const);
  const frames = (length: number): object[] =>
    Array.from({ length }, () => ({ durationMs: oneOf(100, 250) }));
  let made = 0;
  function cel(): string[] {
    const [inks, columns] = [[...oneOf('#.', '#0', '#0.', '0123#.', '#')], 1 + below(30)];
    return Array.from({ length: 1 + below(18) }, () =>
      Array.from({ length: columns }, () => oneOf(...inks)).join(''),
    );
  }
  function item(kind: Item['kind'], across: number, down: number): object {
    const size = { width: 1 + below(40), height: 1 + below(24) };
    const own = {
      drawing: () => ({ cels: Array.from({ length: oneOf(1, 1, 2, 3) }, cel) }),
      shape: () => ({
        ...size,
        shape: oneOf('rectangle', 'ellipse'),
        filled: oneOf(true, false),
        level: oneOf(0, 2, 4, 4),
      }),
      picture: () => ({
        ...size,
        pictureId: `picture${below(4)}`,
        style: oneOf('normal', 'reverse', 'blink'),
        field: oneOf(undefined, 'level', 'door'),
      }),
    }[kind as 'drawing']();
    return {
      kind,
      id: `item${++made}`,
      name: `Item ${made}`,
      x: below(across) - 8,
      y: below(down) - 6,
      blend: oneOf('normal', ...blends),
      when: oneOf(
        undefined,
        undefined,
        undefined,
        undefined,
        { field: 'door', is: 'on' },
        { field: 'level', is: 'above', value: 1 },
      ),
      ...own,
    };
  }
  return projectSchema.parse({
    ...base,
    playback: 'loop',
    fields: [
      { name: 'level', type: 'number', sample: 1, min: -2, max: 4.5, decimals: 1, staleMs: 400 },
      { name: 'door', type: 'switch', sample: false },
    ],
    pictures: [0, 1, 2, 3].map((at) => ({
      id: `picture${at}`,
      name: `Picture ${at}`,
      width: 28,
      height: 20,
      frames: frames(at + 1),
      items: [0, 1, 2].map(() => item(oneOf('drawing', 'drawing', 'shape'), 20, 14)),
    })),
    scenes: Array.from({ length: sceneCount }, (_, at) => ({
      id: `scene${at}`,
      name: `Scene ${at}`,
      width,
      height,
      frames: frames(3),
      blinkMs: 700,
      durationMs: sceneCount > 1 ? 1200 : 60_000,
      transition: sceneCount > 1 ? ['slide', 'wipe', 'cut', 'fade'][at % 4] : 'cut',
      items: Array.from({ length: count }, () =>
        item(oneOf('drawing', 'shape', 'picture'), width + 8, height + 6),
      ),
    })),
  });
}

/** Updates at uneven times. `level` is at times left to go stale. */
export function artworkTurns(seed: number): Turn[] {
  const { below, oneOf } = diceOf(seed);
  let ms = 0;
  return Array.from({ length: 60 }, (_, at) => ({
    ms: at === 0 ? 0 : (ms += 1 + below(220)),
    values: at % 12 > 6 ? {} : { level: (below(66) - 20) / 10, door: oneOf(true, false) },
  }));
}
