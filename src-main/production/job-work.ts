import type { ProductionJob } from '@vfd-studio/api';
import { usedFields, withFieldValues } from '@vfd-studio/design/compile';
import { typeOf, type FieldValues, type Project } from '@vfd-studio/design/model';
import { jobSteps, previewOf, type Job } from '@vfd-studio/design/output';
import type { Picture, Step } from '@vfd-studio/protocol';

/** A job, and what it makes of one unit's field values. */
export interface Work {
  readonly job: ProductionJob;
  /** The unit's upload. */
  readonly steps: (fields: FieldValues) => readonly Step[];
  /** What its glass should then show. */
  readonly picture: (fields: FieldValues) => Picture;
  /** Throws for a value that lacks a glyph or does not fit. It compiles nothing, so it suits a long table. An absent text counts as empty, and any other field as its sample. */
  readonly check: (fields: FieldValues) => void;
}

/** What a project asks of each unit's values. A job with no project has no fields. */
export function fieldRules(
  project: Project | undefined,
): Pick<ProductionJob, 'fieldNames' | 'uniqueNames' | 'optionalNames' | 'typedFields'> & Pick<Work, 'check'> {
  const used = project ? usedFields(project) : [];
  const needed = used.filter(({ optional }) => !optional);
  const declared = project?.fields ?? [];
  const blank = Object.fromEntries(
    needed.map(({ name }) => {
      const sample = declared.find((field) => field.name === name)?.sample ?? '';
      return [name, typeof sample === 'string' ? '' : String(sample)];
    }),
  );
  const typedFields = declared.filter(
    (field) => typeOf(field) !== 'text' && used.some(({ name }) => name === field.name),
  );
  return {
    ...(typedFields.length > 0 && { typedFields }),
    fieldNames: used.map(({ name }) => name),
    uniqueNames: used.filter(({ unique }) => unique).map(({ name }) => name),
    optionalNames: declared
      .map(({ name }) => name)
      .filter((name) => !needed.some((one) => one.name === name)),
    check(fields) {
      if (project) withFieldValues(project, { ...blank, ...fields });
    },
  };
}

export function workOf(job: Job): Work {
  const { check, ...names } = fieldRules(job.project);
  const steps: Work['steps'] = (fields) => jobSteps(job, { fields, now: new Date() });
  return {
    job: { name: job.name, moduleId: job.module, checksum: job.checksum, ...names },
    steps,
    picture: (fields) => previewOf(job.module, steps(fields)),
    check,
  };
}
