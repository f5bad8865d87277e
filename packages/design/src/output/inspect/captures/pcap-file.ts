import { msg, VfdError } from '@vfd-studio/protocol';

export interface Packet {
  readonly linkType: number;
  readonly littleEndian: boolean;
  readonly ms?: number;
  readonly bytes: Uint8Array;
}

/** What the fraction in a packet's time counts, by the file's first word. */
const FRACTION_MS = new Map([
  [0xa1b2c3d4, 1e-3],
  [0xa1b23c4d, 1e-6],
]);
const BLOCK = { section: 0x0a0d0d0a, interface: 1, oldPacket: 2, simplePacket: 3, packet: 6 };
const BYTE_ORDER = 0x1a2b3c4d;
const TIME_RESOLUTION = 9;

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const damagedPcap = (): VfdError =>
  new VfdError(
    'input',
    msg`The packet capture is damaged.`,
    msg`Save it again from Wireshark, as pcap or pcapng.`,
  );

export function isPcap(bytes: Uint8Array): boolean {
  if (bytes.length < 12) return false;
  const view = viewOf(bytes);
  return [true, false].some(
    (little) =>
      FRACTION_MS.has(view.getUint32(0, little)) ||
      (view.getUint32(0) === BLOCK.section && view.getUint32(8, little) === BYTE_ORDER),
  );
}

function readClassic(file: Uint8Array, take: (packet: Packet) => void): number {
  const view = viewOf(file);
  const littleEndian = FRACTION_MS.has(view.getUint32(0, true));
  const word = (at: number): number => view.getUint32(at, littleEndian);
  const [fractionMs, linkType] = [FRACTION_MS.get(word(0)) ?? 0, word(20) & 0xffff];
  let at = 24;
  while (at + 16 <= file.length && at + 16 + word(at + 8) <= file.length) {
    const ms = (word(at) - word(24)) * 1000 + word(at + 4) * fractionMs;
    take({ linkType, littleEndian, ms, bytes: file.subarray(at + 16, (at += 16 + word(at + 8))) });
  }
  return at;
}

/** An interface's times count microseconds, unless an option gives a power of ten or of two. */
function tickMsOf(block: DataView, little: boolean): number {
  for (let at = 16; at + 8 < block.byteLength; at += 4 + Math.ceil(block.getUint16(at + 2, little) / 4) * 4) {
    if (block.getUint16(at, little) !== TIME_RESOLUTION) continue;
    const power = block.getUint8(at + 4);
    return 1000 / (power & 0x80 ? 2 : 10) ** (power & 0x7f);
  }
  return 1e-3;
}

function readBlocks(file: Uint8Array, take: (packet: Packet) => void): number {
  const view = viewOf(file);
  let interfaces: { linkType: number; tickMs: number }[] = [];
  let [at, littleEndian] = [0, true];
  while (at + 12 <= file.length) {
    if (view.getUint32(at) === BLOCK.section)
      [interfaces, littleEndian] = [[], view.getUint32(at + 8, true) === BYTE_ORDER];
    const length = view.getUint32(at + 4, littleEndian);
    if (at + length > file.length) break;
    if (length < 12 || view.getUint32(at + length - 4, littleEndian) !== length) throw damagedPcap();
    const bytes = file.subarray(at, (at += length));
    const block = viewOf(bytes);
    const word = (place: number): number => block.getUint32(place, littleEndian);
    const type = word(0);
    if (type === BLOCK.interface)
      interfaces.push({ linkType: block.getUint16(8, littleEndian), tickMs: tickMsOf(block, littleEndian) });
    if (![BLOCK.packet, BLOCK.oldPacket, BLOCK.simplePacket].includes(type)) continue;
    const isSimple = type === BLOCK.simplePacket;
    const source =
      interfaces[isSimple ? 0 : type === BLOCK.packet ? word(8) : block.getUint16(8, littleEndian)];
    if (!source) throw damagedPcap();
    const [start, captured] = isSimple ? [12, word(8)] : [28, word(20)];
    take({
      linkType: source.linkType,
      littleEndian,
      ms: isSimple ? undefined : (word(12) * 2 ** 32 + word(16)) * source.tickMs,
      bytes: bytes.subarray(start, Math.min(start + captured, length - 4)),
    });
  }
  return at;
}

/** Hands over each packet of a pcap or pcapng file. Gives the count of bytes at its end that are no whole packet. */
export function readPackets(file: Uint8Array, take: (packet: Packet) => void): number {
  if (!isPcap(file)) throw damagedPcap();
  try {
    return file.length - (viewOf(file).getUint32(0) === BLOCK.section ? readBlocks : readClassic)(file, take);
  } catch (error) {
    // A view throws this when a header is shorter than its fields.
    throw error instanceof RangeError ? damagedPcap() : error;
  }
}
