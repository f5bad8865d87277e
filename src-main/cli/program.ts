import { existsSync } from 'node:fs';
import { VfdError, type ErrorKind } from '@vfd-studio/protocol';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { causeOf } from '../devices/port-errors.ts';
import { note } from './output.ts';

type AddCommand = (program: Command) => void;

/** In the order of the help. A command's code is loaded only if it may run. */
const COMMANDS: Record<string, () => Promise<AddCommand>> = {
  studio: async () => (await import('./commands/studio.ts')).addStudio,
  ports: async () => (await import('./commands/ports.ts')).addPorts,
  show: async () => (await import('./commands/show.ts')).addShow,
  play: async () => (await import('./commands/play.ts')).addPlay,
  run: async () => (await import('./commands/run.ts')).addRun,
  flash: async () => (await import('./commands/flash.ts')).addFlash,
  log: async () => (await import('./commands/log.ts')).addLog,
  check: async () => (await import('./commands/check.ts')).addCheck,
  export: async () => (await import('./commands/export.ts')).addExport,
  font: async () => (await import('./commands/font.ts')).addFont,
  decode: async () => (await import('./commands/decode.ts')).addDecode,
  render: async () => (await import('./commands/render.ts')).addRender,
  virtual: async () => (await import('./commands/virtual.ts')).addVirtual,
};

/** 130 is what shells give a program that Ctrl-C stopped. */
const EXIT_CODES: Record<ErrorKind, number> = { device: 1, input: 2, cancelled: 130 };

async function createProgram(word = ''): Promise<Command> {
  const program = new Command('vfd')
    .description('Design, preview and flash content for vacuum fluorescent display modules.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'vfd:')) })
    .addHelpText('after', '\nExit codes: 0 done, 1 the device or link failed, 2 the input was refused.');
  const named = Object.entries(COMMANDS).filter(([name]) => name === word);
  const wanted = named.length > 0 ? named : Object.entries(COMMANDS);
  for (const add of await Promise.all(wanted.map(([, load]) => load()))) add(program);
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
    const program = await createProgram(args[0]);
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
