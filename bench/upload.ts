import { closeSync, constants, openSync, readSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { encodeSteps, stepsMs, type Step } from '@vfd-studio/protocol';
import { Channel } from '../src-main/devices/channel.ts';
import { nativeDrivers } from '../src-main/devices/drivers.ts';
import { openSerialLink } from '../src-main/devices/serial-link.ts';
import { serialSettings } from '../src-main/devices/serial-settings.ts';
import { upload } from '../src-main/uploads/upload.ts';
import { hasPty, openPtyPair } from '../test-support/pty.ts';
import { baselineUpdates } from './baselines/updates.ts';
import { printTable, verdict } from './support/report.ts';
import { subjects, type Subject } from './workloads/subjects.ts';

const TARGET = 1.05;
const STREAM_MS = 1000;
const GIVE_UP_MS = 30_000;

/** When the last byte has crossed a line that carries one in `byteMs` and saves up no idle time. */
async function receive(port: number, count: number, byteMs: number): Promise<number> {
  const buffer = Buffer.alloc(4096);
  const giveUpAt = performance.now() + GIVE_UP_MS;
  let freeAt = 0;
  for (let left = count; left > 0; await sleep(1)) {
    if (performance.now() > giveUpAt) throw new Error(`${left} bytes never arrived.`);
    try {
      const read = readSync(port, buffer);
      freeAt = Math.max(freeAt, performance.now()) + read * byteMs;
      left -= read;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    }
  }
  return freeAt;
}

async function measure(
  { module, link, linkName }: Subject,
  title: string,
  updates: Step[][],
): Promise<string[]> {
  const steps: Step[] = [];
  for (const update of updates) if (stepsMs(module, link, steps) < STREAM_MS) steps.push(...update);
  const settings = serialSettings(module, { baud: Math.round(10_000 / link.byteMs) });
  const pty = await openPtyPair();
  try {
    const port = openSync(pty.module, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
    const channel = await Channel.open(module, (listener) =>
      openSerialLink(pty.host, settings, listener, nativeDrivers),
    );
    const bytes = encodeSteps(channel.wire, steps).length;
    const startedAt = performance.now();
    const [endedAt] = await Promise.all([
      receive(port, bytes, link.byteMs),
      upload(channel, steps, { closingRequest: false }),
    ]);
    const ratio = (Math.max(endedAt, performance.now()) - startedAt) / stepsMs(module, link, steps);
    await channel.close();
    closeSync(port);
    const name = `${module.spec.model} on ${linkName}`;
    return [
      name,
      title,
      String(steps.length),
      String(bytes),
      `${ratio.toFixed(3)}, ${verdict(ratio <= TARGET)}`,
    ];
  } finally {
    await pty.close();
  }
}

const rows: string[][] = [];
for (const subject of subjects.filter(({ link }) => hasPty && link.wireId !== 'hid')) {
  const { memories } = subject.frames('spectrum');
  const { full, plain } = baselineUpdates(subject.module, subject.link, subject.driver, memories);
  rows.push(await measure(subject, 'Full frames', full), await measure(subject, 'Small runs', plain));
}
if (hasPty)
  printTable(
    ['Link', 'Stream', 'Commands', 'Bytes', `Time over wire time and waits, at most ${TARGET}`],
    rows,
  );
else console.log('The upload benchmark needs pseudo-terminals, which this system lacks.');
