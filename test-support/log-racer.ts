import { appendFileSync } from 'node:fs';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ProductionUnit } from '@vfd-studio/api';
import { VfdError } from '@vfd-studio/protocol';
import { Ledger } from '../src-main/production/ledger.ts';
import {
  claimRetry,
  claimUnits,
  newUnit,
  recordEnd,
  retryable,
} from '../src-main/production/unit-records.ts';
import { createSupply } from '../src-main/production/unit-supply.ts';

/** A program that claims and retries units until it is killed. It notes in the file `wire` what it would send. */
const [log = '', wire = ''] = process.argv.slice(2);
const job = {
  name: 'Plate',
  checksum: 'c0ffee',
  moduleId: 'gp1212a02a',
  fieldNames: ['serial'],
  uniqueNames: [],
  optionalNames: [],
};
const shift = { ledger: new Ledger(log), operator: '', job };
const supply = createSupply(job.fieldNames, { counters: { serial: '1' } });
const target = { kind: 'serial', path: 'none' } as const;

async function retry(id: string): Promise<ProductionUnit> {
  const last = await retryable(shift, supply, id);
  const unit = { ...newUnit(target, last.fields), id, attempt: last.attempt + 1 };
  await claimRetry(shift, supply, last, unit);
  return unit;
}

const fresh = async (): Promise<ProductionUnit | undefined> =>
  (await claimUnits(shift, supply, [target], undefined, () => undefined))[0]?.unit;

console.log('ready');
await once(process.stdin, 'data');
process.stdin.on('end', () => process.exit());
for (let turn = 0; ; turn++) {
  const recent = turn % 2 === 1 && shift.ledger.attempts.at(-1 - (turn % 13));
  const unit = await (recent ? retry(recent.unit) : fresh()).catch((error: unknown) => {
    if (!(recent && error instanceof VfdError)) throw error;
  });
  if (!unit) continue;
  const untouched = turn % 5 === 4;
  const note = (step: string): void =>
    appendFileSync(wire, `${JSON.stringify({ step, id: unit.id, attempt: unit.attempt, ...unit.fields })}\n`);
  if (!untouched) {
    note('first byte');
    console.log(unit.id);
    await sleep(20);
    note('last byte');
  }
  await recordEnd(log, { ...unit, status: 'failed' }, undefined, untouched);
}
