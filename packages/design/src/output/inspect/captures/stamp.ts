export interface Stamp {
  readonly ms: number;
  /** What its last digit counts. */
  readonly tickMs: number;
}

const DAY_MS = 86_400_000;
const UNIT_MS: Record<string, number> = { s: 1000, ms: 1, us: 1e-3, µs: 1e-3, ns: 1e-6 };
const CLOCK = /(\d\d?):(\d\d):(\d\d)(?:[.,:](\d+))?/;
const NUMBER = /^([+-]?\d+(?:[.,](\d+))?(?:e([+-]?\d+))?) ?([mnuµ]?s)?$/i;

/** Reads a log's times in order: seconds, a number with its unit, or a time of day, which may pass midnight. */
export function createStampReader(): (text: string) => Stamp | undefined {
  let [days, lastMs] = [0, 0];
  return (text) => {
    const clock = CLOCK.exec(text);
    if (clock) {
      const [, hours, minutes, seconds, fraction = ''] = clock;
      const ms = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(`${seconds}.${fraction}`)) * 1000;
      if (ms < lastMs - DAY_MS / 2) days++;
      lastMs = ms;
      return { ms: days * DAY_MS + ms, tickMs: 1000 / 10 ** fraction.length };
    }
    const [, digits = 'none', fraction = '', exponent = 0, unit = 's'] = NUMBER.exec(text.trim()) ?? [];
    const unitMs = UNIT_MS[unit.toLowerCase()] ?? NaN;
    const ms = Number(digits.replace(',', '.')) * unitMs;
    const tickMs = unitMs * 10 ** (Number(exponent) - fraction.length);
    return Number.isFinite(ms) ? { ms, tickMs } : undefined;
  };
}
