import type { DisplayModule, Step } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { exampleJob, flashOver, glassOf, steadyModule } from '../test-support/byte-faults.ts';
import { driveClock } from '../test-support/driven-clock.ts';
import { FaultyLine, type ByteFault } from '../test-support/faulty-line.ts';
import { printTable } from './support/report.ts';

const COUNT = Number(process.argv[2] ?? 1000);
const SEED = 1212;
const BAUD = 38_400;
const JOBS = [exampleJob('shop-sign'), exampleJob('boot-animation', 'SN-0042')];
const KINDS: Record<ByteFault, string> = { drop: 'Dropped', double: 'Doubled', flip: 'One bit flipped' };

const advance = driveClock();
const checked = steadyModule();
/** Only the ID request after each flash operation. */
const baseline = steadyModule({ guard: (steps) => ({ steps, noticesRestart: false }) });

async function soundUnit(module: DisplayModule, steps: readonly Step[]) {
  const line = new FaultyLine(BAUD);
  const error = await flashOver(line, module, steps, advance);
  if (error) throw error;
  return { steps, length: line.offset, glass: glassOf(line.virtual) };
}

/** How many faults were caught, and how many passed with a wrong glass. Each strikes any byte that is sent. */
async function measure(module: DisplayModule, kind: ByteFault, parity: boolean): Promise<[number, number]> {
  let [caught, wrong] = [0, 0];
  for (const job of JOBS) {
    const { steps, length, glass } = await soundUnit(module, job);
    const place = fc.noBias(fc.record({ at: fc.nat(length - 1), bit: fc.nat(7) }));
    for (const fault of fc.sample(place, { seed: SEED, numRuns: COUNT / JOBS.length })) {
      const line = new FaultyLine(BAUD, parity);
      if (await flashOver(line, module, steps, advance, { kind, ...fault })) caught++;
      else if (glassOf(line.virtual) !== glass) wrong++;
    }
  }
  return [caught, wrong];
}

const rows: string[][] = [];
for (const [kind, title] of Object.entries(KINDS) as [ByteFault, string][]) {
  // Parity says nothing of a whole byte that is missing or extra.
  for (const parity of kind === 'flip' ? [false, true] : [false]) {
    const [caught, wrong] = await measure(checked, kind, parity);
    const [, wrongBefore] = await measure(baseline, kind, parity);
    const setting = kind !== 'flip' ? 'on or off' : parity ? 'on' : 'off';
    rows.push([title, setting, ...[caught, COUNT - caught - wrong, wrong, wrongBefore].map(String)]);
  }
}
printTable([`${COUNT} faults`, 'Parity', 'Caught', 'Passed, glass right', 'Passed, glass wrong', 'Baseline: wrong'], rows);
