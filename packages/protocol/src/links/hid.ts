import { concatBytes, toHex } from '../bytes.ts';
import { msg } from '../message.ts';
import type { Command, Decoded, Decoder, Wire } from '../module.ts';
import { skipOf } from '../reports.ts';

/** A write is the report id 0, a length byte, and room for 63 bytes. @internal */
export const HID_REPORT_BYTES = 65;
const HEADER_BYTES = 2;
const DATA_BYTES = HID_REPORT_BYTES - HEADER_BYTES;
/** The length byte of a full report whose command goes on in the next. */
const MORE_FOLLOWS = 64;

/** The reports that carry one command. */
export function hidReports(bytes: Uint8Array): Uint8Array[] {
  const reports: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += DATA_BYTES) {
    const report = new Uint8Array(HID_REPORT_BYTES);
    report[1] = Math.min(bytes.length - at, MORE_FOLLOWS);
    report.set(bytes.subarray(at, at + DATA_BYTES), HEADER_BYTES);
    reports.push(report);
  }
  return reports;
}

/** The data in a report from the module. Some systems put the report id 0 before the length byte. */
export function readHidReply(report: Uint8Array): Uint8Array {
  const start = report.length === HID_REPORT_BYTES && report[0] === 0 ? 2 : 1;
  return Uint8Array.from(report.subarray(start, start + Math.min(report[start - 1] ?? 0, DATA_BYTES)));
}

/** Where a report lies in the stream, and which of the unframed bytes it carried. */
interface Carried {
  readonly offset: number;
  readonly from: number;
  readonly to: number;
}

/** A report's header counts towards its first command, and its padding towards its last. */
class HidDecoder<C extends Command> implements Decoder<C> {
  readonly #inner: Decoder<C>;
  readonly #report = new Uint8Array(HID_REPORT_BYTES);
  #filled = 0;
  #offset = 0;
  #unframed = 0;
  /** Where the command that is now arriving began. */
  #commandOffset: number | undefined;
  #last: Carried = { offset: 0, from: 0, to: 0 };

  constructor(inner: Decoder<C>) {
    this.#inner = inner;
  }

  push(bytes: Uint8Array): Decoded<C>[] {
    const found: Decoded<C>[] = [];
    for (let at = 0; at < bytes.length;) {
      const piece = bytes.subarray(at, at + HID_REPORT_BYTES - this.#filled);
      this.#report.set(piece, this.#filled);
      this.#filled += piece.length;
      at += piece.length;
      if (this.#filled < HID_REPORT_BYTES) break;
      found.push(...this.#readReport());
      this.#offset += HID_REPORT_BYTES;
      this.#filled = 0;
    }
    return found;
  }

  end(): Decoded<C>[] {
    const found = this.#inner.end().map((decoded) => this.#place(decoded));
    if (this.#filled > 0) {
      const message = msg`A report is cut off after ${this.#filled} of ${HID_REPORT_BYTES} bytes.`;
      found.push({ offset: this.#offset, length: this.#filled, skip: skipOf('cutOff', message) });
    }
    this.#offset += this.#filled;
    this.#filled = 0;
    return found;
  }

  #readReport(): Decoded<C>[] {
    const [id, length = 0] = this.#report;
    if (id !== 0 || length === 0 || length > MORE_FOLLOWS) {
      const header = toHex(this.#report.subarray(0, HEADER_BYTES));
      const message = msg`A report starts with ${header}, but must start with 00 and a length from 01 to 40.`;
      return [{ offset: this.#offset, length: HID_REPORT_BYTES, skip: skipOf('unknown', message) }];
    }
    const data = this.#report.subarray(HEADER_BYTES, HEADER_BYTES + length);
    const earlier = this.#last;
    this.#commandOffset ??= this.#offset;
    this.#last = { offset: this.#offset, from: this.#unframed, to: (this.#unframed += data.length) };
    return this.#inner.push(data).map((decoded) => this.#place(decoded, earlier));
  }

  /** A skipped stretch can end in the `earlier` report, when only the next byte shows that it is over. */
  #place(decoded: Decoded<C>, earlier = this.#last): Decoded<C> {
    const end = decoded.offset + decoded.length;
    const report = end > this.#last.from ? this.#last : earlier;
    const endOffset =
      report.offset + (end === report.to ? HID_REPORT_BYTES : HEADER_BYTES + end - report.from);
    const offset = this.#commandOffset ?? report.offset;
    this.#commandOffset =
      end === this.#last.to ? undefined : end === report.to ? this.#last.offset : endOffset;
    return { ...decoded, offset, length: endOffset - offset };
  }
}

/** The same commands in HID reports. Each command starts a new report. */
export function overHid<C extends Command>(wire: Wire<C>): Wire<C> {
  return {
    id: 'hid',
    encode: (command) => concatBytes(hidReports(wire.encode(command))),
    createDecoder: () => new HidDecoder(wire.createDecoder()),
  };
}
