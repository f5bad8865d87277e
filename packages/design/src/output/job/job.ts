import type { Picture, Step } from '@vfd-studio/protocol';
import type { Project } from '../../model/schema.ts';

export const JOB_EXTENSION = '.vfdjob';
export const JOB_VERSION = 1;

export interface JobField {
  readonly name: string;
  /** What the preview shows. It is sent in place of a unit's own value only if the field is optional. */
  readonly sample?: string;
}

/** An upload as its designer checked it. */
export interface Job {
  readonly name: string;
  /** The module's id. */
  readonly module: string;
  /** SHA-256 of all the rest, as 64 lower-case hex digits. */
  readonly checksum: string;
  /** Every unit needs a value for each, unless the project makes it optional. */
  readonly fields: readonly JobField[];
  /** What the emulator showed after `steps`. */
  readonly preview: Picture;
  /** The compiler's warnings when the job was made. */
  readonly warnings: readonly string[];
  /** The upload with the fields' samples and a fixed time. A unit's own upload comes from `jobSteps`. */
  readonly steps: readonly Step[];
  /** SHA-256 of the bytes that `steps` were on the module's first wire. */
  readonly streamChecksum: string;
  /** The project, kept only where the upload differs from unit to unit by more than the clock's setting. */
  readonly project?: Project;
}
