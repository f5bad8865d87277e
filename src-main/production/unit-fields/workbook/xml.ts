import { createRequire } from 'node:module';
import type * as Saxes from 'saxes';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Gets an element when it closes. `parents` are the names around it, the nearest last. */
type Visit = (name: string, attributes: Attributes, text: string, parents: readonly string[]) => void;

const MAX_DEPTH = 64;

export const isTrue = (value?: string): boolean => value === '1' || value === 'true';

/** Names lose their prefixes, so that strict and transitional OOXML, which differ in namespaces, read alike. */
export function walkXml(bytes: Buffer | undefined, visit: Visit): void {
  if (!bytes) throw new RangeError('A part is missing.');
  // Loaded on first use, since few runs read a workbook.
  const { SaxesParser } = createRequire(import.meta.url)('saxes') as typeof Saxes;
  const parser = new SaxesParser({ position: false, xmlns: false });
  const parents: string[] = [];
  let text = '';
  parser.on('opentag', ({ name }) => {
    if (parents.push(name.slice(name.indexOf(':') + 1)) > MAX_DEPTH)
      throw new RangeError('Nested too deeply.');
    text = '';
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ attributes }) => {
    visit(parents.pop() ?? '', attributes, text, parents);
  });
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  parser.write(new TextDecoder(encoding, { fatal: true }).decode(bytes)).close();
}

/** Whether an element is a piece of a string. A phonetic run is the reading above Japanese text, and no part of it. */
export const isStringPiece = (name: string, parents: readonly string[]): boolean =>
  name === 't' && parents.at(-1) !== 'rPh';

/** OOXML writes what XML cannot hold as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
