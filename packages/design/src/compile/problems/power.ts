import { getModule, type Message, msg } from '@vfd-studio/protocol';
import { schedule, type Slot } from '../../draw/timeline/schedule.ts';
import { scenePercentAt } from '../../draw/timeline/transitions.ts';
import { findScene } from '../../model/find.ts';
import type { Project } from '../../model/schema.ts';
import type { Cue } from '../../model/timing-schema.ts';
import type { Problem } from '../compiled.ts';
import type { Fix } from './fixes.ts';
import { seconds } from './wording.ts';

interface PowerSwitch {
  readonly slot: Slot;
  readonly cue: Extract<Cue, { kind: 'power' }>;
  /** From the start of the first round. */
  readonly atMs: number;
}

/** The cues that change the power, which starts on. A loop's second round is like all after it. */
function switchesOf(project: Project, slots: readonly Slot[], lengthMs: number): PowerSwitch[] {
  const round = slots
    .flatMap((slot) =>
      slot.scene.cues.flatMap((cue) =>
        cue.kind === 'power' && cue.atMs < slot.durationMs
          ? { slot, cue, atMs: slot.startMs + cue.atMs }
          : [],
      ),
    )
    .sort((a, b) => a.atMs - b.atMs);
  const second =
    project.playback === 'loop' ? round.map((one) => ({ ...one, atMs: one.atMs + lengthMs })) : [];
  return [...round, ...second].filter(({ cue }, at, all) => cue.on !== (all[at - 1]?.cue.on ?? true));
}

function replacing(label: Message, changes: readonly [PowerSwitch, Cue | undefined][]): Fix {
  const apply = (draft: Project): void => {
    for (const [{ slot, cue }, replacement] of changes) {
      const scene = findScene(draft, slot.scene.id);
      if (scene) scene.cues = scene.cues.flatMap((one) => (one.id === cue.id ? (replacement ?? []) : one));
    }
  };
  return { label, apply };
}

/** Brightness may change at any rate, so a short dark spell is better made with it. */
function mend(last: PowerSwitch, early: PowerSwitch, shortMs: number, isAroundLoop: boolean): Fix {
  const { slot, cue } = early;
  if (isAroundLoop) {
    const durationMs = last.slot.durationMs + shortMs;
    const apply = (draft: Project): void =>
      void Object.assign(findScene(draft, last.slot.scene.id) ?? {}, { durationMs });
    const revives = last.slot.scene.cues.some(
      ({ kind, atMs }) => kind === 'power' && atMs >= last.slot.durationMs,
    );
    if (!revives) return { label: msg`Lengthen "${last.slot.scene.name}" by ${seconds(shortMs)}`, apply };
  } else if (cue.on && last.slot === slot) {
    const dim = ({ cue: { id, atMs } }: PowerSwitch, percent: number): Cue => ({
      kind: 'brightness',
      id,
      atMs,
      percent,
    });
    return replacing(msg`Dim to 0% instead`, [
      [last, dim(last, 0)],
      [early, dim(early, scenePercentAt(slot.scene, cue.atMs))],
    ]);
  } else {
    const atMs = cue.atMs + shortMs;
    const passes = (other: Cue): boolean =>
      other !== cue && other.kind === 'power' && other.atMs >= cue.atMs && other.atMs <= atMs;
    if (atMs < slot.durationMs && !slot.scene.cues.some(passes))
      return replacing(msg`Switch ${seconds(shortMs)} later`, [[early, { ...cue, atMs }]]);
  }
  return replacing(msg`Remove both switches`, [
    [last, undefined],
    [early, undefined],
  ]);
}

/** Switches of the display's power that come less than `leastMs` after the last, around the loop too. */
export function powerProblems(project: Project, leastMs: number): Problem[] {
  const { spec } = getModule(project.module);
  const slots = schedule(project);
  const lengthMs = slots.reduce((sum, { durationMs }) => sum + durationMs, 0);
  const problems = new Map<Cue, Problem>();
  switchesOf(project, slots, lengthMs).forEach((early, at, all) => {
    const last = all[at - 1];
    const gapMs = early.atMs - (last?.atMs ?? -Infinity);
    if (!last || gapMs >= leastMs || problems.has(early.cue)) return;
    const isAroundLoop = last.atMs < lengthMs && early.atMs >= lengthMs;
    const [name, gap, least] = [early.slot.scene.name, seconds(gapMs), seconds(leastMs)];
    const state = early.cue.on ? msg`on` : msg`off`;
    problems.set(early.cue, {
      code: 'power-too-soon',
      severity: 'error',
      message: isAroundLoop
        ? msg`"${name}" switches the power ${state} ${gap} after the last switch, as the loop starts again. The ${spec.model} needs ${least} between them.`
        : msg`"${name}" switches the power ${state} ${gap} after the last switch. The ${spec.model} needs ${least} between them.`,
      remedy: msg`Move the switches apart, or dim to 0% instead.`,
      sceneId: early.slot.scene.id,
      cueId: early.cue.id,
      fix: mend(last, early, leastMs - gapMs, isAroundLoop),
    });
  });
  return [...problems.values()];
}
