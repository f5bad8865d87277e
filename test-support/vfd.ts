import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const VFD = fileURLToPath(new URL('../bin/vfd.js', import.meta.url));

export interface VfdResult {
  /** Null if a signal ended it. */
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface VfdOptions {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly stdin?: string | Uint8Array;
}

export interface RunningVfd {
  readonly child: ChildProcessWithoutNullStreams;
  readonly result: Promise<VfdResult>;
  /** Resolves once stdout or stderr matches, and rejects if the command ends first. */
  printed(pattern: RegExp): Promise<RegExpExecArray>;
  /** Ctrl-C. Safe to call after the command has ended. */
  stop(): Promise<VfdResult>;
}

/** Starts the built command line; `npm run build:main` must have run. */
export function startVfd(args: readonly string[], { cwd, env, stdin }: VfdOptions = {}): RunningVfd {
  const child = spawn(process.execPath, [VFD, ...args], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => (output[name] += text));
  }
  // A command may end without reading its input.
  child.stdin.on('error', () => undefined).end(stdin);
  const result = new Promise<VfdResult>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
  });
  return {
    child,
    result,
    printed: (pattern) =>
      new Promise((resolve, reject) => {
        const look = (): void => {
          const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
          if (match) resolve(match);
        };
        child.stdout.on('data', look);
        child.stderr.on('data', look);
        look();
        result.then(
          ({ stderr }) => reject(new Error(`vfd ended before printing ${pattern}\n${stderr}`)),
          reject,
        );
      }),
    stop() {
      child.kill('SIGINT');
      return result;
    },
  };
}

export const runVfd = (args: readonly string[], options?: VfdOptions): Promise<VfdResult> =>
  startVfd(args, options).result;

/** `vfd virtual`, once it listens. `picture` is current whenever a host has had its reply. */
export async function startVirtual(moduleId: string, port: string, picture: string): Promise<RunningVfd> {
  const virtual = startVfd(['virtual', '-m', moduleId, '--port', port, '-o', picture]);
  await virtual.printed(/listening/);
  return virtual;
}
