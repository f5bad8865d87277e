import { basename } from 'node:path';
import { isJobFile, parseJob, parseProject, type Job, type Project } from '@vfd-studio/design';
import { readInputFile } from './disk.ts';

type JobOrProject =
  | { readonly job: Job; readonly project?: undefined }
  | { readonly job?: undefined; readonly project: Project };

/** The content decides which it is. */
export function parseEither(name: string, bytes: Uint8Array): JobOrProject {
  return isJobFile(bytes, name) ? { job: parseJob(bytes, name) } : { project: parseProject(bytes, name) };
}

export async function readEither(path: string): Promise<JobOrProject> {
  return parseEither(basename(path), await readInputFile(path));
}
