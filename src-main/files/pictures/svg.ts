import { decodeText, type SourceImage } from '@vfd-studio/design';
import type { PictureDecoder } from './decoder.ts';
import { decodeDrawing } from './sharp.ts';

/** Markup whose first element is `svg`, after any declaration, comment or document type. */
function recognises(head: string): boolean {
  // Without its zero bytes and byte-order mark, UTF-16 markup reads like any other.
  const text = head.replaceAll('\0', '').replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '');
  if (!/^\s*</.test(text)) return false;
  const firstElement = /<([a-z][\w:.-]*)/i.exec(text.replace(/<!--.*?(-->|$)/gs, ''))?.[1];
  return firstElement === 'svg' || firstElement === 'svg:svg';
}

async function decode(bytes: Buffer): Promise<SourceImage> {
  const isUtf16 = bytes.subarray(0, 4).includes(0);
  // The renderer reads UTF-8 and declared 8-bit encodings, but not UTF-16.
  const markup = isUtf16 ? Buffer.from(decodeText(bytes).replace(/^\s*<\?xml[^>]*>/, '')) : bytes;
  return decodeDrawing(markup);
}

export const svg: PictureDecoder = { format: 'SVG', recognises, decode };
