import { stat } from 'node:fs/promises';
import { bridges, modules, VfdError } from '@vfd-studio/protocol';
import { InvalidArgumentError, Option } from 'commander';

export function wholeNumber(text: string): number {
  if (/^\d{1,12}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number, 0 or more.');
}

export const moduleOption = (): Option =>
  new Option('-m, --module <id>', 'the display module')
    .choices(modules.map(({ spec }) => spec.id))
    .makeOptionMandatory();

export const jsonOption = (): Option => new Option('--json', 'report as JSON');

export const linkOption = (): Option =>
  new Option(
    '--link <link>',
    "the file's framing: serial bytes (default), or hid for 65-byte reports",
  ).choices(['serial', 'hid']);

export const baudOption = (): Option =>
  new Option('--baud <n>', "the serial speed (default: the module's factory setting)").argParser(wholeNumber);

export const parityOption = (): Option =>
  new Option('--parity <parity>', 'the serial parity (default: none)').choices(['none', 'even', 'odd']);

export const bridgeOption = (more: readonly string[] = []): Option =>
  new Option('--bridge <bridge>', 'the adapter between the serial port and the module').choices([
    ...bridges.map(({ id }) => id),
    ...more,
  ]);

export const glowOption = (): Option => new Option('--glow', 'draw the glowing glass, not one pixel a dot');

/** One slip of tab completion must not replace a project with its own bytes. */
export async function refuseOverwriting(
  input: string | undefined,
  output: string | undefined,
): Promise<void> {
  if (input === undefined || output === undefined) return;
  const [a, b] = await Promise.all(
    [input, output].map((path) => stat(path, { bigint: true }).catch(() => null)),
  );
  if (a?.isFile() && a.dev === b?.dev && a.ino === b.ino) {
    throw new VfdError('input', `${output} is the file that is being read.`, 'Give -o another name.');
  }
}
