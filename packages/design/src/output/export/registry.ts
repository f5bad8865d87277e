import { msg, VfdError } from '@vfd-studio/protocol';
import type { Exporter } from './exporter.ts';
import { arduino } from './formats/arduino.ts';
import { bdf } from './formats/bdf.ts';
import { binary } from './formats/binary.ts';
import { bmp } from './formats/bmp.ts';
import { cAddresses } from './formats/c-addresses.ts';
import { cFont } from './formats/c-font.ts';
import { cLibrary } from './formats/c-library.ts';
import { cScenes } from './formats/c-scenes.ts';
import { createChar } from './formats/create-char.ts';
import { gfx } from './formats/gfx.ts';
import { gif } from './formats/gif.ts';
import { job } from './formats/job.ts';
import { glowingPng, png } from './formats/png.ts';
import { python } from './formats/python.ts';
import { u8g2 } from './formats/u8g2.ts';
import { xbm } from './formats/xbm.ts';

export const EXPORTERS: readonly [Exporter, ...Exporter[]] = [
  png,
  glowingPng,
  gif,
  bmp,
  xbm,
  cScenes,
  cAddresses,
  binary,
  cLibrary,
  arduino,
  python,
  cFont,
  gfx,
  u8g2,
  createChar,
  bdf,
  job,
];

export function getExporter(id: string): Exporter {
  const found = EXPORTERS.find((exporter) => exporter.id === id);
  if (found) return found;
  const ids = EXPORTERS.map((exporter) => exporter.id).join(', ');
  throw new VfdError('input', msg`There is no format "${id}".`, msg`Use one of: ${ids}.`);
}
