import { msg, type Message } from '../../../message.ts';
import type { Arrival } from '../../../module.ts';
import type { Tgp1118ba4Command } from '../commands.ts';
import { EXECUTION_MS, RESET_MS, shiftMs } from '../execution-times.ts';
import type { State } from './state.ts';

/** Sums of times in floating point must not make a punctual host look early. */
const ROUNDING_MS = 1e-6;
const NO_WORK = { what: msg`a command`, ms: 0 };
const CHARACTERS = { '5x7': msg`a ${'5x7'} character`, '10x14': msg`a ${'10x14'} character` };

/** 7.0, for the mode that the module is in. */
function workOf(
  { control, characterMode: { size } }: State,
  command: Tgp1118ba4Command,
): { what: Message; ms: number } {
  const times = EXECUTION_MS[control.grayscale ? 'grayscale' : 'monochrome'];
  switch (command.name) {
    case 'reset':
      return { what: msg`a reset`, ms: RESET_MS };
    case 'writeWithShift':
      return { what: msg`a shift`, ms: shiftMs(command) };
    case 'invertScreen':
      return { what: msg`an invert`, ms: times.invert };
    case 'character':
      return { what: CHARACTERS[size], ms: times[size] };
    default:
      return NO_WORK;
  }
}

/** Gives the host the benefit of every doubt: it objects only if no times within the arrivals keep section 7. */
export class Pace {
  #readyAtMs = -Infinity;
  #work = NO_WORK;

  /** Takes each command before it is carried out, and gives the complaint if it came too early. */
  check(
    state: State,
    command: Tgp1118ba4Command,
    { startedByMs, endedAfterMs }: Arrival,
  ): Message | undefined {
    // Nothing is lost with a reserved code, so a host may send them to pass the time.
    if (command.name === 'reserved') return undefined;
    const isEarly = startedByMs + ROUNDING_MS < this.#readyAtMs;
    const { what, ms } = this.#work;
    this.#work = workOf(state, command);
    this.#readyAtMs = Math.max(endedAfterMs, Math.min(this.#readyAtMs, startedByMs)) + this.#work.ms;
    if (!isEarly || ms === 0) return undefined;
    return msg`The host sent too early: ${what} keeps the module busy for ${Number(ms.toFixed(2))} ms, and bytes may be lost. Wait that long after its last byte has left the wire.`;
  }
}
