import type { LogEntry, ProductionUnit } from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { Message, msg, type Words } from '@vfd-studio/protocol';
import { t } from '../language/index.ts';
import { counted } from '../ui/quantities.ts';

type Outcome = LogEntry['result'] | 'practice';

/** Green is kept for a real module that answered. */
export const OUTCOMES: Record<
  Outcome,
  { word: Message; count: (units: number) => Message; tone: 'good' | 'unsure' | 'bad' | 'plain' }
> = {
  answered: { word: msg`Flashed`, count: (n) => msg`${n} flashed`, tone: 'good' },
  sent: { word: msg`Sent, unconfirmed`, count: (n) => msg`${n} sent, unconfirmed`, tone: 'unsure' },
  practice: { word: msg`Practice run`, count: (n) => msg`${n} practice run`, tone: 'plain' },
  failed: { word: msg`Failed`, count: (n) => msg`${n} failed`, tone: 'bad' },
  cancelled: { word: msg`Cancelled`, count: (n) => msg`${n} cancelled`, tone: 'bad' },
  interrupted: { word: msg`Interrupted`, count: (n) => msg`${n} interrupted`, tone: 'bad' },
  flashing: { word: msg`Flashing`, count: (n) => msg`${n} flashing`, tone: 'plain' },
};

export function outcomeOf({ status, result, target }: ProductionUnit): Outcome {
  if (status !== 'done') return status;
  return target.kind === 'virtual' ? 'practice' : (result?.confirmed ?? 'sent');
}

/** What is known of a unit that has ended, and what to do about it. */
export function verdictOf(unit: ProductionUnit): [headline: Words, detail: Words] {
  const { result, fault } = unit;
  if (!result) return [fault?.message ?? '', fault?.remedy ?? ''];
  const bytes = counted(result.bytes, 'byte');
  if (unit.target.kind === 'virtual')
    return [msg`The virtual display took ${bytes}.`, msg`No module was flashed.`];
  const answered = result.confirmed === 'answered';
  return [answered ? msg`The module answered.` : msg`Compare its glass with the job.`, result.summary];
}

export function fieldsInWords(fields: FieldValues): string {
  return Object.entries(fields)
    .map(([name, value]) => `${name}: ${value}`)
    .join(' · ');
}

/** Such as `15 flashed · 1 failed`. */
export function tallyOf(units: readonly ProductionUnit[]): string {
  return Object.entries(OUTCOMES)
    .flatMap(([outcome, { count }]) => {
      const { length } = units.filter((unit) => outcomeOf(unit) === outcome);
      return length > 0 ? t(count(length)) : [];
    })
    .join(' · ');
}
