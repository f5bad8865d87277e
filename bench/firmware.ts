import { getModule, getWire, VfdError } from '@vfd-studio/protocol';
import { writeLibrary, type Library } from '../packages/design/src/output/firmware/library.ts';
import { driftingTurns, EXAMPLE_NAMES, readExample } from '../test-support/avr/examples.ts';
import { AVR_PACKAGES, hasAvrTools, Uno } from '../test-support/avr/uno.ts';
import { logLines } from '../test-support/exports/wire-log.ts';
import { playHost, playLibrary, setters, type Turn } from '../test-support/firmware-rig.ts';
import { printTable, verdict } from './support/report.ts';

const [TURNS, STEP_MS] = [20, 500];
const CYCLES_A_MS = 16_000;
const UNO_FLASH_BYTES = 32_768;
const MOST = { flash: 16_384, ram: 256, ratio: 2 };

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** A program with no Arduino core, whose port takes no time. `keep` holds every call in it. */
function programFiles({ program, header, source }: Library, turns: readonly Turn[]): Record<string, string> {
  const { prefix, project, calls } = program;
  const timed = (call: string): string => `GPIOR0 = 1; ${call} GPIOR0 = 0;`;
  const main = `#include <avr/io.h>
#include "${prefix}.h"
static void put(void *context, const uint8_t *bytes, size_t count) { (void)context, (void)bytes, (void)count; }
static void rest(void *context, uint32_t us) { (void)context, (void)us; }
#define keep(call) __asm__ volatile("" : : "r"(call))
static ${prefix} display;
int main(void) {
  const vfd_port port = {put, rest, NULL};
  ${calls.map(({ name }) => `keep(${prefix}_${name});`).join(' ')}
  ${timed(`${prefix}_begin(&display, &port);`)}
  ${turns.map(({ ms, values }) => `${setters(project, prefix, values).join(' ')} ${timed(`${prefix}_update(&display, ${ms});`)}`).join('\n  ')}
  GPIOR0 = 2;
}\n`;
  return { [`src/${prefix}.h`]: header, [`src/${prefix}.c`]: source, 'main.c': main };
}

/** The bytes of the fields' values, in both views, and of the graphs' history. */
function valueBytes(uno: Uno, { program }: Library): number {
  const held = (members: Iterable<string>): string =>
    [...members].filter((member) => /^[\w ]+ (value|history)_/.test(member)).join('\n');
  const types = '#include <stdbool.h>\n#include <stdint.h>';
  const struct = `struct { struct { ${held(program.viewMembers)} } views[2]; ${held(program.displayMembers)} char end; }`;
  return (
    uno.build({ 'main.c': `${types}\nvolatile ${struct} held;\nint main(void) { return held.end; }\n` }).ram -
    1
  );
}

function measure(uno: Uno, name: string): string[] {
  const project = readExample(name);
  const library = writeLibrary(project, { wireId: getWire(getModule(project.module)).id });
  const turns = driftingTurns(project, TURNS, STEP_MS);
  const { flash, ram } = uno.build(programFiles(library, []));
  const values = valueBytes(uno, library);
  const runs = uno.build(programFiles(library, turns)).flash <= UNO_FLASH_BYTES;
  const calls = runs ? logLines(uno.simulate(120), 'call') : [];
  const stack = Math.max(0, ...calls.map(([, depth = 0]) => depth));
  const times = calls.slice(1).map(([cycles = 0]) => cycles / CYCLES_A_MS);
  const [sent = 0, host = 0] = [playLibrary(library, turns), playHost(project, turns)].map(({ bytes }) =>
    sum(bytes),
  );
  const beyond = ram - values + stack;
  if (name === 'dashboard') {
    const measured = { flash, ram: beyond, ratio: sent / host };
    for (const key of ['flash', 'ram', 'ratio'] as const)
      verdicts.push(`dashboard, ${key} at most ${MOST[key]}: ${verdict(measured[key] <= MOST[key])}`);
  }
  const simulated = [stack, beyond, `${(sum(times) / TURNS).toFixed(0)}, ${Math.max(...times).toFixed(0)}`];
  const ratio = host > 0 ? (sent / host).toFixed(2) : '';
  return [
    name,
    flash,
    values,
    ram - values,
    ...simulated.map((cell) => (runs ? cell : 'too large')),
    sent,
    host,
    ratio,
  ].map(String);
}

const verdicts: string[] = [];
if (hasAvrTools) {
  const uno = new Uno();
  try {
    const chosen = process.argv.slice(2);
    const rows = (chosen.length > 0 ? chosen : EXAMPLE_NAMES).flatMap((name) => {
      try {
        return [measure(uno, name)];
      } catch (error) {
        if (!(error instanceof VfdError)) throw error;
        verdicts.push(`${name} is refused: ${error.message}`);
        return [];
      }
    });
    const sizes = ['Flash', 'Values and history', 'Other static RAM', 'Stack', 'RAM beyond values'];
    printTable(['Example', ...sizes, 'Update, mean and worst ms', 'Bytes sent', '`vfd run`', 'Ratio'], rows);
    console.log(verdicts.join('\n'));
  } finally {
    uno.remove();
  }
} else console.log(`The firmware benchmark needs Debian's ${AVR_PACKAGES}.`);
