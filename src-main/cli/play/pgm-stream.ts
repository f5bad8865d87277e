import { VfdError } from '@vfd-studio/protocol';
import { checkInputSize } from '../../system/disk.ts';

/** Room for a header with comments. */
const HEADER_BYTES = 4096;
const GAP = String.raw`(?:[ \t\r\n]|#[^\r\n]*[\r\n])+`;
const HEADER = new RegExp(String.raw`^[ \t\r\n]*P([56])${GAP}(\d+)${GAP}(\d+)${GAP}(\d+)[ \t\r\n]`);
const REMEDY = 'Pipe in binary PGM frames, as "ffmpeg -i VIDEO -f image2pipe -c:v pgm -" writes them.';

/** The length of the frame that `bytes` starts with, once its header is whole. */
function frameLength(bytes: Buffer, name: string): number | undefined {
  const head = bytes.toString('latin1', 0, HEADER_BYTES);
  const [header, kind, width, height, maximum] = HEADER.exec(head) ?? [];
  if (header === undefined) {
    if (head.length < HEADER_BYTES && /^\s*(P?$|P[56])/.test(head)) return undefined;
    throw new VfdError('input', `${name} is not a binary PGM picture.`, REMEDY);
  }
  const bytesPerPixel = (kind === '6' ? 3 : 1) * (Number(maximum) > 255 ? 2 : 1);
  const length = header.length + Number(width) * Number(height) * bytesPerPixel;
  checkInputSize(name, length);
  return length;
}

/** Cuts a stream into binary PGM or PPM pictures, and gives each as soon as its last byte is there. */
export async function* splitPgmStream(
  stream: AsyncIterable<Buffer>,
): AsyncGenerator<{ name: string; bytes: Buffer }> {
  let pieces: Buffer[] = [];
  let held = 0;
  let length: number | undefined;
  let number = 1;
  const name = (): string => `Frame ${number} on standard input`;
  for await (const piece of stream) {
    pieces.push(piece);
    held += piece.length;
    while (held >= (length ?? 1)) {
      const bytes = Buffer.concat(pieces);
      length ??= frameLength(bytes, name());
      if (length === undefined || held < length) break;
      yield { name: name(), bytes: bytes.subarray(0, length) };
      pieces = [bytes.subarray(length)];
      held -= length;
      length = undefined;
      number++;
    }
  }
  if (Buffer.concat(pieces).toString('latin1').trim() !== '')
    throw new VfdError('input', `${name()} is cut short.`, REMEDY);
  if (number === 1) throw new VfdError('input', 'Standard input holds no frames.', REMEDY);
}
