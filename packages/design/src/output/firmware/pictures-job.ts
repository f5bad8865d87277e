import { msg, VfdError } from '@vfd-studio/protocol';
import type { CProgram } from '../../compile/c-program.ts';
import { getDriver } from '../../modules/drivers.ts';
import { sealSteps } from '../job/create.ts';
import type { Job } from '../job/job.ts';

/** From here on, the program's artwork goes into the module's own memory. */
export function keepPicturesInModule(program: CProgram): void {
  const { id, model } = program.spec;
  const memory = getDriver(id).pictureMemory;
  if (!memory)
    throw new VfdError(
      'input',
      msg`The ${model} has no memory for pictures.`,
      msg`Keep the pictures in the library.`,
    );
  program.modulePictures = memory.forFirmware(program);
}

/** The job that writes what the module is to keep, if it keeps anything. */
export function picturesJob({ modulePictures, project, notes }: CProgram): Job | undefined {
  const steps = modulePictures?.upload();
  if (modulePictures && !steps)
    notes.push(msg`The design has no picture for the module to keep, so there is no job.`);
  const name = `${project.name} pictures`;
  return steps && sealSteps({ name, module: project.module, fields: [], warnings: [], steps });
}
