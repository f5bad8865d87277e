import { getModule, toHex, type Decoded, type DisplayModule } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import { printResult } from '../output.ts';
import { addStreamOptions, readStream, streamWire, type StreamOptions } from '../stream.ts';

/** A command's fields are kept apart, since some are themselves called `offset` or `length`. */
function entry(module: DisplayModule, { offset, length, command, skip }: Decoded): object {
  if (!command) return { offset, length, name: skip.reason, skipped: true, description: skip.message };
  const { name, ...values } = command;
  const fields = Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, value instanceof Uint8Array ? toHex(value) : value]),
  );
  return { offset, length, name, fields, description: module.describe(command) };
}

function line(module: DisplayModule, { offset, length, command, skip }: Decoded): string {
  const meaning = command ? module.describe(command) : `Skipped: ${skip.message}`;
  return `${String(offset).padStart(7)} ${`+${length}`.padEnd(6)} ${meaning}`;
}

export function addDecode(program: Command): void {
  const command = program.command('decode').description("list a stream's commands, one a line");
  addStreamOptions(command).action(async (path: string, options: StreamOptions) => {
    const module = getModule(options.module);
    const decoder = streamWire(module, options).createDecoder();
    const decoded = [...decoder.push(await readStream(path, options)), ...decoder.end()];
    const entries = options.json ? decoded.map((item) => entry(module, item)) : [];
    printResult(options, entries, options.json ? [] : decoded.map((item) => line(module, item)));
  });
}
