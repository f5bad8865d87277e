import { gp1212a02a, toHex, VirtualModule, type Emulator, type Picture } from '@vfd-studio/protocol';

/** Hex pairs as the datasheet gives them, with ASCII in quotes: `1B 5B 48 31 'Hello' 0D`. */
export function bytesOf(source: string): Uint8Array {
  const words = source.match(/'[^']*'|\S+/g) ?? [];
  return Uint8Array.from(
    words.flatMap((word) => {
      if (word.startsWith("'")) return Array.from(word.slice(1, -1), (character) => character.charCodeAt(0));
      if (!/^[0-9A-F]{2}$/.test(word)) throw new Error(`${word} is not a hex pair.`);
      return parseInt(word, 16);
    }),
  );
}

export const repeat = (byte: string, count: number): string => Array<string>(count).fill(byte).join(' ');

/** Defines `code` as a user character with every dot lit, so that a test does not depend on stand-in glyphs. */
export const block = (size: string, code: string, bytes: number): string =>
  `1B 6A 47 ${size} ${code} ${repeat('FF', bytes)}`;

/** The smallest rectangle around the lit dots, as `x,y widthxheight`, or `dark`. */
function litArea({ width, dots }: Picture): string {
  const [first, last] = [dots.indexOf(255), dots.lastIndexOf(255)];
  if (first < 0) return 'dark';
  let [left, right] = [width, 0];
  for (let at = first; at <= last; at++) {
    if (dots[at]) [left, right] = [Math.min(left, at % width), Math.max(right, at % width)];
  }
  const [top, bottom] = [Math.floor(first / width), Math.floor(last / width)];
  return `${left},${top} ${right - left + 1}x${bottom - top + 1}`;
}

/** A GP1212A02A on its serial line, driven by the datasheet's bytes. */
export class Rig {
  readonly #virtual = new VirtualModule(gp1212a02a);
  readonly emulator: Emulator = this.#virtual.emulator;

  /** Fails on bytes that the module would skip, so that a mistyped command cannot pass for one with no effect. */
  send(...sources: string[]): this {
    const found = [...this.#virtual.write(bytesOf(sources.join(' '))), ...this.#virtual.end()];
    const skip = found.find((decoded) => decoded.skip)?.skip;
    if (skip) throw new Error(skip.message);
    return this;
  }

  wait(ms: number): this {
    this.emulator.advanceTo(this.emulator.nowMs + ms);
    return this;
  }

  powerCycle(): this {
    this.#virtual.powerCycle();
    return this;
  }

  read(memory: string, address: number, count = 1): string {
    const bytes = this.emulator.memories().find(({ id }) => id === memory)?.bytes ?? new Uint8Array();
    return toHex(bytes.subarray(address, address + count));
  }

  lit = (): string => litArea(this.emulator.picture());
  text = (): string[] => this.emulator.text();
  replies = (): string => toHex(this.emulator.takeReplies());
  warnings = (): string =>
    this.emulator
      .takeWarnings()
      .map(({ message }) => message)
      .join('\n');
}

export const sent = (...sources: string[]): Rig => new Rig().send(...sources);
