import type { Point } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { useEventListener } from '@vueuse/core';
import { shallowRef, type Ref } from 'vue';
import { isTextField, useActions } from '../actions/index.ts';
import { arrowStep } from './arrow-keys.ts';
import type { StrokeTracker } from './stroke-tracker.ts';
import type { ViewportControl } from './use-viewport.ts';

export const DOT_CURSOR_HINT = msg`Arrows move, Space clicks, Enter starts and ends a drag, Escape leaves.`;

const held = (value: number, last: number): number => Math.max(Math.min(value, last), 0);

/** Lets the keyboard stand in for the pointer. The result is the cursor's dot, while it is in use. */
export function useDotCursor(
  element: Readonly<Ref<HTMLElement | null>>,
  { view, size, room, pan }: ViewportControl,
  tracker: StrokeTracker,
  pointed: () => Point | undefined,
): Ref<Point | undefined> {
  const cursor = shallowRef<Point>();

  function goTo(wanted: Point): Point {
    const dot = { x: held(wanted.x, size.value.width - 1), y: held(wanted.y, size.value.height - 1) };
    const { x, y, dotWidth, dotHeight } = view.value;
    const [left, top] = [x + dot.x * dotWidth, y + dot.y * dotHeight];
    const by = {
      x: held(left, room.value.width - dotWidth) - left,
      y: held(top, room.value.height - dotHeight) - top,
    };
    if (by.x !== 0 || by.y !== 0) pan(by);
    return (cursor.value = dot);
  }

  function leave(): void {
    if (cursor.value) tracker.finish();
    cursor.value = undefined;
  }

  function toggle(): void {
    if (cursor.value) return leave();
    element.value?.focus();
    goTo(pointed() ?? { x: 0, y: 0 });
  }

  function keyDown(event: KeyboardEvent): void {
    const { key, shiftKey, repeat } = event;
    const [at, step] = [cursor.value, arrowStep(event)];
    if (!at || isTextField(event.target) || event.ctrlKey || event.metaKey || event.altKey) return;
    if (step) {
      tracker.move([goTo({ x: at.x + step.x, y: at.y + step.y })], false);
    } else if (key === 'Escape') {
      leave();
    } else if (key !== 'Enter' && key !== ' ') {
      return;
    } else if (!repeat) {
      const dragging = tracker.isOpen && !tracker.takesCorners;
      if (dragging) tracker.move([], shiftKey);
      else tracker.press(at, { secondary: shiftKey });
      if (dragging || key === ' ') tracker.release();
    }
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  // Listens in the capture phase, so that these keys do not also nudge a selection or pan the view.
  useEventListener(element, 'keydown', keyDown, { capture: true });
  useEventListener(element, 'pointerdown', leave, { capture: true });
  useActions([
    {
      id: 'canvas.dotCursor',
      label: msg`Draw by keyboard`,
      menu: 'Tools',
      group: 'keyboard',
      shortcut: 'K',
      checked: () => cursor.value !== undefined,
      run: toggle,
    },
  ]);
  return cursor;
}
