import { inputError } from '@vfd-studio/api';
import { looksLikePiskel } from '@vfd-studio/design/edit';
import { checkJsonShape, decodeText } from '@vfd-studio/design/model';
import type { SourceImage } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import { damaged, delayNotes, type PictureDecoder } from './decoder.ts';
import { checkAnimationLength, checkLayerCount, checkPictureSize } from './limits.ts';
import { paint, PixelBudget } from './painter.ts';
import { decodePixels, fromCanvases } from './sharp.ts';

/** JSON is parsed in one go, on the thread that paces an upload. */
const MAX_MEGABYTES = 8;
const MODEL_VERSION = 2;
const DEFAULT_FPS = 12;

/** Made on first use, so that a command that reads no sprite starts no later. */
const SCHEMAS = {
  file: z.lazy(() => z.object({ modelVersion: z.coerce.number().catch(0), piskel: z.unknown() })),
  sprite: z.lazy(() =>
    z.object({
      width: z.int().min(1),
      height: z.int().min(1),
      fps: z.coerce.number().min(0).default(DEFAULT_FPS),
      /** From the bottom up, each a JSON text of its own. */
      layers: z.array(z.string()).min(1),
      /** Piskel itself writes "" or null here for none. */
      hiddenFrames: z.array(z.unknown()).nullish(),
    }),
  ),
  layer: z.lazy(() =>
    z.object({
      opacity: z.coerce.number().min(0).max(1).nullish(),
      frameCount: z.int().min(1),
      /** `layout[column][row]` is the frame that stands there in the PNG. */
      chunks: z.array(z.object({ layout: z.array(z.array(z.int())), base64PNG: z.string() })).optional(),
      /** Files from before there were chunks have all frames side by side. */
      base64PNG: z.string().default(''),
    }),
  ),
};

function parseJson(text: string, name: string): unknown {
  checkJsonShape(text, name);
  return JSON.parse(text);
}

function checked<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw damaged(msg`"${result.error.issues[0]?.path.join('.') ?? ''}" is missing or wrong`);
}

async function decode(bytes: Buffer, name: string): Promise<SourceImage> {
  if (bytes.length > MAX_MEGABYTES * 2 ** 20)
    throw inputError(
      msg`${name} is too large: a Piskel file may have ${MAX_MEGABYTES} MB.`,
      msg`Export it as GIF.`,
    );
  const { modelVersion, piskel } = checked(SCHEMAS.file, parseJson(decodeText(bytes), name));
  if (modelVersion !== MODEL_VERSION) {
    const message = msg`${name} is in version ${modelVersion} of Piskel's format, and only version ${MODEL_VERSION} can be read.`;
    throw inputError(message, msg`Export it as GIF.`);
  }
  const sprite = checked(SCHEMAS.sprite, piskel);
  checkLayerCount(name, sprite.layers.length);
  const layers = sprite.layers.map((text) => checked(SCHEMAS.layer, parseJson(text, name)));
  const length = Math.max(...layers.map(({ frameCount }) => frameCount));
  checkAnimationLength(name, length);
  checkPictureSize(name, sprite, length);

  const budget = new PixelBudget(name);
  const { width, height } = sprite;
  const canvases = Array.from({ length }, () => budget.canvas(sprite));
  const mismatch = damaged(msg`its frames do not match its header`);
  for (const { opacity, frameCount, chunks, base64PNG: strip } of layers) {
    const missing = new Set(Array.from({ length: frameCount }, (_, index) => index));
    for (const { layout, base64PNG } of chunks ?? [
      { layout: [...missing].map((i) => [i]), base64PNG: strip },
    ]) {
      const size = { width: width * layout.length, height: height * (layout[0]?.length ?? 0) };
      budget.spend(size);
      const png = Buffer.from(base64PNG.slice(base64PNG.indexOf(',') + 1), 'base64');
      const sheet = await decodePixels(png, size);
      for (const [column, indexes] of layout.entries()) {
        for (const [row, index] of indexes.entries()) {
          const canvas = canvases[index];
          if (!canvas || !missing.delete(index) || row * height >= size.height) throw mismatch;
          await paint(canvas, sheet, { x: -column * width, y: -row * height }, opacity ?? 1);
        }
      }
    }
    if (missing.size > 0) throw mismatch;
  }

  const hidden = new Set(sprite.hiddenFrames?.map(String));
  const delayMs = sprite.fps && 1000 / sprite.fps;
  const shown = canvases
    .filter((_, index) => !hidden.has(String(index)))
    .map(({ rgba }) => ({ rgba, delayMs }));
  if (shown.length === 0)
    throw inputError(msg`Every frame of ${name} is hidden.`, msg`Show one, and save it again.`);
  const image = await fromCanvases(shown, sprite, shown.length);
  const notes = delayNotes(image);
  if (shown.length < length) notes.push(msg`Hidden frames left out: ${length - shown.length}.`);
  return { ...image, notes };
}

export const piskel: PictureDecoder = { format: 'Piskel', recognises: looksLikePiskel, decode };
