import type { ProductionJob } from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { jobSteps, type Job } from '@vfd-studio/design/output';
import type { Step } from '@vfd-studio/protocol';

/** A job, and a function that gives the upload for one unit's field values. */
export interface Work {
  readonly job: ProductionJob;
  readonly steps: (fields: FieldValues) => readonly Step[];
}

export const workOf = (job: Job): Work => ({
  job: {
    name: job.name,
    moduleId: job.module,
    checksum: job.checksum,
    fieldNames: job.fields.map(({ name }) => name),
  },
  steps: (fields) => jobSteps(job, { fields, now: new Date() }),
});
