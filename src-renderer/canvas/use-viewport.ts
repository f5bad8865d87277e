import type { Point, Size } from '@vfd-studio/design/raster';
import { useDevicePixelRatio, useElementSize } from '@vueuse/core';
import { computed, shallowRef, watch, type Ref } from 'vue';
import { firstViewport, fitViewport, keepInSight, zoomViewport, type Viewport } from './viewport.ts';

/** How far a wheel turns for a step of zoom. A pinch gives much smaller amounts. */
const WHEEL_STEP = 50;
const PINCH_STEP = 15;

export interface ViewportControl {
  readonly view: Readonly<Ref<Viewport>>;
  readonly room: Readonly<Ref<Size>>;
  /** In dots. It stays the same object while the dots change. */
  readonly size: Readonly<Ref<Size>>;
  readonly pixelRatio: Readonly<Ref<number>>;
  /** Where an event happened, in the viewport's pixels. */
  readonly locate: (event: MouseEvent) => Point;
  readonly zoom: (direction: 1 | -1, anchor?: Point) => void;
  readonly pan: (by: Point) => void;
  readonly fit: () => void;
  readonly onWheel: (event: WheelEvent) => void;
}

/** Fits the dots to the element, and goes on doing so until the user zooms or pans. */
export function useViewport(
  element: Readonly<Ref<HTMLElement | null>>,
  dots: () => Size,
  aspect: () => number,
  screen: () => Size | undefined = () => undefined,
): ViewportControl {
  const { width, height } = useElementSize(element);
  const { pixelRatio } = useDevicePixelRatio();
  const chosen = shallowRef<Viewport>();
  const showsWhole = shallowRef(false);
  const size = computed<Size>((last) => {
    const now = dots();
    return last?.width === now.width && last.height === now.height ? last : now;
  });
  const room = computed(() => ({
    width: Math.round(width.value * pixelRatio.value),
    height: Math.round(height.value * pixelRatio.value),
  }));
  const view = computed(() =>
    chosen.value
      ? keepInSight(chosen.value, size.value, room.value)
      : showsWhole.value
        ? fitViewport(size.value, aspect(), room.value)
        : firstViewport(size.value, screen(), aspect(), room.value),
  );
  let turned = 0;

  function locate({ clientX, clientY }: MouseEvent): Point {
    const { left = 0, top = 0 } = element.value?.getBoundingClientRect() ?? {};
    return { x: (clientX - left) * pixelRatio.value, y: (clientY - top) * pixelRatio.value };
  }

  function zoom(direction: 1 | -1, anchor?: Point): void {
    const middle = { x: room.value.width / 2, y: room.value.height / 2 };
    chosen.value = zoomViewport(view.value, aspect(), direction, anchor ?? middle);
  }

  function pan(by: Point): void {
    chosen.value = { ...view.value, x: view.value.x + by.x, y: view.value.y + by.y };
  }

  function fit(): void {
    chosen.value = undefined;
    showsWhole.value = true;
  }

  function onWheel(event: WheelEvent): void {
    const { deltaX, deltaY, shiftKey, ctrlKey } = event;
    if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) {
      pan({ x: -(deltaX || deltaY) * pixelRatio.value, y: 0 });
      return;
    }
    turned += deltaY;
    if (Math.abs(turned) < (ctrlKey ? PINCH_STEP : WHEEL_STEP)) return;
    zoom(turned < 0 ? 1 : -1, locate(event));
    turned = 0;
  }

  watch(size, () => {
    chosen.value = undefined;
    showsWhole.value = false;
  });
  return { view, room, size, pixelRatio, locate, zoom, pan, fit, onWheel };
}
