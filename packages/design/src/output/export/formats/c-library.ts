import { msg } from '@vfd-studio/protocol';
import type { CProgram } from '../../../compile/c-program.ts';
import { commentText, sourceFile } from '../../../compile/source-text.ts';
import { getDriver } from '../../../modules/drivers.ts';
import { writeLibrary } from '../../firmware/library.ts';
import { serializeJob } from '../../job/file.ts';
import { JOB_EXTENSION } from '../../job/job.ts';
import { compileWithoutErrors, sealingTime } from '../../job/steps.ts';
import type { Exporter, ExportOption, FolderFiles } from '../exporter.ts';
import { callList, exampleSketch, readme, sketchPath } from '../library-guide.ts';
import { chosenLink, linkOptions } from '../playback/links.ts';

const picturesOption: ExportOption = {
  id: 'pictures-in-module',
  label: msg`Pictures in the module`,
  help: "keep a library's pictures in the module's flash, and add the job that puts them there",
  isFlag: true,
  field: ({ module }) => getDriver(module).pictureMemory && { kind: 'flag', initial: 'no' },
};

/** What the Arduino IDE, PlatformIO and CMake each look for. */
function manifests({ prefix, project, spec }: CProgram): FolderFiles {
  const description = commentText(`Shows "${project.name}" on a ${spec.model}.`);
  const version = '1.0.0';
  const platformIo = {
    name: prefix,
    version,
    description,
    frameworks: '*',
    platforms: '*',
    headers: `${prefix}.h`,
  };
  return {
    'library.properties': sourceFile([
      `name=${prefix}`,
      `version=${version}`,
      'author=VFD Studio',
      'maintainer=VFD Studio',
      `sentence=${description}`,
      'paragraph=It has a setter for each value, and needs no other library.',
      'category=Display',
      'url=',
      'architectures=*',
      `includes=${prefix}.h`,
    ]),
    'library.json': sourceFile([JSON.stringify(platformIo, null, 2)]),
    'CMakeLists.txt': sourceFile([
      'cmake_minimum_required(VERSION 3.13)',
      `project(${prefix} LANGUAGES C)`,
      '',
      `add_library(${prefix} STATIC src/${prefix}.c)`,
      `target_include_directories(${prefix} PUBLIC src)`,
      `target_compile_features(${prefix} PUBLIC c_std_99)`,
    ]),
  };
}

export const cLibrary: Exporter = {
  id: 'c-library',
  label: msg`C library`,
  group: msg`Firmware`,
  description: msg`The whole design with a setter for each value, for Arduino, PlatformIO or CMake.`,
  extension: '.zip',
  keepsFields: true,
  options: [...linkOptions('library'), picturesOption],
  write(project, values) {
    // The library plays the timeline itself, so what concerns only a stored macro does not matter.
    const { problems } = compileWithoutErrors(
      { ...project, playback: 'still' },
      sealingTime(),
      msg`cannot become a library`,
    );
    const link = chosenLink(project, values);
    const picturesInModule = values[picturesOption.id] === 'yes';
    const library = writeLibrary(project, { wireId: link.wireId, picturesInModule });
    const { program, job } = library;
    const { prefix } = program;
    const jobName = prefix + JOB_EXTENSION;
    const notes = [
      ...(job ? [msg`Flash ${jobName} into each module first: it holds the pictures.`] : []),
      ...program.notes,
      ...problems.map(({ message }) => message),
      ...(link.rtsCts ? [msg`The sketch waits for the module's RTS on pin 2.`] : []),
    ];
    const contents = {
      [`src/${prefix}.h`]: library.header,
      [`src/${prefix}.c`]: library.source,
      [sketchPath(program)]: exampleSketch(program, link, Number(values.baud)),
      ...manifests(program),
      'README.md': readme(program, link, Number(values.baud), notes),
      ...(job && { [jobName]: serializeJob(job) }),
    };
    return { subject: prefix, contents, preview: callList(program).join('\n'), notes };
  },
};
