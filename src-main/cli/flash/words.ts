import type { ProductionJob, ProductionPlan, ProductionUnit, Progress } from '@vfd-studio/api';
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

export function resultLines({ id, port, fields, status, result, fault }: ProductionUnit): string[] {
  const unit = [port, fieldWords(fields)].filter(Boolean).join('  ');
  if (result) return [`Done       ${unit}`, `  ${result.summary}`];
  return [
    `${status === 'cancelled' ? 'Cancelled' : 'FAILED   '}  ${unit}`,
    `  ${fault?.message} ${fault?.remedy}`,
    `  To retry it with the same values, use --retry ${id}.`,
  ];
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
