import { userInfo } from 'node:os';
import {
  inputError,
  isTrailingRowsError,
  type AdapterKind,
  type FieldSources,
  type Target,
  type UnitTableFile,
} from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { VfdError } from '@vfd-studio/protocol';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { readInputFile } from '../../system/disk.ts';
import { addValue, setOption, type FieldOptions } from '../fields.ts';
import type { PrintOptions } from '../output.ts';
import type { TargetOptions } from '../profile-option.ts';
import { chooseTarget } from '../target.ts';

export interface FlashOptions extends Omit<TargetOptions, 'port'>, PrintOptions, FieldOptions {
  readonly port?: readonly string[];
  readonly yes?: boolean;
  readonly watch?: boolean;
  readonly counter?: FieldValues;
  readonly csv?: string;
  readonly operator?: string;
  readonly log?: string;
  readonly retry?: string;
  readonly unique?: readonly string[];
  readonly notUnique?: readonly string[];
  readonly otherJobs?: FieldSources['otherJobs'];
  readonly trailingRows?: UnitTableFile['trailingRows'];
  readonly adapter?: AdapterKind;
  readonly byEye?: boolean;
}

export interface BatchTargets {
  /** Flashed at once. */
  readonly now: readonly Target[];
  /** The link and its settings, which all units share. */
  readonly like: Target;
}

/** A container's user may have no name. */
export function loginName(): string {
  try {
    return userInfo().username;
  } catch {
    return '';
  }
}

export const logOption = (): Option =>
  new Option('--log <file>', 'the flash log (default: flash-log.jsonl beside the settings)');

const addName = (name: string, names: readonly string[] = []): string[] => [...names, name.normalize()];

function adapterKind(text: string): AdapterKind {
  const [, vendorId, productId] = /^([\da-f]{4}):([\da-f]{4})$/.exec(text.toLowerCase()) ?? [];
  if (vendorId && productId) return { vendorId, productId };
  throw new InvalidArgumentError('Give two ids of four hex digits, such as 0403:6001. vfd ports lists them.');
}

export function addBatchOptions(command: Command): Command {
  const retry = new Option(
    '--retry <unit>',
    'flash a unit from the log again, with the values that it was given',
  );
  return command
    .optionsGroup('Units:')
    .addOption(setOption())
    .option('--counter <name=first>', 'number the units in {name}, from a value such as SN-0001', addValue)
    .option('--csv <file>', 'a CSV or .xlsx table with a column for each field and a row for each unit')
    .addOption(
      new Option(
        '--trailing-rows <choice>',
        "for a table's last rows that look like a total or a note",
      ).choices(['skip', 'flash']),
    )
    .option(
      '--unique <name>',
      'give no value of {name} to two units (default: counters, serial, and as the job says)',
      addName,
    )
    .option('--not-unique <name>', 'let units share a value of {name}', addName)
    .addOption(
      new Option('--other-jobs <choice>', 'for unique values that a job of another name has used').choices([
        'carry-on',
        'reuse',
      ]),
    )
    .option('--watch', 'flash each unit that is plugged in from now on, until Ctrl-C')
    .addOption(
      new Option('--adapter <vid:pid>', 'watch only for this kind of serial adapter')
        .argParser(adapterKind)
        .conflicts('usb'),
    )
    .option('--by-eye', "show each unit's picture, and ask for Pass or Reject")
    .addOption(retry.conflicts(['watch', 'set', 'counter', 'csv', 'otherJobs']))
    .option('--operator <name>', 'who is flashing, for the log (default: the login name)')
    .addOption(logOption());
}

/** Refuses an option that would do nothing, or that another contradicts. */
export function refuseIdleOptions({
  trailingRows,
  csv,
  adapter,
  watch,
  unique,
  notUnique,
}: FlashOptions): void {
  if (trailingRows && csv === undefined)
    throw inputError('--trailing-rows needs a table.', 'Add --csv FILE.');
  if (adapter && !watch)
    throw inputError('--adapter is for ports that are plugged in later.', 'Add --watch.');
  const both = unique?.find((name) => notUnique?.includes(name));
  if (both !== undefined)
    throw inputError(`{${both}} is given as both unique and not unique.`, 'Leave one out.');
}

/** Gives `use` the sources that the options name. A refusal that an option would lift names that option. */
export async function withSources<T>(
  options: FlashOptions,
  use: (sources: FieldSources) => T | Promise<T>,
): Promise<T> {
  const { set, counter, csv, trailingRows, unique = [], notUnique = [], otherJobs } = options;
  const table = csv === undefined ? undefined : { name: csv, bytes: await readInputFile(csv), trailingRows };
  const marks = Object.fromEntries([...unique, ...notUnique].map((name) => [name, unique.includes(name)]));
  try {
    return await use({ fixed: set, counters: counter, table, unique: marks, otherJobs });
  } catch (error) {
    if (!isTrailingRowsError(error)) throw error;
    throw inputError(
      error.words.message,
      'Add --trailing-rows skip or --trailing-rows flash, or delete the rows.',
    );
  }
}

/** With `--watch`, a device that is plugged in already is flashed only if it is named by its path. */
export function chooseTargets(options: FlashOptions): BatchTargets {
  const { port: ports = [], usb, i2c, watch, retry } = options;
  const on = (port: string | undefined): Target => {
    const target = chooseTarget({ ...options, port });
    if (target.kind !== 'file') return target;
    throw new VfdError('input', 'A file is not a unit.', 'Leave out -o.');
  };
  if (retry !== undefined && ports.length > 1) {
    throw new VfdError('input', '--retry is for one unit.', 'Give one --port.');
  }
  if (ports.length > 0) return { now: ports.map(on), like: on(ports[0]) };
  const like = on(watch && usb === undefined && i2c === undefined ? 'each new port' : undefined);
  return { now: watch && typeof usb !== 'string' ? [] : [like], like };
}
