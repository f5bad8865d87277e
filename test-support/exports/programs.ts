import { spawnSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '../files.ts';

const MOCKS = fileURLToPath(new URL('.', import.meta.url));
const STRICT = ['-Wall', '-Wextra', '-Wpedantic', '-Werror', '-trigraphs'];

export const hasTool = (tool: string): boolean => spawnSync(tool, ['--version']).status === 0;

/** A test title that says why the test was skipped. */
export const needsTool = (tool: string, title: string): string =>
  hasTool(tool) ? title : `${title} (skipped: ${tool} is absent)`;

/** Names that would break a program that took them as they are. */
export const AWKWARD_NAMES = [
  'int',
  'int',
  'INT',
  'int 2',
  'int frame',
  '7up',
  '表示',
  '画面',
  '',
  'a */ b /* c',
  '*??/\n/',
  'ends in \\\n#error joined',
  '"""\r\nraise SystemExit(3)',
  'coding: rot13 \u202e \0 \ud800',
];

function run(cwd: string, tool: string, args: string[], env = {}, status = 0): string {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const result = spawnSync(tool, args, options);
  if (result.status !== status) throw new Error(`${tool} ended with ${result.status}:\n${result.stderr}`);
  return result.stdout;
}

/** Compiles the first file, with the others beside it, and gives what the program prints. */
export function compileAndRun(compiler: 'gcc' | 'g++', files: Record<string, string | Uint8Array>): string {
  const folder = scratchFolder();
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  const language = compiler === 'gcc' ? ['-x', 'c', '-std=c99'] : ['-x', 'c++', '-std=c++11'];
  run(folder, compiler, [...STRICT, ...language, '-I', MOCKS, Object.keys(files)[0] ?? '', '-o', 'program']);
  return run(folder, join(folder, 'program'), []);
}

/** Runs a script against the mock `serial`, and presses Ctrl-C after that many simulated seconds. */
export function runPython(script: Uint8Array, seconds: number, args: string[] = [], status = 130): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'show.py'), script);
  copyFileSync(join(MOCKS, 'serial.py'), join(folder, 'serial.py'));
  return run(folder, 'python3', ['show.py', 'PORT', ...args], { CTRL_C_AT_SECONDS: `${seconds}` }, status);
}
