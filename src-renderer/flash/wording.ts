import type { LogEntry, ProductionUnit } from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { language, t } from '../language/index.ts';
import { counted } from '../ui/quantities.ts';

type Outcome = LogEntry['result'] | 'practice';

/** Green is kept for a real module that answered. */
export const OUTCOMES: Record<Outcome, { word: string; tone: 'good' | 'unsure' | 'bad' | 'plain' }> = {
  answered: { word: msg`Flashed`, tone: 'good' },
  sent: { word: msg`Sent, unconfirmed`, tone: 'unsure' },
  practice: { word: msg`Practice run`, tone: 'plain' },
  failed: { word: msg`Failed`, tone: 'bad' },
  cancelled: { word: msg`Cancelled`, tone: 'bad' },
  interrupted: { word: msg`Interrupted`, tone: 'bad' },
  flashing: { word: msg`Flashing`, tone: 'plain' },
};

export function outcomeOf({ status, result, target }: ProductionUnit): Outcome {
  if (status !== 'done') return status;
  return target.kind === 'virtual' ? 'practice' : (result?.confirmed ?? 'sent');
}

/** What is known of a unit that has ended, and what to do about it. */
export function verdictOf(unit: ProductionUnit): [headline: string, detail: string] {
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
  const words = units.map((unit) => OUTCOMES[outcomeOf(unit)].word);
  return Object.values(OUTCOMES)
    .filter(({ word }) => words.includes(word))
    .map(({ word }) => {
      const { length } = words.filter((one) => one === word);
      return language.value === 'ja' ? `${t(word)} ${length}` : `${length} ${word.toLowerCase()}`;
    })
    .join(' · ');
}
