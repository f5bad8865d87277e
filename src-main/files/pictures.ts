import { basename } from 'node:path';
import { PROJECT_FORMAT } from '@vfd-studio/design/model';
import type { SourceImage } from '@vfd-studio/design/raster';
import { listOf, Message, msg, VfdError, type Words } from '@vfd-studio/protocol';
import { errorCode, errorText } from '../system/disk-errors.ts';
import { checkInputSize, readInputFile } from '../system/disk.ts';
import type { ArrayChoice, PictureDecoder } from './pictures/decoder.ts';
import { DECODERS } from './pictures/decoders.ts';

/** Room for the comments and declarations that may stand before an SVG's first element. */
const HEAD_BYTES = 16_384;

const FORMATS = listOf(
  DECODERS.map((d) => d.format),
  'or',
);

/** Files that people take for pictures, and what each really is. */
const LOOKALIKES: readonly (readonly [mark: RegExp, what: Words, remedy: Words])[] = [
  [
    new RegExp(`"format":\\s*"${PROJECT_FORMAT}"`),
    msg`a VFD Studio project`,
    msg`Open it as a project instead.`,
  ],
  [/^%PDF/, msg`a PDF document`, msg`Export the artwork as PNG or SVG.`],
  [/^8BPS/, msg`a Photoshop document`, msg`Export it as PNG.`],
  [/^.{4}ftyp(hei[cx]|mif1|avif)/s, msg`a HEIC or AVIF photograph`, msg`Export it as PNG or JPEG.`],
  [/^PK.{2}/s, msg`a zip archive or an office document`, msg`Take the picture out of it first.`],
  [/^\s*<(!doctype )?html/i, msg`a web page`, msg`Save the picture itself, not the page that shows it.`],
];

function refusal(name: string, head: string): VfdError {
  if (head === '')
    return new VfdError('input', msg`${name} is empty.`, msg`Save or download the picture again.`);
  const [, what, remedy] = LOOKALIKES.find(([mark]) => mark.test(head)) ?? [];
  if (what && remedy)
    return new VfdError('input', msg`${name} is not a picture that can be imported: it is ${what}.`, remedy);
  return new VfdError(
    'input',
    msg`${name} is not a picture: its content is in no known picture format.`,
    msg`Choose a ${FORMATS} file.`,
  );
}

function damage(name: string, format: Words, error: unknown): VfdError {
  const own = error instanceof Error && error.cause instanceof Message ? error.cause : undefined;
  const pastTheEnd = ['ERR_OUT_OF_RANGE', 'ERR_BUFFER_OUT_OF_BOUNDS'].includes(errorCode(error));
  const detail = pastTheEnd
    ? msg`it ends too soon`
    : errorText(error)
        .trim()
        .replace(/[:\s]*(\n[^]*)?$/, '');
  return new VfdError(
    'input',
    msg`${name} cannot be read as ${format}: it is damaged or cut short (${own ?? detail}).`,
    msg`Export or download it again, preferably as PNG.`,
    { cause: error },
  );
}

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const headOf = (bytes: Uint8Array): string => asBuffer(bytes).toString('latin1', 0, HEAD_BYTES);

export function decoderOf(bytes: Uint8Array): PictureDecoder | undefined {
  const head = headOf(bytes);
  return DECODERS.find((decoder) => decoder.recognises(head));
}

/** The content decides the format. `name` is only for messages. */
export async function decodePicture(
  name: string,
  bytes: Uint8Array,
  choice?: ArrayChoice,
): Promise<SourceImage> {
  checkInputSize(name, bytes.length);
  const decoder = decoderOf(bytes);
  if (!decoder) throw refusal(name, headOf(bytes));
  try {
    return await decoder.decode(asBuffer(bytes), name, choice);
  } catch (error) {
    throw error instanceof VfdError ? error : damage(name, decoder.format, error);
  }
}

export async function readPictureFile(path: string, choice?: ArrayChoice): Promise<SourceImage> {
  return decodePicture(basename(path), await readInputFile(path), choice);
}
