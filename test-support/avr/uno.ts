import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FolderFiles } from '../../packages/design/src/output/export/exporter.ts';

const ARDUINO = '/usr/share/arduino/hardware/arduino/avr';
const CORE = `${ARDUINO}/cores/arduino`;
const WIRE = `${ARDUINO}/libraries/Wire/src`;
const CORE_FILES = [
  ...['main.cpp', 'abi.cpp', 'hooks.c', 'wiring.c', 'wiring_digital.c', 'Print.cpp'].map(
    (name) => `${CORE}/${name}`,
  ),
  ...[
    `${CORE}/HardwareSerial.cpp`,
    `${CORE}/HardwareSerial0.cpp`,
    `${WIRE}/Wire.cpp`,
    `${WIRE}/utility/twi.c`,
  ],
];
const BOARD =
  '-mmcu=atmega328p -Os -DF_CPU=16000000L -DARDUINO=10807 -ffunction-sections -fdata-sections'.split(' ');
const INCLUDES = [CORE, WIRE, `${ARDUINO}/variants/standard`].map((folder) => `-I${folder}`);
/** A program that is too large still links, so that its size can be told. */
const LINKING = ['-Wl,--gc-sections', '-Wl,--defsym=__TEXT_REGION_LENGTH__=128k'];
const STRICT = ['-Wall', '-Wextra', '-Werror'];

export const AVR_PACKAGES = 'gcc, gcc-avr, avr-libc, arduino-core-avr and libsimavr-dev';
export const hasAvrTools = [
  '/usr/bin/gcc',
  '/usr/bin/avr-gcc',
  '/usr/lib/avr/include/avr/io.h',
  CORE,
  '/usr/include/simavr',
].every(existsSync);

const languageOf = (path: string): string[] =>
  path.endsWith('.c')
    ? ['-std=gnu11']
    : ['-x', 'c++', '-std=gnu++11', '-fno-exceptions', '-fno-threadsafe-statics'];

/** In bytes. */
export interface Sizes {
  readonly flash: number;
  readonly ram: number;
}

/** Builds programs for an Uno in a folder of its own, and runs the last one. */
export class Uno {
  readonly #folder = mkdtempSync(join(tmpdir(), 'vfd-uno-'));
  readonly #objects = new Map<string, string>();

  #run(tool: string, ...args: string[]): string {
    return execFileSync(tool, args, {
      cwd: this.#folder,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    });
  }

  /** Equal sources are compiled once. */
  #compile(path: string, flags: readonly string[]): string {
    const key = readFileSync(path, 'utf8');
    const object = this.#objects.get(key) ?? `${this.#objects.size}-${basename(path)}.o`;
    if (!this.#objects.has(key))
      this.#run(
        'avr-gcc',
        ...BOARD,
        ...INCLUDES,
        '-Isrc',
        ...flags,
        ...languageOf(path),
        '-c',
        path,
        '-o',
        object,
      );
    this.#objects.set(key, object);
    return object;
  }

  /** Links every C file and sketch, with the Arduino core if there is a sketch. */
  build(files: FolderFiles): Sizes {
    const paths = Object.entries(files).map(([name, text]) => {
      const path = join(this.#folder, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      return path;
    });
    const objects = paths
      .filter((path) => /\.(c|ino)$/.test(path))
      .map((path) => this.#compile(path, STRICT));
    if (paths.some((path) => path.endsWith('.ino'))) {
      this.#run('avr-ar', 'rcs', 'core.a', ...CORE_FILES.map((path) => this.#compile(path, [])));
      objects.push('core.a');
    }
    this.#run('avr-gcc', ...BOARD, ...LINKING, ...objects, '-o', 'program.elf');
    const [text = 0, data = 0, bss = 0] =
      this.#run('avr-size', 'program.elf').match(/\d+/g)?.map(Number) ?? [];
    return { flash: text + data, ram: data + bss };
  }

  /** The log that `board.c` describes. A program that takes longer than `seconds` is a failure. */
  simulate(seconds: number): string {
    const board = join(this.#folder, 'board');
    if (!existsSync(board))
      this.#run('gcc', '-O2', fileURLToPath(new URL('board.c', import.meta.url)), '-lsimavr', '-o', board);
    this.#run('avr-objcopy', '-O', 'binary', '-j', '.text', '-j', '.data', 'program.elf', 'program.bin');
    return this.#run(board, 'program.bin', `${seconds}`);
  }

  remove(): void {
    rmSync(this.#folder, { recursive: true });
  }
}
