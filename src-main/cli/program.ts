import { existsSync } from 'node:fs';
import { VfdError, type ErrorKind } from '@vfd-studio/protocol';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { causeOf } from '../devices/port-errors.ts';
import { addCheck } from './commands/check.ts';
import { addDecode } from './commands/decode.ts';
import { addExport } from './commands/export.ts';
import { addFlash } from './commands/flash.ts';
import { addFont } from './commands/font.ts';
import { addLog } from './commands/log.ts';
import { addPlay } from './commands/play.ts';
import { addPorts } from './commands/ports.ts';
import { addRender } from './commands/render.ts';
import { addShow } from './commands/show.ts';
import { addStudio } from './commands/studio.ts';
import { addVirtual } from './commands/virtual.ts';
import { note } from './output.ts';

const COMMANDS = [
  addStudio,
  addPorts,
  addShow,
  addPlay,
  addFlash,
  addLog,
  addCheck,
  addExport,
  addFont,
  addDecode,
  addRender,
  addVirtual,
];

/** 130 is what shells give a program that Ctrl-C stopped. */
const EXIT_CODES: Record<ErrorKind, number> = { device: 1, input: 2, cancelled: 130 };

function createProgram(): Command {
  const program = new Command('vfd')
    .description('Design, preview and flash content for vacuum fluorescent display modules.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'vfd:')) })
    .addHelpText('after', '\nExit codes: 0 done, 1 the device or link failed, 2 the input was refused.');
  for (const add of COMMANDS) add(program);
  for (const command of program.commands) {
    command.showHelpAfterError(`Run "vfd ${command.name()} --help" to see what it takes.`);
  }
  return program;
}

/** `studio` is the default command, so a mistyped one would be taken for a project. */
function refuseUnknownCommand(program: Command, word: string | undefined): void {
  const names = program.commands.map((command) => command.name());
  if (!word || !/^\w+$/.test(word) || word === 'help' || names.includes(word) || existsSync(word)) return;
  throw new VfdError(
    'input',
    `"${word}" is neither a command nor a file.`,
    `Use one of: ${names.join(', ')}.`,
  );
}

/** Resolves with the exit code. */
export async function runCommandLine(args: readonly string[]): Promise<number> {
  try {
    const program = createProgram();
    refuseUnknownCommand(program, args[0]);
    await program.parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_CODES.input;
    if (error instanceof VfdError) {
      note(`vfd: ${error.message}`, error.remedy);
      return EXIT_CODES[error.kind];
    }
    note(
      `vfd: Unexpected failure: ${causeOf(error)}`,
      'Please report it, with the output under VFD_DEBUG=1.',
    );
    if (process.env.VFD_DEBUG) console.error(error);
    return EXIT_CODES.device;
  }
}
