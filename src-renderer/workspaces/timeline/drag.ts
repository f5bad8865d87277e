import { ref } from 'vue';

/** A press that moves less than this is a click. */
const SLACK_PX = 3;

/** While set, the timeline keeps its scale, so that what is dragged stays under the pointer. */
export const dragging = ref(false);

/** Follows a press sideways. Escape ends it without `kept`. */
export function followDrag(
  press: PointerEvent,
  move: (byPx: number) => void,
  end?: (kept: boolean) => void,
): void {
  if (press.button !== 0) return;
  const listening = new AbortController();
  const options = { signal: listening.signal };
  function finish(kept: boolean): void {
    listening.abort();
    dragging.value = false;
    end?.(kept);
  }
  function moved({ clientX }: PointerEvent): void {
    dragging.value ||= Math.abs(clientX - press.clientX) >= SLACK_PX;
    if (dragging.value) move(clientX - press.clientX);
  }
  addEventListener('pointermove', moved, options);
  addEventListener('pointerup', () => finish(true), options);
  addEventListener('pointercancel', () => finish(false), options);
  addEventListener('keydown', ({ key }) => key === 'Escape' && finish(false), options);
}
