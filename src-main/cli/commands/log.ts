import { inputError, type LogEntry } from '@vfd-studio/api';
import { Option, type Command } from 'commander';
import { defaultLogPath, readLog } from '../../production/flash-log.ts';
import { logToCsv } from '../../production/log-csv.ts';
import { Production } from '../../production/production.ts';
import { pathExists, writeAtomically } from '../../system/disk.ts';
import { loginName, logOption } from '../flash/options.ts';
import { fieldWords } from '../flash/words.ts';
import { jsonOption, refuseOverwriting } from '../options.ts';
import { count, printResult, type PrintOptions } from '../output.ts';

interface LogOptions extends PrintOptions {
  readonly log?: string;
  readonly pass?: string;
  readonly reject?: string;
  readonly operator?: string;
}

const entryLine = ({ time, unit, result, verdict, job, port, operator, fields, message }: LogEntry): string =>
  [
    time,
    unit,
    result.padEnd(11),
    (verdict ?? '-').padEnd(8),
    job,
    port,
    operator,
    fieldWords(fields),
    message,
  ]
    .filter(Boolean)
    .join('  ');

async function judge(logPath: string, unit: string, options: LogOptions): Promise<void> {
  const production = new Production({ logPath, changed: () => undefined });
  production.operator = options.operator ?? loginName();
  await production.judge(unit, options.pass === undefined ? 'rejected' : 'passed');
  const entries = (await production.readLog({ text: unit })).filter((entry) => entry.unit === unit).slice(-1);
  printResult(options, entries, entries.map(entryLine));
}

async function list(log: string, text: string, options: LogOptions): Promise<void> {
  const { output } = options;
  const entries = await readLog(log, { text });
  if (output === undefined) {
    const none = text ? `No unit in ${log} matches "${text}".` : `${log} holds no units yet.`;
    return printResult(options, entries, entries.length > 0 ? entries.map(entryLine) : [none]);
  }
  await refuseOverwriting(log, output);
  await writeAtomically(output, logToCsv(entries));
  printResult(options, { output, rows: entries.length }, [
    `Wrote ${count(entries.length, 'row')} to ${output}.`,
  ]);
}

export function addLog(program: Command): void {
  program
    .command('log')
    .description('list or search the units that were flashed, export them as CSV, or log a verdict')
    .argument('[words...]', 'keep only the entries that hold all these words')
    .addOption(logOption())
    .option('-o, --output <file>', 'write the entries as CSV')
    .addOption(
      new Option('--pass <unit>', "log that a unit's glass is right").conflicts(['reject', 'output']),
    )
    .addOption(new Option('--reject <unit>', "log that a unit's glass is wrong").conflicts('output'))
    .option('--operator <name>', 'whose verdict it is (default: the login name)')
    .addOption(jsonOption())
    .action(async (words: string[], options: LogOptions) => {
      const { log = defaultLogPath() } = options;
      if (options.log !== undefined && !(await pathExists(log))) {
        throw inputError(`There is no log ${log}.`, 'Check the name.');
      }
      const unit = options.pass ?? options.reject;
      if (unit === undefined && options.operator !== undefined) {
        throw inputError('--operator is for a verdict.', 'To search for a name, give it as a word.');
      }
      if (unit === undefined) return list(log, words.join(' '), options);
      if (words.length > 0) throw inputError('A verdict is for one unit.', `Leave out "${words.join(' ')}".`);
      return judge(log, unit, options);
    });
}
