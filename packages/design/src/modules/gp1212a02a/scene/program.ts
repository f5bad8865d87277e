import { createPicture, gp1212a02a, msg, type Gp1212a02aCommand, type Picture } from '@vfd-studio/protocol';
import type { MemoryUse, Problem, Sending } from '../../../compile/compiled.ts';
import type { UserCharacter } from '../../../compile/user-characters/allocate.ts';
import { itemBounds } from '../../../draw/items.ts';
import { fillScene } from '../../../model/fill-fields.ts';
import { findPicture, findScene } from '../../../model/find.ts';
import { frameAfter } from '../../../model/frames.ts';
import { isBlinking, type ItemOf, type KindName } from '../../../model/items/kinds.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import { nearestOf } from '../../../model/snap.ts';
import { TICK_MS } from '../../../model/tick.ts';
import type { Rect } from '../../../raster/raster.ts';
import { defineCharacter, dimming, type Named } from '../commands/common.ts';
import { MACRO_BYTES, type MacroMoment } from '../commands/macro.ts';
import type { PictureStore } from '../memory/store.ts';
import {
  defineBitmapBox,
  fillBitmapBox,
  runCommands,
  scrollCommands,
  scrollPicture,
  scrollText,
  showClock,
  textBoxCommands,
} from './boxes.ts';
import { planScene, type ScenePlan } from './plan.ts';
import { changeTicks } from './ticks.ts';

const { spec } = gp1212a02a;

export interface SceneProgram {
  /** From any screen to the scene at 0 ms. It may stand in a macro, so it leaves the power and the time alone. Its `eviction` goes first. */
  readonly setup: readonly Gp1212a02aCommand[];
  /** The screen at 0 ms, where the module draws none of it itself. */
  readonly dots?: Picture;
  /** Frames, and what moves as pixels, on the macro's ticks up to the scene's end. Cues are not among them. */
  readonly changes: readonly MacroMoment[];
  /** The problems that only compiling finds. `layoutProblems` has the others. */
  readonly problems: readonly Problem[];
  readonly memory: readonly MemoryUse[];
  readonly userCharacters: readonly UserCharacter[];
  readonly sending: ReadonlyMap<string, Sending>;
}

/** Darkens the screen and stops all that moves on it. The clear also ends blinking (4-1-1). */
export const CLEAR_SCREEN: readonly Gp1212a02aCommand[] = [
  { name: 'stopScroll' },
  { name: 'hideClock' },
  { name: 'selectTextBox', box: 0 },
  { name: 'selectBitmapBox', box: 0 },
  { name: 'clearDisplay' },
];

/** Each change takes a wait of four bytes (4-5-8), so no macro holds more. It bounds the work for a scene of hours. */
const MOST_CHANGES = Math.floor(MACRO_BYTES / 4);

function ofKind<Kind extends KindName>({ own }: ScenePlan, kind: Kind): ItemOf<Kind>[] {
  return own.filter((item): item is ItemOf<Kind> => item.kind === kind);
}

/** A shifted text box shares bytes with the four rows of dots above it and below it. */
function sharedBytesDiffer(before: Picture, after: Picture, { x, y, width, height }: Rect): boolean {
  if (y % 8 === 0) return false;
  const rows = [-4, -3, -2, -1, height, height + 1, height + 2, height + 3];
  return rows.some((row) => {
    const start = (y + row) * after.width + x;
    return after.dots.subarray(start, start + width).some((dot, at) => dot !== before.dots[start + at]);
  });
}

function tooManyChanges(scene: Scene, atMs: number): Problem {
  const apply = (draft: Project): void =>
    void Object.assign(findScene(draft, scene.id) ?? {}, { durationMs: atMs - TICK_MS });
  return {
    code: 'too-many-changes',
    severity: 'error',
    message: msg`"${scene.name}" changes more than ${MOST_CHANGES} times, which no macro can hold.`,
    remedy: msg`Shorten the scene, or let the timeline loop instead.`,
    sceneId: scene.id,
    fix: { label: msg`Shorten it to ${(atMs - TICK_MS) / 1000} s`, apply },
  };
}

/** A scene in the datasheet's order of use (4-6). `now` is the time of a clock that goes as pixels. */
export function sceneProgram(project: Project, typed: Scene, store: PictureStore, now?: Date): SceneProgram {
  const scene = fillScene(project, typed);
  const plan = planScene(project, scene, now);
  const { own, keep, codes, runs, userCharacters, memory } = plan;
  const textBoxes = plan.spellings
    .flatMap((spelling) => (spelling.item.kind === 'text' ? { item: spelling.item, spelling } : []))
    .map(({ item, spelling }, at) => ({
      area: itemBounds(project, item),
      commands: textBoxCommands(at + 1, item, spelling, codes),
    }));
  const bitmapBoxes = ofKind(plan, 'picture').map((item, at) => ({ box: at + 1, item }));
  const boxes = bitmapBoxes.map(({ box, item }) => defineBitmapBox(box, item));
  const frameIn = ({ item }: (typeof bitmapBoxes)[number], ms: number): number => {
    const picture = findPicture(project, item.pictureId);
    return picture && item.field === undefined ? frameAfter(picture.frames, 0, ms).index : 0;
  };
  const change = (before: Picture, after: Picture, ms: number): Gp1212a02aCommand[] => {
    const frame = frameAfter(scene.frames, 0, ms).index + 1;
    const label = scene.frames.length > 1 ? msg`${scene.name}, frame ${frame}` : scene.name;
    return store.change(before, after, { label, sceneId: scene.id }, { boxes, keep });
  };

  const setup = [...CLEAR_SCREEN, dimming(scene.brightness)];
  if (own.some(isBlinking)) {
    const cycleMs = nearestOf(spec.layout.blinkMs, scene.blinkMs) as Named<'setBlink'>['cycleMs'];
    setup.push({ name: 'setBlink', cycleMs });
  }
  let shown = plan.dotsAt(0, 0);
  const dots = keep.length === 0 ? shown : undefined;
  setup.push(
    ...userCharacters.map(defineCharacter),
    ...change(createPicture(spec.width, spec.height), shown, 0),
    ...runs.flatMap(runCommands),
    ...textBoxes.flatMap(({ commands }) => commands),
    ...bitmapBoxes.flatMap((one) => [
      defineBitmapBox(one.box, one.item),
      ...fillBitmapBox(project, scene, store, one, 0),
    ]),
    ...ofKind(plan, 'scroll').flatMap((item) => {
      const spelling = plan.spellings.find((one) => one.item === item);
      return scrollCommands(
        item,
        spelling ? scrollText(spelling, codes) : [scrollPicture(project, scene, store, item)],
      );
    }),
    ...ofKind(plan, 'clock').map(showClock),
  );

  const changes: MacroMoment[] = [];
  const problems = [...plan.problems];
  let [count, lastMs] = [0, 0];
  for (const { atMs, framesMs } of changeTicks(project, scene, own)) {
    if (++count > MOST_CHANGES) {
      problems.push(tooManyChanges(scene, atMs));
      break;
    }
    const [before, after] = [shown, plan.dotsAt(atMs, framesMs)];
    const commands = [
      ...change(before, after, framesMs),
      ...textBoxes.flatMap((one) => (sharedBytesDiffer(before, after, one.area) ? one.commands : [])),
      ...bitmapBoxes
        .filter((one) => frameIn(one, framesMs) !== frameIn(one, lastMs))
        .flatMap((one) => fillBitmapBox(project, scene, store, one, framesMs)),
    ];
    if (commands.length > 0) changes.push({ atMs, commands });
    [shown, lastMs] = [after, framesMs];
  }
  return { setup, dots, changes, problems, memory, userCharacters, sending: plan.sending };
}
