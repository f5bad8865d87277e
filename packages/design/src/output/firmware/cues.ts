import { msg, VfdError } from '@vfd-studio/protocol';
import { numberBytes } from '../../compile/bursts.ts';
import type { CProgram } from '../../compile/c-program.ts';
import {
  fadePercent,
  nearestBrightness,
  scenePercentAt,
  transitionLengthMs,
} from '../../draw/timeline/transitions.ts';
import { plainDurationMs } from '../../model/frames.ts';
import { MAX_DURATION_MS } from '../../model/schema-parts.ts';
import type { Scene } from '../../model/schema.ts';
import { TICK_MS } from '../../model/tick.ts';
import type { Cue } from '../../model/timing-schema.ts';
import { cFunction, cSwitch } from './code.ts';
import { fixedLengthMs, type Turn } from './lengths.ts';

/** From this time on, the value. */
type Change = readonly [from: number, value: number];

/** C for the value at `time`. The changes are in order, and the first is at 0. */
function stepwise(program: CProgram, kind: string, of: string, time: string, all: readonly Change[]): string {
  const changes = all
    .filter(([from], at) => all[at + 1]?.[0] !== from)
    .filter(([, value], at, kept) => kept[at - 1]?.[1] !== value);
  if (changes.length === 1) return String(changes[0]?.[1]);
  const bytes = changes.flatMap(([from, value], at) => [
    value,
    ...numberBytes((changes[at + 1]?.[0] ?? from) - from),
  ]);
  return `value_at(${program.bytes(kind, of, bytes)}, ${time})`;
}

const levelOf = ({ spec }: CProgram, percent: number): number =>
  spec.brightness.indexOf(nearestBrightness(spec, percent));

const cueTimes = ({ cues }: Scene, kind: Cue['kind']): number[] =>
  [...new Set([0, ...cues.filter((cue) => cue.kind === kind).map(({ atMs }) => atMs)])].sort((a, b) => a - b);

/** As `POWER_OFF`, `POWER_ON` and `POWER_KEPT` count. */
function powerChanges({ cues }: Scene): Change[] {
  const switches = cues.flatMap((cue): Change[] =>
    cue.kind === 'power' ? [[cue.atMs, Number(cue.on)]] : [],
  );
  return switches.length > 0 ? [[0, 2], ...switches.sort(([a], [b]) => a - b)] : [];
}

/** Statements that return a fade's level at `step`. It has a table for each length and first brightness that it can have. */
function fadeCode(program: CProgram, turn: Turn, before: Turn | undefined): string[] {
  const { project } = program;
  const { scene } = turn;
  const ownMs = fixedLengthMs(project, turn);
  const lengths = ownMs === undefined ? [plainDurationMs(scene), MAX_DURATION_MS] : [ownMs];
  const leads = new Set(lengths.map((durationMs) => transitionLengthMs(project, { ...scene, durationMs })));
  const beforeMs = before && fixedLengthMs(project, before);
  const lastTimes = !before
    ? [0]
    : beforeMs === undefined
      ? cueTimes(before.scene, 'brightness')
      : [beforeMs - 1];
  const variants = [...leads].filter(Boolean).flatMap((leadMs, _, all) =>
    lastTimes.toReversed().map((lastMs) => {
      const [steps, from] = [leadMs / TICK_MS, before && scenePercentAt(before.scene, lastMs)];
      const levels = Array.from({ length: steps }, (_, step): Change => [
        step,
        levelOf(program, fadePercent(from, scene.brightness, step, steps)),
      ]);
      const tests = [
        ...(leadMs === all.at(-1) ? [] : [`at->lead_ms == ${leadMs}u`]),
        ...(lastMs === lastTimes[0] ? [] : [`at->before_ms > ${lastMs}u`]),
      ];
      return { tests, level: stepwise(program, 'fade', scene.name, 'step', levels) };
    }),
  );
  return variants.map(
    ({ tests, level }) => `${tests.length > 0 ? `if (${tests.join(' && ')}) ` : ''}return ${level};`,
  );
}

/** Writes each scene's brightness and power at any time. */
export function writeCues(program: CProgram, turns: readonly Turn[]): void {
  const raw = turns.find(({ scene }) => scene.cues.some(({ kind }) => kind === 'raw'));
  if (raw) {
    throw new VfdError(
      'input',
      msg`A raw command in "${raw.scene.name}" cannot be exported, since the library must know what the display shows.`,
      msg`Delete it from the timeline, and send it from your own program.`,
    );
  }
  function write(head: string, on: string, code: (turn: Turn) => string[], otherwise: string): void {
    const cases = turns.map(
      (turn) => [turn.name, code(turn).join() === otherwise ? [] : code(turn)] as const,
    );
    program.add(cFunction(head, [...cSwitch(on, cases), otherwise]));
  }
  const full = `return ${levelOf(program, 100)};`;
  function level({ scene }: Turn): string[] {
    const changes = cueTimes(scene, 'brightness').map((ms): Change => [
      ms,
      levelOf(program, scenePercentAt(scene, ms)),
    ]);
    return [`return ${stepwise(program, 'levels', scene.name, 'ms', changes)};`];
  }
  function power({ scene }: Turn): string[] {
    const changes = powerChanges(scene);
    return changes.length > 0 ? [`return ${stepwise(program, 'power', scene.name, 'ms', changes)};`] : [];
  }
  const fade = (turn: Turn): string[] =>
    turn.scene.transition === 'fade'
      ? fadeCode(
          program,
          turn,
          turns.find(({ name }) => name === turn.before),
        )
      : [];
  const entering = ({ scene }: Turn): string[] => [`return ${levelOf(program, scene.brightness)};`];
  write('uint8_t scene_level(uint16_t scene, uint32_t ms)', 'scene', level, full);
  write('uint8_t entering_level(uint16_t scene)', 'scene', entering, full);
  write('uint8_t fade_level(const vfd_place *at, uint32_t step)', 'at->scene', fade, full);
  write('uint8_t scene_power(uint16_t scene, uint32_t ms)', 'scene', power, 'return POWER_KEPT;');
}
