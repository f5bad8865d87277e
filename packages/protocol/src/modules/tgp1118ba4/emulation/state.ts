import type { CommandNamed, WriteMode } from '../commands.ts';
import { PAGE_BYTES, PAGES, WIDTH } from '../spec.ts';

/** A character that was written, with the bytes that it left in page 0, by address. */
export interface WrittenCharacter {
  readonly character: string;
  readonly address: number;
  readonly width: number;
  /** Each is the address times 256, plus the byte. */
  readonly bytes: readonly number[];
}

/** Describes a character only when it is read, so that one glyph serves wherever it is written. */
export type CharacterAt = (address: number) => WrittenCharacter;

export interface DisplayBuffer {
  readonly pages: readonly Uint8Array[];
  /** By the address at which each starts. Empty until one is written. */
  characters: (CharacterAt | undefined)[];
}

export interface State {
  readonly buffers: readonly [DisplayBuffer, DisplayBuffer];
  /** Unset from power-up until the first reset or luminance command. */
  luminance: number | undefined;
  /** XAR * 128 + YAR. */
  address: number;
  control: Omit<CommandNamed<'setControl'>, 'name'>;
  writeMode: WriteMode;
  characterMode: Omit<CommandNamed<'setCharacterMode'>, 'name'>;
}

const createBuffer = (): DisplayBuffer => ({
  pages: Array.from({ length: PAGES }, () => new Uint8Array(PAGE_BYTES)),
  characters: [],
});

export const noCharacters = (): DisplayBuffer['characters'] =>
  new Array<undefined>(PAGE_BYTES).fill(undefined);

export function writtenIn({ characters }: DisplayBuffer): WrittenCharacter[] {
  const written: WrittenCharacter[] = [];
  characters.forEach((writtenAt, address) => writtenAt && written.push(writtenAt(address)));
  return written;
}

export function setWritten(buffer: DisplayBuffer, all: readonly WrittenCharacter[]): void {
  buffer.characters = all.length > 0 ? noCharacters() : [];
  for (const written of all) buffer.characters[written.address] = () => written;
}

/** 5.1. */
export function createState(luminance?: number): State {
  return {
    buffers: [createBuffer(), createBuffer()],
    luminance,
    address: 0,
    control: { hostBuffer: 0, shownBuffer: 0, page: 0, grayscale: false, decrement: false },
    writeMode: 'overwrite',
    characterMode: { size: '5x7', luminance: 100, kerning: true },
  };
}

export const hostBuffer = ({ buffers, control }: State): DisplayBuffer => buffers[control.hostBuffer ? 1 : 0];
export const shownBuffer = ({ buffers, control }: State): DisplayBuffer =>
  buffers[control.shownBuffer ? 1 : 0];

/** 4.3 and 4.4. */
export const pagesInUse = ({ control }: State, { pages }: DisplayBuffer): readonly Uint8Array[] =>
  control.grayscale ? pages : pages.slice(0, 1);

/** 5.6 and 6.0. Each time the YAR runs over, the XAR moves by `rows`. */
export function moveAddress(address: number, columns: number, rows = 1): number {
  const column = (address % WIDTH) + columns;
  if (column >= 0 && column < WIDTH) return address + columns;
  const overflows = Math.floor(column / WIDTH);
  return (address + columns + overflows * (rows - 1) * WIDTH + PAGE_BYTES) % PAGE_BYTES;
}
