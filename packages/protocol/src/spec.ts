import type { Hookup, Parity } from './hookup.ts';
import type { LayoutSpec } from './layout-spec.ts';

export type { Parity };

/** The glass, in millimetres. */
export interface Glass {
  readonly dotWidth: number;
  readonly dotHeight: number;
  readonly pitchX: number;
  readonly pitchY: number;
  /** Character modules leave a gap between cells: a cell's size in dots, and its pitch in millimetres. */
  readonly cell?: {
    readonly width: number;
    readonly height: number;
    readonly pitchX: number;
    readonly pitchY: number;
  };
  /** The phosphor's colour in sRGB, 0-255. */
  readonly phosphor: readonly [number, number, number];
}

export interface SerialSpec {
  readonly bauds: readonly number[];
  /** As the module leaves the factory. */
  readonly defaultBaud: number;
  readonly parities: readonly Parity[];
  readonly rtsCts: boolean;
}

export interface LinkSpecs {
  readonly serial?: SerialSpec;
  readonly usb?: { readonly vendorId: number; readonly productIds: readonly number[] };
  /** The 7-bit address. */
  readonly i2c?: { readonly address: number };
  /** An LCD's bus, M68 or i80, of 4 or 8 bits. The module has the wires `bus` and `bus4`, and one for each bridge. */
  readonly parallel?: { readonly readsOnFourBits: boolean };
  /** Clocked in on the rising edge, high bit first: the wire that it carries, and its bytes to each strobe. */
  readonly synchronous?: { readonly wireId: string; readonly bytesPerStrobe: 1 | 2 };
}

/** A font in the module's ROM. Its `id` also names the stand-in that the emulator draws it with. */
export interface RomFontSpec {
  readonly id: string;
  readonly label: string;
  /** The cell of a half-width character, in dots. */
  readonly width: number;
  readonly height: number;
  /** Text in this font can start only at multiples of these, in dots. */
  readonly stepX: number;
  readonly stepY: number;
}

/** The first and the last of some codes. */
export type CodeRange = readonly [number, number];

/** One size of user character. */
export interface UserCharacterSize {
  readonly id: string;
  /** The dots that can be defined. */
  readonly width: number;
  readonly height: number;
  /** The advance, which is more than `width` where the module adds spacing. */
  readonly cellWidth: number;
  /** The font in which the module shows it. */
  readonly font: RomFontSpec;
  readonly codes: readonly CodeRange[];
  /** The codes to give out when the user names none, best first. */
  readonly spareCodes: readonly CodeRange[];
}

export interface UserCharacterSpec {
  /** For each size. */
  readonly slots: number;
  readonly sizes: readonly UserCharacterSize[];
  /** Whether they take the place of ROM characters. Otherwise a code is the number of a slot. */
  readonly replacesRom: boolean;
  /** Whether they can be stored in flash. */
  readonly storable: boolean;
}

/** A decision made where the datasheet is silent, which nobody has confirmed on hardware. */
export interface Assumption {
  readonly id: string;
  readonly text: string;
}

/** What a module is and can do. The application reads capabilities from here and never switches on `id`. */
export interface ModuleSpec {
  readonly id: string;
  readonly maker: string;
  readonly model: string;
  readonly width: number;
  readonly height: number;
  /** Levels that one dot can show, dark included. */
  readonly levels: 2 | 5;
  /** How it takes a picture: the way a byte lies, the order of the bytes, and the bit of the left or top dot. */
  readonly pictureBytes?: {
    readonly direction: 'horizontal' | 'vertical';
    readonly scan: 'rows' | 'columns';
    readonly firstBit: 'high' | 'low';
  };
  /** The brightness settings of the whole display, in per cent, rising. */
  readonly brightness: readonly number[];
  readonly glass: Glass;
  readonly links: LinkSpecs;
  /** The jumpers and connectors of each interface. */
  readonly hookups: readonly Hookup[];
  readonly romFonts: readonly RomFontSpec[];
  readonly userCharacters?: UserCharacterSpec;
  readonly layout: LayoutSpec;
  readonly assumptions: readonly Assumption[];
}
