import type { LogEntry, ProductionUnit, Station, Verdict } from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { Message, msg, type Words } from '@vfd-studio/protocol';
import { counted } from '../ui/quantities.ts';

export type Outcome = LogEntry['result'] | Verdict | 'unchecked' | 'practice';

/** Green is for a real unit that has passed or, where nobody checks by eye, has answered. */
export const OUTCOMES: Record<Outcome, { word: Message; tone: 'good' | 'unsure' | 'bad' | 'plain' }> = {
  passed: { word: msg`Passed`, tone: 'good' },
  answered: { word: msg`Flashed`, tone: 'good' },
  unchecked: { word: msg`Not checked`, tone: 'unsure' },
  sent: { word: msg`Sent, unconfirmed`, tone: 'unsure' },
  practice: { word: msg`Practice run`, tone: 'plain' },
  rejected: { word: msg`Rejected`, tone: 'bad' },
  failed: { word: msg`Failed`, tone: 'bad' },
  cancelled: { word: msg`Cancelled`, tone: 'bad' },
  interrupted: { word: msg`Interrupted`, tone: 'bad' },
  flashing: { word: msg`Flashing`, tone: 'plain' },
};

export function loggedOutcome(
  { result, verdict }: Pick<LogEntry, 'result' | 'verdict'>,
  checkByEye: boolean,
): Outcome {
  return verdict ?? (checkByEye && result === 'answered' ? 'unchecked' : result);
}

export function outcomeOf({ status, result, verdict, target }: ProductionUnit, checkByEye: boolean): Outcome {
  if (status !== 'done') return status;
  if (target.kind === 'virtual') return verdict === 'rejected' ? verdict : 'practice';
  return loggedOutcome({ result: result?.confirmed ?? 'sent', verdict }, checkByEye);
}

/** Whether the unit has ended and still needs something: a look, or another attempt. */
export const isOpenCase = (outcome: Outcome): boolean => ['unsure', 'bad'].includes(OUTCOMES[outcome].tone);

/** What is known of a unit that has ended, and what to do about it. */
export function findingOf({
  result,
  fault,
  verdict,
  target,
}: ProductionUnit): [headline: Words, detail: Words] {
  if (!result) return [fault?.message ?? '', fault?.remedy ?? ''];
  if (target.kind === 'virtual')
    return [msg`The virtual display took ${counted(result.bytes, 'byte')}.`, msg`No module was flashed.`];
  if (verdict === 'passed') return [msg`Its glass was right.`, ''];
  if (verdict === 'rejected') return [msg`Its glass was wrong.`, msg`Flash it again, or set it aside.`];
  const answered = result.confirmed === 'answered';
  return [answered ? msg`The module answered.` : msg`Compare its glass with the job.`, result.summary];
}

export function fieldsInWords(fields: FieldValues): string {
  return Object.entries(fields)
    .map(([name, value]) => `${name}: ${value}`)
    .join(' · ');
}

/** The log knows a port by its path, so a search for its name becomes one for its path. */
export function withPortPaths(search: string, ports: Station['portNames']): string {
  const spaced = (text: string): string => ` ${text.trim().toLowerCase().split(/\s+/).join(' ')} `;
  return [...ports]
    .sort((a, b) => b.name.length - a.name.length)
    .reduce((text, { name, path }) => text.split(spaced(name)).join(` ${path} `), spaced(search))
    .trim();
}
