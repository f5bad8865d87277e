import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { findOnPath } from '../src-main/hosts/chromium.ts';

const MOSQUITTO = findOnPath('mosquitto') ?? '/usr/sbin/mosquitto';
export const hasMosquitto = existsSync(MOSQUITTO);

interface BrokerRig {
  port: number;
  /** Runs a program in the broker's folder. */
  run: (line: string) => void;
  read: (file: string) => string;
  /** Gives what kills it. */
  start: (...settings: string[]) => Promise<() => Promise<unknown>>;
}

/** A folder and a free loopback port for a mosquitto that ends with the test. */
export async function brokerRig(): Promise<BrokerRig> {
  const cwd = mkdtempSync(join(tmpdir(), 'vfd-mqtt-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return {
    port,
    run(line) {
      const [program = '', ...words] = line.split(' ');
      execFileSync(program, words, { cwd, stdio: 'pipe' });
    },
    read: (file) => readFileSync(join(cwd, file), 'utf8'),
    async start(...settings) {
      writeFileSync(
        join(cwd, 'conf'),
        [`user ${userInfo().username}`, `listener ${port} 127.0.0.1`, ...settings, ''].join('\n'),
      );
      const broker = spawn(MOSQUITTO, ['-c', 'conf'], { cwd });
      onTestFinished(() => void broker.kill('SIGKILL'));
      let log = '';
      broker.stderr.on('data', (chunk: Buffer) => (log += chunk.toString()));
      await expect.poll(() => log, { timeout: 20_000 }).toContain(' running');
      return () => (broker.kill('SIGKILL'), once(broker, 'exit'));
    },
  };
}
