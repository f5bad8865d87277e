import { basename } from 'node:path';
import { parseProject, type Project } from '@vfd-studio/design/model';
import { msg, VfdError } from '@vfd-studio/protocol';
import { z } from 'zod';
import { readInputFile, writeAtomically } from '../system/disk.ts';
import { parseOwnJson } from '../system/json.ts';

const STAMP = { format: 'vfd-studio-recovery', version: 1 } as const;

const stampSchema = z.object({ format: z.literal(STAMP.format), version: z.int() });
const recoverySchema = stampSchema.extend({
  savedAt: z.iso.datetime(),
  source: z.object({ path: z.string(), revision: z.string().optional() }).optional(),
  project: z.looseObject({}),
});

interface KeptWork {
  readonly savedAt: string;
  /** The project's own file, as it was when the work started from it. */
  readonly source?: { readonly path: string; readonly revision?: string };
  readonly project: Project;
}

export function writeRecoveryFile(path: string, work: KeptWork): Promise<void> {
  return writeAtomically(path, `${JSON.stringify({ ...STAMP, ...work })}\n`);
}

export async function readRecoveryFile(path: string): Promise<KeptWork> {
  const json = parseOwnJson(await readInputFile(path));
  if ((stampSchema.safeParse(json).data?.version ?? 0) > STAMP.version) {
    const remedy = msg`Recover it with that version. The file was left as it is.`;
    throw new VfdError('input', msg`${path} was written by a newer VFD Studio.`, remedy);
  }
  const { data } = recoverySchema.safeParse(json);
  if (!data)
    throw new VfdError('input', msg`${path} is damaged.`, msg`Open the last saved copy of the project.`);
  const project = parseProject(Buffer.from(JSON.stringify(data.project)), basename(path));
  return { savedAt: data.savedAt, source: data.source, project };
}
