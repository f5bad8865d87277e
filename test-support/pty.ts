import { spawn } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface PtyPair {
  /** The computer's end of the cable. */
  readonly host: string;
  /** The display's end. */
  readonly module: string;
  /** Pulls the cable. Safe to call twice. */
  close(): Promise<void>;
}

/** Windows has no pseudo-terminals. */
export const hasPty = process.platform !== 'win32';

/** Two pseudo-terminals joined like the ends of a null-modem cable. */
export async function openPtyPair(): Promise<PtyPair> {
  const folder = await mkdtemp(join(tmpdir(), 'vfd-pty-'));
  const end = (name: string): string => `pty,raw,echo=0,link=${name}`;
  const socat = spawn('socat', ['-d', '-d', end('host'), end('module')], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ended = new Promise((resolve) => socat.on('close', resolve).on('error', resolve));
  const close = async (): Promise<void> => {
    socat.kill();
    await ended;
    await rm(folder, { recursive: true, force: true });
  };

  let log = '';
  const started = new Promise<boolean>((resolve) => {
    socat.stderr.on('data', (chunk: Buffer) => {
      log += chunk.toString();
      if (log.includes('starting data transfer loop')) resolve(true);
    });
    void ended.then(() => resolve(false));
  });
  if (!(await started)) {
    await close();
    throw new Error(`socat did not start. Is it installed?\n${log}`);
  }
  return { host: join(folder, 'host'), module: join(folder, 'module'), close };
}
