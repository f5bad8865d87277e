import { msg } from '../../../message.ts';
import { commandSet, serialWire } from '../codec.ts';
import type { CommandName, Gp1212a02aCommand } from '../commands.ts';
import { fingerprint } from './fingerprint.ts';
import { settleScroll } from './scroll.ts';
import type { Handlers, Machine, Macro, Ram } from './state.ts';

type MacroRun = NonNullable<Ram['macroRun']>;

/** 4-5-6. */
const FORBIDDEN: readonly CommandName[] = ['reset', 'defineMacro', 'controlMacro'];
/** The time from one pass to the next of a loop that has no wait. */
const SHORTEST_LOOP_MS = 100;
/** The passes at the end of a skip that are really run, which sets the times of their scrolls and clocks. */
const LAST_PASSES = 2;
/** A loop that has not settled after this many commands is skipped all the same, so that the caller gets an answer. */
const MOST_SETTLING_COMMANDS = 100_000;

export function startMacro({ ram, nowMs }: Machine, macro: Macro): void {
  ram.macroRun = { macro, index: 0, nextAtMs: nowMs };
}

/**
 * Once a pass leaves RAM as an earlier one did, the passes after it only repeat, and whole periods can be skipped.
 * `seen` maps each state at the end of a pass to that pass's number.
 */
function skipRepeats(ram: Ram, run: MacroRun, untilMs: number, seen: Map<string, number>): void {
  const passMs = run.macro.waitsMs || SHORTEST_LOOP_MS;
  const spare = Math.floor((untilMs - run.nextAtMs) / passMs) - LAST_PASSES;
  if (spare < 1) return;
  const state = fingerprint(ram);
  const exhausted = seen.size * run.macro.commands.length > MOST_SETTLING_COMMANDS;
  const earlier = seen.get(state) ?? (exhausted ? seen.size - 1 : undefined);
  if (earlier === undefined) {
    seen.set(state, seen.size);
    return;
  }
  const period = seen.size - earlier;
  const skippedMs = Math.floor(spare / period) * period * passMs;
  // A scroll that each pass starts afresh must not age.
  const restarts = run.macro.commands.some(({ name }) => name === 'startScroll');
  if (ram.scroll && restarts) ram.scroll.startedAtMs += skippedMs;
  run.nextAtMs += skippedMs;
  seen.clear();
}

/** Runs what is due of the macro, each command at its own time. */
export function runMacro(
  machine: Machine,
  untilMs: number,
  execute: (command: Gp1212a02aCommand) => void,
): void {
  const { ram } = machine;
  const run = ram.macroRun;
  if (!run) return;
  const seen = new Map<string, number>();
  while (run.nextAtMs <= untilMs) {
    machine.nowMs = run.nextAtMs;
    settleScroll(machine);
    const command = run.macro.commands[run.index++];
    if (command?.name === 'macroWait') {
      run.nextAtMs += command.tenths * 100;
    } else if (command) {
      execute(command);
    } else if (run.macro.loops) {
      run.index = 0;
      if (run.macro.waitsMs === 0) run.nextAtMs += SHORTEST_LOOP_MS;
      skipRepeats(ram, run, untilMs, seen);
    } else {
      // 4-5-7. A normal macro reports its end.
      ram.macroRun = undefined;
      return machine.sendId();
    }
  }
}

export const macroHandlers: Handlers<'defineMacro' | 'controlMacro' | 'macroWait'> = {
  defineMacro(machine, { loopFromReset, data }) {
    const decoder = serialWire.createDecoder();
    const commands: Gp1212a02aCommand[] = [];
    let waitsMs = 0;
    for (const { command, skip } of [...decoder.push(data), ...decoder.end()]) {
      if (skip) machine.warn(msg`In the macro: ${skip.words ?? skip.message}`);
      else if (FORBIDDEN.includes(command.name))
        machine.warn(msg`A macro must not hold this command: ${commandSet.describe(command)}.`);
      else commands.push(command);
      if (command?.name === 'macroWait') waitsMs += command.tenths * 100;
    }
    const macro = { bytes: Uint8Array.from(data), commands, loops: loopFromReset, waitsMs };
    machine.flash.macro = data.length > 0 ? macro : undefined;
  },

  controlMacro(machine, { action }) {
    const { ram, flash } = machine;
    if (action === 'stop') ram.macroRun = undefined;
    else if (action === 'delete') flash.macro = undefined;
    else if (flash.macro) startMacro(machine, flash.macro);
    else machine.warn(msg`Macro start was ignored, because no macro is defined.`);
  },

  macroWait: (machine) => machine.warn(msg`A macro wait was ignored, because it is outside a macro.`),
};
