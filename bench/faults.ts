import { createHash } from 'node:crypto';
import { gp1212a02a, type DisplayModule, type Step } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { exampleJob, flashOver, glassOf, steadyModule } from '../test-support/byte-faults.ts';
import { driveClock } from '../test-support/driven-clock.ts';
import { FaultyLine, type ByteFault, type Fault } from '../test-support/faulty-line.ts';
import { printTable } from './support/report.ts';

const COUNT = Number(process.argv[2] ?? 1000);
const SEED = 1212;
const BAUD = 38_400;
const STORED = [exampleJob('shop-sign'), exampleJob('boot-animation', 'SN-0042')];
/** Nearly all of a stored job's bytes are data, which would hide how its commands fare. */
const TARGETS = [
  { title: 'Flash and macro', jobs: STORED, sparesData: false },
  { title: 'Their commands', jobs: STORED, sparesData: true },
  {
    title: 'One screen',
    jobs: [exampleJob('departures', 'SN-0042', 'test-support/recorded-examples')],
    sparesData: false,
  },
];
/** Parity says nothing of a whole byte that is missing or extra. */
const KINDS: { title: string; kind: ByteFault; parity: boolean }[] = [
  { title: 'Dropped, parity on or off', kind: 'drop', parity: false },
  { title: 'Doubled, parity on or off', kind: 'double', parity: false },
  { title: 'Flipped, parity off', kind: 'flip', parity: false },
  { title: 'Flipped, parity on', kind: 'flip', parity: true },
];

const advance = driveClock();
const checked = steadyModule();
/** Only an ID request after each flash operation, and at the end. */
const baseline = steadyModule({ guard: (steps) => ({ steps, noticesRestart: false }) });

/** The glass is looked at only now and then, which would miss a fault in one frame of many. */
const storedOf = ({ virtual }: FaultyLine): string =>
  virtual.emulator
    .memories()
    .filter(({ id }) => /^(sector|macro)/.test(id))
    .reduce((hash, { bytes }) => hash.update(bytes), createHash('sha1'))
    .digest('hex');

/** A sound upload's flash and glass, and the offsets in its stream that a fault may strike. */
async function soundUnit(
  module: DisplayModule,
  steps: readonly Step[],
  sparesData: boolean,
): Promise<{ offsets: number[]; flash: string; glass: string }> {
  const line = new FaultyLine(BAUD);
  const error = await flashOver(line, module, steps, advance);
  if (error) throw error;
  const found = gp1212a02a.wires[0].createDecoder().push(Buffer.concat(line.sent));
  const offsets = found.flatMap(({ offset, length, command }) => {
    const spared = sparesData && command && 'data' in command ? command.data.length : 0;
    return Array.from({ length: length - spared }, (_, index) => offset + index);
  });
  return { offsets, flash: storedOf(line), glass: glassOf(line.virtual) };
}

async function measure(
  module: DisplayModule,
  { jobs, sparesData }: (typeof TARGETS)[number],
  { kind, parity }: (typeof KINDS)[number],
): Promise<Record<'caught' | 'right' | 'wrong', number>> {
  const counts = { caught: 0, right: 0, wrong: 0 };
  for (const steps of jobs) {
    const { offsets, flash, glass } = await soundUnit(module, steps, sparesData);
    const strike = async (fault: Fault): Promise<keyof typeof counts> => {
      const line = new FaultyLine(BAUD, parity);
      if (await flashOver(line, module, steps, advance, fault)) return 'caught';
      return storedOf(line) === flash && glassOf(line.virtual) === glass ? 'right' : 'wrong';
    };
    const known = new Map<string, keyof typeof counts>();
    const place = fc.noBias(fc.tuple(fc.nat(offsets.length - 1), fc.nat(7)));
    for (const [index, bit] of fc.sample(place, { seed: SEED, numRuns: COUNT / jobs.length })) {
      const key = kind === 'flip' && !parity ? `${index} ${bit}` : `${index}`;
      const outcome = known.get(key) ?? (await strike({ kind, at: offsets[index] ?? 0, bit }));
      known.set(key, outcome);
      counts[outcome]++;
    }
  }
  return counts;
}

const rows: string[][] = [];
for (const target of TARGETS) {
  for (const kind of KINDS) {
    const { caught, right, wrong } = await measure(checked, target, kind);
    const before = await measure(baseline, target, kind);
    rows.push([target.title, kind.title, ...[caught, right, wrong, before.wrong].map(String)]);
  }
}
printTable(
  ['Struck', `${COUNT} faults`, 'Caught', 'Passed, right', 'Passed, wrong', 'Baseline, wrong'],
  rows,
);
