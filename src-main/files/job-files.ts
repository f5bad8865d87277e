import { basename } from 'node:path';
import { parseProject, type Project } from '@vfd-studio/design/model';
import { isJobFile, parseJob, type Job } from '@vfd-studio/design/output';
import { readInputFile } from '../system/disk.ts';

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
