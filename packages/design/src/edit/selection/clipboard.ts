import { msg, VfdError } from '@vfd-studio/protocol';
import { MAX_CANVAS } from '../../model/schema-parts.ts';
import { rasterFromRows, rasterToRows } from '../../raster/raster.ts';
import type { Patch } from './patch.ts';

const VERSION = 1;

/** HTML is the one kind that every host may write, that others show as a picture, and that has room for more. */
export function dotsToHtml(dots: Patch, pictureUrl: string): string {
  const fields = [VERSION, dots.x, dots.y, ...rasterToRows(dots)];
  return `<img data-vfd-dots="${fields.join(' ')}" src="${pictureUrl}">`;
}

/** Nothing if the HTML is another program's. */
export function dotsFromHtml(html: string): Patch | undefined {
  const fields = /<img [^<>]*?data-vfd-dots="([^"]*)"/.exec(html)?.[1]?.split(' ');
  if (!fields) return undefined;
  const [version, x = NaN, y = NaN] = fields.slice(0, 3).map(Number);
  const rows = fields.slice(3);
  const isRow = (row: string): boolean =>
    row.length === rows[0]?.length && row.length <= MAX_CANVAS.width && /^[.0123#]+$/.test(row);
  const isWhole = rows.length > 0 && rows.length <= MAX_CANVAS.height && rows.every(isRow);
  if (version !== VERSION || !Number.isInteger(x) || !Number.isInteger(y) || !isWhole) {
    const message = msg`The dots on the clipboard are damaged, or come from a newer VFD Studio.`;
    throw new VfdError('input', message, msg`Copy them again in this version.`);
  }
  return { ...rasterFromRows(rows), x, y };
}
