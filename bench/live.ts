import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { withFieldValues } from '@vfd-studio/design/compile';
import { designAt } from '@vfd-studio/design/draw';
import { createHostPlayer, LiveValues } from '@vfd-studio/design/output';
import { encodeSteps, getModule, picturesEqual, serialCost, type Picture } from '@vfd-studio/protocol';
import { Channel } from '../src-main/devices/channel.ts';
import type { OpenLink } from '../src-main/devices/link.ts';
import { quietNotes } from '../src-main/live/quiet-notes.ts';
import { Sign, type SignOptions } from '../src-main/live/sign.ts';
import { liveCounter } from '../test-support/live-counter.ts';
import { printTable, verdict } from './support/report.ts';

/** `npm run bench -- live 10000` makes the run for memory shorter. */
const UPDATES = Number(process.argv[2] ?? 1_000_000);
const IDLE_MS = 5000;
const module = getModule('gp1212a02a');
const [wire] = module.wires;
const link = serialCost(wire.id, 38_400);
const project = liveCounter(module.spec.id);
const frameBytes = (module.spec.width * module.spec.height) / 8;

interface Running {
  readonly sign: Sign;
  stop(): Promise<void>;
}

/** The loop of `vfd run`, on a link in this process that takes `byteMs` a byte. */
async function start(byteMs: number, written?: () => void, shown?: SignOptions['shown']): Promise<Running> {
  const open: OpenLink = () =>
    Promise.resolve({
      label: 'bench',
      byteMs,
      sliceBytes: Infinity,
      write: () => Promise.resolve(written?.()),
      drain: () => Promise.resolve(),
      close: () => Promise.resolve(),
    });
  const notes = quietNotes((words) => console.error(String(words)));
  const sign = new Sign(project, { values: new LiveValues(project), link, notes, shown });
  const stopping = new AbortController();
  const driving = sign.drive(await Channel.open(module, open), stopping.signal);
  await sleep(300);
  const stop = async (): Promise<void> => {
    sign.finish();
    await driving;
  };
  return { sign, stop };
}

/** The 95th percentile. */
async function latencyMs(): Promise<number> {
  let firstByteAt: number | undefined;
  const running = await start(link.byteMs, () => (firstByteAt ??= performance.now()));
  const times: number[] = [];
  for (let count = 1; count <= 60; count++) {
    const arrivedAt = performance.now();
    firstByteAt = undefined;
    running.sign.set({ count });
    await running.sign.picture();
    times.push(((): number => firstByteAt ?? Infinity)() - arrivedAt);
    await sleep(40);
  }
  await running.stop();
  return times.sort((a, b) => a - b)[56] ?? NaN;
}

/** The dearest change from any digit to any other. */
function digitBytes(): number {
  const values = new LiveValues(project);
  const player = createHostPlayer(project, link, { values });
  const show = (count: number): number => {
    values.set({ count }, 0);
    return encodeSteps(wire, player.at(0).steps).length;
  };
  const costs = Array.from(
    { length: 100 },
    (_, pair) => [show(120 + (pair % 10)), show(120 + Math.floor(pair / 10))][1] ?? NaN,
  );
  return Math.max(...costs);
}

/** The most updates that start after a value's arrival, up to the first that shows it or a newer one. */
async function updatesBehind(): Promise<number> {
  const glasses: Picture[] = [];
  const running = await start(link.byteMs, undefined, (glass) => glasses.push(glass.picture()));
  /** For each value, how many updates had been sent when it came. */
  const sentBefore: number[] = [];
  for (const startedAt = performance.now(); sentBefore.length < 2000; await sleep(1)) {
    while (sentBefore.length < performance.now() - startedAt)
      running.sign.set({ count: sentBefore.push(glasses.length) });
  }
  await running.stop();
  let most = 0;
  let update = glasses.length - 1;
  let shownBy = Infinity;
  for (let count = sentBefore.length; count > 0; count--) {
    const { picture } = designAt(withFieldValues(project, { count: String(count), word: 'Hi' }), 0);
    if (picturesEqual(picture, glasses[update] ?? picture)) shownBy = update--;
    most = Math.max(most, shownBy + 1 - (sentBefore[count - 1] ?? 0));
  }
  return most;
}

/** The heap and buffers in megabytes, after a tenth of the updates and after all. */
async function memory(): Promise<number[]> {
  const running = await start(0);
  const megabytes: number[] = [];
  for (let count = 1; count <= UPDATES; count++) {
    running.sign.set({ count });
    await running.sign.picture();
    if (count !== Math.ceil(UPDATES / 10) && count !== UPDATES) continue;
    for (let round = 0; round < 3; round++) await nextTurn(globalThis.gc?.());
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    megabytes.push((heapUsed + arrayBuffers) / 2 ** 20);
  }
  await running.stop();
  return megabytes;
}

async function idleCpuMs(): Promise<number> {
  const running = await start(link.byteMs);
  const before = process.cpuUsage();
  await sleep(IDLE_MS);
  const { user, system } = process.cpuUsage(before);
  await running.stop();
  return (user + system) / 1000;
}

function row(
  name: string,
  figure: number,
  baseline: number,
  unit: string,
  of: string,
  most: number,
): string[] {
  const amount = (value: number): string => `${Number(value.toFixed(1))} ${unit}`;
  const ratio = figure / baseline;
  return [
    name,
    amount(figure),
    `${amount(baseline)}, ${of}`,
    ratio.toFixed(3),
    `${most}, ${verdict(ratio <= most)}`,
  ];
}

const rows = [
  row(
    'From a value to its first byte',
    await latencyMs(),
    frameBytes * link.byteMs,
    'ms',
    'a full frame',
    0.1,
  ),
  row('One changed digit', digitBytes(), frameBytes, 'bytes', 'a full frame', 0.025),
  row('Behind, at 1,000 values a second', await updatesBehind(), 1, 'update', 'the next one', 1),
  row('Processor time, idle', await idleCpuMs(), IDLE_MS, 'ms', 'the time that passed', 0.01),
];
const [early = NaN, late = NaN] = await memory();
rows.push(
  row(`Memory after ${UPDATES.toLocaleString('en')} updates`, late, early, 'MB', 'after a tenth', 1.05),
);
printTable(['Figure', 'Measured', 'Baseline', 'Ratio', 'At most'], rows);
