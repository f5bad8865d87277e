import { Message, modules, msg, VfdError, type Words } from '@vfd-studio/protocol';
import { z } from 'zod';
import { decodeUnicode } from './decode-text.ts';
import { allCanvases } from './find.ts';
import { fontFault } from './font-faults.ts';
import { jsonFault } from './json-fault.ts';
import { checkJsonShape, sizeFault, UNTIL_FIRST_FAULT } from './limits.ts';
import {
  JOB_FORMAT,
  PROJECT_EXTENSION,
  PROJECT_FORMAT,
  PROJECT_VERSION,
  projectSchema,
  type Project,
} from './schema.ts';
import { version1Schema, type Version1 } from './version-1-schema.ts';
import { fromVersion1 } from './version-1.ts';

const header = z.object({ format: z.literal(PROJECT_FORMAT), version: z.unknown() });
const jobHeader = z.object({ format: z.literal(JOB_FORMAT) });
const CHOOSE_A_PROJECT = msg`Choose a ${PROJECT_EXTENSION} file that VFD Studio saved.`;
const MEND_IT = msg`Mend that place in a text editor, or open an earlier copy.`;

function refusal(fileName: Words, cause: Message, remedy: Message): VfdError {
  return new VfdError('input', msg`${fileName} ${cause}.`, remedy);
}

function parseJson(bytes: Uint8Array, fileName: string): unknown {
  if (bytes.length === 0) throw refusal(fileName, msg`is not a project: it is empty`, CHOOSE_A_PROJECT);
  const text = decodeUnicode(bytes);
  if (text === undefined) {
    const remedy = msg`${CHOOSE_A_PROJECT} If you edited it in another program, save it there as UTF-8.`;
    throw refusal(fileName, msg`is not a project: it is not UTF-8 or UTF-16 text`, remedy);
  }
  checkJsonShape(text, fileName);
  try {
    return JSON.parse(text);
  } catch {
    if (!text.includes(`"${PROJECT_FORMAT}"`)) {
      throw refusal(fileName, msg`is not a project: it is not JSON`, CHOOSE_A_PROJECT);
    }
    throw refusal(fileName, msg`is damaged: ${jsonFault(text)}`, MEND_IT);
  }
}

function checkSize(project: Project | Version1, fileName: Words): void {
  const fault = sizeFault(project);
  if (fault) throw refusal(fileName, msg`is too large: ${fault.limit}`, fault.remedy);
}

function repeatedId(items: readonly { readonly id: string }[]): string | undefined {
  const seen = new Set<string>();
  return items.find(({ id }) => seen.size === seen.add(id).size)?.id;
}

function checkIds(project: Project | Version1, fileName: string): void {
  const ofCanvases =
    project.version === 1
      ? [project.scenes, ...project.scenes.flatMap(({ layers, elements }) => [layers, elements])]
      : [allCanvases(project), ...allCanvases(project).map(({ items }) => items)];
  const lists = [project.fonts, ...ofCanvases, ...project.scenes.map(({ cues }) => cues)];
  const id = lists.map(repeatedId).find((found) => found !== undefined);
  if (id !== undefined)
    throw refusal(fileName, msg`is damaged: the id "${id}" is used twice`, msg`Change one of the two.`);
}

/** Reads a project file. What is wrong with it is named in a `VfdError`. */
export function parseProject(bytes: Uint8Array, fileName: string): Project {
  const json = parseJson(bytes, fileName);
  if (jobHeader.safeParse(json).success) {
    const remedy = msg`Flash it as it is, or ask its designer for the project.`;
    throw refusal(fileName, msg`is a sealed job, not a project`, remedy);
  }
  const head = header.safeParse(json);
  if (!head.success)
    throw refusal(fileName, msg`is not a project: it is JSON of another kind`, CHOOSE_A_PROJECT);
  const { version } = head.data;
  if (typeof version === 'number' && version > PROJECT_VERSION) {
    const cause = msg`was saved by a newer VFD Studio (format ${version}; this one reads up to ${PROJECT_VERSION})`;
    throw refusal(fileName, cause, msg`Update VFD Studio. The file was left as it is.`);
  }
  const schema = version === 1 ? version1Schema : projectSchema;
  const parsed = schema.safeParse(json, UNTIL_FIRST_FAULT);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const place = z.core.toDotPath(issue?.path ?? []) || msg`the top level`;
    throw refusal(fileName, msg`is damaged at ${place}: ${new Message(issue?.message ?? '')}`, MEND_IT);
  }
  const stored = parsed.data;
  if (!modules.some(({ spec }) => spec.id === stored.module)) {
    const known = modules.map(({ spec }) => spec.id).join(', ');
    throw refusal(
      fileName,
      msg`is for an unknown module, "${stored.module}"`,
      msg`This version knows ${known}.`,
    );
  }
  for (const font of stored.fonts) {
    const fault = fontFault(font);
    if (fault) throw refusal(fileName, msg`is damaged in the font "${font.name}": ${fault}`, MEND_IT);
  }
  checkSize(stored, fileName);
  checkIds(stored, fileName);
  return stored.version === 1 ? fromVersion1(stored) : stored;
}

/** Whether this is a project of format version 1, whatever else is wrong with it. */
export function isVersion1(bytes: Uint8Array): boolean {
  // What was saved as version 2 says so at its start, which saves parsing it.
  if (String.fromCharCode(...bytes.subarray(0, 64)).includes('"version": 2,')) return false;
  try {
    return header.parse(parseJson(bytes, '')).version === 1;
  } catch {
    return false;
  }
}

/** A row of dots a line, and keys in the schema's order, so that a diff shows only what changed. */
export function serializeProject(project: Project): string {
  const ordered = projectSchema.parse(project);
  // What could not be opened again must not replace a file that can.
  checkSize(ordered, msg`The project`);
  return `${JSON.stringify(ordered, null, 2)}\n`;
}
