import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const LCDD = '/usr/sbin/LCDd';
const LOOPBACK = '127.0.0.1';

/** Debian keeps LCDproc's drivers under the machine's architecture. */
const drivers = existsSync(LCDD)
  ? ['', ...readdirSync('/usr/lib')]
      .map((folder) => join('/usr/lib', folder, 'lcdproc'))
      .find((folder) => existsSync(join(folder, 'hd44780.so')))
  : undefined;

export const hasLcdd = drivers !== undefined;

export interface Lcdd {
  /** A line of LCDproc's client protocol. */
  send(line: string): void;
  stop(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

function tryConnecting(port: number): Promise<Socket | undefined> {
  return new Promise((resolve) => {
    const socket = connect(port, LOOPBACK, () => resolve(socket)).on('error', () => resolve(undefined));
  });
}

/** LCDproc's server, driving a 20x4 module behind `bridge` on `device`. Its settings are written to `settingsPath`. */
export async function startLcdd(bridge: string, device: string, settingsPath: string): Promise<Lcdd> {
  const port = await freePort();
  const settings = [
    ['[server]', `DriverPath=${drivers}/`, 'Driver=hd44780', `Bind=${LOOPBACK}`, `Port=${port}`],
    ['ReportToSyslog=no', 'Heartbeat=off', 'ServerScreen=no'],
    ['[hd44780]', `ConnectionType=${bridge}`, `Device=${device}`, 'Speed=9600', 'Size=20x4', ''],
  ];
  writeFileSync(settingsPath, settings.flat().join('\n'));
  const child = spawn(LCDD, ['-f', '-c', settingsPath], { stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(child, 'close');
  let log = '';
  child.stderr.on('data', (chunk: Buffer) => (log += chunk.toString()));

  while (child.exitCode === null && child.signalCode === null) {
    const socket = await tryConnecting(port);
    if (socket) {
      socket.resume();
      return {
        send: (line) => void socket.write(`${line}\n`),
        async stop() {
          socket.destroy();
          child.kill('SIGKILL');
          await ended;
        },
      };
    }
    await sleep(50);
  }
  throw new Error(`LCDd did not start.\n${log}`);
}
