import { msg, type Arrival, type ModuleSpec } from '@vfd-studio/protocol';
import type { Channel, Log } from './log.ts';

/** A start bit, eight data bits and a stop bit. */
export const BITS_PER_BYTE = 10;

/** When a capture's bytes came. */
export interface Timeline {
  /** The time of the byte at this offset, counted from the first byte. */
  at(offset: number): number;
  /** What is certain about a command's times, with every doubt in the host's favour. */
  arrival(offset: number, length: number): Arrival;
}

interface Clock {
  /** What one of the log's units counts. */
  readonly unitMs: number;
  /** The most that it could count, where that is a guess. */
  readonly longestUnitMs: number;
  readonly slackMs: number;
}

/** Without their rate, samples are measured by the length of a bit, at the speeds that the module can have. */
function clockOf(log: Log, spec?: ModuleSpec, sampleRate?: number): Clock | undefined {
  if (!log.samples) return { unitMs: 1, longestUnitMs: 1, slackMs: log.slackMs };
  if (sampleRate)
    return { unitMs: 1000 / sampleRate, longestUnitMs: 1000 / sampleRate, slackMs: 1000 / sampleRate };
  const [{ perBit }, serial] = [log.samples, spec?.links.serial];
  if (!perBit || !serial) {
    log.note(msg`The sample rate is not known, so the times were left out.`, 'sampleRate');
    return undefined;
  }
  const slowest = Math.min(...serial.bauds);
  log.note(
    msg`The sample rate is not known. Times are shown as at ${serial.defaultBaud} baud, and judged as at ${slowest}.`,
    'sampleRate',
  );
  // A byte's eight bits are measured to within two samples.
  const longestUnitMs = 1000 / slowest / Math.max(perBit - 0.25, 0.1);
  return { unitMs: 1000 / serial.defaultBaud / perBit, longestUnitMs, slackMs: longestUnitMs };
}

/** `starts` are the offsets of the channel's pieces in the stream that is decoded. */
export function createTimeline(
  log: Log,
  channel: Channel,
  starts: Float64Array,
  { spec, sampleRate }: { spec?: ModuleSpec; sampleRate?: number },
): Timeline | undefined {
  const times = channel.times.view();
  const clock = times.length > 0 ? clockOf(log, spec, sampleRate) : undefined;
  if (!clock) return undefined;
  if (starts[0] !== 0 || times.some((time, at) => time < (times[at - 1] ?? time))) {
    log.note(msg`Some times are missing or run backwards, so all were left out.`);
    return undefined;
  }
  // A computer's write still has to cross the line, whose speed the log does not give.
  const bauds = log.onWire ? undefined : spec?.links.serial?.bauds;
  const byteMs = bauds ? (BITS_PER_BYTE * 1000) / Math.min(...bauds) : 0;

  function unitsAt(offset: number): number {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return (times[low] ?? 0) - (times[0] ?? 0);
  }
  const latest = (offset: number): number => unitsAt(offset) * clock.longestUnitMs + offset * byteMs;

  return {
    at: (offset) => unitsAt(offset) * clock.unitMs,
    arrival: (offset, length) => ({
      startedByMs: latest(offset) + clock.slackMs,
      endedAfterMs: latest(offset + length - 1),
    }),
  };
}
