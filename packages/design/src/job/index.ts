export { counterFrom, counterValue, type Counter } from './counter.ts';
export { createJob } from './create.ts';
export { hasJobExtension, isJobFile, parseJob, serializeJob } from './file.ts';
export { JOB_EXTENSION, type Job, type JobField } from './job.ts';
export { jobSteps } from './steps.ts';
