import type { Point, Stroke } from '@vfd-studio/design';
import { useEventListener } from '@vueuse/core';
import { computed, onScopeDispose, ref, shallowRef, type Ref } from 'vue';
import { isTextField } from '../../../actions/index.ts';
import type { ViewportControl } from './use-viewport.ts';
import { dotAt } from './viewport.ts';

/** Follows one gesture. It gets the whole stroke each time, and then either `commit` or `cancel`. */
export interface StrokeHandler {
  update(stroke: Stroke): void;
  commit(stroke: Stroke): void;
  cancel(): void;
}

export interface Pointer {
  /** The dot under the pointer, which may lie outside the canvas. */
  readonly hovered: Readonly<Ref<Point | undefined>>;
  readonly panning: Readonly<Ref<boolean>>;
}

const MIDDLE_BUTTON = 1;
const RIGHT_BUTTON = 2;

/** Turns the pointer into strokes, or into panning with the middle button or the space bar. */
export function usePointer(
  element: Readonly<Ref<HTMLElement | null>>,
  { view, locate, pan }: ViewportControl,
  begin: (at: Point) => StrokeHandler | undefined,
): Pointer {
  const position = shallowRef<Point>();
  const spaceHeld = ref(false);
  const dragsView = ref(false);
  let pointerId: number | undefined;
  let drawing: { readonly handler: StrokeHandler; stroke: Stroke } | undefined;

  function press(event: PointerEvent): void {
    if (pointerId !== undefined || event.button > RIGHT_BUTTON) return;
    pointerId = event.pointerId;
    element.value?.setPointerCapture(pointerId);
    // First, so that a field that is being typed in ends its edit before the gesture begins.
    element.value?.focus();
    position.value = locate(event);
    dragsView.value = spaceHeld.value || event.button === MIDDLE_BUTTON;
    if (dragsView.value) return;
    const start = dotAt(view.value, position.value);
    const secondary = event.button === RIGHT_BUTTON;
    const stroke = { start, end: start, points: [start], secondary, constrained: event.shiftKey };
    const handler = begin(start);
    drawing = handler && { handler, stroke };
    handler?.update(stroke);
  }

  function extend(event: PointerEvent): void {
    if (!drawing) return;
    const { stroke } = drawing;
    const points = [...stroke.points];
    let { end } = stroke;
    for (const sample of [...event.getCoalescedEvents(), event]) {
      const dot = dotAt(view.value, locate(sample));
      if (dot.x !== end.x || dot.y !== end.y) points.push((end = dot));
    }
    if (end === stroke.end && event.shiftKey === stroke.constrained) return;
    drawing.stroke = { ...stroke, points, end, constrained: event.shiftKey };
    drawing.handler.update(drawing.stroke);
  }

  function move(event: PointerEvent): void {
    if (pointerId !== undefined && event.pointerId !== pointerId) return;
    const [from, to] = [position.value, locate(event)];
    position.value = to;
    if (dragsView.value && from) pan({ x: to.x - from.x, y: to.y - from.y });
    extend(event);
  }

  function end(keep: boolean): void {
    if (keep) drawing?.handler.commit(drawing.stroke);
    else drawing?.handler.cancel();
    drawing = pointerId = undefined;
    dragsView.value = false;
  }

  function keyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') end(false);
    if (event.key !== ' ' || !position.value || isTextField(event.target)) return;
    event.preventDefault();
    spaceHeld.value = true;
  }

  useEventListener(element, 'pointerdown', press);
  useEventListener(element, 'pointermove', move);
  useEventListener(element, 'pointerleave', () => (position.value = undefined));
  useEventListener(element, ['pointerup', 'pointercancel', 'lostpointercapture'], (event: PointerEvent) => {
    if (event.pointerId === pointerId) end(event.type !== 'pointercancel');
  });
  useEventListener(window, 'keydown', keyDown);
  useEventListener(window, 'keyup', ({ key }) => (spaceHeld.value &&= key !== ' '));
  useEventListener(window, 'blur', () => (spaceHeld.value = false));
  onScopeDispose(() => end(false));

  return {
    hovered: computed(() => position.value && dotAt(view.value, position.value)),
    panning: computed(() => spaceHeld.value || dragsView.value),
  };
}
