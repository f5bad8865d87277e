import { getModule } from '@vfd-studio/protocol';
import { CProgram, type CCall } from '../../compile/c-program.ts';
import { cComment, nameWord, sourceFile } from '../../compile/source-text.ts';
import type { Project } from '../../model/schema.ts';
import { getDriver } from '../../modules/drivers.ts';
import type { Job } from '../job/job.ts';
import { cFunction } from './code.ts';
import { writeFields } from './fields.ts';
import { finishFonts } from './font.ts';
import { linkC, wordsOf } from './link.ts';
import { keepPicturesInModule, picturesJob } from './pictures-job.ts';
import { writeScenes } from './scenes.ts';
import { FIRMWARE_SOURCES } from './sources.generated.ts';
import { placeMembers } from './timeline.ts';

export interface LibraryOptions {
  readonly wireId: string;
  /** Keeps the pictures in the module's flash, where its driver can. */
  readonly picturesInModule?: boolean;
}

/** The two files that are a design's firmware. */
export interface Library {
  readonly program: CProgram;
  readonly header: string;
  readonly source: string;
  /** What must be flashed into the module first, where it keeps the pictures. */
  readonly job?: Job;
}

const PORT = `#ifndef VFD_PORT_DEFINED
#define VFD_PORT_DEFINED
typedef struct {
  void (*write)(void *context, const uint8_t *bytes, size_t count); /* returns once they have left */
  void (*wait_us)(void *context, uint32_t microseconds);
  void *context;
} vfd_port;
#endif`;

export const signatureOf = ({ prefix }: CProgram, { name, parameters }: CCall): string =>
  `void ${prefix}_${name}(${[`${prefix} *display`, ...parameters].join(', ')})`;

const struct = (name: string, members: Iterable<string>): string =>
  ['typedef struct {', ...Array.from(members, (member) => `  ${member}`), `} ${name};`].join('\n');

function headerOf(program: CProgram, title: string, sceneNames: readonly string[]): string {
  const { prefix } = program;
  const guard = `${prefix.toUpperCase()}_LIBRARY_H`;
  const views = `${prefix}_view now, shown;`;
  return sourceFile(
    [
      `${title}\n#ifndef ${guard}\n#define ${guard}`,
      '#include <stdbool.h>\n#include <stddef.h>\n#include <stdint.h>',
      '#ifdef __cplusplus\nextern "C" {\n#endif',
      PORT,
      `typedef enum {\n  ${sceneNames.join(',\n  ')}\n} ${prefix}_scene;`,
      `/* What the screen shows. Only the library reads and writes this. */\n${struct(`${prefix}_view`, program.viewMembers)}`,
      `/* A scene and the time in it. */\n${struct(`${prefix}_place`, placeMembers(program))}`,
      `/* One display. Only the library reads and writes its members. */\n${struct(prefix, ['vfd_port port;', views, ...program.displayMembers])}`,
      ...program.calls.map((call) => `${cComment(call.about)}\n${signatureOf(program, call)};`),
      '#ifdef __cplusplus\n}\n#endif',
    ]
      .map((block) => `${block}\n`)
      .concat('#endif'),
  );
}

/** The library holds the hand-written C that this design leads to, all of it static, so any two link together. */
export function writeLibrary(project: Project, { wireId, picturesInModule }: LibraryOptions): Library {
  const { id, model, width, height } = getModule(project.module).spec;
  const parts = Object.entries(FIRMWARE_SOURCES).flatMap(([path, text]) =>
    /^[\w-]+\.c$/.test(path) || (path.startsWith(`modules/${id}`) && path.endsWith('.c')) ? text : [],
  );
  const word = nameWord(project.name, 'project');
  // The library has types of these names.
  const prefix = ['port', 'view', 'place'].includes(word) ? `vfd_${word}_2` : `vfd_${word}`;
  const program = new CProgram(project, prefix, wireId, parts.flatMap(wordsOf));
  if (prefix !== 'vfd_display') program.add(`typedef ${prefix} vfd_display;`);
  program.add(`typedef ${prefix}_view vfd_view;`);
  program.define('SCREEN_WIDTH', width);
  program.define('SCREEN_HEIGHT', height);
  if (picturesInModule) keepPicturesInModule(program);
  const sceneNames = writeScenes(program, writeFields(program));
  getDriver(id).writeFirmware?.(program);
  finishFonts(program);
  program.add(cFunction('void prepare_items(vfd_display *display, bool is_first)', program.preparations));

  const job = picturesJob(program);
  const title = [
    `"${project.name}" for the ${model}, exported by VFD Studio.`,
    ...(job ? ['Its pictures are in the module. Flash the job with this checksum first:', job.checksum] : []),
  ]
    .map((line) => cComment(line))
    .join('\n');
  const calls = program.calls.map((call) =>
    [`${signatureOf(program, call)} {`, ...call.body.map((line) => `  ${line}`), '}'].join('\n'),
  );
  const code = linkC([...parts, ...program.definitions], calls.join('\n\n'), program.uses);
  const source = sourceFile([title, `#include "${prefix}.h"`, '', '#include <string.h>', '', code]);
  return { program, header: headerOf(program, title, sceneNames), source, job };
}
