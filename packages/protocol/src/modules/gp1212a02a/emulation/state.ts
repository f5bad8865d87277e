import type { Message } from '../../../message.ts';
import type { CommandName, CommandNamed, Gp1212a02aCommand } from '../commands.ts';
import type { MemoryId } from '../limits.ts';
import { DATA_MEMORY_BYTES, SECTOR_BYTES, WINDOW_BYTES, type FontId, type UserFontSize } from '../spec.ts';

/** `x`, `y` and `width` are in dots, and `rows` in bytes of eight dots. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly rows: number;
}

/** Eight dots of an image, D7 on top. */
export type ByteAt = (x: number, row: number) => number;

export interface Image {
  readonly width: number;
  readonly rows: number;
  readonly byteAt: ByteAt;
}

export type Style = CommandNamed<'setBitmapBoxStyle'>['style'];
export type CharacterSize = CommandNamed<'setCharacterStyle'>['size'];

export interface TextBox {
  layout?: {
    readonly x: number;
    readonly y: number;
    readonly font: FontId;
    readonly columns: number;
    readonly lines: number;
  };
  /** The cursor, from 0, in half-width cells. */
  column: number;
  line: number;
  style: Style;
  size: CharacterSize;
}

export interface BitmapBox {
  area?: Area;
  style: Style;
}

/** A ROM character where it was drawn. It counts as text for as long as its dots are still there. */
export interface PlacedCharacter {
  readonly x: number;
  readonly y: number;
  readonly image: Image;
  readonly text: string;
  /** The width of a space beside it, in dots. */
  readonly spaceWidth: number;
}

export interface RunningScroll {
  readonly area: Area;
  readonly content: Image;
  readonly lines: readonly { readonly y: number; readonly text: string }[];
  readonly timing: CommandNamed<'startScroll'>;
  startedAtMs: number;
}

/** Oldest first. */
export type UserFonts = Partial<
  Record<UserFontSize, readonly { readonly code: number; readonly data: Uint8Array }[]>
>;

export interface Macro {
  readonly bytes: Uint8Array;
  readonly commands: readonly Gp1212a02aCommand[];
  readonly loops: boolean;
  /** The sum of its waits. */
  readonly waitsMs: number;
}

/** All that a reset or a power cycle loses. The name of a point in time ends in `AtMs`. */
export interface Ram {
  readonly window: Uint8Array;
  readonly data: Uint8Array;
  /** Laid out as the window: a set bit blinks. */
  readonly blinking: Uint8Array;
  readonly startedAtMs: number;
  blinkCycleMs: number;
  percent: number;
  powered: boolean;
  switchedAtMs?: number;
  /** Where and how characters go while no text box is selected. */
  readonly pen: {
    memory: MemoryId;
    x: number;
    y: number;
    font: FontId;
    reverse: boolean;
    size: CharacterSize;
  };
  /** Box n is at n - 1, and a selection of 0 is none. */
  readonly textBoxes: readonly TextBox[];
  selectedTextBox: number;
  readonly bitmapBoxes: readonly BitmapBox[];
  selectedBitmapBox: number;
  /** Whether the selected box was set after it was selected. */
  readonly setSinceSelected: Record<'text' | 'bitmap', boolean>;
  scrollBox?: Area;
  scrollText?: { readonly font: FontId; readonly lines: number[][] };
  scrollBitmap?: CommandNamed<'setDataScroll' | 'setFlashScroll'>;
  scroll?: RunningScroll;
  time?: { readonly minuteOfWeek: number; readonly setAtMs: number };
  clock?: CommandNamed<'showClock'>;
  userFonts: UserFonts;
  macroRun?: { readonly macro: Macro; index: number; nextAtMs: number };
  readonly characters: Map<number, PlacedCharacter>;
  /** Which memories stand-ins for ROM glyphs were drawn into. */
  readonly standIns: Record<MemoryId, boolean>;
}

export interface Flash {
  /** The four sectors, one after another. */
  readonly bitmaps: Uint8Array;
  userFonts: UserFonts;
  macro?: Macro;
}

export interface Machine {
  ram: Ram;
  readonly flash: Flash;
  nowMs: number;
  warn(message: Message): void;
  sendId(): void;
}

export type Handlers<Names extends CommandName = CommandName> = {
  readonly [Name in Names]: (machine: Machine, command: CommandNamed<Name>) => void;
};

export function createRam(nowMs: number): Ram {
  return {
    window: new Uint8Array(WINDOW_BYTES),
    data: new Uint8Array(DATA_MEMORY_BYTES),
    blinking: new Uint8Array(WINDOW_BYTES),
    startedAtMs: nowMs,
    blinkCycleMs: 500,
    percent: 100,
    powered: true,
    pen: { memory: 'window', x: 0, y: 0, font: '6x8', reverse: false, size: 'normal' },
    textBoxes: Array.from({ length: 3 }, () => ({ column: 0, line: 0, style: 'normal', size: 'normal' })),
    selectedTextBox: 0,
    bitmapBoxes: Array.from({ length: 3 }, () => ({ style: 'normal' })),
    selectedBitmapBox: 0,
    setSinceSelected: { text: false, bitmap: false },
    userFonts: {},
    characters: new Map(),
    standIns: { window: false, data: false },
  };
}

export const ERASED = 0xff;

export function createFlash(): Flash {
  let bitmaps: Uint8Array | undefined;
  return {
    // On first use: a preview makes an emulator at every pointer move, and most never read flash.
    get bitmaps() {
      return (bitmaps ??= new Uint8Array(4 * SECTOR_BYTES).fill(ERASED));
    },
    userFonts: {},
  };
}
