import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hasGcc, playBoth } from '../../../../../test-support/firmware-rig.ts';
import type { Field } from '../../model/field-schema.ts';
import { parseProject } from '../../model/file.ts';

/** Numbers and series wander over the lower half of their range, which raises no alert. */
function valueAt(field: Field, turn: number, at: number): unknown {
  if (field.type !== 'number' && field.type !== 'series') return field.sample;
  const wave = (phase: number): number =>
    Math.round(field.min + (field.max - field.min) * (0.3 + 0.2 * Math.sin(turn * 0.7 + phase)));
  return field.type === 'number' ? wave(at) : field.sample.map((_, point) => wave(point * 1.3));
}

test.skipIf(!hasGcc).each(['dashboard', 'system-monitor', 'now-playing', 'departures'])(
  'the updates of %s cost at most twice the bytes of vfd run',
  (name) => {
    const file = new URL(`../../../../../assets/examples/${name}.vfdproj`, import.meta.url);
    const project = parseProject(readFileSync(file), name);
    const turns = Array.from({ length: 16 }, (_, turn) => ({
      ms: turn * 500,
      values: Object.fromEntries(project.fields.map((field, at) => [field.name, valueAt(field, turn, at)])),
    }));
    const { library, host } = playBoth(project, turns);
    const [ours = 0, theirs = 0] = [library, host].map(({ bytes }) => bytes.reduce((sum, one) => sum + one));
    expect(library.warnings).toEqual([]);
    expect(library.glass).toEqual(host.glass);
    expect(theirs).toBeGreaterThan(0);
    expect(ours).toBeLessThanOrEqual(2 * theirs);
  },
);
