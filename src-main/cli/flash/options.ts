import type { FieldSources, Target } from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { VfdError } from '@vfd-studio/protocol';
import { Option, type Command } from 'commander';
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
}

export interface BatchTargets {
  /** Flashed at once. */
  readonly now: readonly Target[];
  /** The link and its settings, which all units share. */
  readonly like: Target;
}

export const logOption = (): Option =>
  new Option('--log <file>', 'the flash log (default: flash-log.jsonl beside the settings)');

export function addBatchOptions(command: Command): Command {
  const retry = new Option(
    '--retry <unit>',
    'flash a unit from the log again, with the values that it was given',
  );
  return command
    .optionsGroup('Units:')
    .addOption(setOption())
    .option('--counter <name=first>', 'number the units in {name}, from a value such as SN-0001', addValue)
    .option('--csv <file>', 'a table with a column for each field and a row for each unit')
    .option('--watch', 'flash each unit that is plugged in from now on, until Ctrl-C')
    .addOption(retry.conflicts(['watch', 'set', 'counter', 'csv']))
    .option('--operator <name>', 'who is flashing, for the log (default: the login name)')
    .addOption(logOption());
}

export async function readSources({ set, counter, csv }: FlashOptions): Promise<FieldSources> {
  const table = csv === undefined ? undefined : { name: csv, bytes: await readInputFile(csv) };
  return { fixed: set, counters: counter, table };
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
