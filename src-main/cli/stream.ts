import {
  CAPTURE_FORMATS,
  readCapture,
  recogniseCapture,
  type Capture,
  type CaptureFormat,
  type CaptureNote,
} from '@vfd-studio/design/output';
import { getWire, VfdError, type DisplayModule, type Wire } from '@vfd-studio/protocol';
import { Option, type Command } from 'commander';
import { chooseBridge } from '../devices/serial-settings.ts';
import { readInputFile } from '../system/disk.ts';
import { bridgeOption, jsonOption, moduleOption, wholeNumber } from './options.ts';
import { note } from './output.ts';

export interface StreamOptions {
  readonly module: string;
  readonly link?: string;
  readonly bridge?: string;
  readonly input?: CaptureFormat;
  readonly channel?: string;
  readonly sampleRate?: number;
  readonly json?: boolean;
}

export function addStreamOptions(command: Command): Command {
  return command
    .argument('<stream>', "a file of bytes or hex, or an analyser's or terminal's log; - for standard input")
    .addOption(moduleOption())
    .addOption(
      new Option(
        '--link <link>',
        'the framing: serial bytes, hid for USB reports, or bus for start bytes (default: guessed)',
      ).choices(['serial', 'hid', 'bus']),
    )
    .addOption(bridgeOption())
    .addOption(new Option('--input <form>', "the stream's form (default: guessed)").choices(CAPTURE_FORMATS))
    .option(
      '--channel <name>',
      "the direction or device to read, where a log has several (default: the host's)",
    )
    .option('--sample-rate <hz>', "the rate of sigrok-cli's sample numbers", wholeNumber)
    .addOption(jsonOption());
}

/** The wire that a file of bytes is in. */
export function streamWire(
  module: DisplayModule,
  { link, bridge }: Pick<StreamOptions, 'link' | 'bridge'>,
): Wire {
  if (link !== 'hid' && link !== 'bus') return getWire(module, chooseBridge(module, bridge));
  if (bridge !== undefined) {
    throw new VfdError(
      'input',
      `A bridge carries serial bytes, not ${link === 'hid' ? 'USB reports' : 'bus cycles'}.`,
      'Leave out --bridge or --link.',
    );
  }
  if (link === 'bus' || module.spec.links.usb) return getWire(module, link);
  throw new VfdError('input', `The ${module.spec.model} has no USB port.`, 'Leave out --link hid.');
}

const FLAGS: Record<NonNullable<CaptureNote['settledBy']>, string> = {
  format: 'Name the form with --input binary for characters, --input hex, or another that --help lists.',
  channel: '--channel NAME reads another.',
  wireId: '--link hid, --link bus or --link serial settles it.',
  sampleRate: '--sample-rate HZ gives it.',
};

/** Reads a capture, and prints what was guessed or left out. */
export async function readStream(
  path: string,
  module: DisplayModule,
  options: StreamOptions,
): Promise<{ capture: Capture; wire: Wire }> {
  const { input: format, channel, sampleRate, link, bridge } = options;
  const name = path === '-' ? 'Standard input' : path;
  const wire = streamWire(module, options);
  const wireId = (link ?? bridge) === undefined ? undefined : wire.id;
  const bytes = await readInputFile(path === '-' ? '/dev/stdin' : path);
  let capture: Capture;
  try {
    capture = readCapture(bytes, { module, format, channel, sampleRate, wireId });
  } catch (error) {
    if (!(error instanceof VfdError)) throw error;
    const remedy = `${error.remedy} If the characters themselves are the stream, add --input binary.`;
    throw new VfdError(
      'input',
      `${name} cannot be read as ${format ?? recogniseCapture(bytes)}. ${error.message}`,
      remedy,
    );
  }
  for (const { message, settledBy } of capture.notes)
    note(`warning: ${name}: ${message}${settledBy ? ` ${FLAGS[settledBy]}` : ''}`);
  if (capture.bytes.length === 0) note(`${name} holds no bytes, so the module would get nothing.`);
  return { capture, wire: getWire(module, capture.wireId ?? wire.id) };
}
