import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { getModule, VirtualModule, type Step } from '@vfd-studio/protocol';
import { expect, test } from 'vitest';
import recorded from '../../../../test-support/recorded-glass.json';
import { version1Project } from '../../../../test-support/version-1-projects.ts';
import { parseProject } from '../model/file.ts';
import type { Project } from '../model/schema.ts';
import { createHostPlayer } from './player/host-player.ts';
import { compileProject, compileScene } from './compile.ts';

const EXAMPLES = new URL('../../../../assets/examples/', import.meta.url);
/** The examples that take live values, as they were when recorded. */
const RECORDED = new URL('../../../../test-support/recorded-examples/', import.meta.url);
const TIMES_MS = [0, 150, 420, 770, 1330, 2590, 4160, 7950];
const now = new Date(2024, 2, 5, 14, 7);

/** A module, and a hash of all that it showed whenever it was looked at. */
function watch(project: Project) {
  const virtual = new VirtualModule(getModule(project.module));
  const { emulator } = virtual;
  const hash = createHash('sha256');
  const look = () => hash.update(emulator.picture().dots).update(String(emulator.brightness));
  function follow(steps: readonly Step[], times = TIMES_MS) {
    virtual.run(steps);
    const startMs = emulator.nowMs;
    for (const ms of times) {
      emulator.advanceTo(startMs + ms);
      look();
    }
  }
  return { virtual, follow, digest: () => hash.digest('hex').slice(0, 8) };
}

/** The upload with a power cycle after it, each scene alone, and the timeline as a computer plays it. */
function glassOf(project: Project): string {
  const [uploaded, stills, played] = [watch(project), watch(project), watch(project)];
  uploaded.follow(compileProject(project, { now }).steps);
  uploaded.virtual.powerCycle();
  uploaded.follow([]);
  for (const scene of project.scenes) {
    for (const frame of new Set([0, scene.frames.length - 1]))
      stills.follow(compileScene(project, scene, frame, { now }).steps, [0, 770]);
  }
  const player = createHostPlayer(project);
  for (const ms of TIMES_MS) played.follow(player.at(ms, now).steps, [0]);
  return [uploaded, stills, played].map(({ digest }) => digest()).join(' ');
}

const files = new Map([
  ...Object.keys(recorded)
    .filter((name) => name.endsWith('.vfdproj'))
    .map(
      (name) =>
        [
          name,
          readFileSync(new URL(name, readdirSync(RECORDED).includes(name) ? RECORDED : EXAMPLES)),
        ] as const,
    ),
  ...Array.from(
    { length: 300 },
    (_, seed) => [`seed ${seed}`, Buffer.from(JSON.stringify(version1Project(seed)))] as const,
  ),
]);

// The record guards against change. What is right is tested beside each driver, against the datasheets.
test('the examples and seeded projects of format version 1 show the glass that was recorded', () => {
  const shown = Object.fromEntries(
    [...files].map(([name, bytes]) => [name, glassOf(parseProject(bytes, name))]),
  );
  expect(shown).toEqual(recorded);
});
