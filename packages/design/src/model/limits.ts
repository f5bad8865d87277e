import { msg, VfdError, type Message } from '@vfd-studio/protocol';
import type { z } from 'zod';
import { MAX_POINTS } from './field-schema.ts';
import { allCanvases } from './find.ts';
import { savedBytes } from './saved-size.ts';
import type { Canvas, Project } from './schema.ts';
import type { Version1 } from './version-1-schema.ts';

/** The deepest JSON that is read. A job that holds a project nests 9 deep. */
const MAX_NESTING = 32;
const MAX_VALUES = 8_000_000;
/** The most that the page can send to be saved. At 14 bytes a line or more, it stays under `MAX_VALUES`. */
const MAX_PROJECT_MEGABYTES = 100;
/** Each scene's canvas times its frames: what showing the whole project has to draw. */
const MAX_PROJECT_DOTS = 2_000_000_000;
/** A text is typeset whole, as wide as its longest line. */
const MAX_TEXT_CELLS = 100_000;
/** Each number of a series shows as at most -0.032767 and a space. */
const MAX_SERIES_LENGTH = MAX_POINTS * 10;

/** Without this zod lists every fault, and a list of bad values takes a thousand times its file's memory. */
export const UNTIL_FIRST_FAULT: z.core.ParseContext<z.core.$ZodIssue> & { abortEarly: boolean } = {
  abortEarly: true,
};

export const grouped = (value: number): string => value.toLocaleString('en-GB');

/** Where the string that opens at `start` closes. */
function closingQuote(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

/** Runs before `JSON.parse`, which takes many times the text's memory for small values. */
export function checkJsonShape(text: string, fileName: string): void {
  let [depth, values] = [0, 0];
  const marks = /["[\]{},]/g;
  while (marks.test(text)) {
    const mark = text[marks.lastIndex - 1];
    if (mark === '"') marks.lastIndex = closingQuote(text, marks.lastIndex - 1) + 1;
    else if (mark === ']' || mark === '}') depth--;
    else {
      // Each comma and each bracket that is not closed at once has a value after it.
      if (text[marks.lastIndex] !== ']') values++;
      if (mark !== ',') depth++;
    }
    if (depth > MAX_NESTING) {
      const message = msg`${fileName} is nested more than ${MAX_NESTING} deep, as no file of VFD Studio is.`;
      throw new VfdError('input', message, msg`Check that it is the file you meant.`);
    }
    if (values > MAX_VALUES) {
      const message = msg`${fileName} is too large: it holds more than ${grouped(MAX_VALUES)} values.`;
      throw new VfdError('input', message, msg`Remove frames or fonts, or divide the project.`);
    }
  }
}

/** A series counts as long as it can get, which is far longer than any other value. */
function textCells(typed: string, series: readonly string[]): number {
  const lines = typed.split('\n');
  const longest = (line: string): number =>
    series.reduce((sum, name) => sum + (line.split(`{${name}}`).length - 1) * MAX_SERIES_LENGTH, 0);
  return lines.length * Math.max(...lines.map((line) => line.length + longest(line)));
}

interface SizeFault {
  readonly limit: Message;
  readonly remedy: Message;
}

/**
 * What the schema cannot see: parts that are each within their limit, and together ask for too much. Only the
 * texts of `changed`, if given, are looked at.
 */
export function sizeFault(project: Project | Version1, changed?: readonly Canvas[]): SizeFault | undefined {
  const canvases = project.version === 1 ? project.scenes : allCanvases(project);
  const dots = canvases.reduce((sum, { width, height, frames }) => sum + width * height * frames.length, 0);
  if (dots > MAX_PROJECT_DOTS) {
    return {
      limit: msg`the limit is ${grouped(MAX_PROJECT_DOTS)} dots in all frames`,
      remedy: msg`Make the largest canvases smaller, or remove frames or scenes.`,
    };
  }
  if (savedBytes(project) > MAX_PROJECT_MEGABYTES * 2 ** 20) {
    return {
      limit: msg`the limit is ${MAX_PROJECT_MEGABYTES} MB as saved`,
      remedy: msg`Remove frames or fonts, or divide the project.`,
    };
  }
  const series =
    project.version === 1
      ? []
      : project.fields.filter(({ type }) => type === 'series').map(({ name }) => name);
  const wide = (changed ?? canvases)
    .flatMap((one): { name: string; text?: string }[] =>
      'items' in one ? one.items : [...one.layers, ...one.elements],
    )
    .find((part) => textCells(part.text ?? '', series) > MAX_TEXT_CELLS);
  return (
    wide && {
      limit: msg`the lines of "${wide.name}" span more than ${grouped(MAX_TEXT_CELLS)} characters`,
      remedy: msg`Break its longest line, or remove lines.`,
    }
  );
}
