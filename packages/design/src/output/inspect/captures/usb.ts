import { msg, type Message } from '@vfd-studio/protocol';
import { RANK, type Log } from './log.ts';
import { isBareReport } from './framing.ts';

/** The data stage of one USB transfer. */
export interface Transfer {
  /** Its line, or its packet's number. */
  readonly place: number;
  readonly ms?: number;
  /** The bus and the address, as `1.4`. */
  readonly device: string;
  readonly kind: 'report' | 'bulk' | 'in' | 'other';
  /** As much as was captured of its `length` bytes. */
  readonly data: Uint8Array;
  readonly length: number;
}

/** No transfer to a display or a serial adapter is longer, and a damaged length must not fill the memory. */
const LONGEST_TRANSFER = 4096;
const MOST_BYTES = 2 ** 25;

const CUT_PADDING = (count: number, first: number): Message =>
  msg`Reports cut short in the capture, with only their padding lost: ${count}, the first in line or packet ${first}.`;
const CUT_DATA = (count: number, first: number): Message =>
  msg`Transfers cut short in the capture: ${count}, the first in line or packet ${first}. Their missing bytes were read as 00H, so the result is wrong there. Capture whole packets with Wireshark or tcpdump.`;
export const FAILED = (count: number, first: number): Message =>
  msg`USB writes that failed: ${count}, the first in line or packet ${first}. Their bytes are listed, but may not have arrived.`;

/** A HID report goes by an interrupt endpoint, or by the control request SET_REPORT. */
export const isSetReport = (requestType?: number, request?: number): boolean =>
  requestType === 0x21 && request === 9;

export function addTransfer(log: Log, { place, ms, device, kind, data, length }: Transfer): void {
  if (length === 0) return;
  if (kind === 'in' || kind === 'other') return log.channel(`${device}-${kind}`, RANK.answers).add(data, ms);
  const isReport = kind === 'report' && isBareReport(data[0], length);
  // Bulk transfers may be a serial adapter's, and then they are the line's bytes. A disk's start with USBC.
  const isDisk = log.channels.has(`${device}-disk`) || String.fromCharCode(...data.subarray(0, 4)) === 'USBC';
  if (kind === 'bulk' && isDisk) return log.channel(`${device}-disk`, RANK.answers).add(data, ms);
  const channel = log.channel(
    device,
    isReport ? RANK.addressed : kind === 'bulk' ? RANK.likely : RANK.possible,
  );
  channel.reports ||= isReport;
  if (data.length < length)
    log.tally(isReport && (data[0] ?? 0) < data.length ? CUT_PADDING : CUT_DATA, place);
  const filled = channel.bytes.length < MOST_BYTES ? Math.min(length, LONGEST_TRANSFER) : 0;
  const whole = new Uint8Array(Math.max(data.length, filled));
  whole.set(data);
  channel.add(whole, ms);
}
