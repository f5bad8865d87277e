import { msg, VfdError } from '@vfd-studio/protocol';
import { COMPUTER_SLACK_MS, hexBytes, OTHER_LINES, type CaptureReader } from './log.ts';
import { createStampReader } from './stamp.ts';
import { unescapeBytes } from './values.ts';

const HEADING = /([<>]) \d{4}\/\d\d\/\d\d ([\d:.,]{8,20})\s+length=(\d+) from=\d+ to=-?\d+[ \t]*\n?/g;
/** With -v as well, two spaces and the characters follow. */
const HEX = /^ ?[\da-f]{2}(?: [\da-f]{2})*(?= {2}| ?$)/;

/** What `socat -x` writes, with or without -v. `>` goes from its first address to its second. */
export const socat: CaptureReader = {
  label: msg`socat -x`,
  recognises: ({ head }) => head.some((line) => line.search(HEADING) >= 0),
  read(file, log) {
    const text = file.text.replace(/\r\n?/g, '\n');
    // socat 1.7.4 pads its microseconds to nine digits.
    let padded = true;
    for (const [, , time = ''] of text.matchAll(HEADING)) padded &&= /[.,]000\d{6}$/.test(time);
    const readStamp = createStampReader();
    let line = 1;
    const readLines = (part: string): number[] =>
      part.split('\n').flatMap((content, at) => {
        if (at > 0) line++;
        const [hex] = HEX.exec(content) ?? [];
        if (!hex && !/^(?:--)?\s*$/.test(content)) others.push(line);
        return hexBytes(hex ?? '');
      });
    let others: number[] = [];
    const headings = text.matchAll(HEADING);
    let next = headings.next().value;
    readLines(text.slice(0, next?.index));
    for (const other of others) log.tally(OTHER_LINES, other);
    while (next) {
      const { 0: heading, 1: way, 2: time = '', 3: length = '', index } = next;
      next = headings.next().value;
      const body = text.slice(index + heading.length, next?.index);
      const first = line++;
      others = [];
      let bytes: ArrayLike<number> | undefined = readLines(body);
      if (bytes.length === Number(length)) for (const other of others) log.tally(OTHER_LINES, other);
      // With -v alone, a dot stands for any byte that cannot be printed.
      else bytes = body.includes('.') ? undefined : unescapeBytes(body);
      if (bytes?.length !== Number(length)) {
        throw new VfdError(
          'input',
          msg`Line ${first} announces ${length} bytes, but they do not follow in hex.`,
          msg`Run socat with -x, since -v alone prints a dot for each control code, and keep its whole output.`,
        );
      }
      const stamp = readStamp(padded ? time.replace(/([.,])000/, '$1') : time);
      log.channel(way === '>' ? 'right' : 'left').add(bytes, stamp?.ms);
      log.slackMs = Math.max(log.slackMs, COMPUTER_SLACK_MS, stamp?.tickMs ?? 0);
    }
  },
};
