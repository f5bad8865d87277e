import type { FieldSupply, ProductionJob, ProductionPlan, ProductionUnit, Progress } from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { getModule } from '@vfd-studio/protocol';
import { count } from '../output.ts';
import { duration } from '../progress-bar.ts';

export const fieldWords = (fields: FieldValues): string =>
  Object.entries(fields)
    .map(([name, value]) => `${name}=${value}`)
    .join(', ');

export function planLines(
  job: ProductionJob,
  plan: ProductionPlan,
  units: readonly [string, FieldValues][],
): string[] {
  return [
    `Job:    ${job.name}, for the ${getModule(job.moduleId).spec.model}, checksum ${job.checksum.slice(0, 12)}`,
    `Erases: ${plan.erases.join('; ') || 'nothing'}`,
    `Sends:  ${count(plan.bytes, 'byte')} to each unit, in about ${duration(plan.expectedMs)}`,
    ...units.map(([port, fields]) => `Unit:   ${port}  ${fieldWords(fields)}`.trimEnd()),
  ];
}

/** What the log holds against the values to come. */
export function supplyLines({ notes = [], clash }: FieldSupply): string[] {
  const lines = notes.map((text) => `note: ${text}`);
  if (!clash) return lines;
  const next = clash.carryOn ? `the next unit gets ${fieldWords(clash.carryOn)}` : 'no row is left';
  return [
    ...lines,
    `warning: The job "${clash.job}" has already given ${clash.field}=${clash.value} to a unit, and this job will give it again.`,
    `With --other-jobs carry-on, ${next}. --other-jobs reuse accepts the repeat.`,
  ];
}

/** How a unit can end, in the order of the last line. */
const OUTCOMES = {
  passed: ['Passed', 'passed by eye'],
  answered: ['Answered', 'answered'],
  sent: ['Only sent', 'only sent, with no answer'],
  rejected: ['REJECTED', 'rejected by eye'],
  failed: ['FAILED', 'failed'],
  cancelled: ['Cancelled', 'cancelled'],
} as const;

const outcomeOf = ({ verdict, result, status }: ProductionUnit): keyof typeof OUTCOMES =>
  verdict ?? result?.confirmed ?? (status === 'cancelled' ? status : 'failed');

export function resultLines(unit: ProductionUnit): string[] {
  const { id, port, fields, result, fault, verdict } = unit;
  const head = [OUTCOMES[outcomeOf(unit)][0].padEnd(9), port, fieldWords(fields), `(unit ${id})`]
    .filter(Boolean)
    .join('  ');
  const retry = `  To retry it with the same values, use --retry ${id}.`;
  if (verdict) return verdict === 'passed' ? [head] : [head, retry];
  return result ? [head, `  ${result.summary}`] : [head, `  ${fault?.message} ${fault?.remedy}`, retry];
}

export function lastLine(units: readonly ProductionUnit[], logPath: string): string {
  const tallies = Object.entries(OUTCOMES).flatMap(([outcome, [, words]]) => {
    const { length } = units.filter((unit) => outcomeOf(unit) === outcome);
    return length > 0 ? [`${length} ${words}`] : [];
  });
  return `${count(units.length, 'unit')}${tallies.length > 0 ? ': ' : ''}${tallies.join('; ')}. The log is ${logPath}.`;
}

/** One line for all the units under way. */
export function jointProgress(units: readonly ProductionUnit[]): Progress | undefined {
  const flashing = units.filter(({ status }) => status === 'flashing');
  if (flashing.length <= 1) return flashing[0]?.progress;
  const percents = flashing.map(({ progress }) =>
    progress ? Math.floor((100 * progress.sentBytes) / (progress.totalBytes || 1)) : 0,
  );
  return {
    label: `${flashing.length} units: ${percents.join(' ')}`,
    sentBytes: percents.reduce((sum, percent) => sum + percent, 0),
    totalBytes: 100 * flashing.length,
  };
}
