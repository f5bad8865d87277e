import { getModule, type Message, type ModuleSpec, type Picture, type Step } from '@vfd-studio/protocol';
import type { Project } from '../model/schema.ts';
import type { Rect } from '../raster/raster.ts';
import type { PictureOwner } from './memory.ts';
import { byteLines, commentText, nameWord } from './source-text.ts';

/** A function of the library's header. */
export interface CCall {
  /** Without the library's prefix, such as `set_speed`. */
  readonly name: string;
  /** Those after the display, such as `int32_t value`. */
  readonly parameters: readonly string[];
  /** One plain sentence or two, for the header, the README and the Export dialog. */
  readonly about: string;
  /** Arguments that suit it, for the examples. */
  readonly example: readonly string[];
  readonly body: readonly string[];
}

/** A module's own memory, for a library that holds only the addresses of its pictures. */
export interface ModulePictures {
  /** Stores pictures that show at `place`, which is in whole bytes. Gives the name of their table, for `paint_stored`. */
  keep(place: Rect, pictures: readonly Picture[], owner: PictureOwner & { readonly label: string }): string;
  /** What writes them all, if there are any. It throws a `VfdError` where they do not fit. */
  upload(): Step[] | undefined;
}

/**
 * A part of the screen that the module draws by its own means. No run of dots crosses it, and all of it is sent again
 * once it is let go. Its item must still paint it, for transitions and for the TGP1118BA4's choice of grayscale.
 */
export interface Owner {
  /** For a comment. */
  readonly name: string;
  /** Its top and its height are multiples of 8. */
  readonly area: Rect;
  /** C for whether it holds the area, from the C for a pointer to a view. False for `NO_SCENE`. */
  readonly holds: (view: string) => string;
  /**
   * Statements for each update in which it holds the area, after the dots. They have `display`, the views `now` and
   * `shown`, and `is_new`: true where it has just taken the area, which may then show anything.
   */
  readonly send: readonly string[];
  /** Statements for when it lets go, before the dots. */
  readonly release?: readonly string[];
}

/**
 * What is generated for one firmware library. Definitions may be added in any order: each is written after those that
 * it names, and only if a call of the header leads to it.
 */
export class CProgram {
  readonly spec: ModuleSpec;
  /** A block of the hand-written C under `#if USES_NAME` is kept if `NAME` is here. */
  readonly uses = new Set<string>();
  readonly definitions: string[] = [];
  /** Of the struct that says what the screen shows. It is kept twice: as it is `now`, and as it was `shown`. */
  readonly viewMembers = new Set<string>();
  /** Of the display's struct, for what is kept once. */
  readonly displayMembers = new Set<string>();
  readonly calls: CCall[] = [];
  /** Statements for each update, before anything is painted. They have `display` and `is_first`. */
  readonly preparations: string[] = [];
  readonly owners: Owner[] = [];
  readonly notes: Message[] = [];
  /** Set where the module is to keep the pictures. */
  modulePictures?: ModulePictures;
  readonly project: Project;
  /** Such as `vfd_meter`. */
  readonly prefix: string;
  readonly wireId: string;
  readonly #names: Set<string>;
  readonly #constants = new Map<string, string>();

  /** `reserved` are the words of the hand-written C. */
  constructor(project: Project, prefix: string, wireId: string, reserved: Iterable<string>) {
    [this.project, this.prefix, this.wireId] = [project, prefix, wireId];
    this.spec = getModule(project.module).spec;
    this.#names = new Set(reserved);
  }

  /** An unused identifier, such as `bar_speed`, from our word and the user's name for the thing. */
  name(kind: string, of: string): string {
    const stem = `${kind}_${nameWord(of, '1')}`;
    let name = stem;
    for (let n = 2; this.#names.has(name); n++) name = `${stem}_${n}`;
    this.#names.add(name);
    return name;
  }

  /** One function, type, constant or macro. */
  add(...lines: readonly string[]): void {
    this.definitions.push(lines.join('\n'));
  }

  define(name: string, value: string | number, about?: string): void {
    this.add(`#define ${name} ${value}${about ? ` /* ${commentText(about)} */` : ''}`);
  }

  /** A struct in flash, and its name. Equal ones are kept once. */
  constant(type: string, of: string, members: readonly (string | number | boolean)[]): string {
    return this.#once(type, of, (name) => `static const ${type} ${name} IN_FLASH = {${members.join(', ')}};`);
  }

  /** A table of bytes in flash, and its name. Equal ones are kept once. */
  bytes(kind: string, of: string, bytes: Iterable<number>): string {
    const lines = byteLines(bytes);
    const body = lines.length > 0 ? lines.join('\n') : '  0';
    return this.#once(kind, of, (name) => `static const uint8_t ${name}[] IN_FLASH = {\n${body}\n};`);
  }

  /** A table of another type in flash, and its name. Equal ones are kept once. */
  table(type: string, kind: string, of: string, entries: readonly (string | number)[]): string {
    const body = entries.join(', ').replace(/(.{1,108})(?: |$)/g, '  $1\n');
    return this.#once(kind, of, (name) => `static const ${type} ${name}[] IN_FLASH = {\n${body}};`);
  }

  #once(kind: string, of: string, write: (name: string) => string): string {
    const known = this.#constants.get(write(''));
    if (known) return known;
    const name = this.name(kind, of);
    this.#constants.set(write(''), name);
    this.add(write(name));
    return name;
  }
}
