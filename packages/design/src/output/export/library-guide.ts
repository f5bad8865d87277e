import { jumpersFor, type Message, type ModuleSpec } from '@vfd-studio/protocol';
import type { CCall, CProgram } from '../../compile/c-program.ts';
import { allFields } from '../../compile/field-values.ts';
import { cComment, commentText, distinctWords, hexByte, sourceFile } from '../../compile/source-text.ts';
import { signatureOf } from '../firmware/library.ts';
import { linkFile, linkSource } from './playback/arduino-links.ts';
import type { ProgramLink } from './playback/links.ts';
import { START_UP_MS } from './playback/plan.ts';

/** The Arduino IDE takes a sketch's name up to this length. */
const MOST_SKETCH_CHARACTERS = 63;

const wrapped = (text: string, columns: number): string[] =>
  commentText(text).match(new RegExp(`\\S.{0,${columns - 1}}(?= |$)|\\S+`, 'g')) ?? [];

const comment = (text: string, columns = 100): string[] => wrapped(text, columns).map((line) => `// ${line}`);

const markdownText = (text: string): string => commentText(text).replace(/[`*_[\]<>&~|#$]/g, '\\$&');

export function sketchPath({ prefix }: CProgram): string {
  const word = prefix.slice('vfd_'.length, MOST_SKETCH_CHARACTERS);
  // Windows keeps these names for devices.
  const name = /^(con|prn|aux|nul|com\d|lpt\d)$/.test(word) ? prefix : word;
  return `examples/${name}/${name}.ino`;
}

/** Each call of the header under what it does. */
export const callList = (program: CProgram): string[] =>
  program.calls
    .flatMap((call) => ['', ...comment(call.about, 88), `${signatureOf(program, call)};`])
    .slice(1);

/** The module's side of the wiring. A bridge has its own. */
function hookupLines({ hookups }: ModuleSpec, link: ProgramLink, baud: number): string[] {
  const hookup = hookups.find(({ id }) => id === (link.kind === 'parallel' ? 'm68' : link.id));
  if (!hookup) return [];
  const jumpers = jumpersFor(hookup, baud, 'none')
    .filter(({ state }) => state !== 'unstated')
    .map(({ name, state }) => `${name} ${state}`);
  return [
    ...hookup.connectors.flatMap(({ name, pins }) =>
      pins ? `${name}: ${pins.map(({ signal }, at) => `${at + 1} ${signal}`).join(', ')}.` : [],
    ),
    ...(jumpers.length > 0 ? [`Jumpers: ${jumpers.join(', ')}.`] : []),
    'Give the module its own supply, and join its ground to the board.',
  ];
}

export function exampleSketch(program: CProgram, link: ProgramLink, baud: number): string {
  const { prefix, project, spec, calls } = program;
  const words = distinctWords(
    allFields(project).map(({ name }) => name),
    'field',
  );
  const use = ({ name, example }: CCall): string =>
    `${prefix}_${name}(${['&display', ...example].join(', ')});`;
  const setters = calls.filter(({ name }) => words.some((word) => name === `set_${word}`));
  const others = calls.filter((call) => !setters.includes(call) && !['begin', 'update'].includes(call.name));
  const setting = [
    '  static uint32_t setAt = 0;',
    '  if (millis() - setAt >= 1000) {',
    '    setAt = millis();',
    '    // Put your own readings in place of these samples.',
    ...setters.map((call) => `    ${use(call)}`),
    '  }',
  ];
  return sourceFile([
    cComment(`Shows "${project.name}" on a ${spec.model}. Link: ${link.label}.`),
    ...hookupLines(spec, link, baud).flatMap((line) => comment(line)),
    '#include <Arduino.h>',
    `#include <${prefix}.h>`,
    linkSource(link, baud),
    linkFile('port'),
    `${prefix} display;`,
    '',
    'void setup() {',
    // `begin` waits for the module, but a bridge starts up too, and `beginLink` already writes to a bus.
    ...(['serial', 'i2c'].includes(link.id) ? [] : [`  delay(${START_UP_MS}); // The module starts up.`]),
    '  beginLink();',
    `  ${prefix}_begin(&display, &port);`,
    ...others.map((call) => `  // ${use(call)}`),
    '}',
    '',
    'void loop() {',
    ...(setters.length > 0 ? setting : []),
    `  ${prefix}_update(&display, millis());`,
    '}',
  ]);
}

/** What the sketch's port does, and one of the user's must do too. */
const portDuties = (link: ProgramLink, baud: number): string[] =>
  [
    link.bauds.length > 0 && `The sketch sends at ${baud} baud, with 8 data bits, no parity and 1 stop bit.`,
    link.rtsCts && "Before each byte, wait until the module's RTS is on.",
    link.address !== undefined && `The module's 7-bit address is 0x${hexByte(link.address)}.`,
    link.kind === 'parallel' &&
      'Bytes come in pairs: bit 1 of the first is RS, and the second goes on the bus. Put the bus into 4 bits first, as the sketch does.',
    link.byteGapMicroseconds && `Leave ${link.byteGapMicroseconds} µs between bytes.`,
  ].filter((duty) => typeof duty === 'string');

export function readme(
  program: CProgram,
  link: ProgramLink,
  baud: number,
  notes: readonly Message[],
): string {
  const { prefix, project, spec } = program;
  const noted = [...new Set(notes.map(({ text }) => `- ${markdownText(text)}`))];
  return `# ${prefix}

Shows "${markdownText(project.name)}" on a ${spec.model}. VFD Studio exported it: change the design there, and export again.

- **Arduino:** add the zip with Sketch > Include Library, or copy this folder into \`libraries\`.
- **PlatformIO:** copy this folder into \`lib\`.
- **CMake:** \`add_subdirectory(${prefix})\`, and link to \`${prefix}\`.

\`${sketchPath(program)}\` is a whole program, with the wiring.

## The port

Include \`${prefix}.h\`, and give \`${prefix}_begin\` a \`vfd_port\` with your two functions. \`write\` sends bytes and returns
once they have left, and \`wait_us\` waits. The bytes are for this link: ${link.label}.
${portDuties(link, baud)
  .map((duty) => `${duty}\n`)
  .join('')}
## Calls

${callList(program)
  .map((line) => line && `    ${line}`)
  .join('\n')}
${noted.length > 0 ? `\n## Notes\n\n${noted.join('\n')}\n` : ''}`;
}
