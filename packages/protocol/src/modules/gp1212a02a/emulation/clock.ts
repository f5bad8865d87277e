import { msg } from '../../../message.ts';
import { WEEKDAYS } from '../commands.ts';
import { HEIGHT, WIDTH } from '../spec.ts';
import { glyphOf, joined, type Glyph } from './glyphs.ts';
import { dark, pointAt, show } from './memory.ts';
import type { Area, Handlers, Machine } from './state.ts';

const DAY_NAMES = ['Sun.', 'Mon.', 'Tue.', 'Wed.', 'Thu.', 'Fri.', 'Sat.'];
const MINUTES_A_DAY = 24 * 60;

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** 4-1-11. In the 12-hour forms the hours run from 00 to 11. */
function clockText(minuteOfWeek: number, format: string): string {
  const hour = Math.floor(minuteOfWeek / 60) % 24;
  const day = format.endsWith('day')
    ? `${DAY_NAMES[Math.floor(minuteOfWeek / MINUTES_A_DAY) % 7] ?? ''} `
    : '';
  const hours = format.startsWith('12h')
    ? `${hour < 12 ? 'AM' : 'PM'} ${twoDigits(hour % 12)}`
    : twoDigits(hour);
  return `${day}${hours}:${twoDigits(minuteOfWeek % 60)}`;
}

/** The clock as it shows now, moved as far as it takes to fit on the screen. */
export function clockFace({ ram, nowMs }: Machine): (Area & Glyph) | undefined {
  const { clock, time } = ram;
  if (!clock || !time) return undefined;
  const text = clockText(time.minuteOfWeek + Math.floor((nowMs - time.setAtMs) / 60_000), clock.format);
  const glyphs = Array.from(text, (character) => glyphOf(ram.userFonts, clock.font, character.charCodeAt(0)));
  const face = joined(glyphs, clock.font);
  const { x, y } = pointAt(clock.address);
  return { ...face, text, x: Math.min(x, WIDTH - face.width), y: Math.min(y, HEIGHT - face.rows * 8) };
}

function hideClock(machine: Machine): void {
  const face = clockFace(machine);
  if (face) show(machine.ram, face, dark);
  machine.ram.clock = undefined;
}

export const clockHandlers: Handlers<'setClock' | 'showClock' | 'hideClock'> = {
  setClock({ ram, nowMs }, { day, hour, minute }) {
    ram.time = { minuteOfWeek: WEEKDAYS.indexOf(day) * MINUTES_A_DAY + hour * 60 + minute, setAtMs: nowMs };
  },

  showClock(machine, clock) {
    if (!machine.ram.time) return machine.warn(msg`Clock display was ignored, because the clock is not set.`);
    hideClock(machine);
    machine.ram.clock = clock;
    machine.ram.standIns.window = true;
  },

  hideClock,
};
