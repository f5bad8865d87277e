import { msg, type ModuleSpec } from '@vfd-studio/protocol';
import { encode } from 'uqr';
import { z } from 'zod';
import { createRaster, DARK, LIT, type Raster } from '../../raster/raster.ts';
import { fillRect } from '../../raster/rect.ts';
import { size, text } from '../schema-parts.ts';
import { shownOf } from '../text/shown-text.ts';
import { itemFields, ownRect, withSize, type ItemKind } from './kind.ts';

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const schema = z.strictObject({
  kind: z.literal('qr'),
  ...itemFields,
  ...size,
  text,
  /** The level of error correction. A higher one needs a larger code. */
  correction: z.enum(['L', 'M', 'Q', 'H']).default('L'),
  /** The least margin, in the code's squares. */
  quiet: z.int().min(1).max(4).default(2),
  /** Dark squares on a lit ground are what every reader takes. */
  ground: z.enum(['lit', 'dark']).default('lit'),
});

/** A QR code of its text in UTF-8, in the middle of its box, at the largest whole scale that fits. */
export type QrItem = z.output<typeof schema>;

/** One mask, byte mode and the level as chosen leave an encoder no choice, so firmware can give the same dots. */
const MASK = 0;
const MOST_VERSION = 40;
/** The squares along the side of a code. */
export const sideOf = (version: number): number => 17 + 4 * version;

/** The largest that the box has room for at one dot a square, or less than 1. */
export const largestVersion = ({ width, height, quiet }: QrItem): number =>
  Math.min(MOST_VERSION, Math.floor((Math.min(width, height) - 2 * quiet - sideOf(0)) / 4));

const codes = new WeakMap<QrItem, boolean[][] | undefined>();

/** The rows of the smallest code that holds the text, if the box has room for it at one dot a square. */
function squaresOf(item: QrItem): boolean[][] | undefined {
  if (codes.has(item)) return codes.get(item);
  const maxVersion = largestVersion(item);
  const options = { ecc: item.correction, maskPattern: MASK, boostEcc: false, border: 0, maxVersion };
  let squares: boolean[][] | undefined;
  try {
    if (maxVersion > 0) squares = encode([...new TextEncoder().encode(item.text)], options).data;
  } catch (error) {
    // uqr's word for a text that is too long.
    if (!(error instanceof RangeError)) throw error;
  }
  codes.set(item, squares);
  return squares;
}

export const qrFits = (item: QrItem): boolean => squaresOf(item) !== undefined;

/** A character module has gaps between its cells, and a low screen has no room for the smallest code. */
export const showsQr = ({ glass, height }: ModuleSpec): boolean => !glass.cell && height >= sideOf(1) + 2;

/** With no true code to show, it is an empty frame. */
function paint(item: QrItem, spec: ModuleSpec): Raster {
  const { width, height } = item;
  if (!showsQr(spec)) return createRaster(width, height, DARK);
  const squares = item.text === '' || shownOf(item)?.isStale ? undefined : squaresOf(item);
  const [ground, ink] = item.ground === 'lit' || !squares ? [LIT, DARK] : [DARK, LIT];
  const raster = createRaster(width, height, ground);
  if (!squares) {
    fillRect(raster, { x: 1, y: 1, width: width - 2, height: height - 2 }, DARK);
    return raster;
  }
  const scale = Math.floor(Math.min(width, height) / (squares.length + 2 * item.quiet));
  const margin = (room: number): number => Math.floor((room - squares.length * scale) / 2);
  squares.forEach((row, down) =>
    row.forEach((isSet, across) => {
      const [x, y] = [margin(width) + across * scale, margin(height) + down * scale];
      if (isSet) fillRect(raster, { x, y, width: scale, height: scale }, ink);
    }),
  );
  return raster;
}

const FIRST_SIDE = 32;

export const qrKind = {
  schema,
  label: msg`QR code`,
  tool: { shortcut: 'Shift+Q', isWidget: true },
  firstValues: () => ({ width: FIRST_SIDE, height: FIRST_SIDE, text: 'https://example.com' }),
  fitsInPicture: true,
  bounds: ownRect,
  draw: (item, { spec }) => paint(item, spec),
  resize: withSize,
  faults(item, { spec }) {
    const { name, width, height } = item;
    if (!showsQr(spec)) {
      const message = msg`The ${spec.model} cannot show the QR code "${name}", which needs an unbroken square of ${sideOf(1) + 2} dots.`;
      const remedy = msg`Show its text instead, or choose a module with a higher screen of dots.`;
      return [{ code: 'qr-not-on-module', severity: 'error', message, remedy }];
    }
    if (qrFits(item)) return [];
    const message = msg`The QR code "${name}" does not fit its ${width} × ${height} dots.`;
    const remedy = msg`Enlarge it, shorten its text, or lower its error correction or its margin.`;
    const squares = squaresOf({ ...item, width: spec.height, height: spec.height });
    const side = squares && squares.length + 2 * item.quiet;
    const change = side && { width: Math.max(width, side), height: Math.max(height, side) };
    const fix = change ? { label: msg`Enlarge the code`, change } : undefined;
    return [{ code: 'qr-too-long', severity: 'error', message, remedy, fix }];
  },
} satisfies ItemKind<QrItem>;
