import { utf8ToBytes } from '@noble/hashes/utils';
import { getModule, Message, modules, msg, VfdError, type Step } from '@vfd-studio/protocol';
import { z } from 'zod';
import { timelineLengthMs } from '../../draw/timeline/changes.ts';
import { decodeText } from '../../model/decode-text.ts';
import { parseProject } from '../../model/file.ts';
import { checkJsonShape, UNTIL_FIRST_FAULT } from '../../model/limits.ts';
import { JOB_FORMAT, PROJECT_FORMAT } from '../../model/schema.ts';
import { compileProject } from '../compile.ts';
import { contentChecksum, streamChecksum } from './checksum.ts';
import { JOB_EXTENSION, JOB_VERSION, type Job } from './job.ts';
import { hasSameEffect } from './same-effect.ts';
import { sealingTime } from './steps.ts';
import { loadPicture, loadStep, storedJob, storeJob } from './stored.ts';

const CHOOSE_A_JOB = msg`Choose a ${JOB_EXTENSION} file that VFD Studio exported.`;
const COPY_AGAIN = msg`Get a new copy from its designer. A job cannot be edited or mended.`;
/** Holds a file's first keys, also in UTF-16. */
const HEAD_BYTES = 512;

const header = z.looseObject({ format: z.unknown().optional(), version: z.unknown().optional() });

const refusal = (fileName: string, cause: Message, remedy: Message): VfdError =>
  new VfdError('input', msg`${fileName} ${cause}.`, remedy);
const damaged = (fileName: string, how: Message): VfdError =>
  refusal(fileName, msg`is damaged: ${how}`, COPY_AGAIN);

function declaredFormat(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES).filter((byte) => byte !== 0));
  return /"format"\s*:\s*"([^"]*)"/.exec(head)?.[1];
}

const hasJobExtension = (fileName: string): boolean => fileName.toLowerCase().endsWith(JOB_EXTENSION);

/** Whether a file is meant as a job, whole or not. Its content decides before its name does. */
export function isJobFile(bytes: Uint8Array, fileName: string): boolean {
  const format = declaredFormat(bytes);
  return format === JOB_FORMAT || (format !== PROJECT_FORMAT && hasJobExtension(fileName));
}

function parseHeader(bytes: Uint8Array, fileName: string): z.infer<typeof header> {
  if (declaredFormat(bytes) === PROJECT_FORMAT) {
    throw refusal(fileName, msg`is a project, not a job`, msg`Open it, and export it as a job.`);
  }
  const text = decodeText(bytes);
  checkJsonShape(text, fileName);
  try {
    return header.parse(JSON.parse(text));
  } catch {
    if (bytes.length === 0) throw damaged(fileName, msg`it is empty`);
    if (isJobFile(bytes, fileName)) throw damaged(fileName, msg`it was cut off or changed`);
    throw refusal(fileName, msg`is not a job`, CHOOSE_A_JOB);
  }
}

/** Whether this version still turns the job into what its designer checked, if need be by other bytes. */
function reproduces(job: Job): boolean {
  const matches = (steps: readonly Step[]): boolean =>
    streamChecksum(job.module, steps) === job.streamChecksum;
  try {
    if (!matches(job.steps)) return false;
    if (!job.project) return true;
    const { steps } = compileProject(job.project, { now: sealingTime() });
    return matches(steps) || hasSameEffect(job.module, job.steps, steps, timelineLengthMs(job.project));
  } catch (error) {
    if (error instanceof VfdError) return false;
    throw error;
  }
}

/** Reads a job file and proves it whole. What is wrong with it is named in a `VfdError`. */
export function parseJob(bytes: Uint8Array, fileName: string): Job {
  const { checksum, ...content } = parseHeader(bytes, fileName);
  const { format, version } = content;
  if (format !== JOB_FORMAT && checksum === undefined)
    throw refusal(fileName, msg`is not a job`, CHOOSE_A_JOB);
  if (format === JOB_FORMAT && typeof version === 'number' && version > JOB_VERSION) {
    const cause = msg`was made by a newer VFD Studio (job format ${version}; this one reads up to ${JOB_VERSION})`;
    throw refusal(fileName, cause, msg`Update VFD Studio.`);
  }
  if (checksum !== contentChecksum(content))
    throw damaged(fileName, msg`its checksum does not match its content`);

  const parsed = storedJob.safeParse(content, UNTIL_FIRST_FAULT);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw damaged(
      fileName,
      msg`${issue?.message ?? ''}, at ${z.core.toDotPath(issue?.path ?? []) || msg`the top level`}`,
    );
  }
  const stored = parsed.data;
  if (!modules.some(({ spec }) => spec.id === stored.module)) {
    throw refusal(fileName, msg`is for an unknown module, "${stored.module}"`, msg`Update VFD Studio.`);
  }
  const { width, height } = getModule(stored.module).createEmulator().picture();
  if (stored.preview.length !== height || stored.preview.some((row) => row.length !== width)) {
    throw damaged(fileName, msg`its preview is not ${width}x${height} dots`);
  }
  const job: Job = {
    name: stored.name,
    module: stored.module,
    checksum,
    fields: stored.fields,
    warnings: stored.warnings,
    preview: loadPicture(stored.preview),
    steps: stored.steps.map(loadStep),
    streamChecksum: stored.streamChecksum,
    project:
      stored.project === undefined
        ? undefined
        : parseProject(utf8ToBytes(JSON.stringify(stored.project)), fileName),
  };
  if (job.project && job.project.module !== job.module) throw damaged(fileName, msg`it names two modules`);
  if (!reproduces(job)) {
    const cause = msg`was made by another VFD Studio, and this one would not show what was checked`;
    throw refusal(
      fileName,
      cause,
      msg`Use the version that made it, or ask its designer to export it again.`,
    );
  }
  return job;
}

/** Plain ASCII, so that no editor, mail program or code page can change what it says. */
export function serializeJob(job: Job): string {
  const { format, version, ...rest } = storeJob(job);
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const text = JSON.stringify({ format, version, checksum: job.checksum, ...rest }, null, 2);
  return `${text.replace(/[\u007f-\uffff]/g, escaped)}\n`;
}
