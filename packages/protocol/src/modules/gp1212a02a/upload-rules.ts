import { concatBytes } from '../../bytes.ts';
import { isWithin } from '../../commands/fields.ts';
import { hidReports } from '../../links/hid.ts';
import type { GuardedStep, GuardedUpload, Step, UploadRules } from '../../module.ts';
import { serialWire } from './codec.ts';
import { ESC, WEEKDAYS, type Gp1212a02aCommand } from './commands.ts';
import { ERASED } from './emulation/state.ts';
import { SECTOR_BYTES } from './spec.ts';

type Command = Gp1212a02aCommand;

const STOP: Command = { name: 'controlMacro', action: 'stop' };
const REQUEST: Command = { name: 'requestId' };
/** No reply shows that one of these lost a byte of its opcode, and a second does no harm. */
const REPEATED: readonly Command['name'][] = ['eraseFlash', 'setClock'];
/** Ends the parameters of any command that a sector's last bytes may spell. */
const SECTOR_GAP_BYTES = 16;
/** 4-5-1. A whole sector and its header. 00H is no command. */
const FILLER_BYTES = SECTOR_BYTES + 6;

const NOTICE: readonly Command[] = [
  { name: 'clearDisplay' },
  ...Array.from('UPLOAD INCOMPLETE', (letter): Command => ({
    name: 'character',
    code: letter.charCodeAt(0),
  })),
];

/**
 * Starts at a reset (4-5-6), and the module then ignores the rest of the upload, ID requests included. Its own two
 * requests give it away where it starts in place of the design's macro.
 */
const guardMacro = (): Command => ({
  name: 'defineMacro',
  loopFromReset: true,
  data: concatBytes(
    [
      { name: 'setCharacterAddress', memory: 'window', address: 0 } as const,
      ...NOTICE,
      REQUEST,
      REQUEST,
      { name: 'macroWait', tenths: 255 } as const,
    ].map((command) => serialWire.encode(command)),
  ),
});

const does = (step: Step<Command> | undefined, action: string): boolean =>
  step?.command.name === 'controlMacro' && step.command.action === action;

/** Whether a step's data, if it were read as commands, would hold this one. */
function hides({ command }: Step<Command>, hidden: Command): boolean {
  if (!('data' in command)) return false;
  const { data } = command;
  const bytes = serialWire.encode(hidden);
  for (let at = data.indexOf(ESC); at >= 0; at = data.indexOf(ESC, at + 1)) {
    if (bytes.every((byte, index) => data[at + index] === byte)) return true;
  }
  return false;
}

/**
 * Ends a write's data with an ID request, which is answered only if the module takes the data for commands, as it does
 * after a fault in the header. A sector's data is first followed by what erased flash holds anyway.
 */
function withHiddenRequest(step: GuardedStep<Command>): GuardedStep<Command> {
  const { command } = step;
  if (command.name !== 'writeFlash' && command.name !== 'defineMacro') return step;
  const { data } = command;
  const isSector = command.name === 'writeFlash';
  // If a header loses a byte of its count, the first byte of data becomes the count's high byte.
  const leastMiscount = (data[0] ?? 0) << 8;
  // A macro would send the reply in every round, so it gets none where a miscount swallows the next request.
  if (!isSector && data.length <= leastMiscount) return step;
  const request = serialWire.encode(REQUEST);
  const most = isSector ? SECTOR_BYTES : SECTOR_BYTES - 1;
  let length = Math.min(most, data.length + (isSector ? SECTOR_GAP_BYTES : 0) + request.length);
  const miscountEndsInRequest = (): boolean =>
    isWithin(length - leastMiscount - (length >> 8), 1, request.length);
  while (length < most && miscountEndsInRequest()) length++;
  if (length < data.length + request.length) return step;
  const padded = new Uint8Array(length).fill(isSector ? ERASED : 0);
  padded.set(data);
  padded.set(request, length - request.length);
  return { ...step, command: { ...command, data: padded }, unpadded: command };
}

/** A command that lost a parameter or data takes the first byte of a request after it, which then gets no answer. */
const worthAsking = ({ name }: Command): boolean => name !== 'character' && name !== 'reset';

/** Asks after each command, up to the first that may start a macro. */
function askingEach(steps: readonly Step<Command>[]): GuardedStep<Command>[] {
  const end = steps.findIndex((step) => does(step, 'start') || step.command.name === 'reset');
  return steps.map((step, index) => ({
    ...step,
    asks: (end < 0 || index < end) && worthAsking(step.command),
  }));
}

/**
 * An ID reply alone cannot tell a module that took a command from one that restarted in the middle of it, or took its
 * data for commands. So where the steps delete the stored macro anyway, a guard macro holds its place until they
 * replace it, and replies are counted.
 */
function guard(steps: readonly Step<Command>[], asksEach = false): GuardedUpload<Command> {
  const from = steps.findIndex((step) => does(step, 'delete')) + 1;
  const rest = steps.slice(from);
  const unguarded = { steps: asksEach ? askingEach(steps) : steps, noticesRestart: false };
  if (from === 0 || !rest.some((step) => step.confirm)) return unguarded;

  const guarded: GuardedStep<Command>[] = [
    ...steps.slice(0, from),
    // Replies from before the upload may still be on their way.
    { command: guardMacro(), confirm: true, added: true, mostUnasked: Infinity },
  ];
  // A reset starts the guard, which replies.
  const counts = !rest.some(({ command }) => command.name === 'requestId' || command.name === 'reset');
  let standing = true;
  /** The macro that replaced the guard, until it starts. */
  let stored: Step<Command> | undefined;
  for (const [index, step] of rest.entries()) {
    const { command } = step;
    if (!standing) {
      // 4-5-7. A normal macro reports its end. A guard that was not replaced replies twice.
      const startsQuiet = counts && stored && does(step, 'start') && !hides(stored, REQUEST);
      guarded.push(startsQuiet ? { ...step, mostUnasked: 1 } : step);
      if (['controlMacro', 'defineMacro', 'reset'].includes(command.name)) stored = undefined;
      continue;
    }
    if (does(step, 'start')) return unguarded;
    const last = guarded.at(-1);
    // A stop would hide a restart before it, so the module must answer first.
    if (does(step, 'stop') && last && last.command.name !== 'reset') {
      guarded[guarded.length - 1] = { ...last, asks: true };
    }
    standing = command.name !== 'defineMacro' && !does(step, 'delete');
    const sent: GuardedStep<Command> = withHiddenRequest({
      ...step,
      ...(!standing && { confirm: true }),
      asks: worthAsking(command),
      ...(counts && (command.name === 'writeFlash' || !standing) && { mostUnasked: 0 }),
    });
    guarded.push(sent);
    if (REPEATED.includes(command.name)) guarded.push({ ...sent, added: true });
    if (command.name === 'defineMacro') stored = sent;
    if (command.name === 'reset' && !does(rest[index + 1], 'stop')) {
      guarded.push({ command: STOP, added: true });
    }
  }
  if (standing)
    guarded.push({ command: { name: 'controlMacro', action: 'delete' }, confirm: true, added: true });
  return { steps: guarded, noticesRestart: !rest.some((step) => hides(step, STOP)) };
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
