import { promisify } from 'node:util';
import { inflate } from 'node:zlib';
import { inputError } from '@vfd-studio/api';
import type { SourceImage } from '@vfd-studio/design/raster';
import { msg, type Message } from '@vfd-studio/protocol';
import { CEL, readSprite, type Cel, type Frame, type Layer, type Sprite } from './aseprite-file.ts';
import { damaged, delayNotes, type PictureDecoder } from './decoder.ts';
import { paint, PixelBudget, type Pixels } from './painter.ts';
import { fromCanvases, type Canvas } from './sharp.ts';
import { inSlices } from './slices.ts';

interface Reading {
  readonly name: string;
  readonly sprite: Sprite;
  readonly budget: PixelBudget;
}

async function celPixels({ name, sprite, budget }: Reading, { palette }: Frame, cel: Cel): Promise<Pixels> {
  const { layer } = cel;
  const held = cel.type === CEL.linked ? sprite.frames[cel.data.readUInt16LE(0)]?.cels.get(layer) : cel;
  if (!held || held.type === CEL.linked) throw damaged(msg`its frames do not match its header`);
  if (held.type !== CEL.raw && held.type !== CEL.compressed) {
    throw inputError(
      msg`The layer "${layer.name}" of ${name} is a tilemap, which cannot be read.`,
      msg`In Aseprite, convert it to an ordinary layer or hide it.`,
    );
  }
  const pixels = budget.canvas({ width: held.data.readUInt16LE(0), height: held.data.readUInt16LE(2) });
  const { rgba } = pixels;
  const { pixelBytes, transparentIndex } = sprite;
  const length = pixels.width * pixels.height * pixelBytes;
  const packed = held.data.subarray(4);
  const values =
    held.type === CEL.raw ? packed : await promisify(inflate)(packed, { maxOutputLength: length || 1 });
  if (values.length < length) throw damaged(msg`it ends too soon`);
  if (pixelBytes === 4) return { ...pixels, rgba: values };
  await inSlices(rgba.length / 4, (start, end) => {
    for (let at = start; at < end; at++) {
      const value = values[at * pixelBytes] ?? 0;
      if (pixelBytes === 2) rgba.fill(value, at * 4, at * 4 + 3)[at * 4 + 3] = values[at * 2 + 1] ?? 0;
      else if (value !== transparentIndex || layer.isBackground)
        for (let i = 0; i < 4; i++) rgba[at * 4 + i] = palette[value * 4 + i] ?? 0;
    }
  });
  return pixels;
}

/** A translucent group is drawn on a canvas of its own, and then laid on as one. */
const hasOwnCanvas = ({ isGroup, opacity }: Layer): boolean => isGroup && opacity < 1;

/** The layers that are shown, by the group on whose canvas they are drawn: undefined for the frame's. */
type Stacks = ReadonlyMap<Layer | undefined, readonly Layer[]>;

function stacksOf({ layers }: Sprite): Stacks {
  const stacks = new Map<Layer | undefined, Layer[]>();
  for (const layer of layers.filter(({ isShown }) => isShown)) {
    let group = layer.parent;
    while (group && !hasOwnCanvas(group)) group = group.parent;
    stacks.set(group, [...(stacks.get(group) ?? []), layer]);
  }
  return stacks;
}

async function draw(reading: Reading, stacks: Stacks, frame: Frame, group?: Layer): Promise<Pixels> {
  const canvas = reading.budget.canvas(reading.sprite);
  const z = (layer: Layer): number => frame.cels.get(layer)?.zIndex ?? 0;
  const stack = (stacks.get(group) ?? []).filter((layer) => frame.cels.has(layer) || hasOwnCanvas(layer));
  for (const layer of stack.sort((a, b) => a.index + z(a) - b.index - z(b) || z(a) - z(b))) {
    const cel = frame.cels.get(layer);
    if (cel) await paint(canvas, await celPixels(reading, frame, cel), cel, cel.opacity * layer.opacity);
    else await paint(canvas, await draw(reading, stacks, frame, layer), { x: 0, y: 0 }, layer.opacity);
  }
  return canvas;
}

function notesOn({ layers, tagCount, hasSquarePixels }: Sprite): Message[] {
  const hidden = layers.filter(({ isShown, isGroup }) => !isShown && !isGroup).length;
  const blended = layers.filter(({ isShown, isBlended }) => isShown && isBlended).length;
  return [
    hidden > 0 && msg`Hidden and reference layers left out: ${hidden}.`,
    blended > 0 && msg`Layers whose blend mode was taken as Normal: ${blended}.`,
    tagCount > 0 && msg`Tags passed over: ${tagCount}. Every frame comes once, in order.`,
    !hasSquarePixels && msg`The sprite's pixel ratio was passed over: its pixels count as square.`,
  ].filter((note) => note !== false);
}

async function decode(bytes: Buffer, name: string): Promise<SourceImage> {
  const sprite = readSprite(bytes, name);
  const [reading, stacks] = [{ name, sprite, budget: new PixelBudget(name) }, stacksOf(sprite)];
  async function* play(): AsyncGenerator<Canvas> {
    for (const frame of sprite.frames)
      yield { rgba: (await draw(reading, stacks, frame)).rgba, delayMs: frame.delayMs };
  }
  const image = await fromCanvases(play(), sprite, sprite.frames.length);
  return { ...image, notes: [...delayNotes(image), ...notesOn(sprite)] };
}

export const aseprite: PictureDecoder = {
  format: 'Aseprite',
  // The mark is only two bytes. The colour depth tells it from a text that has them by chance.
  recognises: (head) =>
    head.startsWith('\xe0\xa5', 4) && ['\x08\0', '\x10\0', '\x20\0'].includes(head.slice(12, 14)),
  decode,
};
