import { guessStreamFormat, msg, readHexText, VfdError } from '@vfd-studio/protocol';
import { readLineLog, splitLine } from './line-log.ts';
import { lineError, type CaptureReader } from './log.ts';

/** A line with a damaged byte, as against one of words such as `Port opened`. */
const SOME_HEX = /^\w{1,2}(?: |$)|\b[\da-f]{2} [\da-f]{2}\b/i;

/** Some terminals add the characters between bars. */
const withoutCharacters = (rest: string): string => rest.replace(/\s\|.*$/, '');

function hexOf(rest: string): Uint8Array | undefined {
  try {
    return readHexText(withoutCharacters(rest));
  } catch (error) {
    if (error instanceof VfdError) return undefined;
    throw error;
  }
}

/** Hex with a time, a direction or both before each line. */
export const timedHex: CaptureReader = {
  label: msg`Hex with times`,
  recognises({ head }) {
    const marked = head.map(splitLine).filter(({ time, way, rest }) => (time ?? way) && hexOf(rest)?.length);
    // One line such as `12.50 10` is more likely a display's text.
    return marked.length > 1 || marked.some(({ rest }) => /[a-f]/i.test(rest) || rest.length > 7);
  },
  read: ({ text }, log) =>
    readLineLog(text, log, (rest, line) => {
      const bytes = hexOf(rest);
      if (!bytes && (guessStreamFormat(rest).format === 'hex' || SOME_HEX.test(rest)))
        throw lineError(line, rest, msg`Write each byte as 1B, 0x1b, 1BH or \\x1b.`);
      return bytes;
    }),
};
