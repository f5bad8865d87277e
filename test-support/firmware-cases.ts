import fc from 'fast-check';
import { getModule, type ModuleSpec } from '@vfd-studio/protocol';
import { createItem, type Item } from '../packages/design/src/model/items/kinds.ts';
import type { Project, Scene } from '../packages/design/src/model/schema.ts';
import { snapItem } from '../packages/design/src/model/snap.ts';
import { TRANSITIONS } from '../packages/design/src/model/timing-schema.ts';
import type { Played, Turn } from './firmware-rig.ts';
import { between, mostly } from './item-arbitraries.ts';
import { liveProject, liveUpdates } from './live-projects.ts';

const oneOf = fc.constantFrom;
const percent = fc.oneof(oneOf(100, 75, 50, 0), between(0, 100));
const timed = { id: oneOf('cue'), atMs: between(0, 1500) };
const cue = fc.oneof(
  fc.record({ ...timed, kind: oneOf('brightness' as const), percent }),
  fc.record({ ...timed, kind: oneOf('power' as const), on: oneOf(true, true, false) }),
);

function varied(given: Item, { romFonts }: ModuleSpec): fc.Arbitrary<Item> {
  // A whole series in a large font is refused, as too long.
  const isSeries = 'font' in given && 'text' in given && given.text === '{bands}';
  const narrowest = romFonts.reduce((a, b) => (b.stepX < a.stepX ? b : a));
  const item = isSeries ? { ...given, font: narrowest.id } : given;
  const style = oneOf('normal', 'normal', 'reverse', 'blink');
  if (item.kind === 'scroll') {
    const pace = fc.record({ msPerDot: between(1, 12), passes: between(0, 2), gapMs: oneOf(0, 130) });
    return pace.map((own) => ({ ...item, ...own }));
  }
  return 'style' in item ? style.map((own) => ({ ...item, style: own })) : oneOf(item);
}

/** The scene with any length, transition, cues and canvas, and at times an item that lies partly off the screen. */
function timedScene(scene: Scene, spec: ModuleSpec): fc.Arbitrary<Scene> {
  const place = { x: between(-30, spec.width + 5), y: between(-12, spec.height + 5) };
  const box = fc
    .record({ ...place, width: between(1, 40), height: between(1, 20) })
    .map((own) => snapItem(createItem('shape', { name: 'Box', filled: true, ...own }), spec));
  const items = fc.tuple(
    fc.tuple(...scene.items.map((item) => varied(item, spec))),
    fc.array(box, { maxLength: 1 }),
  );
  return fc
    .record({
      durationMs: fc.oneof(oneOf(undefined), between(50, 2000)),
      brightness: mostly(oneOf(100), percent),
      blinkMs: between(100, 900),
      transition: oneOf(...TRANSITIONS),
      transitionMs: between(1, 900),
      cues: fc.oneof(fc.constant([]), fc.array(cue, { maxLength: 3 })),
      width: mostly(oneOf(spec.width), between(20, spec.width + 40)),
      height: mostly(oneOf(spec.height), between(8, spec.height + 16)),
      items: items.map((both) => both.flat()),
    })
    .map((timing): Scene => ({ ...scene, ...timing, cues: [...timing.cues] }));
}

/** A live project with transitions and cues, and updates for it. Its text field holds every value that they give. */
export function firmwareCase(moduleId: string, seed: number): { project: Project; turns: Turn[] } {
  const draw = <T>(some: fc.Arbitrary<T>): T => fc.sample(fc.noBias(some), { seed, numRuns: 1 })[0] as T;
  const { spec } = getModule(moduleId);
  const live = draw(liveProject(moduleId));
  const [playback, ...scenes] = draw(
    fc.tuple(oneOf('still', 'once', 'loop', 'loop'), ...live.scenes.map((scene) => timedScene(scene, spec))),
  );
  const gaps = fc.array(mostly(between(1, 4), between(5, 9)), { minLength: 72, maxLength: 72 });
  const [scales, ...rounds] = draw(fc.tuple(gaps, ...Array.from({ length: 5 }, () => liveUpdates(live))));
  let ms = 0;
  const turns = rounds.flat().map(({ afterMs, given }, at): Turn => {
    const scale = scales[at] ?? 1;
    // Most gaps are short enough to fall into a transition, and a few pass whole rounds.
    if (at > 0) ms += scale < 5 ? Math.floor(afterMs / scale) : afterMs * 10 ** (scale - 5);
    return { ms, values: at % 3 === 2 ? {} : { ...given } };
  });
  const characters = turns
    .map(({ values }) => (typeof values?.title === 'string' ? values.title : ''))
    .join('');
  const limits = { characters: [...new Set(characters)].join(''), maxLength: 48 };
  const fields = live.fields.map((field) => (field.name === 'title' ? { ...field, ...limits } : field));
  return { project: { ...live, playback, scenes, fields }, turns };
}

/** The first update after which the glass differs, in a form that is short to read. */
export function firstDifference({ library, host }: Record<'library' | 'host', Played>): object | undefined {
  const turn = host.glass.findIndex(
    (glass, at) => JSON.stringify(glass) !== JSON.stringify(library.glass[at]),
  );
  if (turn < 0) return undefined;
  const [ours, theirs] = [library.glass[turn], host.glass[turn]];
  const rows = theirs?.rows.flatMap((row, y) =>
    row === ours?.rows[y] ? [] : { y, host: row, ours: ours?.rows[y] },
  );
  return { turn, brightness: { host: theirs?.brightness, ours: ours?.brightness }, rows: rows?.slice(0, 4) };
}
