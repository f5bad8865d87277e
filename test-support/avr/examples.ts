import { readdirSync, readFileSync } from 'node:fs';
import { parseProject } from '../../packages/design/src/model/file.ts';
import { allFields } from '../../packages/design/src/compile/field-values.ts';
import type { Project } from '../../packages/design/src/model/schema.ts';
import type { Turn } from '../firmware-rig.ts';

const FOLDER = new URL('../../assets/examples/', import.meta.url);

export const EXAMPLE_NAMES = readdirSync(FOLDER).flatMap((file) => /^(.*)\.vfdproj$/.exec(file)?.[1] ?? []);

export const readExample = (name: string): Project =>
  parseProject(readFileSync(new URL(`${name}.vfdproj`, FOLDER)), name);

/** Updates at even times, in each of which every number moves by up to a twentieth of its range. */
export function driftingTurns(project: Project, count: number, stepMs: number): Turn[] {
  const numbers = allFields(project).filter((field) => field.type === 'number');
  return Array.from({ length: count }, (_, turn) => ({
    ms: turn * stepMs,
    values: Object.fromEntries(
      numbers.map(({ name, min, max, sample }, at) => {
        const drifted = sample + ((max - min) / 10) * Math.sin(turn / 2 + at);
        return [name, Math.min(max, Math.max(min, Math.round(drifted)))];
      }),
    ),
  }));
}
