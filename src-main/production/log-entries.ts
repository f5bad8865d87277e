import type { LogEntry, LogQuery } from '@vfd-studio/api';
import type { Attempt, Ledger } from './ledger.ts';
import { fromBytes, type EndRecord, type StartRecord } from './log-records.ts';
import { isUnderWay } from './unit-owner.ts';

export const startOf = ({ start }: Attempt): StartRecord => JSON.parse(fromBytes(start)) as StartRecord;

export function entryOf(logged: Attempt): LogEntry {
  const start = startOf(logged);
  const { time, operator, job, checksum, module, port, unit, attempt, fields } = start;
  const entry = { time, operator, job, checksum, module, port, unit, attempt, fields };
  if (!logged.end) return { ...entry, result: isUnderWay(start) ? 'flashing' : 'interrupted' };
  const { result, firmwareId, message } = JSON.parse(fromBytes(logged.end)) as EndRecord;
  return Object.assign(entry, { result, firmwareId, message }, logged.verdict && { verdict: logged.verdict });
}

const folded = (text: string): string => text.normalize().toLowerCase();

function holdsAll(text: string, words: readonly string[]): boolean {
  const all = folded(text);
  return words.every((word) => all.includes(word));
}

/** The attempts that hold every word of the query, oldest first. */
export function findEntries(
  { attempts }: Ledger,
  { text = '', limit = Infinity }: LogQuery = {},
): LogEntry[] {
  const words = folded(text).split(/\s+/).filter(Boolean);
  // Most attempts are ruled out by their lines, unparsed. JSON spells a quote or a backslash otherwise.
  const literal = words.filter((word) => !/["\\]/.test(word));
  const found: LogEntry[] = [];
  for (const attempt of attempts.toReversed()) {
    if (found.length >= limit) break;
    const { withdrawn, start, end, verdict = '' } = attempt;
    if (withdrawn || (end && literal.length > 0 && !holdsAll(fromBytes(start + end + verdict), literal)))
      continue;
    const entry = entryOf(attempt);
    const { fields, ...rest } = entry;
    if (words.length === 0 || holdsAll([...Object.values(rest), ...Object.values(fields)].join(' '), words))
      found.push(entry);
  }
  return found.reverse();
}
