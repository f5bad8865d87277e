import { getModule } from '@vfd-studio/protocol';
import type { ElementOf, LayoutElement } from '../model/element-schema.ts';
import { fillItem, fillScene } from '../model/fill-fields.ts';
import { findScene } from '../model/find.ts';
import { frameAfter } from '../model/frames.ts';
import type { Project, Scene } from '../model/schema.ts';
import { onDark } from '../raster/blend.ts';
import { createRaster, DARK, LIT, type Raster } from '../raster/raster.ts';
import { fillRect } from '../raster/rect.ts';
import { elementBounds } from './bounds.ts';
import { drawLayers } from './layers.ts';
import { drawText, drawTextBox } from './text-box.ts';

const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** GP1212A02A 4-1-11, where 12:34 is "PM 00:34". In local time. */
export function clockText(format: ElementOf<'clock'>['format'], time: Date): string {
  const [hour, minute] = [time.getHours(), twoDigits(time.getMinutes())];
  const day = format.endsWith('-day') ? `${DAYS[time.getDay()] ?? ''}. ` : '';
  if (format.startsWith('24h')) return `${day}${twoDigits(hour)}:${minute}`;
  return `${day}${hour < 12 ? 'AM' : 'PM'} ${twoDigits(hour % 12)}:${minute}`;
}

/** The picture that an element shows, in its frame at `ms`. Empty if the project has no such picture. */
function drawPicture(project: Project, { pictureId }: ElementOf<'scroll' | 'bitmapBox'>, ms: number): Raster {
  const scene = findScene(project, pictureId);
  if (!scene) return createRaster(0, 0);
  return drawLayers(fillScene(project, scene), frameAfter(scene.frames, 0, ms).index, project.fonts);
}

/** What a scroll moves: its lines, or the first frame of its picture. */
export function scrollContent(project: Project, scroll: ElementOf<'scroll'>): Raster {
  return scroll.source === 'text'
    ? drawText(fillItem(project, scroll).text, scroll.font, project.fonts)
    : drawPicture(project, scroll, 0);
}

function drawScroll(project: Project, scroll: ElementOf<'scroll'>, ms: number): Raster {
  const content = scrollContent(project, scroll);
  const roundMs = (scroll.width + content.width) * scroll.msPerDot + scroll.gapMs;
  const isOver = scroll.passes > 0 && ms >= scroll.passes * roundMs;
  const moved = isOver ? 0 : Math.floor((ms % roundMs) / scroll.msPerDot);
  const stride = getModule(project.module).spec.layout.scroll.strideX ?? 1;
  return onDark(content, scroll, scroll.width - (moved - (moved % stride)));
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

/** When a scene is seen. */
export interface Moment {
  /** The time since the scene began. */
  readonly ms?: number;
  /** The time that chooses frames, where it is not `ms`: after a timeline's end they stop, and scrolls go on. */
  readonly framesMs?: number;
  /** Held still, to be edited or recognised: what blinks is lit, and a scroll shows the start of its content. */
  readonly atRest?: boolean;
  /** The time of day. Without it a clock is dark, like one that was never set. */
  readonly clock?: Date;
}

/** The dots of an element's own rectangle. Only an outline has transparent ones, and an inverting shape is lit. */
export function drawElement(
  project: Project,
  scene: Scene,
  element: LayoutElement,
  { ms = 0, framesMs = ms, atRest, clock }: Moment,
): Raster {
  const isBlinkDark = !atRest && ms % scene.blinkMs >= scene.blinkMs / 2;
  switch (element.kind) {
    case 'textBox':
      return styled(element, drawTextBox(fillItem(project, element), project.fonts), isBlinkDark);
    case 'bitmapBox':
      return styled(element, onDark(drawPicture(project, element, framesMs), element), isBlinkDark);
    case 'scroll':
      return atRest ? onDark(scrollContent(project, element), element) : drawScroll(project, element, ms);
    case 'clock': {
      const text = drawText(clock ? clockText(element.format, clock) : '', element.font, project.fonts);
      return onDark(text, elementBounds(element, project.fonts));
    }
    case 'shape':
      return drawShape(element);
  }
}
