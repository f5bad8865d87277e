import {
  getModule,
  getWire,
  Message,
  msg,
  VfdError,
  type FramePlanner,
  type Step,
} from '@vfd-studio/protocol';
import { toBursts, type Burst } from '../../../compile/bursts.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import { compileScene } from '../../compile.ts';
import { erasedBy } from '../../step-words.ts';
import type { ProgramLink } from './links.ts';

/** The slowest module, the TGP1118BA4, needs 1.82 s after power-up. */
export const START_UP_MS = 2000;

export interface PlannedFrame {
  readonly bursts: readonly Burst[];
  readonly durationMs: number;
}

export interface Playback {
  /** Brings back a module that a restart of the sender left inside a command. */
  readonly recovery: readonly Burst[];
  /** The first frame works from any prior state, so the frames can loop. */
  readonly frames: readonly PlannedFrame[];
  readonly notes: readonly Message[];
}

/** What a program sends to play a scene. Refuses a scene with an error, as sending does. */
export function planPlayback(project: Project, scene: Scene, link: ProgramLink): Playback {
  const module = getModule(project.module);
  const wire = getWire(module, link.wireId);
  const notes: Message[] = [];

  function burstsOf(steps: readonly Step[]): Burst[] {
    for (const erased of erasedBy(steps)) notes.push(msg`Each run erases flash in the module: ${erased}`);
    return toBursts(module, wire, steps);
  }

  let planner: FramePlanner | undefined;
  const frames = scene.frames.map(({ durationMs }, index) => {
    const { steps, still, problems } = compileScene(project, scene, index);
    const error = problems.find(({ severity }) => severity === 'error');
    if (error) throw new VfdError('input', msg`The scene cannot be sent: ${error.message}`, error.remedy);
    notes.push(...problems.map(({ message }) => message));
    planner = still && (planner ?? module.createPlanner(undefined, { ownsUserCharacters: true }));
    return { bursts: burstsOf(still && planner ? planner.next(still) : steps), durationMs };
  });

  const { filler, steps = [] } = module.recovery ?? {};
  const filling = filler && wire === module.wires[0] ? [{ bytes: filler, waitMicroseconds: 0 }] : [];
  return { recovery: [...filling, ...burstsOf(steps)], frames, notes };
}
