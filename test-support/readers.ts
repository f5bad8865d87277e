import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseCArrays, parseJob, parseProject, readCapture } from '@vfd-studio/design';
import { readLog } from '../src-main/bench/flash-log.ts';
import { readUnitTable } from '../src-main/bench/unit-fields/unit-table.ts';
import { importFont } from '../src-main/files/fonts/import-font.ts';
import { decodePicture } from '../src-main/files/pictures.ts';

type Reader = (bytes: Uint8Array, scratchFolder: string) => unknown;

/** Each kind of input, by the way in that the application uses. */
export const READERS = {
  project: (bytes) => parseProject(bytes, 'a.vfdproj'),
  job: (bytes) => parseJob(bytes, 'a.vfdjob'),
  picture: (bytes) => decodePicture('picture', bytes),
  array: (bytes) => parseCArrays(Buffer.from(bytes).toString()),
  font: (bytes) => importFont('font', bytes, {}),
  capture: (bytes) => readCapture(bytes),
  table: (bytes) => readUnitTable(bytes, 'units.csv', ['serial']),
  log(bytes, folder) {
    writeFileSync(join(folder, 'log'), bytes);
    return readLog(join(folder, 'log'));
  },
} satisfies Record<string, Reader>;
