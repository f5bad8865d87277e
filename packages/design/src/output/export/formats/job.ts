import { msg } from '@vfd-studio/protocol';
import { sealProject } from '../../job/create.ts';
import { serializeJob } from '../../job/file.ts';
import { JOB_EXTENSION } from '../../job/job.ts';
import type { Exporter } from '../exporter.ts';

export const job: Exporter = {
  id: 'job',
  label: msg`Job for a technician`,
  group: msg`Production`,
  description: msg`The whole upload in one sealed file, with its module, checksum and preview.`,
  extension: JOB_EXTENSION,
  keepsFields: true,
  options: [],
  write(project) {
    const { job: sealed, problems } = sealProject(project);
    const fields = sealed.fields.map(({ name }) => `{${name}}`).join(', ');
    const notes = [
      msg`Its checksum starts with ${sealed.checksum.slice(0, 12)}.`,
      ...(fields === ''
        ? []
        : [msg`Each unit needs its own ${fields}. The samples are only for the preview.`]),
      ...problems.map(({ message }) => message),
    ];
    return { subject: project.name, contents: serializeJob(sealed), notes };
  },
};
