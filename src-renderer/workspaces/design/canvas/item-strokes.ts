import { resizeElement, type Handle } from '@vfd-studio/design/draw';
import {
  copyElements,
  elementsTouching,
  moveElements,
  newElement,
  type Stroke,
} from '@vfd-studio/design/edit';
import type { ElementKind, LayoutElement } from '@vfd-studio/design/model';
import type { Point, Rect } from '@vfd-studio/design/raster';
import { Message, msg } from '@vfd-studio/protocol';
import { ref, shallowRef, type Ref } from 'vue';
import type { BeginStroke, Grip, StrokeHandler } from '../../../canvas/use-pointer.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { KINDS } from '../panels/kinds.ts';
import { useLayoutStore } from '../store.ts';

export interface LayoutStrokes {
  readonly begin: BeginStroke;
  /** The press that follows resizes by this handle. */
  readonly grab: (handle: Handle) => void;
  readonly marquee: Readonly<Ref<Rect | undefined>>;
  readonly dragging: Readonly<Ref<boolean>>;
}

/** A press that strays fewer dots than this is a click of a tool. */
const LEAST_DRAG = 3;

const travel = ({ start, end }: Stroke): Point => ({ x: end.x - start.x, y: end.y - start.y });

function spanned({ start, end }: Stroke): Rect {
  const [x, y] = [Math.min(start.x, end.x), Math.min(start.y, end.y)];
  return { x, y, width: Math.abs(end.x - start.x) + 1, height: Math.abs(end.y - start.y) + 1 };
}

function alongOneAxis({ x, y }: Point): Point {
  return Math.abs(x) >= Math.abs(y) ? { x, y: 0 } : { x: 0, y };
}

/** What a press on the layout's canvas does: add, resize, move or select. */
export function useLayoutStrokes(): LayoutStrokes {
  const [work, layout] = [useProjectStore(), useLayoutStore()];
  const marquee = shallowRef<Rect>();
  const dragging = ref(false);
  let grabbed: Handle | undefined;

  /** One undo step. `result` gives nothing while the press is still a click. */
  function editing(
    label: Message,
    result: (stroke: Stroke) => LayoutElement[] | undefined,
    done?: (stroke: Stroke) => void,
  ): StrokeHandler {
    const [gesture, before] = [work.beginGesture(label), work.elements];
    return {
      update(stroke) {
        const elements = result(stroke);
        if (!elements) return;
        dragging.value = true;
        gesture.update(layout.putting(elements));
        layout.select(elements);
      },
      commit(stroke) {
        gesture.commit();
        dragging.value = false;
        done?.(stroke);
      },
      cancel() {
        gesture.cancel();
        dragging.value = false;
        layout.select(before);
      },
    };
  }

  function add(kind: ElementKind): StrokeHandler {
    const { project, scene } = work;
    const isClick = ({ width, height }: Rect): boolean => Math.max(width, height) <= LEAST_DRAG;
    const result = (stroke: Stroke): LayoutElement[] => {
      const area = spanned(stroke);
      return [newElement(project, scene, kind, area, isClick(area) ? undefined : area)];
    };
    return editing(KINDS[kind].add, result, (stroke) => {
      layout.tool = 'select';
      layout.startTyping(layout.only, isClick(spanned(stroke)));
    });
  }

  function resize(element: LayoutElement, handle: Handle): StrokeHandler {
    return editing(msg`Resize`, (stroke) => [resizeElement(work.project, element, handle, travel(stroke))]);
  }

  function move(hit: LayoutElement, { shift, alt }: Grip): StrokeHandler {
    const wasSelected = layout.isSelected(hit.id);
    if (!wasSelected) layout.select(shift ? [...work.elements, hit] : [hit]);
    const moving = alt ? copyElements(work.elements, work.scene.elements) : work.elements;
    const result = (stroke: Stroke): LayoutElement[] | undefined => {
      const by = stroke.constrained ? alongOneAxis(travel(stroke)) : travel(stroke);
      return stroke.points.length > 1 ? moveElements(work.project, moving, by) : undefined;
    };
    return editing(alt ? msg`Duplicate` : msg`Move`, result, ({ points }) => {
      if (points.length > 1 || !wasSelected) return;
      if (shift) layout.toggle(hit);
      else layout.select([hit]);
    });
  }

  function enclose({ shift }: Grip): StrokeHandler {
    const before = work.elements;
    return {
      update(stroke) {
        const area = spanned(stroke);
        marquee.value = stroke.points.length > 1 ? area : undefined;
        layout.select([
          ...(shift ? before : []),
          ...elementsTouching(work.project, work.scene.elements, area),
        ]);
      },
      commit: () => (marquee.value = undefined),
      cancel() {
        marquee.value = undefined;
        layout.select(before);
      },
    };
  }

  function begin(at: Point, grip: Grip = {}): StrokeHandler | undefined {
    const handle = grabbed;
    grabbed = undefined;
    if (grip.secondary) return undefined;
    if (layout.tool !== 'select') return add(layout.tool);
    if (handle && layout.only) return resize(layout.only, handle);
    const hit = elementAt(at);
    return hit ? move(hit, grip) : enclose(grip);
  }

  /** An outline lets a press through to what it frames. */
  function elementAt(at: Point): LayoutElement | undefined {
    const under = elementsTouching(work.project, work.scene.elements, { ...at, width: 1, height: 1 });
    return under.findLast((one) => one.kind !== 'shape' || one.shape !== 'outline') ?? under.at(-1);
  }

  function grab(handle: Handle): void {
    grabbed = handle;
    // A press that pans begins no stroke, and must not leave the handle held.
    window.addEventListener('pointerup', () => (grabbed = undefined), { once: true });
  }

  return { begin, grab, marquee, dragging };
}
