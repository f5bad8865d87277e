import type { Point } from '@vfd-studio/design/raster';
import { Message } from '@vfd-studio/protocol';
import { useEventListener } from '@vueuse/core';
import { computed, onScopeDispose, ref, shallowRef, type Ref } from 'vue';
import { isTextField } from '../actions/index.ts';
import { StrokeTracker, type BeginStroke } from './stroke-tracker.ts';
import { DOT_CURSOR_HINT, useDotCursor } from './use-dot-cursor.ts';
import type { ViewportControl } from './use-viewport.ts';
import { dotAt } from './viewport.ts';

export type { BeginStroke, Grip, StrokeHandler } from './stroke-tracker.ts';

export interface Pointer {
  /** The dot under the pointer, which may lie outside the canvas, or under the keyboard's cursor. */
  readonly hovered: Readonly<Ref<Point | undefined>>;
  readonly panning: Readonly<Ref<boolean>>;
  /** Set while the keyboard draws. */
  readonly keyHint: Readonly<Ref<Message | undefined>>;
}

const MIDDLE_BUTTON = 1;
const RIGHT_BUTTON = 2;
const ERASER_BUTTON = 5;
/** A touch this soon after a pen was near is ignored: it is the palm of the hand that holds the pen. */
const PALM_MS = 1000;

/** Turns the pointer into strokes, or into panning with the middle button or the space bar. */
export function usePointer(
  element: Readonly<Ref<HTMLElement | null>>,
  viewport: ViewportControl,
  begin: BeginStroke,
): Pointer {
  const { view, locate, pan } = viewport;
  const position = shallowRef<Point>();
  const spaceHeld = ref(false);
  const dragsView = ref(false);
  const pointed = computed(() => position.value && dotAt(view.value, position.value));
  const tracker = new StrokeTracker(begin);
  const cursor = useDotCursor(element, viewport, tracker, () => pointed.value);
  let pressed: PointerEvent | undefined;
  let penSeenAt = -Infinity;

  function end(keep: boolean): void {
    if (keep) tracker.release();
    else tracker.cancel();
    pressed = undefined;
    dragsView.value = false;
  }

  /** A palm often lands before the pen does, so a pen also takes back the touch in progress. */
  function isPalm({ pointerType, timeStamp }: PointerEvent): boolean {
    if (pointerType === 'pen') {
      penSeenAt = timeStamp;
      if (pressed?.pointerType === 'touch') end(false);
    }
    return pointerType === 'touch' && timeStamp - penSeenAt < PALM_MS;
  }

  function press(event: PointerEvent): void {
    const { button, shiftKey: shift, altKey: alt } = event;
    const erasing = button === ERASER_BUTTON;
    if (isPalm(event) || pressed || (button > RIGHT_BUTTON && !erasing)) return;
    pressed = event;
    element.value?.setPointerCapture(event.pointerId);
    // The focus moves first, so that a field that is being typed in ends its edit before the gesture begins.
    element.value?.focus();
    position.value = locate(event);
    dragsView.value = spaceHeld.value || button === MIDDLE_BUTTON;
    if (dragsView.value) return;
    tracker.press(dotAt(view.value, position.value), {
      secondary: button === RIGHT_BUTTON,
      shift,
      alt,
      mod: event.ctrlKey || event.metaKey,
      erasing,
    });
  }

  function move(event: PointerEvent): void {
    if (isPalm(event) || (pressed && event.pointerId !== pressed.pointerId)) return;
    const [from, to] = [position.value, locate(event)];
    position.value = to;
    if (dragsView.value && from) pan({ x: to.x - from.x, y: to.y - from.y });
    if (cursor.value) return;
    const dots = [...event.getCoalescedEvents(), event].map((sample) => dotAt(view.value, locate(sample)));
    tracker.move(dots, event.shiftKey);
  }

  /** Whether the open gesture took the key. */
  function steer({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
    if (key === 'Escape') end(false);
    else if (!tracker.takesCorners) return false;
    else if (key === 'Backspace' || key === 'Delete' || (key === 'z' && (ctrlKey || metaKey)))
      tracker.removeCorner();
    else if (key === 'Enter') tracker.finish();
    else {
      // A letter chooses another tool or runs a command, which must find the polygon finished.
      if (/^\p{L}$/u.test(key)) tracker.finish();
      return false;
    }
    return true;
  }

  function gestureKey(event: KeyboardEvent): void {
    if (event.key === 'Shift' && pressed) tracker.move([], event.shiftKey);
    if (event.type !== 'keydown' || !tracker.isOpen || !steer(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function holdSpace(event: KeyboardEvent): void {
    if (event.key !== ' ' || !position.value || isTextField(event.target)) return;
    event.preventDefault();
    spaceHeld.value = true;
  }

  useEventListener(element, 'pointerdown', press);
  useEventListener(element, 'pointermove', move);
  useEventListener(element, 'pointerleave', () => (position.value = undefined));
  useEventListener(element, ['pointerup', 'pointercancel', 'lostpointercapture'], (event: PointerEvent) => {
    if (event.pointerId === pressed?.pointerId) end(event.type !== 'pointercancel');
  });
  useEventListener(element, 'blur', () => pressed ?? tracker.finish());
  useEventListener(window, ['keydown', 'keyup'], gestureKey, { capture: true });
  useEventListener(window, 'keydown', holdSpace);
  useEventListener(window, 'keyup', ({ key }) => (spaceHeld.value &&= key !== ' '));
  useEventListener(window, 'blur', () => (spaceHeld.value = false));
  onScopeDispose(() => end(false));

  return {
    hovered: computed(() => cursor.value ?? pointed.value),
    panning: computed(() => spaceHeld.value || dragsView.value),
    keyHint: computed(() => cursor.value && DOT_CURSOR_HINT),
  };
}
