import { drawScene, resizeItem, settleItem, type Handle } from '@vfd-studio/design/draw';
import {
  bindWidget,
  copyItems,
  itemsSeenIn,
  moveItems,
  moveLineEnd,
  newItem,
  onCanvas,
  putItemsIn,
  selectTool,
  shapeItem,
  spanned,
  type PaintTool,
  type Stroke,
  type ToolSettings,
} from '@vfd-studio/design/edit';
import { kindOf, type Item, type KindName, type Project } from '@vfd-studio/design/model';
import { DARK, type Point, type Raster, type Rect } from '@vfd-studio/design/raster';
import { msg, type Message } from '@vfd-studio/protocol';
import { ref, shallowRef, type Ref } from 'vue';
import type { BeginStroke, Grip, StrokeHandler } from '../../../canvas/stroke-tracker.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { useValuesStore } from '../../../stores/values.ts';
import { beginSelectionStroke, draggedBy } from '../../../tools/selection/strokes.ts';
import { useToolStore } from '../../../tools/tool-store.ts';
import { beginToolStroke } from '../../../tools/tool-stroke.ts';
import { useItemListStore } from '../edits/item-store.ts';
import { itemDots } from '../selection/item-dots.ts';
import { useDesignStore } from '../store.ts';
import { beginPaintStroke } from './paint-stroke.ts';

/** A handle of the selected item's box, or an end of the selected line. */
export type Grab = { readonly handle: Handle } | { readonly end: number };

export interface CanvasStrokes {
  readonly begin: BeginStroke;
  /** The press that follows drags this. */
  readonly grab: (grab: Grab) => void;
  /** Selects the item that was last pressed, without its group. False if that changes nothing. */
  readonly goInside: () => boolean;
  readonly marquee: Readonly<Ref<Rect | undefined>>;
  readonly dragging: Readonly<Ref<boolean>>;
}

/** A press that strays fewer dots than this is a click of a tool. */
const LEAST_DRAG = 3;
/** A press on nothing takes what is this many dots away, since a thin line is hard to hit. */
const REACH = 2;

const travel = (stroke: Stroke): Point => draggedBy({ ...stroke, constrained: false });

/** What a press on the canvas does: add, resize, move, select or paint. */
export function useCanvasStrokes(): CanvasStrokes {
  const [work, design, tools] = [useProjectStore(), useDesignStore(), useToolStore()];
  const list = useItemListStore();
  const marquee = shallowRef<Rect>();
  const dragging = ref(false);
  let grabbed: Grab | undefined;
  let pressed: Item | undefined;

  const seenIn = (area: Rect): Item[] =>
    itemsSeenIn(useValuesStore().shown, work.canvas, area, work.frameIndex);
  const itemAt = ({ x, y }: Point, reach = 0): Item | undefined =>
    seenIn({ x: x - reach, y: y - reach, width: 2 * reach + 1, height: 2 * reach + 1 }).at(-1);
  const groupOf = (item: Item): Item[] =>
    item.group === undefined ? [item] : work.canvas.items.filter(({ group }) => group === item.group);

  /** One undo step. `result` gives nothing while the press is still a click. `prepare` adds what an item needs. */
  function editing(
    label: Message,
    result: (stroke: Stroke) => Item[] | undefined,
    done?: (stroke: Stroke) => void,
    prepare = (_draft: Project, item: Item): Item => item,
  ): StrokeHandler {
    const [gesture, before, { id }] = [work.beginGesture(label), work.items, work.canvas];
    return {
      update(stroke) {
        const items = result(stroke);
        if (!items) return;
        dragging.value = true;
        gesture.update((draft) => {
          const put = items.map((item) => prepare(draft, item));
          onCanvas(id, (canvas) => putItemsIn(canvas, put))(draft);
        });
        if (!items.every(list.isSelected)) work.selectItems(items);
      },
      commit(stroke) {
        gesture.commit();
        dragging.value = false;
        done?.(stroke);
      },
      cancel() {
        gesture.cancel();
        dragging.value = false;
        work.selectItems(before);
      },
    };
  }

  function add(kind: KindName, at: Point): StrokeHandler {
    const { project, canvas } = work;
    const under = itemAt(at);
    const { id } = newItem(project, canvas, kind, at);
    const result = ({ start, end, points }: Stroke): Item[] | undefined => {
      if (kind === 'text' && under?.kind === 'text' && points.length === 1) return undefined;
      const area = spanned(start, end);
      const isClick = Math.max(area.width, area.height) <= LEAST_DRAG;
      const item = { ...newItem(project, canvas, kind, area, isClick ? undefined : area), id };
      // Text takes the grey in hand, as a shape does. It cannot be dark.
      return [item.kind === 'text' && tools.ink !== DARK ? { ...item, level: tools.ink } : item];
    };
    const done = (): void => {
      tools.tool = selectTool;
      design.startTyping(work.canvas.items.find((item) => item.id === id) ?? under);
    };
    return editing(msg`Add ${kindOf({ kind }).label}`, result, done, bindWidget);
  }

  function addShape(tool: PaintTool, settings: ToolSettings): StrokeHandler {
    const { project, canvas } = work;
    let id: string | undefined;
    return editing(tool.label, (stroke) => {
      const made = stroke.points.length > 1 ? shapeItem(canvas, tool, stroke, settings) : undefined;
      return made && [settleItem(project, { ...made, id: (id ??= made.id) })];
    });
  }

  function resize(item: Item, grab: Grab): StrokeHandler {
    const { project, frameIndex } = work;
    const onGrid = design.gridKeepers([item])(item);
    const resized = (stroke: Stroke): Item =>
      'handle' in grab
        ? resizeItem(project, item, grab.handle, travel(stroke), frameIndex, onGrid)
        : settleItem(project, moveLineEnd(item, grab.end, travel(stroke), stroke.constrained));
    return editing(msg`Resize`, (stroke) => (stroke.points.length > 1 ? [resized(stroke)] : undefined));
  }

  /** A press takes a whole group, unless Mod is held or the selection is inside that group already. */
  function move(hit: Item, { shift, alt, mod }: Grip): StrokeHandler {
    const group = groupOf(hit);
    const isInside =
      work.items.length > 0 &&
      work.items.length < group.length &&
      work.items.every((one) => group.includes(one));
    const taken = mod || isInside ? [hit] : group;
    const wasSelected = list.isSelected(hit);
    if (!wasSelected) work.selectItems(shift ? [...work.items, ...taken] : taken);
    const free = work.items.filter(({ locked }) => !locked);
    const moving = alt ? copyItems(free, work.canvas.items) : free;
    const onGrid = design.gridKeepers(moving);
    const result = (stroke: Stroke): Item[] | undefined =>
      stroke.points.length > 1 ? moveItems(work.project, moving, draggedBy(stroke), onGrid) : undefined;
    return editing(alt ? msg`Duplicate` : msg`Move`, result, ({ points }) => {
      if (points.length > 1 || !wasSelected) return;
      if (shift) design.toggle(...taken);
      else work.selectItems(taken);
    });
  }

  function enclose({ shift, mod }: Grip): StrokeHandler {
    const before = work.items;
    return {
      update({ start, end, points }) {
        const area = spanned(start, end);
        marquee.value = points.length > 1 ? area : undefined;
        work.selectItems([...(shift ? before : []), ...(mod ? seenIn(area) : seenIn(area).flatMap(groupOf))]);
      },
      commit: () => (marquee.value = undefined),
      cancel() {
        marquee.value = undefined;
        work.selectItems(before);
      },
    };
  }

  /** A mirror and a selection of dots work on dots alone, so with either a shape is painted. */
  function draw(at: Point, grip: Grip): StrokeHandler | undefined {
    const shown = (): Raster =>
      drawScene(work.project, work.canvas, { frame: work.frameIndex, area: 'canvas', atRest: true });
    return beginToolStroke(grip, shown, (tool, settings) =>
      tool.shape && !settings.mirrorX && !settings.mirrorY && !itemDots.selection()
        ? addShape(tool, settings)
        : beginPaintStroke(tool, settings, at),
    );
  }

  /** The item menu is about what was pressed, or about the whole selection if that holds it. */
  function selectForMenu(at: Point): void {
    const hit = itemAt(at) ?? itemAt(at, REACH);
    if (!hit || !list.isSelected(hit)) work.selectItems(hit ? groupOf(hit) : []);
  }

  function begin(at: Point, grip: Grip = {}): StrokeHandler | undefined {
    const [grab, { tool }] = [grabbed, tools];
    grabbed = pressed = undefined;
    const selecting = beginSelectionStroke(itemDots, at, grip);
    if (selecting) return selecting;
    if (tool.kind !== 'item' || grip.erasing) return draw(at, grip);
    if (grip.secondary) {
      if (!tool.adds) selectForMenu(at);
      return undefined;
    }
    if (itemDots.selection()) itemDots.select(undefined);
    if (tool.adds) return add(tool.adds, at);
    if (grab && work.item) return resize(work.item, grab);
    pressed = itemAt(at) ?? itemAt(at, REACH);
    return pressed ? move(pressed, grip) : enclose(grip);
  }

  function grab(held: Grab): void {
    grabbed = held;
    // A press that pans begins no stroke, and must not leave the handle held.
    window.addEventListener('pointerup', () => (grabbed = undefined), { once: true });
  }

  function goInside(): boolean {
    if (!pressed || work.items.length < 2) return false;
    work.selectItems([pressed]);
    return true;
  }

  return { begin, grab, goInside, marquee, dragging };
}
