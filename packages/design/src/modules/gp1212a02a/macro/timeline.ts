import { gp1212a02a, msg, type Gp1212a02aCommand } from '@vfd-studio/protocol';
import type { Compiled, MemoryUse, Problem } from '../../../compile/compiled.ts';
import type { UserCharacter } from '../../../compile/user-characters/allocate.ts';
import { schedule, soloScene, type Slot } from '../../../draw/timeline/schedule.ts';
import { transitionLengthMs } from '../../../draw/timeline/transitions.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import { onTick, TICK_MS } from '../../../model/tick.ts';
import { MACRO_BYTES, macroBytes, withWaits, type MacroMoment } from '../commands/macro.ts';
import { createPictureStore, type PictureStore } from '../memory/store.ts';
import { timelineEviction } from '../scene/eviction.ts';
import { sceneProgram } from '../scene/program.ts';
import { clockAfterPowerOff } from './clock-power.ts';
import { cueMoments } from './cues.ts';
import { clockProblems, macroFullProblem, roundingProblems, stretchProblems } from './problems.ts';
import { rewind, withoutClearing } from './solo.ts';
import { transitionMoments } from './transition.ts';
import { timelineUpload } from './upload.ts';

/** A scene's part of the macro. Its moments count from the timeline's start. */
interface Turn {
  readonly scene: Scene;
  readonly startMs: number;
  readonly moments: readonly MacroMoment[];
  readonly problems: readonly Problem[];
  readonly memory: readonly MemoryUse[];
  readonly userCharacters: readonly UserCharacter[];
}

function compileTurn(project: Project, slot: Slot, store: PictureStore): Turn {
  const { scene, startMs, durationMs } = slot;
  const leadMs = transitionLengthMs(project, scene);
  const transition = transitionMoments(project, scene, store);
  // Frames start when the transition is over, but cues count from the scene's start.
  const program = sceneProgram(project, { ...scene, durationMs: durationMs - leadMs, cues: [] }, store);
  const cues = cueMoments(slot, leadMs);
  // Only a clear undoes whatever raw commands drew.
  const seamless = scene === soloScene(project) && !scene.cues.some(({ kind }) => kind === 'raw');
  const moments = [
    ...transition,
    { atMs: leadMs, commands: seamless ? withoutClearing(program.setup) : program.setup },
    ...program.changes.map(({ atMs, commands }) => ({ atMs: leadMs + atMs, commands })),
    ...cues.moments,
    ...(seamless ? [{ atMs: durationMs, commands: rewind(project, slot, store) }] : []),
  ];
  return {
    scene,
    startMs,
    moments: moments.map(({ atMs, commands }) => ({ atMs: startMs + atMs, commands })),
    problems: [
      ...program.problems,
      ...cues.problems,
      ...roundingProblems(project, slot),
      ...stretchProblems(project, slot),
    ],
    memory: program.memory,
    userCharacters: program.userCharacters,
  };
}

/** The highest use of each kind of memory. Scenes do not share boxes or user characters, so uses do not add up. */
function fullest(uses: readonly MemoryUse[]): MemoryUse[] {
  return [...new Map(uses.toSorted((a, b) => a.used - b.used).map((use) => [use.title.key, use])).values()];
}

/** For each size, the user characters of the scene that has the most, which is the use that `fullest` reports. */
function mostOfEachSize(turns: readonly Turn[]): UserCharacter[] {
  return (gp1212a02a.spec.userCharacters?.sizes ?? []).flatMap((size) =>
    turns
      .map(({ userCharacters }) => userCharacters.filter((one) => one.size === size))
      .reduce((most, own) => (own.length > most.length ? own : most), []),
  );
}

function largestScene(turns: readonly Turn[]): Scene | undefined {
  return turns
    .map(({ scene, moments }) => ({
      scene,
      bytes: macroBytes(moments.flatMap((one) => one.commands)).length,
    }))
    .sort((a, b) => b.bytes - a.bytes)[0]?.scene;
}

/** As much of a macro that is too long as the preview can still play. */
function fittingStart(commands: readonly Gp1212a02aCommand[]): Uint8Array {
  let room = MACRO_BYTES;
  const end = commands.findIndex((command) => (room -= macroBytes([command]).length) < 0);
  return macroBytes(commands.slice(0, end));
}

/** The upload that stores the timeline in a GP1212A02A and starts it. The project's fields are filled already. */
export function compileTimeline(project: Project, now: Date): Compiled {
  const slots = schedule(project);
  const store = createPictureStore(project, { standalone: true });
  const turns = slots.map((slot) => compileTurn(project, slot, store));
  const durationMs = Math.max(TICK_MS, onTick(slots.reduce((sum, slot) => sum + slot.durationMs, 0)));
  const { atStart, beforeScene } = timelineEviction(
    turns.map(({ moments }) => moments.flatMap((one) => one.commands)),
  );
  const moments = turns.flatMap((turn, index) => [
    { atMs: turn.startMs, commands: beforeScene[index] ?? [] },
    ...turn.moments,
  ]);
  const timeline = withWaits([{ atMs: 0, commands: store.loadCommands() }, ...moments], durationMs);
  // A full macro can leave the first eviction to the upload, since RAM is empty at power-up.
  const hasRoom = macroBytes(atStart).length + macroBytes(timeline).length <= MACRO_BYTES;
  const commands = hasRoom ? [...atStart, ...timeline] : timeline;
  const bytes = macroBytes(commands);
  const fits = bytes.length <= MACRO_BYTES;
  const loops = project.playback === 'loop';
  return {
    steps: timelineUpload(project, store, fits ? bytes : fittingStart(commands), hasRoom ? [] : atStart, now),
    problems: [
      ...turns.flatMap(({ problems }) => problems),
      ...store.problems(),
      ...(fits ? [] : [macroFullProblem(bytes.length, largestScene(turns))]),
      ...clockProblems(project, slots),
      ...clockAfterPowerOff(project, slots),
    ],
    memory: [
      { title: msg`Macro`, used: bytes.length, capacity: MACRO_BYTES, unit: msg`bytes` },
      ...store.memory(),
      ...fullest(turns.flatMap(({ memory }) => memory)),
    ],
    userCharacters: mostOfEachSize(turns),
    banks: store.map(),
    macro: { durationMs, loops },
  };
}
