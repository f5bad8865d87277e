import { unpackColumns } from '../../../columns.ts';
import { createPicture, type Picture } from '../../../picture.ts';
import { HEIGHT, WIDTH } from '../spec.ts';
import { clockFace } from './clock.ts';
import { paint } from './memory.ts';
import { linesOf, visibleCharacters } from './screen-text.ts';
import { scrollImage } from './scroll.ts';
import type { Machine } from './state.ts';

/** Gaps beside a clock or a scroll are counted in spaces of this many dots. */
const SPACE_WIDTH = 8;

/** The scroll and the clock follow from the time alone, and hide what is written beneath them (3-2-2, 4-1-11). */
function withScrollAndClock(machine: Machine, window: Uint8Array): Uint8Array {
  const { scroll } = machine.ram;
  const face = clockFace(machine);
  if (scroll) paint(window, scroll.area, scrollImage(scroll, machine.nowMs));
  if (face) paint(window, face, face.byteAt);
  return window;
}

/** The display window with all that blinks lit. */
export const steadyWindow = (machine: Machine): Uint8Array =>
  withScrollAndClock(machine, machine.ram.window.slice());

export function screenPicture(machine: Machine): Picture {
  const { window, blinking, blinkCycleMs, startedAtMs, powered } = machine.ram;
  if (!powered) return createPicture(WIDTH, HEIGHT);
  const blinkedOff = (machine.nowMs - startedAtMs) % blinkCycleMs >= blinkCycleMs / 2;
  const shown = blinkedOff ? window.map((byte, at) => byte & ~(blinking[at] ?? 0)) : window.slice();
  return unpackColumns(withScrollAndClock(machine, shown), WIDTH, HEIGHT);
}

/** A scrolling line is given whole, and blinking text in both halves of its cycle. */
export function screenText(machine: Machine): string[] {
  const { ram } = machine;
  if (!ram.powered) return [];
  const { scroll } = ram;
  const face = clockFace(machine);
  const moving = [
    ...(scroll?.lines.map((line) => ({ ...scroll.area, ...line })) ?? []),
    ...(face ? [face] : []),
  ];
  return linesOf([
    ...visibleCharacters(ram, steadyWindow(machine)),
    ...moving.map((phrase) => ({ ...phrase, spaceWidth: SPACE_WIDTH })),
  ]);
}
