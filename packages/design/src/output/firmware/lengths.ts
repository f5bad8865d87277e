import type { CProgram } from '../../compile/c-program.ts';
import { surroundingsOf } from '../../draw/items.ts';
import { soloRoundMs, textsRoundMs } from '../../draw/timeline/round.ts';
import { askedTransitionMs, sceneDurationMs } from '../../draw/timeline/schedule.ts';
import { fieldsInText } from '../../model/field-marks.ts';
import { fillItem } from '../../model/fill-fields.ts';
import { findPicture } from '../../model/find.ts';
import { plainDurationMs } from '../../model/frames.ts';
import type { Item } from '../../model/items/kinds.ts';
import { scrollTravelMs } from '../../model/items/scroll.ts';
import { MAX_DURATION_MS } from '../../model/schema-parts.ts';
import type { Canvas, Project, Scene } from '../../model/schema.ts';
import { cFunction, cSwitch } from './code.ts';
import { conditionOf } from './conditions.ts';
import type { CFields } from './field-code.ts';
import type { CItem } from './item.ts';
import { wordsOf } from './link.ts';

/** A scene as the firmware plays it. */
export interface Turn {
  /** Without its transition, if it plays alone. */
  readonly scene: Scene;
  /** In C. */
  readonly name: string;
  readonly items: readonly (CItem & { readonly item: Item })[];
  /** `alone` is a loop of its own, and `endless` never starts again. */
  readonly plays: 'in-turn' | 'alone' | 'endless';
  readonly before?: Turn['name'];
  readonly next?: Turn['name'];
}

const isMover = (item: Item): boolean =>
  item.kind === 'scroll' || (item.kind === 'text' && item.overflow === 'scroll');

const followsValue = (item: Item): boolean =>
  item.when !== undefined || ('text' in item && fieldsInText(item.text).length > 0);

/** A scene's length, unless it follows a value. */
export function fixedLengthMs(project: Project, { scene, items, plays }: Turn): number | undefined {
  if (plays === 'endless') return Infinity;
  if (plays === 'in-turn' && scene.durationMs !== undefined) return scene.durationMs;
  const hasMovers = items.some(({ item }) => isMover(item));
  const matters = (item: Item): boolean => isMover(item) || (hasMovers && item.kind === 'picture');
  if (items.some(({ item }) => matters(item) && followsValue(item))) return undefined;
  return plays === 'alone'
    ? soloRoundMs(project, scene, plainDurationMs(scene))
    : sceneDurationMs(project, scene);
}

/** Statements that return a scene's length for `view`, as `sceneDurationMs` and `soloRoundMs` give it. */
function lengthCode(program: CProgram, fields: CFields, turn: Turn): string[] {
  const { project } = program;
  const { scene, items } = turn;
  const plainMs = plainDurationMs(scene);
  const isShown = ({ when }: Item): string => (when ? conditionOf(program, fields, when, 'view') : 'true');
  const lengthen = (item: Item, ms: string): string =>
    `${item.when ? `if (${isShown(item)}) ` : ''}ms = longer_of(ms, ${ms});`;
  // An item that is written as fixed dots tells no motion.
  const texts = items.flatMap(({ item, motionMs }) => {
    if (item.kind !== 'text' || !isMover(item)) return [];
    return lengthen(
      item,
      motionMs ?? `${textsRoundMs(project, { ...scene, items: [{ ...item, when: undefined }] })}u`,
    );
  });
  const scrolls = items.flatMap(({ item, motionMs }) => {
    if (item.kind !== 'scroll') return [];
    const travel = `(${motionMs ?? `${scrollTravelMs(fillItem(project, item), surroundingsOf(project))}u`})`;
    return { item, travel, pass: item.gapMs > 0 ? `${travel} + ${item.gapMs}u` : travel };
  });

  if (turn.plays === 'in-turn') {
    const ends = scrolls.map(({ item, travel, pass }) => {
      const end = item.passes > 1 ? `passes_ms(${pass}, ${item.passes}) - ${item.gapMs}u` : travel;
      return lengthen(item, `${travel} == ${item.width * item.msPerDot}u ? 0 : ${end}`);
    });
    const end = `shorter_of(rounded_up(${askedTransitionMs(scene)}u + ms, TICK_MS), ${MAX_DURATION_MS}u)`;
    const length = scene.frames.length > 1 ? `longer_of(${plainMs}u, ${end})` : end;
    return [...texts, ...ends, `return ms == 0 ? ${plainMs}u : ${length};`];
  }

  const hasFrames = (canvas?: Canvas): boolean => (canvas?.frames.length ?? 0) > 1;
  const repeats =
    scene.cues.length > 0 || hasFrames(scene)
      ? ['true']
      : items.flatMap(({ item }) =>
          item.kind === 'picture' &&
          item.field === undefined &&
          hasFrames(findPicture(project, item.pictureId))
            ? `(${isShown(item)})`
            : [],
        );
  const rounds = scrolls.map(({ item, pass }) => {
    const [whole, toTick] = [`rounded_up(least_ms, ${pass})`, `passes_to_tick(${pass}, least_ms)`];
    const endless =
      repeats[0] === 'true'
        ? whole
        : repeats.length > 0
          ? `${repeats.join(' || ')} ? ${whole} : ${toTick}`
          : toTick;
    return lengthen(
      item,
      `rounded_up(${item.passes > 0 ? `passes_ms(${pass}, ${item.passes})` : endless}, TICK_MS)`,
    );
  });
  return [
    ...texts,
    `ms = least_ms = rounded_up(${plainMs}u, ms);`,
    ...rounds,
    'return longer_of(ms, least_ms);',
  ];
}

export function writeLengths(program: CProgram, fields: CFields, turns: readonly Turn[]): void {
  const cases = turns.map((turn) => {
    const ms = fixedLengthMs(program.project, turn);
    if (ms === undefined) return [turn.name, lengthCode(program, fields, turn)] as const;
    return [turn.name, ms === Infinity ? [] : [`return ${Math.min(ms, 2 ** 32 - 1)}u;`]] as const;
  });
  const body = cSwitch('scene', cases);
  const locals = ['ms', 'least_ms'].filter((name) => wordsOf(body.join('\n')).includes(name));
  program.add(
    cFunction('uint32_t scene_length(const vfd_display *display, const vfd_view *view, uint16_t scene)', [
      ...locals.map((name) => `uint32_t ${name} = 0;`),
      ...body,
      'return ENDLESS;',
    ]),
  );
}
