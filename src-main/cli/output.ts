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

/** Prints a result for people or, with `--json`, for scripts. */
export function printResult(options: PrintOptions, data: unknown, lines: readonly Words[]): void {
  const stream = options.output === '/dev/stdout' ? process.stderr : process.stdout;
  stream.write(options.json ? `${JSON.stringify(data, null, 2)}\n` : joined(lines));
}

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
