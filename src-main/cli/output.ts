import type { Words } from '@vfd-studio/protocol';

/** Names and texts come from files, and must not be able to steer the terminal. */
const plain = (line: string): string =>
  line.replace(/[^\P{Cc}\n]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);

const joined = (lines: readonly Words[]): string => lines.map((line) => `${plain(String(line))}\n`).join('');

/** Remarks go to stderr, so that stdout holds only the result. */
export function note(...lines: Words[]): void {
  process.stderr.write(joined(lines));
}

export function warn(warning: { readonly message: Words; readonly remedy: Words } | null): void {
  if (warning) note(`warning: ${warning.message}`, warning.remedy);
}

export interface PrintOptions {
  readonly json?: boolean;
  readonly output?: string;
}

const streamOf = ({ output }: PrintOptions): NodeJS.WriteStream =>
  output === '/dev/stdout' ? process.stderr : process.stdout;

/** Prints a result for people or, with `--json`, for scripts. */
export function printResult(options: PrintOptions, data: unknown, lines: readonly Words[]): void {
  streamOf(options).write(options.json ? `${JSON.stringify(data, null, 2)}\n` : joined(lines));
}

const BATCH = 256;

function* batches<T>(items: Iterable<T>): Generator<T[]> {
  let batch: T[] = [];
  for (const item of items) {
    if (batch.push(item) < BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Resolves once the reader has taken the text, with false if it has left. */
const written = (options: PrintOptions, text: string): Promise<boolean> =>
  new Promise((resolve) => streamOf(options).write(text, (error) => resolve(!error)));

/** Prints any number of lines. They are drawn from `lines` no faster than they are read. */
export async function printLines(lines: Iterable<Words>): Promise<void> {
  for (const batch of batches(lines)) if (!(await written({}, joined(batch)))) return;
}

/** Prints the JSON of a list of any length, as `printLines` does lines. `wrap` may make it an object's last value. */
export async function printJsonList<T>(
  options: PrintOptions,
  items: Iterable<T>,
  wrap: (list: T[]) => unknown = (list) => list,
): Promise<void> {
  const json = (list: T[]): string => JSON.stringify(wrap(list), null, 2);
  const opened = json([]).lastIndexOf('[') + 1;
  let closing: string | undefined;
  for (const batch of batches(items)) {
    const text = json(batch);
    const end = text.lastIndexOf('\n', text.lastIndexOf(']'));
    if (!(await written(options, closing ? `,${text.slice(opened, end)}` : text.slice(0, end)))) return;
    closing = text.slice(end);
  }
  await written(options, `${closing ?? json([])}\n`);
}

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
