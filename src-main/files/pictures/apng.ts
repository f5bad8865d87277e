import { crc32 } from 'node:zlib';
import type { Rect, SourceImage } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { damaged, delayNotes } from './decoder.ts';
import { checkAnimationLength, checkPictureSize, checkPartCount } from './limits.ts';
import { erase, paint } from './painter.ts';
import { decodePixels, decodeStill, fromCanvases, type Canvas } from './sharp.ts';

const SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const CHUNK_FRAME = 12;
const DISPOSE = { none: 0, background: 1, previous: 2 } as const;
const BLEND = { source: 0, over: 1 } as const;

interface Frame extends Rect {
  readonly delayMs: number;
  readonly dispose: number;
  readonly blend: number;
  readonly data: Buffer[];
}

interface Animation {
  /** The data of IHDR. */
  readonly header: Buffer;
  /** The whole PLTE and tRNS chunks, which all frames share. */
  readonly colours: Buffer[];
  readonly frames: Frame[];
  readonly hasHiddenStill: boolean;
}

/** An animation is declared before the first picture data. */
function isAnimated(bytes: Buffer): boolean {
  for (let at = SIGNATURE_BYTES; at + 8 <= bytes.length; at += bytes.readUInt32BE(at) + CHUNK_FRAME) {
    const type = bytes.toString('latin1', at + 4, at + 8);
    if (type === 'acTL') return true;
    if (type === 'IDAT' || !/^[a-z]{4}$/i.test(type)) break;
  }
  return false;
}

function readFrameControl(data: Buffer): Frame {
  return {
    width: data.readUInt32BE(4),
    height: data.readUInt32BE(8),
    x: data.readUInt32BE(12),
    y: data.readUInt32BE(16),
    // A denominator of 0 means hundredths of a second.
    delayMs: (1000 * data.readUInt16BE(20)) / (data.readUInt16BE(22) || 100),
    dispose: data.readUInt8(24),
    blend: data.readUInt8(25),
    data: [],
  };
}

function readAnimation(bytes: Buffer, name: string): Animation {
  const [colours, frames]: [Buffer[], Frame[]] = [[], []];
  let header: Buffer = Buffer.alloc(0);
  let [declared, sequence, hasHiddenStill] = [0, 0, false];
  for (let at = SIGNATURE_BYTES, count = 1; ; count++) {
    checkPartCount(name, count);
    const end = at + 8 + bytes.readUInt32BE(at);
    if (bytes.readUInt32BE(end) !== crc32(bytes.subarray(at + 4, end)))
      throw damaged(msg`a checksum is wrong`);
    const [type, data] = [bytes.toString('latin1', at + 4, at + 8), bytes.subarray(at + 8, end)];
    if (type === 'IEND') break;
    if ((type === 'fcTL' || type === 'fdAT') && data.readUInt32BE(0) !== sequence++)
      throw damaged(msg`its frames do not match its header`);
    if (type === 'IHDR') header = data;
    else if (type === 'PLTE' || type === 'tRNS') colours.push(bytes.subarray(at, end + 4));
    else if (type === 'acTL') checkAnimationLength(name, (declared = data.readUInt32BE(0)));
    else if (type === 'fcTL') frames.push(readFrameControl(data));
    else if (type === 'IDAT' && frames.length === 0) hasHiddenStill = true;
    else if (type === 'IDAT') frames.at(-1)?.data.push(data);
    else if (type === 'fdAT') frames.at(-1)?.data.push(data.subarray(4));
    at = end + 4;
  }
  if (declared === 0 || frames.length !== declared) throw damaged(msg`its frames do not match its header`);
  return { header, colours, frames, hasHiddenStill };
}

function chunk(type: string, data: Buffer): Buffer {
  const whole = Buffer.alloc(data.length + CHUNK_FRAME);
  whole.writeUInt32BE(data.length);
  whole.write(type, 4, 'latin1');
  data.copy(whole, 8);
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
  return whole;
}

/** libvips reads no animation, so each frame is handed to it as a PNG of its own. */
function asStill(bytes: Buffer, { header, colours }: Animation, frame: Frame): Buffer {
  const resized = Buffer.from(header);
  resized.writeUInt32BE(frame.width, 0);
  resized.writeUInt32BE(frame.height, 4);
  return Buffer.concat([
    bytes.subarray(0, SIGNATURE_BYTES),
    chunk('IHDR', resized),
    ...colours,
    chunk('IDAT', Buffer.concat(frame.data)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

async function decodeAnimated(bytes: Buffer, name: string): Promise<SourceImage> {
  const animation = readAnimation(bytes, name);
  const { header, frames, hasHiddenStill } = animation;
  const size = { width: header.readUInt32BE(0), height: header.readUInt32BE(4) };
  checkPictureSize(name, size, frames.length);

  async function* play(): AsyncGenerator<Canvas> {
    const canvas = { ...size, rgba: new Uint8Array(size.width * size.height * 4) };
    for (const frame of frames) {
      const isInside = frame.x + frame.width <= size.width && frame.y + frame.height <= size.height;
      if (!isInside || frame.dispose > DISPOSE.previous || frame.blend > BLEND.over)
        throw damaged(msg`its frames do not match its header`);
      const before = frame.dispose === DISPOSE.previous ? canvas.rgba.slice() : undefined;
      if (frame.blend === BLEND.source) erase(canvas, frame);
      await paint(canvas, await decodePixels(asStill(bytes, animation, frame), frame), frame);
      yield { rgba: canvas.rgba, delayMs: frame.delayMs };
      if (before) canvas.rgba = before;
      else if (frame.dispose === DISPOSE.background) erase(canvas, frame);
    }
  }

  const image = await fromCanvases(play(), size, frames.length);
  const notes = delayNotes(image);
  if (hasHiddenStill)
    notes.push(msg`The file's still picture is no part of its animation, and was left out.`);
  return { ...image, notes };
}

export function decodePng(bytes: Buffer, name: string): Promise<SourceImage> {
  return isAnimated(bytes) ? decodeAnimated(bytes, name) : decodeStill(bytes, name);
}
