import { bytesToHex, hexToBytes } from '@noble/hashes/utils';
import { LEVEL_VALUES, msg, type FieldValue, type Picture, type Step } from '@vfd-studio/protocol';
import { z } from 'zod';
import { JOB_FORMAT, projectSchema } from '../../model/schema.ts';
import { JOB_VERSION, type Job } from './job.ts';

/** The preview's character for each level, dark to lit, as in a project's cels. */
const LEVEL_CHARACTERS = '0123#';

const storedValue = z.union([
  z.number(),
  z.string(),
  z.boolean(),
  z.strictObject({ hex: z.hex().refine((hex) => hex.length % 2 === 0, msg`Half a byte is missing`.text) }),
]);

const storedStep = z.strictObject({
  command: z.object({ name: z.string() }).catchall(storedValue),
  waitMs: z.number().nonnegative().optional(),
  confirm: z.boolean().optional(),
  erases: z.string().optional(),
  label: z.string().optional(),
});

/** A job file's JSON without its checksum. */
export const storedJob = z.strictObject({
  format: z.literal(JOB_FORMAT),
  version: z.literal(JOB_VERSION),
  name: z.string(),
  module: z.string(),
  fields: z.array(z.strictObject({ name: z.string(), sample: z.string().optional() })),
  warnings: z.array(z.string()),
  preview: z.array(z.string().regex(/^[0-3#]+$/)),
  streamChecksum: z.string(),
  steps: z.array(storedStep),
  project: z.unknown().optional(),
});

type StoredJob = z.infer<typeof storedJob>;
type StoredStep = z.infer<typeof storedStep>;

function storeStep({ command, waitMs, confirm, erases, label }: Step): StoredStep {
  const stored: StoredStep['command'] = { name: command.name };
  for (const [key, value] of Object.entries(command)) {
    if (value !== undefined) stored[key] = typeof value === 'object' ? { hex: bytesToHex(value) } : value;
  }
  return { command: stored, waitMs, confirm, erases, label };
}

export function loadStep({ command, ...owed }: StoredStep): Step {
  const values: Record<string, FieldValue> = {};
  for (const [key, value] of Object.entries(command)) {
    values[key] = typeof value === 'object' ? hexToBytes(value.hex) : value;
  }
  return { ...owed, command: { ...values, name: command.name } };
}

function storePicture({ width, height, dots }: Picture): string[] {
  const character = (dot: number): string => LEVEL_CHARACTERS.charAt(Math.round(dot / 64));
  return Array.from({ length: height }, (_, y) =>
    Array.from(dots.subarray(y * width, (y + 1) * width), character).join(''),
  );
}

export function loadPicture(rows: readonly string[]): Picture {
  const dots = Uint8Array.from(rows.join(''), (dot) => LEVEL_VALUES[LEVEL_CHARACTERS.indexOf(dot)] ?? 0);
  return { width: rows[0]?.length ?? 0, height: rows.length, dots };
}

export function storeJob(job: Omit<Job, 'checksum'>): StoredJob {
  return {
    format: JOB_FORMAT,
    version: JOB_VERSION,
    name: job.name,
    module: job.module,
    fields: [...job.fields],
    warnings: [...job.warnings],
    preview: storePicture(job.preview),
    streamChecksum: job.streamChecksum,
    steps: job.steps.map(storeStep),
    project: job.project && projectSchema.parse(job.project),
  };
}
