import { decodeText } from '@vfd-studio/design/model';
import { looksLikeHid } from '@vfd-studio/design/output';
import {
  getWire,
  guessStreamFormat,
  readHexText,
  VfdError,
  type DisplayModule,
  type Wire,
} from '@vfd-studio/protocol';
import { Option, type Command } from 'commander';
import { chooseBridge } from '../devices/serial-settings.ts';
import { readInputFile } from '../system/disk.ts';
import { bridgeOption, jsonOption, linkOption, moduleOption } from './options.ts';
import { note } from './output.ts';

export interface StreamOptions {
  readonly module: string;
  readonly link?: string;
  readonly bridge?: string;
  readonly input?: 'hex' | 'binary';
  readonly json?: boolean;
}

export function addStreamOptions(command: Command): Command {
  return command
    .argument('<stream>', 'a file of bytes or of hex text; - for standard input')
    .addOption(moduleOption())
    .addOption(linkOption())
    .addOption(bridgeOption())
    .addOption(
      new Option('--input <form>', "the stream's form (default: guessed)").choices(['hex', 'binary']),
    )
    .addOption(jsonOption());
}

/** The wire that a file of bytes is in. */
export function streamWire(
  module: DisplayModule,
  { link, bridge }: Pick<StreamOptions, 'link' | 'bridge'>,
): Wire {
  if (link !== 'hid') return getWire(module, chooseBridge(module, bridge));
  if (bridge !== undefined) {
    throw new VfdError(
      'input',
      'A bridge carries serial bytes, not USB reports.',
      'Leave out --bridge or --link.',
    );
  }
  if (module.spec.links.usb) return getWire(module, link);
  throw new VfdError('input', `The ${module.spec.model} has no USB port.`, 'Leave out --link hid.');
}

export async function readStream(path: string, options: StreamOptions): Promise<Uint8Array> {
  const name = path === '-' ? 'Standard input' : path;
  const bytes = await readBytes(path, name, options);
  if (bytes.length === 0) note(`${name} holds no bytes, so the module would get nothing.`);
  if (options.link === undefined && looksLikeHid(bytes)) {
    note(`${name} looks like USB reports, and was read as serial bytes. --link hid reads it as reports.`);
  }
  return bytes;
}

async function readBytes(path: string, name: string, { input }: StreamOptions): Promise<Uint8Array> {
  const bytes = await readInputFile(path === '-' ? '/dev/stdin' : path);
  if (input === 'binary') return bytes;
  const text = decodeText(bytes);
  const { format, doubt } = input ? { format: input, doubt: false } : guessStreamFormat(text);
  if (doubt) {
    const other = format === 'hex' ? 'binary' : 'hex';
    note(
      `${name} could be hex or characters, and was read as ${format}. --input ${other} reads it the other way.`,
    );
  }
  if (format === 'binary') return bytes;
  try {
    return readHexText(text);
  } catch (error) {
    if (!(error instanceof VfdError)) throw error;
    const remedy = `${error.remedy} If the characters themselves are the stream, add --input binary.`;
    throw new VfdError('input', `${name} cannot be read as hex. ${error.message}`, remedy);
  }
}
