import { clampCrop } from '@vfd-studio/design/edit';
import type { Point, Rect, Size } from '@vfd-studio/design/raster';

export type CropDrag = (pointer: Point) => Rect;

type Span = readonly [start: number, length: number];

/** Where the press lies along one axis, and what each kind of drag makes of the crop there. */
interface Axis extends Record<'resize' | 'move' | 'draw', (pointer: Point) => Span> {
  readonly onEdge: boolean;
  readonly inside: boolean;
}

const within = (value: number, most: number): number => Math.min(most, Math.max(0, Math.round(value)));

/** A press within `reach` of an edge drags the edge, one inside a crop moves it, and any other starts a new one. */
export function dragCrop(crop: Rect, picture: Size, press: Point, reach: number): CropDrag {
  const axis = (at: keyof Point, side: keyof Size): Axis => {
    const [start, end, limit] = [crop[at], crop[at] + crop[side], picture[side]];
    const [fromStart, fromEnd] = [Math.abs(press[at] - start), Math.abs(press[at] - end)];
    const between = (anchor: number, pointer: Point): Span => {
      const moved = within(pointer[at], limit);
      return [Math.min(anchor, moved), Math.abs(anchor - moved)];
    };
    const onEdge = Math.min(fromStart, fromEnd) <= reach;
    return {
      onEdge,
      inside: press[at] >= start - reach && press[at] <= end + reach,
      resize: (pointer: Point) =>
        onEdge ? between(fromStart < fromEnd ? end : start, pointer) : ([start, crop[side]] as const),
      move: (pointer: Point) =>
        [within(start + pointer[at] - press[at], limit - crop[side]), crop[side]] as const,
      draw: (pointer: Point) => between(within(press[at], limit), pointer),
    };
  };
  const [across, down] = [axis('x', 'width'), axis('y', 'height')];
  const isWhole = crop.width === picture.width && crop.height === picture.height;
  const inside = across.inside && down.inside;
  const grip = inside && (across.onEdge || down.onEdge) ? 'resize' : inside && !isWhole ? 'move' : 'draw';
  return (pointer) => {
    const [[x, width], [y, height]] = [across[grip](pointer), down[grip](pointer)];
    return width * height === 0 ? crop : clampCrop({ x, y, width, height }, picture);
  };
}
