import { concatBytes } from '../../bytes.ts';
import { hidReports } from '../../links/hid.ts';
import type { GuardedStep, GuardedUpload, Step, UploadRules } from '../../module.ts';
import { serialWire } from './codec.ts';
import { ESC, WEEKDAYS, type Gp1212a02aCommand } from './commands.ts';
import { SECTOR_BYTES } from './spec.ts';

type Command = Gp1212a02aCommand;

const STOP: Command = { name: 'controlMacro', action: 'stop' };
const STOP_BYTES = serialWire.encode(STOP);
/** 4-5-1. A whole sector and its header. 00H is no command. */
const FILLER_BYTES = SECTOR_BYTES + 6;

const NOTICE: readonly Command[] = [
  { name: 'clearDisplay' },
  ...Array.from('UPLOAD INCOMPLETE', (letter): Command => ({
    name: 'character',
    code: letter.charCodeAt(0),
  })),
];

/** Starts only at a reset (4-5-6). The module then ignores the rest of the upload, ID requests included. */
const guardMacro = (): Command => ({
  name: 'defineMacro',
  loopFromReset: true,
  data: concatBytes(
    [
      { name: 'setCharacterAddress', memory: 'window', address: 0 } as const,
      ...NOTICE,
      { name: 'macroWait', tenths: 255 } as const,
    ].map((command) => serialWire.encode(command)),
  ),
});

const does = (step: Step<Command> | undefined, action: string): boolean =>
  step?.command.name === 'controlMacro' && step.command.action === action;

/** Data that a restarted module would read as macro stop. */
function hidesStop({ command }: Step<Command>): boolean {
  if (!('data' in command)) return false;
  const { data } = command;
  for (let at = data.indexOf(ESC); at >= 0; at = data.indexOf(ESC, at + 1)) {
    if (STOP_BYTES.every((byte, index) => data[at + index] === byte)) return true;
  }
  return false;
}

/**
 * An ID reply alone cannot tell a module that took a command from one that restarted in the middle of it.
 * So where the steps delete the stored macro anyway, a guard macro holds its place until they replace it.
 */
function guard(steps: readonly Step<Command>[]): GuardedUpload<Command> {
  const from = steps.findIndex((step) => does(step, 'delete')) + 1;
  const rest = steps.slice(from);
  if (from === 0 || !rest.some((step) => step.confirm)) return { steps, noticesRestart: false };

  const guarded: GuardedStep<Command>[] = [
    ...steps.slice(0, from),
    { command: guardMacro(), confirm: true, added: true },
  ];
  let standing = true;
  for (const [index, step] of rest.entries()) {
    const last = guarded.at(-1);
    const replaces = step.command.name === 'defineMacro' || does(step, 'delete');
    // A stop would hide a restart before it, so the module must answer first.
    if (standing && does(step, 'stop') && last && last.command.name !== 'reset') {
      guarded[guarded.length - 1] = { ...last, asks: true };
    }
    if (standing && does(step, 'start')) return { steps, noticesRestart: false };
    // Data that lost bytes would otherwise make up for them from the next command.
    const asks = standing && 'data' in step.command;
    guarded.push(standing && replaces ? { ...step, confirm: true } : { ...step, asks });
    if (standing && step.command.name === 'reset' && !does(rest[index + 1], 'stop')) {
      guarded.push({ command: STOP, added: true });
    }
    standing &&= !replaces;
  }
  if (standing)
    guarded.push({ command: { name: 'controlMacro', action: 'delete' }, confirm: true, added: true });
  return { steps: guarded, noticesRestart: !rest.some(hidesStop) };
}

export const uploadRules: UploadRules<Command> = {
  guard,
  filler(wireId) {
    const zeros = new Uint8Array(FILLER_BYTES);
    return wireId === 'hid' ? concatBytes(hidReports(zeros)) : zeros;
  },
  atTime: (command, now) =>
    command.name === 'setClock'
      ? {
          ...command,
          day: WEEKDAYS[now.getDay()] ?? 'sunday',
          hour: now.getHours(),
          minute: now.getMinutes(),
        }
      : command,
};
