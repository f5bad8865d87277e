import type { Target } from '@vfd-studio/api';
import { allFields } from '@vfd-studio/design/compile';
import type { Project } from '@vfd-studio/design/model';
import { LiveValues } from '@vfd-studio/design/output';
import { getModule, VfdError, type DisplayModule, type Words } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import { Channel } from '../../devices/channel.ts';
import { readProjectFile } from '../../files/project-files.ts';
import { quietNotes } from '../../live/quiet-notes.ts';
import { Sign, type SignOptions } from '../../live/sign.ts';
import { openSources } from '../../live/sources.ts';
import { stayConnected } from '../../live/stay-connected.ts';
import { whileAwake } from '../../system/awake.ts';
import { connect } from '../../uploads/connect.ts';
import { linkCost } from '../../uploads/plan.ts';
import { setOption } from '../fields.ts';
import { interruptible } from '../interrupt.ts';
import { refuseMissingLink } from '../module-targets.ts';
import { jsonOption, refuseOverwriting } from '../options.ts';
import { count, note, printResult } from '../output.ts';
import { fileLinkOf, isRealTime, perform, type Update } from '../play/perform.ts';
import { checkPlayable } from '../play/project.ts';
import { refuseOtherModule } from '../profile-option.ts';
import { acceptLines } from '../run/lines.ts';
import { addRunOptions, refuseStraySourceOptions, sourceSettings, type RunOptions } from '../run/options.ts';
import { terminalGlass } from '../run/terminal-glass.ts';
import { addTargetOptions, chooseTarget, type FileTarget } from '../target.ts';

/** How long each attempt to connect spends on a module that was cut off inside a command. */
const FILL_MS = 3000;

type CreateSign = (options: Pick<SignOptions, 'link' | 'frozenAt' | 'shown' | 'redrawMs'>) => Sign;

const hasEndlessSource = ({ http, mqtt, system }: RunOptions): boolean =>
  (http ?? mqtt ?? system) !== undefined;

/** Nothing renews a value from `--set`, so only its own name makes it go stale. */
function startingValues(project: Project, { set = {}, stale = [] }: RunOptions): LiveValues {
  const fields = allFields(project);
  const unknown = stale.find(
    ({ name }) => name !== undefined && !fields.some((field) => field.name === name),
  );
  if (unknown)
    throw new VfdError(
      'input',
      `--stale names {${unknown.name}}, which is no field.`,
      '"vfd check" lists them.',
    );
  const staleMs = (name?: string): number | undefined => stale.findLast((one) => one.name === name)?.ms;
  const values = new LiveValues({
    ...project,
    fields: fields.map((field) => ({
      ...field,
      staleMs:
        staleMs(field.name) ?? field.staleMs ?? (Object.hasOwn(set, field.name) ? undefined : staleMs()),
    })),
  });
  values.set(set, 0);
  return values;
}

async function* lineUpdates(sign: Sign, { stdin }: RunOptions, stop: AbortSignal): AsyncGenerator<Update> {
  const lines = stdin ? acceptLines(process.stdin, sign, stop) : undefined;
  while (lines && !(await lines.next()).done) yield { steps: sign.update().steps, untilMs: 0 };
  // This is the first screen if no line came, and otherwise nothing.
  yield { steps: sign.update().steps, untilMs: 0, isIdle: true };
}

/** Runs `drive` with the sources open. */
async function withSources(
  sign: Sign,
  options: RunOptions,
  drive: (stop: AbortSignal) => Promise<void>,
): Promise<void> {
  const settings = await sourceSettings(options);
  await interruptible(async (interrupted) => {
    const ended = new AbortController();
    const stop = AbortSignal.any([interrupted, ended.signal]);
    const sources = await openSources(settings, sign);
    const { address } = sources;
    if (address !== undefined) printResult(options, { address }, [`Listening on ${address}`]);
    async function read(): Promise<void> {
      const lines = acceptLines(process.stdin, sign, stop);
      while (!(await lines.next()).done);
      if (!hasEndlessSource(options)) sign.finish();
    }
    try {
      await Promise.all([drive(stop), options.stdin && read()]);
    } finally {
      ended.abort();
      await sources.close();
    }
  });
}

async function runToFile(
  module: DisplayModule,
  create: CreateSign,
  target: FileTarget,
  options: RunOptions,
): Promise<Sign | undefined> {
  if (!hasEndlessSource(options)) {
    await interruptible((stop) =>
      perform(
        module,
        (_, link) => lineUpdates(create({ link, frozenAt: new Date() }), options, stop),
        target,
        options,
      ),
    );
    return undefined;
  }
  if (options.stdin) {
    const message = 'With --stdin and -o FILE time stands still, so no other source can be used.';
    throw new VfdError('input', message, 'Use one source, or --virtual.');
  }
  const { link, cost } = fileLinkOf(module, target);
  const sign = create({ link: cost, redrawMs: Infinity });
  const channel = await Channel.open(module, () => Promise.resolve(link));
  await withSources(sign, options, (stop) => sign.drive(channel, stop));
  await link.save();
  return sign;
}

function runOnDevice(
  module: DisplayModule,
  sign: Sign,
  target: Target,
  options: RunOptions,
  tell: (words: Words) => void,
): Promise<void> {
  // Refused values have a limit of their own, so that they cannot hide an outage.
  const outages = quietNotes(tell);
  return withSources(sign, options, (stop) => {
    const greeting = { cancel: stop, fillMs: FILL_MS, lost: () => sign.wake() };
    const open = async (): Promise<Channel> => (await connect(module, target, greeting)).channel;
    const run = (): Promise<void> =>
      stayConnected({ open, stop, note: outages.note }, (channel) => sign.drive(channel, stop));
    return isRealTime(target) ? whileAwake(run) : run();
  });
}

async function runProject(path: string, options: RunOptions): Promise<void> {
  const target = chooseTarget(options);
  const project = await readProjectFile(path);
  const module = getModule(project.module);
  refuseOtherModule(options, project.module);
  refuseMissingLink(module.spec, target);
  await refuseOverwriting(path, options.output);
  const values = startingValues(project, options);
  checkPlayable(path, project);
  const terminal = target.kind === 'virtual' && !options.json ? terminalGlass(process.stdout) : undefined;
  const tell = (words: Words): void => (terminal ? terminal.above(() => note(words)) : note(words));
  const notes = quietNotes(tell);
  const care = { dim: options.dim, shiftMs: options.shift, blankAfterMs: options.blankAfter };
  const create: CreateSign = (more) => new Sign(project, { values, notes, care, ...more });
  let sign: Sign | undefined;
  try {
    if (target.kind === 'file') {
      sign = await runToFile(module, create, target, options);
    } else {
      const link = linkCost(module, target);
      sign = create({
        link,
        redrawMs: options.redraw,
        shown: (glass) => terminal?.show(() => glass.picture()),
      });
      await runOnDevice(module, sign, target, options, tell);
    }
  } finally {
    terminal?.close();
    notes.flush();
  }
  // With --http, the one JSON document is the address.
  if (!sign || (options.json && options.http)) return;
  const summary = `Sent ${count(sign.sent.frameCount, 'update')}, ${count(sign.sent.bytes, 'byte')}.`;
  printResult(options, { module: module.spec.id, ...sign.sent }, [summary]);
}

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('show a project with live values, until it is stopped')
    .argument('<project>', 'a project file')
    .addOption(setOption())
    .addOption(jsonOption());
  addTargetOptions(addRunOptions(command)).action(async (path: string, options: RunOptions) => {
    refuseStraySourceOptions(command);
    await runProject(path, options);
  });
}
