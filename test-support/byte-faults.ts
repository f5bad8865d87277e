import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parseProject } from '@vfd-studio/design/model';
import { createJob, jobSteps } from '@vfd-studio/design/output';
import {
  gp1212a02a,
  VfdError,
  type DisplayModule,
  type Step,
  type VirtualModule,
} from '@vfd-studio/protocol';
import { flashUnit } from '../src-main/uploads/flash-unit.ts';
import { driven } from './driven-clock.ts';
import type { Fault, FaultyLine } from './faulty-line.ts';

const LOOKS_MS = [0, 150, 420, 770, 1330, 2590, 4160, 5800, 7950, 10_400, 13_100, 17_300, 22_700, 29_900];

/** An example's job. With `serial`, its first line of text is a field with that value. */
export function exampleJob(name: string, serial?: string, folder = 'assets/examples'): readonly Step[] {
  const file = readFileSync(new URL(`../${folder}/${name}.vfdproj`, import.meta.url), 'utf8');
  const text = serial === undefined ? file : file.replace(/"text": ?"[^"]+"/, '"text": "{serial}"');
  const job = createJob(parseProject(new TextEncoder().encode(text), name));
  return jobSteps(job, { fields: serial === undefined ? {} : { serial }, now: new Date(2024, 2, 5, 14, 7) });
}

/** A digest of the glass for half a minute, and for another after a power cycle. */
export function glassOf(virtual: VirtualModule): string {
  const { emulator } = virtual;
  const digest = createHash('sha1');
  for (let round = 0; round < 2; round++, virtual.powerCycle()) {
    const startMs = emulator.nowMs;
    for (const ms of LOOKS_MS) {
      emulator.advanceTo(startMs + ms);
      digest.update(emulator.picture().dots).update(String(emulator.brightness));
    }
  }
  return digest.digest('hex');
}

/** The module with the job's own time for its clock, so that all units show the same. `rules` replace its own. */
export function steadyModule(rules: Partial<DisplayModule['uploadRules']> = {}): DisplayModule {
  const { uploadRules }: DisplayModule = gp1212a02a;
  return {
    ...gp1212a02a,
    uploadRules: uploadRules && { ...uploadRules, atTime: (command) => command, ...rules },
  };
}

/** Flashes a unit over `line`, with a fault or none. Gives the error that caught it, if one did. */
export async function flashOver(
  line: FaultyLine,
  module: DisplayModule,
  steps: readonly Step[],
  advance: () => unknown,
  fault?: Fault,
): Promise<VfdError | undefined> {
  line.plan(fault);
  const { openLink, unfinished } = line;
  // The line replaces the target's link, and this target starts no process to keep the computer awake.
  const work = flashUnit(module, { kind: 'virtual' }, steps, { openLink, unfinished, asksEach: true });
  const { error } = await driven(work, advance);
  if (error === undefined || (error instanceof VfdError && error.kind === 'device')) return error;
  throw new Error('The upload failed for another reason than the line.', { cause: error });
}
