import type { Glass } from '@vfd-studio/protocol';
import type { Size } from '../../raster/raster.ts';

/** Dark glass around the dots, in dot pitches: room for the bloom to fade. */
export const MARGIN_DOTS = 6;
/** Fewer pixels than this cannot show a dot and the gap beside it. */
const MIN_DOT_PIXELS = 2;
/** How far rounding to whole pixels may distort the smallest dots. */
const MOST_STRETCH = 0.1;

/** Where the dots lie along one side of the glass, in pixels. */
export interface GlassAxis {
  readonly length: number;
  readonly pitch: number;
  /** May have a fraction: the dot's last pixel is then partly covered. */
  readonly dotSize: number;
  readonly starts: readonly number[];
}

export interface GlassGeometry extends Size {
  readonly x: GlassAxis;
  readonly y: GlassAxis;
}

function layOutAxis(count: number, pitch: number, fill: number, cellDots = 1, cellPitch = pitch): GlassAxis {
  const margin = MARGIN_DOTS * pitch;
  const cellStep = Math.max(Math.round(cellPitch), cellDots * pitch);
  const starts = Array.from(
    { length: count },
    (_, dot) => margin + Math.floor(dot / cellDots) * cellStep + (dot % cellDots) * pitch,
  );
  return { length: (starts.at(-1) ?? margin) + pitch + margin, pitch, dotSize: pitch * fill, starts };
}

/**
 * Every pitch is rounded to whole pixels. All dots then fall on the pixel grid alike, so there is no moiré.
 * `dotPixels` is the pitch across.
 */
export function layOutGlass(dots: Size, glass: Glass, dotPixels: number): GlassGeometry {
  const pitchX = Math.max(1, Math.round(dotPixels));
  const pitchY = Math.max(1, Math.round((pitchX * glass.pitchY) / glass.pitchX));
  const { cell } = glass;
  const cellPitchX = cell && (cell.pitchX / glass.pitchX) * pitchX;
  const cellPitchY = cell && (cell.pitchY / glass.pitchY) * pitchY;
  const x = layOutAxis(dots.width, pitchX, glass.dotWidth / glass.pitchX, cell?.width, cellPitchX);
  const y = layOutAxis(dots.height, pitchY, glass.dotHeight / glass.pitchY, cell?.height, cellPitchY);
  return { width: x.length, height: y.length, x, y };
}

export interface GlassFit {
  readonly dotPixels: number;
  /** Below 1 where the room is too small for separate dots: draw them `gapless` and shrink the result. */
  readonly shrink: number;
}

/** The largest glass whose dots fit in `room`. Half of the margin may be cut off. */
export function fitGlass(dots: Size, glass: Glass, room: Size): GlassFit {
  const scaleToFit = (dotPixels: number): number => {
    const { x, y } = layOutGlass(dots, glass, dotPixels);
    return Math.min(
      room.width / (x.length - MARGIN_DOTS * x.pitch),
      room.height / (y.length - MARGIN_DOTS * y.pitch),
    );
  };
  const aspect = glass.pitchY / glass.pitchX;
  let least = MIN_DOT_PIXELS;
  while (Math.abs(Math.round(least * aspect) / (least * aspect) - 1) > MOST_STRETCH) least++;
  for (let dotPixels = Math.floor(room.width / dots.width); dotPixels >= least; dotPixels--) {
    if (scaleToFit(dotPixels) >= 1) return { dotPixels, shrink: 1 };
  }
  return { dotPixels: least, shrink: scaleToFit(least) };
}
