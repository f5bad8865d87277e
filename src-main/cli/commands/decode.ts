import { playCapture, type Played } from '@vfd-studio/design/output';
import { getModule, toHex, type Decoded, type DisplayModule } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import { printJsonList, printLines } from '../output.ts';
import { addStreamOptions, readStream, type StreamOptions } from '../stream.ts';

/** A command's fields are kept apart, since some are themselves called `offset` or `length`. */
function entry(module: DisplayModule, { offset, length, command, skip }: Decoded): object {
  if (!command) return { offset, length, name: skip.reason, skipped: true, description: skip.message };
  const { name, ...values } = command;
  const fields = Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, value instanceof Uint8Array ? toHex(value) : value]),
  );
  return { offset, length, name, fields, description: module.describe(command) };
}

function timedEntry(module: DisplayModule, { decoded, atMs, warnings }: Played): object {
  if (atMs === undefined) return entry(module, decoded);
  return {
    ...entry(module, decoded),
    atMs: Number(atMs.toFixed(6)),
    warnings: warnings.map(({ message }) => message),
  };
}

function line(module: DisplayModule, { decoded, atMs, warnings }: Played): string {
  const { offset, length, command, skip } = decoded;
  const time = atMs === undefined ? '' : `${atMs.toFixed(3).padStart(11)} ms  `;
  const meaning = command ? module.describe(command) : `Skipped: ${skip.message}`;
  const warned = warnings.map(({ message }) => `  warning: ${message}`).join('');
  return `${String(offset).padStart(7)} ${`+${length}`.padEnd(6)} ${time}${meaning}${warned}`;
}

export function addDecode(program: Command): void {
  const command = program.command('decode').description("list a stream's commands, one a line");
  addStreamOptions(command).action(async (path: string, options: StreamOptions) => {
    const module = getModule(options.module);
    const { capture, wire } = await readStream(path, module, options);
    const played = playCapture(capture, wire, capture.timeline && module.createEmulator());
    function* listed<T>(show: (module: DisplayModule, item: Played) => T): Generator<T> {
      for (const item of played) yield show(module, item);
    }
    await (options.json ? printJsonList(options, listed(timedEntry)) : printLines(listed(line)));
  });
}
