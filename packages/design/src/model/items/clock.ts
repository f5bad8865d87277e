import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import { onDark } from '../../raster/blend.ts';
import type { Rect } from '../../raster/raster.ts';
import { id } from '../schema-parts.ts';
import { drawLines } from '../text/layout.ts';
import { fontCell } from '../text/pixel-font.ts';
import { itemFields, untilNext, type ItemKind, type Surroundings } from './kind.ts';

const schema = z.strictObject({
  kind: z.literal('clock'),
  ...itemFields,
  font: id,
  format: z.enum(['24h', '24h-day', '12h', '12h-day']).default('24h'),
});

export type ClockItem = z.output<typeof schema>;

const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const MINUTE_MS = 60_000;
/** Between them, these have every day, both halves of a day and every digit. */
const ALL_TIMES = Array.from({ length: 10 }, (_, at) => new Date(2000, 0, 1 + at, 2 * at, at));
const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** GP1212A02A 4-1-11, where 12:34 is "PM 00:34". In local time. */
export function clockText(format: ClockItem['format'], time: Date): string {
  const [hour, minute] = [time.getHours(), twoDigits(time.getMinutes())];
  const day = format.endsWith('-day') ? `${DAYS[time.getDay()] ?? ''}. ` : '';
  if (format.startsWith('24h')) return `${day}${twoDigits(hour)}:${minute}`;
  return `${day}${hour < 12 ? 'AM' : 'PM'} ${twoDigits(hour % 12)}:${minute}`;
}

function bounds({ x, y, font, format }: ClockItem, { fonts }: Surroundings): Rect {
  const { width, height } = fontCell(font, fonts);
  return { x, y, width: width * clockText(format, new Date(0)).length, height };
}

export const clockKind = {
  schema,
  label: msg`Clock`,
  tool: { shortcut: 'O' },
  firstValues: ({ font }) => ({ font }),
  bounds,
  draw: (item, around, { clock }) =>
    onDark(drawLines(clock ? clockText(item.format, clock) : '', item.font, around), bounds(item, around)),
  untilMoveMs: (_item, _around, _ms, clock) => (clock ? untilNext(MINUTE_MS, clock.getTime()) : Infinity),
  lettering: ({ font, format }) => ({
    font,
    text: ALL_TIMES.map((time) => clockText(format, time)).join(''),
  }),
} satisfies ItemKind<ClockItem>;
