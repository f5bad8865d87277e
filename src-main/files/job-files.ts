import { basename } from 'node:path';
import { createJob, isJobFile, parseJob, parseProject, type Job, type Project } from '@vfd-studio/design';
import { checkInputSize, readInputFile } from './disk.ts';

export type JobOrProject =
  | { readonly job: Job; readonly project?: undefined }
  | { readonly job?: undefined; readonly project: Project };

export function parseEither(name: string, bytes: Uint8Array): JobOrProject {
  checkInputSize(name, bytes.length);
  return isJobFile(bytes, name) ? { job: parseJob(bytes, name) } : { project: parseProject(bytes, name) };
}

const asJob = (read: JobOrProject): Job => (read.project ? createJob(read.project) : read.job);

/** For a caller that treats the two differently. */
export async function readEither(path: string): Promise<JobOrProject> {
  return parseEither(basename(path), await readInputFile(path));
}

/** A project is sealed on the spot, and has the checksum that its exported job would have. */
export const readJobOrProjectBytes = (name: string, bytes: Uint8Array): Job =>
  asJob(parseEither(name, bytes));
