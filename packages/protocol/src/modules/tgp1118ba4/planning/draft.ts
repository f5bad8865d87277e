import type { CommandNamed, Tgp1118ba4Command } from '../commands.ts';
import { PAGE_BYTES, ROWS, WIDTH } from '../spec.ts';

export type Control = CommandNamed<'setControl'>;

/** 5.3 to 5.6: a code and one parameter. */
export const COMMAND_BYTES = 2;
const PAGE_WRITE_BYTES = 1 + PAGE_BYTES;

/** Commands under consideration, with their time on the link and the registers that they leave. */
export class Draft {
  readonly commands: Tgp1118ba4Command[] = [];
  readonly byteMs: number;
  ms = 0;
  control: Control | undefined;
  /** XAR * 128 + YAR. */
  address: number | undefined;

  constructor({ byteMs, control, address }: { byteMs: number; control?: Control; address?: number }) {
    this.byteMs = byteMs;
    this.control = control;
    this.address = address;
  }

  add(command: Tgp1118ba4Command, bytes = COMMAND_BYTES, busyMs = 0): void {
    this.commands.push(command);
    this.ms += bytes * this.byteMs + busyMs;
  }

  select(control: Control): void {
    const bits = ['hostBuffer', 'shownBuffer', 'page', 'grayscale'] as const;
    if (bits.some((name) => control[name] !== this.control?.[name])) this.add((this.control = control));
  }

  /** 5.6 or 5.7, whichever is shorter. `held` is absent where the page is unknown. */
  writePage(control: Control, held: Uint8Array | undefined, wanted: Uint8Array): void {
    const order = held && this.#order(held, wanted);
    if (order?.length === 0) return;
    this.select(control);
    if (!order || bytesFor(order, this.address) >= PAGE_WRITE_BYTES) {
      this.add({ name: 'writePage', data: wanted }, PAGE_WRITE_BYTES);
      this.address = 0;
      return;
    }
    for (const at of order) {
      if (!sameColumn(at, this.address)) this.add({ name: 'setColumn', column: at % WIDTH });
      if (!sameRow(at, this.address)) this.add({ name: 'setRow', row: rowOf(at) });
      this.add({ name: 'writeByte', data: wanted[at] ?? 0 });
      this.address = after(at);
    }
  }

  /** The changed addresses, rising or starting from where the registers stand, whichever sets them less often. */
  #order(held: Uint8Array, wanted: Uint8Array): number[] {
    const rising: number[] = [];
    for (let at = 0; at < PAGE_BYTES; at++) if (held[at] !== wanted[at]) rising.push(at);
    if (rising.length === 0 || rising.length * COMMAND_BYTES >= PAGE_WRITE_BYTES) return rising;
    const rows = Array.from({ length: ROWS }, (): number[] => []);
    for (const at of rising) rows[rowOf(at)]?.push(at);
    let left = rows.filter((row) => row.length > 0);
    let address = this.address;
    const chained: number[] = [];
    const startsRun = (at: number): boolean =>
      sameColumn(at, address) && (at % WIDTH === 0 || held[at - 1] === wanted[at - 1]);
    while (left.length > 0) {
      const row =
        left.find(([at = 0]) => sameRow(at, address)) ??
        left.find((one) => one.some(startsRun)) ??
        left[0] ??
        [];
      const first = Math.max(0, row.findIndex(startsRun));
      chained.push(...row.slice(first), ...row.slice(0, first));
      address = after(chained.at(-1) ?? 0);
      left = left.filter((one) => one !== row);
    }
    return bytesFor(chained, this.address) < bytesFor(rising, this.address) ? chained : rising;
  }
}

const rowOf = (at: number): number => Math.floor(at / WIDTH);
const sameRow = (at: number, address?: number): boolean =>
  address !== undefined && rowOf(at) === rowOf(address);
const sameColumn = (at: number, address?: number): boolean =>
  address !== undefined && at % WIDTH === address % WIDTH;
/** The datasheet does not say what follows the last address. */
const after = (at: number): number | undefined => (at + 1 < PAGE_BYTES ? at + 1 : undefined);

function bytesFor(order: readonly number[], from: number | undefined): number {
  let [commands, address] = [order.length, from];
  for (const at of order) {
    if (at !== address) commands += Number(!sameColumn(at, address)) + Number(!sameRow(at, address));
    address = after(at);
  }
  return commands * COMMAND_BYTES;
}
