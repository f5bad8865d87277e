import type { LogEntry } from '@vfd-studio/api';
import { VfdError } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import { defaultLogPath, readLog } from '../../production/flash-log.ts';
import { logToCsv } from '../../production/log-csv.ts';
import { pathExists, writeAtomically } from '../../system/disk.ts';
import { logOption } from '../flash/options.ts';
import { fieldWords } from '../flash/words.ts';
import { jsonOption, refuseOverwriting } from '../options.ts';
import { count, printResult, type PrintOptions } from '../output.ts';

const entryLine = ({ time, unit, result, job, port, operator, fields, message }: LogEntry): string =>
  [time, unit, result.padEnd(11), job, port, operator, fieldWords(fields), message]
    .filter(Boolean)
    .join('  ');

export function addLog(program: Command): void {
  program
    .command('log')
    .description('list the units that were flashed, or export them as CSV')
    .addOption(logOption())
    .option('-o, --output <file>', 'write the log as CSV')
    .addOption(jsonOption())
    .action(async (options: PrintOptions & { readonly log?: string }) => {
      const { log = defaultLogPath(), output } = options;
      if (options.log !== undefined && !(await pathExists(log))) {
        throw new VfdError('input', `There is no log ${log}.`, 'Check the name.');
      }
      const entries = await readLog(log);
      if (output === undefined) {
        const lines = entries.length > 0 ? entries.map(entryLine) : [`${log} holds no units yet.`];
        return printResult(options, entries, lines);
      }
      await refuseOverwriting(log, output);
      await writeAtomically(output, logToCsv(entries));
      printResult(options, { output, rows: entries.length }, [
        `Wrote ${count(entries.length, 'row')} to ${output}.`,
      ]);
    });
}
