import { msg } from '../../../message.ts';
import { startMacro } from './macro.ts';
import { createRam, type Handlers, type Machine } from './state.ts';

/** 4-1-4. */
const POWER_INTERVAL_MS = 10_000;

/** 4-1-3 and 4-5-6. Only flash survives, and its macro may start. */
export function reset(machine: Machine): void {
  machine.ram = createRam(machine.nowMs);
  if (machine.flash.macro?.loops) startMacro(machine, machine.flash.macro);
}

export const generalHandlers: Handlers<
  'clearDisplay' | 'setDimming' | 'reset' | 'setPower' | 'requestId' | 'setBlink'
> = {
  /** 4-1-1 and 4-1-11. Cursors, box styles and the other memories stay. */
  clearDisplay({ ram }) {
    ram.window.fill(0);
    ram.blinking.fill(0);
    ram.characters.clear();
    ram.standIns.window = false;
    ram.scroll = undefined;
    ram.clock = undefined;
  },

  setDimming({ ram }, { percent }) {
    ram.percent = percent;
  },

  setPower(machine, { on }) {
    const { ram, nowMs } = machine;
    if (on === ram.powered) return;
    if (nowMs - (ram.switchedAtMs ?? -Infinity) < POWER_INTERVAL_MS)
      machine.warn(msg`VFD power is switched again within 10 s.`);
    ram.powered = on;
    // 4-1-10.
    if (!on) ram.time = undefined;
    ram.switchedAtMs = nowMs;
  },

  setBlink({ ram }, { cycleMs }) {
    ram.blinkCycleMs = cycleMs;
  },

  reset,
  requestId: (machine) => machine.sendId(),
};
