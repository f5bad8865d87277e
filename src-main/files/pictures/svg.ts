import { decodeText } from '@vfd-studio/design/model';
import type { SourceImage } from '@vfd-studio/design/raster';
import { inputError } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import type { PictureDecoder } from './decoder.ts';
import { NEEDS_WEB_ASSEMBLY } from './load-sharp.ts';
import { decodeDrawing } from './sharp.ts';

/** Markup whose first element is `svg`, after any declaration, comment or document type. */
function recognises(head: string): boolean {
  // Without its zero bytes and byte-order mark, UTF-16 markup reads like any other.
  const text = head.replaceAll('\0', '').replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '');
  if (!/^\s*</.test(text)) return false;
  const firstElement = /<([a-z][\w:.-]*)/i.exec(text.replace(/<!--.*?(-->|$)/gs, ''))?.[1];
  return firstElement === 'svg' || firstElement === 'svg:svg';
}

/** A reference to anything but a part of the drawing or embedded data. */
const OUTSIDE_REFERENCE = /href(?=\s*=\s*["'](?!#[^/\\&"']*["']|data:[\w/+.;= -]*,))/g;
/** Such an entity could spell a reference in a way that no search finds. */
const SPELLING_ENTITY = /<!ENTITY\s[^"'<]*(?:"[^"]*&#|'[^']*&#)/;
const TEXT_ELEMENT = /<(?:svg:)?text[\s>]/;

/** sharp's WebAssembly build would read any file that a drawing names, and it has no fonts. */
function selfContained(markup: Buffer, name: string): Buffer {
  const text = markup.toString('latin1');
  if (SPELLING_ENTITY.test(text)) {
    throw inputError(msg`${name} declares entities that hold character codes.`, msg`Save it as plain SVG.`);
  }
  if (NEEDS_WEB_ASSEMBLY && TEXT_ELEMENT.test(text)) {
    throw inputError(
      msg`${name} holds text, which cannot be drawn on this system.`,
      msg`Convert its text to paths, or export it as a PNG.`,
    );
  }
  return Buffer.from(text.replace(OUTSIDE_REFERENCE, 'unread'), 'latin1');
}

async function decode(bytes: Buffer, name: string): Promise<SourceImage> {
  const isUtf16 = bytes.subarray(0, 4).includes(0);
  // The renderer reads UTF-8 and declared 8-bit encodings, but not UTF-16.
  const markup = isUtf16 ? Buffer.from(decodeText(bytes).replace(/^\s*<\?xml[^>]*>/, '')) : bytes;
  return decodeDrawing(selfContained(markup, name));
}

export const svg: PictureDecoder = { format: 'SVG', recognises, decode };
