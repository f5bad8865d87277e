// The structure of an .aseprite file, as docs/ase-file-specs.md in Aseprite's source gives it. No pixel is unpacked here.
import type { Point, Size } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { damaged } from './decoder.ts';
import { checkLayerCount, checkPartCount, checkPictureSize } from './limits.ts';

const HEADER = 128;
const FRAME_HEADER = 16;
const FRAME_MARK = 0xf1fa;
const CHUNK_HEADER = 6;
const CHUNK = {
  palette8: 0x0004,
  palette6: 0x0011,
  layer: 0x2004,
  cel: 0x2005,
  tags: 0x2018,
  palette: 0x2019,
};
const HEADER_FLAG = { layerOpacity: 1, groupOpacity: 2 };
const LAYER_FLAG = { visible: 1, background: 8, reference: 64 };
const GROUP = 1;
export const CEL = { raw: 0, linked: 1, compressed: 2 };

export interface Layer {
  readonly index: number;
  readonly name: string;
  readonly parent: Layer | undefined;
  readonly isGroup: boolean;
  /** With its groups counted. A reference layer is a guide to draw over, and is never shown. */
  readonly isShown: boolean;
  readonly isBackground: boolean;
  readonly isBlended: boolean;
  /** From 0 to 1. */
  readonly opacity: number;
}

/** One layer's picture in one frame. */
export interface Cel extends Point {
  readonly layer: Layer;
  readonly opacity: number;
  /** How many layers later it is drawn. */
  readonly zIndex: number;
  readonly type: number;
  /** A size and pixels, or the number of the frame that it is linked to. */
  readonly data: Buffer;
}

export interface Frame {
  readonly delayMs: number;
  readonly cels: ReadonlyMap<Layer, Cel>;
  /** 256 colours, RGBA. */
  readonly palette: Uint8Array;
}

export interface Sprite extends Size {
  /** 4 for RGBA, 2 for grey and alpha, 1 for an index. */
  readonly pixelBytes: number;
  readonly transparentIndex: number;
  readonly hasSquarePixels: boolean;
  readonly tagCount: number;
  readonly layers: readonly Layer[];
  readonly frames: readonly Frame[];
}

/** `groups` holds the last layer of each level above this one's, and is brought up to date. */
function readLayer(data: Buffer, index: number, groups: Layer[], headerFlags: number): Layer {
  const [flags, level] = [data.readUInt16LE(0), data.readUInt16LE(4)];
  const isGroup = data.readUInt16LE(2) === GROUP;
  const parent = groups[level - 1];
  if (level > 0 && !parent?.isGroup) throw damaged(msg`its layers are out of order`);
  const ownsBlending = !isGroup || (headerFlags & HEADER_FLAG.groupOpacity) !== 0;
  const isVisible = (flags & (LAYER_FLAG.visible | LAYER_FLAG.reference)) === LAYER_FLAG.visible;
  const layer = {
    index,
    name: data.toString('utf8', 18, 18 + Math.min(200, data.readUInt16LE(16))),
    parent,
    isGroup,
    isShown: isVisible && parent?.isShown !== false,
    isBackground: (flags & LAYER_FLAG.background) !== 0,
    isBlended: ownsBlending && data.readUInt16LE(10) !== 0,
    opacity: ownsBlending && headerFlags & HEADER_FLAG.layerOpacity ? data.readUInt8(12) / 255 : 1,
  };
  groups.splice(level, Infinity, layer);
  return layer;
}

function readCel(data: Buffer, layers: readonly Layer[]): Cel {
  const layer = layers[data.readUInt16LE(0)];
  if (!layer || layer.isGroup) throw damaged(msg`its layers are out of order`);
  return {
    layer,
    x: data.readInt16LE(2),
    y: data.readInt16LE(4),
    opacity: data.readUInt8(6) / 255,
    type: data.readUInt16LE(7),
    zIndex: data.readInt16LE(9),
    data: data.subarray(16),
  };
}

function readPalette(data: Buffer, palette: Uint8Array): void {
  const last = Math.min(255, data.readUInt32LE(8));
  for (let index = data.readUInt32LE(4), at = 20; index <= last; index++) {
    for (let i = 0; i < 4; i++) palette[index * 4 + i] = data.readUInt8(at + 2 + i);
    const isNamed = data.readUInt16LE(at) & 1;
    at += isNamed ? 8 + data.readUInt16LE(at + 6) : 6;
  }
}

/** Runs of opaque colours, each after a count of entries to skip. `top` is the value of a full channel. */
function readOldPalette(data: Buffer, palette: Uint8Array, top: number): void {
  for (let runs = data.readUInt16LE(0), index = 0, at = 2; runs > 0 && index < 256; runs--) {
    index += data.readUInt8(at++);
    for (let left = data.readUInt8(at++) || 256; left > 0; left--, index++) {
      for (let i = 0; i < 3; i++) palette[index * 4 + i] = Math.round((data.readUInt8(at++) * 255) / top);
      palette[index * 4 + 3] = 255;
    }
  }
}

/** A frame or a chunk, each of which begins with its own length. */
function partAt(bytes: Buffer, at: number, least: number): Buffer {
  const length = bytes.readUInt32LE(at);
  if (length < least || at + length > bytes.length) throw damaged(msg`it ends too soon`);
  return bytes.subarray(at, at + length);
}

export function readSprite(bytes: Buffer, name: string): Sprite {
  const [frameCount, depth] = [bytes.readUInt16LE(6), bytes.readUInt16LE(12)];
  const size = { width: bytes.readUInt16LE(8), height: bytes.readUInt16LE(10) };
  if (frameCount * size.width * size.height === 0 || ![8, 16, 32].includes(depth))
    throw damaged(msg`it holds no picture`);
  checkPictureSize(name, size, frameCount);
  const [layers, groups, frames]: [Layer[], Layer[], Frame[]] = [[], [], []];
  const palette = new Uint8Array(256 * 4);
  let [chunks, tagCount, hasNewPalette] = [0, 0, false];
  for (let start = HEADER; frames.length < frameCount;) {
    const frame = partAt(bytes, start, FRAME_HEADER);
    if (frame.readUInt16LE(4) !== FRAME_MARK) throw damaged(msg`its frames do not match its header`);
    const cels = new Map<Layer, Cel>();
    for (let left = frame.readUInt32LE(12) || frame.readUInt16LE(6), at = FRAME_HEADER; left > 0; left--) {
      checkPartCount(name, ++chunks);
      const chunk = partAt(frame, at, CHUNK_HEADER);
      const [type, data] = [chunk.readUInt16LE(4), chunk.subarray(CHUNK_HEADER)];
      if (type === CHUNK.layer) {
        checkLayerCount(name, layers.push(readLayer(data, layers.length, groups, bytes.readUInt32LE(14))));
      } else if (type === CHUNK.cel) {
        const cel = readCel(data, layers);
        cels.set(cel.layer, cel);
      } else if (type === CHUNK.palette) {
        readPalette(data, palette);
        hasNewPalette = true;
      } else if ((type === CHUNK.palette8 || type === CHUNK.palette6) && !hasNewPalette) {
        readOldPalette(data, palette, type === CHUNK.palette8 ? 255 : 63);
      } else if (type === CHUNK.tags) tagCount += data.readUInt16LE(0);
      at += chunk.length;
    }
    // The first files had one duration for all frames, in the header.
    frames.push({ delayMs: frame.readUInt16LE(8) || bytes.readUInt16LE(18), cels, palette: palette.slice() });
    start += frame.length;
  }
  const [across, down] = [bytes.readUInt8(34), bytes.readUInt8(35)];
  return {
    ...size,
    pixelBytes: depth / 8,
    transparentIndex: bytes.readUInt8(28),
    hasSquarePixels: across === down || across * down === 0,
    tagCount,
    layers,
    frames,
  };
}
