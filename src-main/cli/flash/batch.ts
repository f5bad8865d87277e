import { portOf, type ProductionPlan, type ProductionState, type ProductionUnit } from '@vfd-studio/api';
import type { Job } from '@vfd-studio/design/output';
import { getModule, VfdError } from '@vfd-studio/protocol';
import { Production, type ProductionOptions } from '../../production/production.ts';
import { defaultLogPath } from '../../production/flash-log.ts';
import { workOf } from '../../production/job-work.ts';
import { interruptible } from '../interrupt.ts';
import { refuseMissingLink } from '../module-targets.ts';
import { count, note, printResult } from '../output.ts';
import { createProgressBar } from '../progress-bar.ts';
import { pictureLines, readVerdict } from './by-eye.ts';
import { loginName, withSources, type BatchTargets, type FlashOptions } from './options.ts';
import { jointProgress, lastLine, planLines, resultLines, supplyLines } from './words.ts';

/** Prints what will happen, and refuses to erase without consent. */
async function agreePlan(
  production: Production,
  job: Job,
  { now, like }: BatchTargets,
  options: FlashOptions,
): Promise<ProductionPlan> {
  const values =
    options.retry === undefined
      ? await production.nextValues(Math.max(1, now.length))
      : [(await production.lastAttempt(options.retry)).fields];
  const plan = production.plan(like, values[0] ?? {});
  const ports = now.length > 0 ? now.map(portOf) : ['the first to be plugged in'];
  note(...job.warnings.map((warning) => `warning: ${warning}`));
  note(
    ...planLines(
      workOf(job).job,
      plan,
      ports.map((port, index) => [port, values[index] ?? {}]),
    ),
  );
  if (plan.erases.length === 0 || options.yes) return plan;
  throw new VfdError(
    'input',
    `This would erase part of the module's flash: ${plan.erases.join('; ')}.`,
    'Add --yes to go ahead, or use -o FILE for a dry run.',
  );
}

function refuseBadEnd({ units, autoFlashFault }: ProductionState, { byEye }: FlashOptions): void {
  const withStatus = (wanted: ProductionUnit['status']): number =>
    units.filter(({ status }) => status === wanted).length;
  const [failed, cancelled] = [withStatus('failed'), withStatus('cancelled')];
  const rejected = units.filter(({ verdict }) => verdict === 'rejected').length;
  const all = count(units.length, 'unit');
  const remedy = 'Set them aside, or retry each with --retry.';
  if (autoFlashFault) {
    const { message } = autoFlashFault;
    if (failed + rejected === 0) throw new VfdError('input', message, autoFlashFault.remedy);
    note(message, autoFlashFault.remedy);
  }
  if (failed > 0) {
    const only = units.length === 1 ? units[0]?.fault : undefined;
    throw new VfdError('device', only?.message ?? `${failed} of ${all} failed.`, only?.remedy ?? remedy);
  }
  if (rejected > 0) throw new VfdError('device', `Rejected ${rejected} of ${all}.`, remedy);
  if (cancelled > 0) throw new VfdError('cancelled', `Cancelled ${cancelled} of ${all}.`, remedy);
  const unseen = units.filter(({ verdict }) => !verdict).length;
  if (byEye && unseen > 0) {
    throw new VfdError(
      'cancelled',
      `No verdict was given on ${unseen} of ${all}.`,
      'Give each with vfd log --pass UNIT or --reject UNIT.',
    );
  }
}

export async function flashBatch(
  job: Job,
  targets: BatchTargets,
  options: FlashOptions,
  ports: Pick<ProductionOptions, 'listPaths' | 'watchIntervalMs'> = {},
): Promise<void> {
  refuseMissingLink(getModule(job.module).spec, targets.like);
  if (options.byEye && !process.stdin.isTTY) {
    throw new VfdError(
      'input',
      '--by-eye needs a terminal to ask at.',
      'Leave it out, and give each verdict with vfd log --pass UNIT or --reject UNIT.',
    );
  }
  const bar = createProgressBar(process.stderr);
  const told = new Set<string>();
  let watchEnded: (() => void) | undefined;
  const stopped = new AbortController();
  /** The questions, which are put one at a time. */
  let asked = Promise.resolve();
  let asking = false;

  function tell(unit: ProductionUnit): void {
    bar.clear();
    if (options.json) note(...resultLines(unit));
    else printResult(options, unit, resultLines(unit));
  }

  async function ask(unit: ProductionUnit): Promise<void> {
    tell(unit);
    if (!unit.result || stopped.signal.aborted) return;
    asking = true;
    note(...pictureLines(await production.picture(unit.id), process.stderr.columns || 80));
    const verdict = await readVerdict(stopped.signal);
    asking = false;
    if (!verdict) return;
    await production.judge(unit.id, verdict);
    tell({ ...unit, verdict });
  }

  function changed({ units, autoFlash, supply }: ProductionState): void {
    for (const unit of units) {
      if (unit.status === 'flashing' || told.has(unit.id)) continue;
      told.add(unit.id);
      if (!options.byEye) tell(unit);
      else {
        asked = asked.then(() => ask(unit));
        // A verdict that cannot be logged ends the run, which then reports why.
        asked.catch(() => production.stop());
      }
    }
    const progress = jointProgress(units);
    if (progress && !asking) bar.show(progress);
    if (!autoFlash || supply.next === null) watchEnded?.();
  }

  const production = new Production({ logPath: options.log ?? defaultLogPath(), changed, ...ports });
  production.operator = options.operator ?? loginName();
  await production.open(workOf(job));
  const supply = await withSources(options, (sources) => production.setFieldSources(sources));
  note(...supplyLines(supply));
  const plan = await agreePlan(production, job, targets, options);

  await interruptible(async (interrupted) => {
    interrupted.addEventListener('abort', () => {
      bar.clear();
      note('Stopping at a safe point. Press Ctrl-C again to stop at once.');
      stopped.abort();
      void production.stop();
    });
    try {
      if (options.watch) await production.setAutoFlash(targets.like, options.adapter);
      if (interrupted.aborted) throw new VfdError('cancelled', 'Cancelled.', 'Nothing was sent.');
      if (options.retry !== undefined) await production.retry(options.retry, targets.like);
      else if (targets.now.length > 0) await production.start(targets.now);
      if (options.watch) {
        note('Waiting for units to be plugged in. Press Ctrl-C to finish.');
        await new Promise<void>((resolve) => {
          watchEnded = resolve;
          changed(production.state);
        });
        if (production.state.supply.next === null)
          note(`${options.csv} has run out of rows. Plug in no more units.`);
      }
      await production.allEnded();
      await asked;
    } finally {
      stopped.abort();
      await production.stop();
      bar.clear();
    }
  });

  const { state } = production;
  const units = state.units.map(({ id, port, fields, status, attempt, result, verdict, fault }) => {
    return { id, port, fields, status, attempt, ...result, verdict, ...fault };
  });
  printResult(options, { job: state.job, plan, log: state.logPath, units, clash: supply.clash }, [
    lastLine(state.units, state.logPath),
  ]);
  refuseBadEnd(state, options);
}
