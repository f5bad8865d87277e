import { guessStreamFormat, listOf, msg, VfdError, type DisplayModule } from '@vfd-studio/protocol';
import { decodeText, decodeUnicode } from '../../model/decode-text.ts';
import { CAPTURE_FORMATS, CAPTURE_READERS, type CaptureFormat } from './captures/formats.ts';
import {
  areBareReports,
  areReports,
  hasStartBytes,
  mayBeBareReports,
  offsetWithIds,
  withIds,
} from './captures/framing.ts';
import { Channel, filledLines, Log, RANK, type CaptureFile, type CaptureNote } from './captures/log.ts';
import { createTimeline, type Timeline } from './captures/timeline.ts';

/** What is left out is found from the file. */
export interface CaptureChoices {
  readonly module?: DisplayModule;
  readonly format?: CaptureFormat;
  readonly channel?: string;
  readonly wireId?: string;
  /** In hertz, for a log whose times count samples. */
  readonly sampleRate?: number;
}

export interface Capture {
  /** What the host sent. */
  readonly bytes: Uint8Array;
  readonly format: CaptureFormat;
  /** The wire that was chosen, or that the bytes show. */
  readonly wireId?: string;
  readonly channel: string;
  /** Each direction and device in the file. */
  readonly channels: readonly string[];
  readonly timeline?: Timeline;
  readonly notes: readonly CaptureNote[];
}

const MOST_LOG_MB = 32;
const HEAD = { characters: 8192, lines: 40 };
const MOST_CHANNELS_NAMED = 8;
const [STX, ETX] = [2, 3];

const hasControls = (text: string): boolean => /[^\t\n\r -~\u0080-\uffff]/.test(text);

/** Hex and logs are shorter than this in any encoding, so the start of a longer file is enough to refuse it by. */
const textPart = (bytes: Uint8Array): Uint8Array => bytes.subarray(0, 49 * 2 ** 20);

function openFile(bytes: Uint8Array): CaptureFile {
  const decoded = decodeText(textPart(bytes));
  // DOS editors end a file with 1AH.
  const text =
    decoded.endsWith('\x1a') && /[\r\n]/.test(decoded.at(-2) ?? '') ? decoded.slice(0, -1) : decoded;
  const start = text.slice(0, HEAD.characters);
  const head = hasControls(start) ? [] : [...filledLines(start)].slice(0, HEAD.lines).map(([line]) => line);
  return { bytes, text, head };
}

export function recogniseCapture(bytes: Uint8Array): CaptureFormat {
  return formatOf(openFile(bytes));
}

const formatOf = (file: CaptureFile): CaptureFormat =>
  CAPTURE_FORMATS.find((format) => CAPTURE_READERS[format].recognises(file)) ?? 'binary';

/** A bridge's escapes look like a legacy code page, so such a file is text only if it has lines. Colours are allowed. */
function isText({ bytes, text }: CaptureFile): boolean {
  const hasLines = text.includes('\n');
  const plain = hasLines ? text.replace(/\p{Cc}\[[\d;]*m/gu, '') : text;
  return text !== '' && !hasControls(plain) && (hasLines || decodeUnicode(textPart(bytes)) !== undefined);
}

function noteGuess(file: CaptureFile, format: CaptureFormat, log: Log): void {
  const say = (message: CaptureNote['message']): void => log.note(message, 'format');
  if (format === 'decimal') say(msg`The numbers were read as decimal bytes.`);
  else if (format === 'hex' && guessStreamFormat(file.text).doubt)
    say(msg`This could be hex or characters, and was read as hex.`);
  else if (
    format === 'hex' &&
    /^[\s,;]*(?:\d\d[\s,;]+)*\d\d[\s,;]*$/.test(file.text.slice(0, HEAD.characters))
  )
    say(msg`This could be hex or decimal, and was read as hex.`);
  else if (format === 'binary' && isText(file))
    say(msg`This is text in no known form of capture, and was read as characters for the display.`);
}

/** A module speaks only when asked, between STX and ETX. So among equals the host is the first that does otherwise. */
function chooseChannel(log: Log, wanted?: string): Channel {
  const all = [...log.channels.values()].filter(({ bytes }) => bytes.length > 0);
  const list = (channels: Channel[]): ReturnType<typeof listOf> =>
    listOf(channels.slice(0, MOST_CHANNELS_NAMED).map(({ name }) => name));
  if (wanted !== undefined) {
    const found = log.channels.get(wanted);
    if (found) return found;
    throw new VfdError('input', msg`The capture has no channel "${wanted}".`, msg`Use one of: ${list(all)}.`);
  }
  const score = ({ rank, bytes }: Channel): number =>
    bytes.at(0) === STX && bytes.at(bytes.length - 1) === ETX ? rank - 1.5 : rank;
  const [chosen] = all.filter(({ rank }) => rank > RANK.answers).sort((a, b) => score(b) - score(a));
  const rest = all.filter((channel) => channel !== chosen);
  const count = rest.reduce((sum, { bytes }) => sum + bytes.length, 0);
  if (rest.length > 0) {
    const taken = chosen
      ? msg`Channel ${chosen.name} was taken as the host's.`
      : msg`No channel goes to a module.`;
    log.note(msg`${taken} Bytes left out: ${count}, on ${list(rest)}.`, 'channel');
  }
  return chosen ?? new Channel('');
}

function wireOf(channel: Channel, log: Log, { module, wireId }: CaptureChoices): string | undefined {
  if (wireId !== undefined) return wireId;
  const bytes = channel.bytes.view();
  const has = (id: string): boolean => module?.wires.some((wire) => wire.id === id) ?? true;
  if (channel.reports || areReports(bytes) || areBareReports(bytes)) {
    if (!has('hid')) log.note(msg`The bytes look like USB reports, but this module has no USB port.`);
    else if (!channel.reports) log.note(msg`The bytes were read as USB reports.`, 'wireId');
    return has('hid') ? 'hid' : undefined;
  }
  if (!has('bus') || !hasStartBytes(bytes)) return undefined;
  log.note(msg`The bytes were read as synchronous serial, with a start byte before each.`, 'wireId');
  return 'bus';
}

/** Reads a capture in any form. Throws a `VfdError` for whatever could be misread. */
export function readCapture(contents: Uint8Array, choices: CaptureChoices = {}): Capture {
  const file = choices.format === 'binary' ? { bytes: contents, text: '', head: [] } : openFile(contents);
  const format = choices.format ?? formatOf(file);
  if (format !== 'binary' && format !== 'hex' && contents.length > MOST_LOG_MB * 2 ** 20)
    throw new VfdError(
      'input',
      msg`The log is too large.`,
      msg`Open a capture of at most ${MOST_LOG_MB} MB.`,
    );
  const spec = choices.module?.spec;
  const log = new Log(spec);
  CAPTURE_READERS[format].read(file, log);
  if (!choices.format) noteGuess(file, format, log);
  const channel = chooseChannel(log, choices.channel);
  const sent = channel.bytes.view();

  // A terminal's log may hold the bytes themselves, or what a program printed about them.
  if (format === 'putty' && !choices.format && isText(openFile(sent)) && recogniseCapture(sent) !== 'putty') {
    const inner = readCapture(sent, choices);
    return { ...inner, format, notes: [...log.notes, ...inner.notes] };
  }

  const wireId = wireOf(channel, log, choices);
  const bare = wireId === 'hid' && (channel.reports || (!areReports(sent) && mayBeBareReports(sent)));
  const starts = bare ? channel.starts.view().map(offsetWithIds) : channel.starts.view();
  const timeline = createTimeline(log, channel, starts, { spec, sampleRate: choices.sampleRate });
  const channels = [...log.channels.keys()];
  return {
    bytes: bare ? withIds(sent) : sent,
    format,
    wireId,
    channel: channel.name,
    channels,
    timeline,
    notes: log.notes,
  };
}
