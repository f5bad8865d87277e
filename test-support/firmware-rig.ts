import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encodeSteps, getModule, getWire, VirtualModule } from '@vfd-studio/protocol';
import { allFields } from '../packages/design/src/compile/field-values.ts';
import { distinctWords } from '../packages/design/src/compile/source-text.ts';
import { unitsOf } from '../packages/design/src/model/field-schema.ts';
import type { Project } from '../packages/design/src/model/schema.ts';
import { writeLibrary, type Library } from '../packages/design/src/output/firmware/library.ts';
import { LiveValues } from '../packages/design/src/output/live/live-values.ts';
import { createHostPlayer } from '../packages/design/src/output/player/host-player.ts';

export const hasGcc = spawnSync('gcc', ['--version']).status === 0;

/** One update: its time, the values that are set before it, and any C that runs before it too. */
export interface Turn {
  readonly ms: number;
  readonly values?: Readonly<Record<string, unknown>>;
  readonly code?: string;
}

export interface Glass {
  readonly rows: string[];
  readonly brightness: number;
}

const FLAGS =
  '-std=c99 -pedantic -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all';

const cString = (text: string): string =>
  `"${[...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')}"`;

export function setters(project: Project, prefix: string, values: Turn['values'] = {}): string[] {
  const fields = allFields(project);
  const words = distinctWords(
    fields.map(({ name }) => name),
    'field',
  );
  return fields.flatMap((field, at) => {
    if (!Object.hasOwn(values, field.name)) return [];
    const value = values[field.name];
    const call = (given: unknown): string => `${prefix}_set_${words[at]}(&display, ${String(given)});`;
    if (field.type === 'number') return call(unitsOf(field, Number(value)));
    if (field.type === 'switch') return call(value);
    if (field.type !== 'series') return call(cString(String(value)));
    const units = (value as number[]).map((one) => unitsOf(field, one));
    return call(`(const int16_t[]){${[...units, 0].join()}}, ${units.length}`);
  });
}

/** Builds the library with both sanitizers, and gives what `begin` and then each turn wrote (hex) and waited (`w` and µs). */
export function runLibrary({ program, header, source }: Library, turns: readonly Turn[]): string[][] {
  const { prefix, project } = program;
  const folder = mkdtempSync(join(tmpdir(), 'vfd-firmware-'));
  const main = `#include <assert.h>
#include <stdio.h>
#include "${prefix}.h"
static void put(void *context, const uint8_t *bytes, size_t count) { (void)context; assert(count <= 30); while (count--) printf("%02x", *bytes++); }
static void rest(void *context, uint32_t us) { (void)context; printf(" w%lu ", (unsigned long)us); }
int main(void) {
  const vfd_port port = {put, rest, NULL};
  ${prefix} display;
  ${prefix}_begin(&display, &port);
  ${turns.map(({ ms, values, code = '' }) => `puts(""); ${setters(project, prefix, values).join(' ')} ${code} ${prefix}_update(&display, ${ms}u);`).join('\n  ')}
}\n`;
  try {
    const files = { [`${prefix}.h`]: header, [`${prefix}.c`]: source, 'main.c': main };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    execFileSync('gcc', [...FLAGS.split(' '), 'main.c', `${prefix}.c`, '-o', 'run'], {
      cwd: folder,
      stdio: 'pipe',
    });
    const env = { ASAN_OPTIONS: 'detect_leaks=0' };
    const output = execFileSync(join(folder, 'run'), {
      encoding: 'utf8',
      env,
      maxBuffer: 2 ** 28,
      stdio: 'pipe',
    });
    return output.split('\n').map((line) => line.split(' ').filter(Boolean));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function glassOf({ emulator }: VirtualModule): Glass {
  const { width, height, dots } = emulator.picture();
  const row = (y: number): string =>
    Array.from(dots.subarray(y * width, (y + 1) * width), (dot) => '.123#'.charAt(Math.round(dot / 64))).join(
      '',
    );
  return { rows: Array.from({ length: height }, (_, y) => row(y)), brightness: emulator.brightness };
}

export interface Played {
  /** After each turn. */
  readonly glass: Glass[];
  readonly bytes: number[];
  readonly warnings: string[];
}

/** Feeds the emulator what `runLibrary` gave, over a wire that takes no time, so that only the waits keep it ready. */
export function playLibrary(library: Library, turns: readonly Turn[], used?: VirtualModule): Played {
  const module = getModule(library.program.project.module);
  const virtual = used ?? new VirtualModule(module, getWire(module, library.program.wireId));
  const played: Played = { glass: [], bytes: [], warnings: [] };
  const startMs = virtual.emulator.nowMs;
  let ms = 0;
  runLibrary(library, turns).forEach((parts, at) => {
    // A GP1212A02A scrolls and blinks by its own clock.
    const sinceMs = ((turns[at - 1] ?? turns[0])?.ms ?? 0) - (turns[0]?.ms ?? 0);
    if (module.spec.layout.scroll.own)
      virtual.emulator.advanceTo(Math.max(virtual.emulator.nowMs, startMs + sinceMs));
    let [count, zeros] = [0, 0];
    for (const part of parts) {
      if (part.startsWith('w')) ms += Number(part.slice(1)) / 1000 + 1e-9;
      else
        for (const byte of Buffer.from(part, 'hex')) {
          count++;
          const found = virtual.write(Uint8Array.of(byte), { notBeforeMs: ms, notAfterMs: ms, byteMs: 0 });
          // The zeros with which `begin` ends an unfinished command are meant to be skipped.
          if (at === 0 && byte === 0 && count === ++zeros) continue;
          played.warnings.push(...found.flatMap(({ skip }) => (skip ? String(skip.message) : [])));
        }
    }
    played.warnings.push(...virtual.emulator.takeWarnings().map((warning) => JSON.stringify(warning)));
    if (at === 0) return;
    played.glass.push(glassOf(virtual));
    played.bytes.push(count);
  });
  return played;
}

/** The same turns as `vfd run` plays them. */
export function playHost(project: Project, turns: readonly Turn[], clock?: Date): Played {
  const module = getModule(project.module);
  const [virtual, values] = [new VirtualModule(module), new LiveValues(project)];
  const player = createHostPlayer(project, undefined, { values });
  virtual.run(player.at(0, clock).steps);
  const played: Played = { glass: [], bytes: [], warnings: [] };
  for (const turn of turns) {
    values.set(turn.values ?? {}, turn.ms);
    const { steps } = player.at(turn.ms, clock && new Date(clock.getTime() + turn.ms));
    virtual.run(steps);
    played.glass.push(glassOf(virtual));
    played.bytes.push(encodeSteps(getWire(module), steps).length);
  }
  return played;
}

/** Both ways, on the module's first wire unless another is named. */
export function playBoth(
  project: Project,
  turns: readonly Turn[],
  wireId?: string,
): Record<'library' | 'host', Played> {
  const options = { wireId: getWire(getModule(project.module), wireId).id };
  return { library: playLibrary(writeLibrary(project, options), turns), host: playHost(project, turns) };
}
