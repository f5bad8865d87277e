import {
  getModule,
  getWire,
  LOOK_AHEAD_FRAMES,
  stepsMs,
  VirtualModule,
  type Picture,
  type Step,
} from '@vfd-studio/protocol';
import { baselineUpdates } from './baselines/updates.ts';
import { geometricMean, printTable, verdict } from './support/report.ts';
import { WORKLOADS, type Workload } from './workloads/content.ts';
import { EXAMPLES, isExample, type Example } from './workloads/examples.ts';
import { subjects, type Subject } from './workloads/subjects.ts';

interface Planned {
  /** Link time for a frame. */
  readonly ms: number;
  readonly planningMs: number;
}

type Result = Record<'live' | 'ahead', Planned> &
  Record<'full' | 'plain' | 'changedBytes', number> & { workload: Workload | Example };

const MODES = [
  ['live', 'no look-ahead'],
  ['ahead', 'look-ahead'],
] as const;
/** Sums of the same costs in another order differ by this much. */
const ROUNDING_MS = 1e-6;

/** The mean link time of the updates, once the emulator has shown each frame from their bytes. */
function checkedMs(
  { module, link }: Subject,
  name: string,
  updates: Step[][],
  pictures: readonly Picture[],
): number {
  const virtual = new VirtualModule(module, getWire(module, link.wireId));
  pictures.forEach(({ dots }, index) => {
    virtual.run(updates[index] ?? []);
    if (Buffer.compare(virtual.emulator.picture().dots, dots) !== 0)
      throw new Error(`${module.spec.model}, ${name}: frame ${index + 1} is not what the glass shows.`);
  });
  return stepsMs(module, link, updates.flat()) / pictures.length;
}

function measure(subject: Subject, workload: Workload | Example): Result {
  const frames = subject.frames(workload);
  const { pictures } = frames;
  const planned = (ahead: number): Planned => {
    const plan = frames.start(ahead);
    const before = process.cpuUsage();
    const updates = pictures.map((_, index) => plan(index));
    const { user, system } = process.cpuUsage(before);
    const ms = checkedMs(subject, `${workload}, ${ahead} ahead`, updates, pictures);
    return { ms, planningMs: (user + system) / 1000 / pictures.length };
  };
  const baselines = baselineUpdates(subject.module, subject.link, subject.driver, frames.memories);
  return {
    workload,
    live: planned(0),
    ahead: planned(LOOK_AHEAD_FRAMES),
    full: checkedMs(subject, `${workload}, full frames`, baselines.full, pictures),
    plain: checkedMs(subject, `${workload}, plain runs`, baselines.plain, pictures),
    changedBytes: baselines.changedBytes / pictures.length,
  };
}

function targetRows({ goals, link }: Subject, results: readonly Result[]): string[][] {
  const everywhere = (title: string, holds: (ours: Planned, result: Result) => boolean): string[] => [
    title,
    ...MODES.map(([mode]) => {
      const missed = results.filter((result) => !holds(result[mode], result)).map(({ workload }) => workload);
      return missed.length > 0 ? `${verdict(false)}: ${missed.join(', ')}` : verdict(true);
    }),
  ];
  const mean = (baseline: 'full' | 'plain', title: string): string[] => [
    `Geometric mean below ${title}${goals ? `, at least ${goals[baseline]}×` : ''}`,
    ...MODES.map(([mode]) => {
      const counted = results.filter(({ workload }) => workload !== 'noise' && !isExample(workload));
      const ratio = geometricMean(counted.map((result) => result[baseline] / result[mode].ms));
      return `${ratio.toFixed(2)}×${goals ? `, ${verdict(ratio >= goals[baseline])}` : ''}`;
    }),
  ];
  const isQuick = ({ ms, planningMs }: Planned): boolean => planningMs < Math.max(2, ms / 10);
  return [
    everywhere(
      'Never above either baseline',
      ({ ms }, { full, plain }) => ms <= Math.min(full, plain) + ROUNDING_MS,
    ),
    mean('full', 'full frames'),
    mean('plain', 'plain runs'),
    ...(link.wireId === 'hid' ? [] : [everywhere('Planning under 2 ms or a tenth of link time', isQuick)]),
  ];
}

const [, , id] = process.argv;
const chosen = id === undefined ? undefined : getModule(id);
console.log(
  'Milliseconds of link time for a frame, with the set-up and the first frame counted.',
  `Look-ahead is ${LOOK_AHEAD_FRAMES} frames. Planning is CPU time, without and with it. Means leave out noise and the examples.\n`,
);
for (const subject of subjects.filter(({ module }) => module === (chosen ?? module))) {
  const results = [...WORKLOADS, ...EXAMPLES].map((workload) => measure(subject, workload));
  console.log(`### ${subject.module.spec.model} on ${subject.linkName}\n`);
  printTable(
    ['Workload', 'Ours', 'Looking ahead', 'Full frame', 'Plain runs', 'Changed bytes', 'Planning'],
    results.map(({ workload, live, ahead, full, plain, changedBytes }) => [
      workload,
      ...[live.ms, ahead.ms, full, plain].map((ms) => ms.toFixed(2)),
      changedBytes.toFixed(1),
      `${live.planningMs.toFixed(2)}, ${ahead.planningMs.toFixed(2)}`,
    ]),
  );
  printTable(['Target', ...MODES.map(([, title]) => `With ${title}`)], targetRows(subject, results));
}
