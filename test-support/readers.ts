import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import type { StudioCalls } from '@vfd-studio/api';
import { parseCArrays } from '@vfd-studio/design/edit';
import { parseProject } from '@vfd-studio/design/model';
import { parseJob, readCapture } from '@vfd-studio/design/output';
import { VfdError } from '@vfd-studio/protocol';
import { z } from 'zod';
import { unpack, type Reply } from '../src-api/messages.ts';
import { readLog } from '../src-main/production/flash-log.ts';
import { readUnitTable } from '../src-main/production/unit-fields/unit-table.ts';
import { splitPgmStream } from '../src-main/cli/play/pgm-stream.ts';
import { ARGUMENTS } from '../src-main/services/arguments.ts';
import { importFont } from '../src-main/files/fonts/import-font.ts';
import { decodePicture } from '../src-main/files/pictures.ts';
import { readRecoveryFile } from '../src-main/files/recovery-file.ts';
import { createSettings, settingsWarning } from '../src-main/system/settings.ts';
import { createDispatcher, type ArgumentSchemas } from '../src-main/services/dispatcher.ts';

type Reader = (bytes: Uint8Array, scratchFolder: string) => unknown;

/** It checks a save's arguments as a host does, and writes nothing. */
const dispatch = createDispatcher(
  { saveProject: () => undefined } as unknown as StudioCalls,
  { saveProject: ARGUMENTS.saveProject } as unknown as ArgumentSchemas,
);

/** Each kind of input, by the way in that the application uses. */
export const READERS = {
  project: (bytes) => parseProject(bytes, 'a.vfdproj'),
  job: (bytes) => parseJob(bytes, 'a.vfdjob'),
  picture: (bytes) => decodePicture('picture', bytes),
  array: (bytes) => parseCArrays(Buffer.from(bytes).toString()),
  font: (bytes) => importFont('font', bytes, {}),
  capture: (bytes) => readCapture(bytes),
  table: (bytes) => readUnitTable({ name: 'units.csv', bytes, trailingRows: 'flash' }, ['serial']),
  log(bytes, folder) {
    writeFileSync(join(folder, 'log'), bytes);
    return readLog(join(folder, 'log'));
  },
  recovery(bytes, folder) {
    writeFileSync(join(folder, 'draft'), bytes);
    return readRecoveryFile(join(folder, 'draft'));
  },
  async settings(bytes, folder) {
    writeFileSync(join(folder, 'settings.json'), bytes);
    await createSettings(folder).read({ key: 'recentFiles', schema: z.array(z.string()), fallback: [] });
    const warning = await settingsWarning(folder);
    if (warning) throw new VfdError('input', warning.message, warning.remedy);
  },
  async frames(bytes) {
    const pipe = Readable.from([bytes.subarray(0, 7), bytes.subarray(7)].map((piece) => Buffer.from(piece)));
    for await (const frame of splitPgmStream(pipe)) await decodePicture(frame.name, frame.bytes);
  },
  async call(bytes) {
    const reply = unpack(await dispatch(bytes)) as Reply;
    if (!('failure' in reply)) return;
    const { kind, message, remedy } = reply.failure;
    throw kind === 'input' ? new VfdError(kind, message, remedy) : new Error(message);
  },
} satisfies Record<string, Reader>;
