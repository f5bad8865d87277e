import { getModule } from '@vfd-studio/protocol';
import { fillItem, fillScene } from '../model/fill-fields.ts';
import { findScene } from '../model/find.ts';
import { frameAfter } from '../model/frames.ts';
import type { Project, Scene } from '../model/schema.ts';
import { blendInto, composeScene } from './layers.ts';
import { createRaster, DARK, LIT, type Raster, type Size } from '../raster/raster.ts';
import { fillRect } from '../raster/rect.ts';
import { drawText, drawTextBox } from './text-box.ts';
import { elementBounds } from './bounds.ts';
import type { ElementOf, LayoutElement } from '../model/element-schema.ts';

const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** GP1212A02A 4-1-11, where 12:34 is "PM 00:34". In local time. */
export function clockText(format: ElementOf<'clock'>['format'], time: Date): string {
  const [hour, minute] = [time.getHours(), twoDigits(time.getMinutes())];
  const day = format.endsWith('-day') ? `${DAYS[time.getDay()] ?? ''}. ` : '';
  if (format.startsWith('24h')) return `${day}${twoDigits(hour)}:${minute}`;
  return `${day}${hour < 12 ? 'AM' : 'PM'} ${twoDigits(hour % 12)}:${minute}`;
}

/** `content` on a dark ground of this size, `x` dots from its left edge. */
export function framed(content: Raster, { width, height }: Size, x = 0): Raster {
  const raster = createRaster(width, height, DARK);
  blendInto(raster, content, { x, y: 0 }, 'normal');
  return raster;
}

/** A scene's layers in the frame that shows `ms` after its start. */
export function drawArtwork(project: Project, scene: Scene | undefined, ms: number): Raster {
  if (!scene) return createRaster(0, 0);
  return composeScene(fillScene(project, scene), frameAfter(scene.frames, 0, ms).index, project.fonts);
}

/** What a scroll moves: its lines, or the first frame of its picture. */
export function scrollContent(project: Project, scroll: ElementOf<'scroll'>): Raster {
  return scroll.source === 'text'
    ? drawText(fillItem(project, scroll).text, scroll.font, project.fonts)
    : drawArtwork(project, findScene(project, scroll.pictureId), 0);
}

function drawScroll(project: Project, scroll: ElementOf<'scroll'>, ms: number): Raster {
  const content = scrollContent(project, scroll);
  const roundMs = (scroll.width + content.width) * scroll.msPerDot + scroll.gapMs;
  const isOver = scroll.passes > 0 && ms >= scroll.passes * roundMs;
  const moved = isOver ? 0 : Math.floor((ms % roundMs) / scroll.msPerDot);
  const stride = getModule(project.module).spec.layout.scroll.strideX ?? 1;
  return framed(content, scroll, scroll.width - (moved - (moved % stride)));
}

function drawShape({ shape, width, height, level }: ElementOf<'shape'>): Raster {
  if (shape === 'clear') return createRaster(width, height, DARK);
  if (shape !== 'outline') return createRaster(width, height, shape === 'invert' ? LIT : level);
  const raster = createRaster(width, height);
  for (const y of [0, height - 1]) fillRect(raster, { x: 0, y, width, height: 1 }, level);
  for (const x of [0, width - 1]) fillRect(raster, { x, y: 0, width: 1, height }, level);
  return raster;
}

function styled(box: ElementOf<'textBox' | 'bitmapBox'>, plain: Raster, isBlinkDark: boolean): Raster {
  if (box.style === 'blink' && isBlinkDark) return createRaster(plain.width, plain.height, DARK);
  const ground = box.kind === 'textBox' ? box.level : LIT;
  return box.style === 'reverse' ? { ...plain, inks: plain.inks.map((ink) => ground - ink) } : plain;
}

/**
 * An element's own rectangle, `ms` after its scene began. Only an outline has transparent dots, and an inverting
 * shape is lit. `clock` is the time to show: without it a clock is dark, as one that was never set.
 * `framesMs` is for pictures that have stopped while the rest goes on.
 */
export function drawElement(
  project: Project,
  scene: Scene,
  element: LayoutElement,
  ms = 0,
  clock?: Date,
  framesMs = ms,
): Raster {
  const isBlinkDark = ms % scene.blinkMs >= scene.blinkMs / 2;
  switch (element.kind) {
    case 'textBox':
      return styled(element, drawTextBox(fillItem(project, element), project.fonts), isBlinkDark);
    case 'bitmapBox': {
      const picture = drawArtwork(project, findScene(project, element.pictureId), framesMs);
      return styled(element, framed(picture, element), isBlinkDark);
    }
    case 'scroll':
      return drawScroll(project, element, ms);
    case 'clock': {
      const text = drawText(clock ? clockText(element.format, clock) : '', element.font, project.fonts);
      return framed(text, elementBounds(element, project.fonts));
    }
    case 'shape':
      return drawShape(element);
  }
}

/** Draws a scene's elements over `screen`, from back to front. */
export function layElements(
  screen: Raster,
  scene: Scene,
  dotsOf: (element: LayoutElement) => Raster,
): Raster {
  for (const element of scene.elements) {
    const inverts = element.kind === 'shape' && element.shape === 'invert';
    blendInto(screen, dotsOf(element), element, inverts ? 'invert' : 'normal');
  }
  return screen;
}
