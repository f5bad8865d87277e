import { msg } from '@vfd-studio/protocol';
import { COMPUTER_SLACK_MS, filledLines, OTHER_LINES, RANK, type Log } from './log.ts';
import { createStampReader } from './stamp.ts';

const DATE = String.raw`(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T])?`;
const CLOCK = String.raw`${DATE}\d\d?:\d\d:\d\d(?:[.,]\d+|:\d{3})?(?:Z|[+-]\d\d:?\d\d)?`;
const WITH_UNIT = String.raw`\d+(?:[.,]\d+)? ?[mnuµ]?s`;
/** Without brackets, `27,101,72` and `12:34:56:78` are bytes. */
const TIME = new RegExp(
  String.raw`^\s*(?:[[(]\s*\+?(${CLOCK}|${WITH_UNIT}|\d+[.,]\d+|\d+(?=\]\s*[^\s=]))\s*[\])]|` +
    String.raw`\+?(${CLOCK}|${WITH_UNIT}|\d+\.\d+|\d+,\d{3,}(?!,))(?=[\s,;|]|:\s))[\s,;:|]*`,
);
const WAY =
  /^[[(]?(?:((?:tx|sent|send|write|out)\b|-*>+|→)|((?:rx|recv|received|read|in)\b|<+-*|←))[\])]?(?![\w(.])[\s,;:|<>-]*/i;

/** A line's time and direction, where it has them, and the rest. */
export function splitLine(line: string): { time?: string; way?: 'TX' | 'RX'; rest: string } {
  const [stamp = '', bracketed, time = bracketed] = TIME.exec(line) ?? [];
  let [rest, way]: [string, 'TX' | 'RX' | undefined] = [line.slice(stamp.length).trim(), undefined];
  // Arduino's monitor puts an arrow after every time, so a second mark outranks the first.
  for (const arrow of [/^-> (?=[a-z<>[])/i.exec(rest)?.[0] ?? '', '']) {
    const [mark, sent] = WAY.exec(rest.slice(arrow.length)) ?? [];
    if (mark && !way) [rest, way] = [rest.slice(arrow.length + mark.length), sent ? 'TX' : 'RX'];
  }
  return { time, way, rest };
}

/** Reads a log of one write a line. `bytesOf` gives nothing for a line that is only words. */
export function readLineLog(
  text: string,
  log: Log,
  bytesOf: (rest: string, line: number) => ArrayLike<number> | undefined,
): void {
  const readStamp = createStampReader();
  let [lastWay, lastMs, tickMs, stepMs, unitless] = ['TX', NaN, Infinity, COMPUTER_SLACK_MS, false];
  for (const [content, line] of filledLines(text)) {
    const { time, way = time ? 'TX' : lastWay, rest } = splitLine(content);
    const bytes = bytesOf(rest, line);
    if (!bytes) {
      log.tally(OTHER_LINES, line);
      continue;
    }
    const isCount = /^\d+$/.test(time ?? '');
    const stamp = time === undefined ? undefined : readStamp(isCount ? `${time} ms` : time);
    log.channel((lastWay = way), way === 'TX' ? RANK.likely : RANK.possible).add(bytes, stamp?.ms);
    if (!stamp) continue;
    if (stamp.ms > lastMs) stepMs = Math.min(stepMs, stamp.ms - lastMs);
    [lastMs, tickMs, unitless] = [stamp.ms, Math.min(tickMs, stamp.tickMs), unitless || isCount];
  }
  if (unitless) log.note(msg`The times have no unit, and were read as milliseconds.`);
  // A clock may tick more slowly than its digits say, but no more slowly than its smallest step.
  log.slackMs = Math.max(tickMs, stepMs);
}
