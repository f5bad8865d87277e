import { msg, VfdError } from '@vfd-studio/protocol';
import {
  DAMAGED,
  filledLines,
  lineError,
  OTHER_LINES,
  RANK,
  UNACKNOWLEDGED,
  type CaptureReader,
  type Channel,
  type Log,
} from './log.ts';
import { createStampReader } from './stamp.ts';
import { byteOf, radixOf } from './values.ts';

const HEADER = /(?:^|[,;\t|])\s*"?(?:time ?\[s\]|start_time)"?\s*(?:[,;\t|]|$)/i;
const REMEDY = msg`Export the table of a serial, I²C or SPI analyser with 8-bit values, in hex.`;

/** A row of any of the exports. An absent value is empty. */
interface Row {
  readonly line: number;
  readonly time: string;
  readonly analyser: string;
  readonly data: string;
  readonly mosi: string;
  readonly miso: string;
  readonly address: string;
  readonly reads: boolean;
  readonly unacknowledged: boolean;
  readonly damaged: boolean;
}

/** Logic 1 quotes nothing, so a quotation mark that opens no whole field is a character. */
function splitFields(line: string, field: RegExp): string[] {
  return Array.from(line.matchAll(field), ([, quoted, bare = '']) =>
    quoted === undefined ? (bare === ' ' ? bare : bare.trim()) : quoted.replaceAll('""', '"'),
  );
}

/** Logic 1's list of decoded protocols has a sentence where the other exports have columns. */
function fromSentence(sentence: string): Partial<Row> {
  const [, mosi, miso] = /^MOSI: (.+?);\s+MISO: (.+)$/.exec(sentence) ?? [];
  if (mosi && miso) return { mosi, miso };
  const [, value = sentence, remark = ''] =
    /^(.+?)( \+ (?:ACK|NAK|Missing.*)| \(.*error\))$/i.exec(sentence) ?? [];
  const flags = { unacknowledged: /NAK|Missing/.test(remark), damaged: /error/i.test(remark) };
  const [, way, address] = /^Setup (Read|Write) to \[(.+)\]$/.exec(value) ?? [];
  return address ? { ...flags, address, reads: way === 'Read' } : { ...flags, data: value };
}

function* readRows(text: string, log?: Log): Generator<Row> {
  let [columns, field]: [string[], RegExp | undefined] = [[], undefined];
  for (const [content, line] of filledLines(text)) {
    if (HEADER.test(content)) {
      const separator = /[,;\t|]/.exec(content)?.[0] ?? ',';
      field = new RegExp(
        `(?:^|[${separator}])(?: *"((?:[^"]|"")*|")" *(?=[${separator}]|$)|([^${separator}]*))`,
        'g',
      );
      columns = splitFields(content, field).map((name) => name.toLowerCase().replace(/ ?\[s\]/, ''));
      if (!columns.some((name) => /^(?:data|value|mosi|miso|decoded protocol result)$/.test(name)))
        throw new VfdError('input', msg`The table has no column of decoded bytes.`, REMEDY);
    } else if (!field) log?.tally(OTHER_LINES, line);
    else if (/[^\s,;|"]/.test(content)) {
      const fields = splitFields(content, field);
      const cell = (...names: string[]): string =>
        fields[columns.findIndex((name) => names.includes(name))] ?? '';
      const sentence =
        cell('decoded protocol result') &&
        fields
          .slice(2)
          .join(';  ')
          .replace(/(?:; {2})+$/, '');
      const spills = fields.slice(columns.length).some((extra) => extra !== '');
      if (spills && !sentence) throw lineError(line, content, REMEDY);
      const row = {
        line,
        time: cell('time', 'start_time'),
        analyser: cell('name', 'analyzer name'),
        data: cell('data', 'value'),
        mosi: cell('mosi'),
        miso: cell('miso'),
        address: cell('address'),
        reads: /^(?:true|read)$/i.test(cell('read', 'read/write')),
        unacknowledged: /^(?:false|nac?k|missing)/i.test(cell('ack', 'ack/nak', 'ack/nack')),
        damaged:
          Boolean(cell('error') || cell('parity error') || cell('framing error')) || cell('type') === 'error',
        ...(sentence && fromSentence(sentence)),
      };
      const isMark = /^(?:start|stop|enable|disable|error)$/.test(cell('type'));
      if (!isMark && !(row.data || row.mosi || row.miso || row.address))
        throw lineError(line, content, REMEDY);
      yield row;
    }
  }
}

/** The CSV of Saleae Logic 1 and 2, from the serial, I²C and SPI analysers. */
export const saleae: CaptureReader = {
  label: msg`Saleae CSV`,
  recognises: ({ head }) => head.some((line) => HEADER.test(line)),
  read({ text }, log) {
    // The rows are read twice, to keep none: only all the values together show their radix.
    const distinct = new Set<string>();
    for (const { data, mosi, miso, address } of readRows(text, log))
      distinct.add(data).add(mosi).add(miso).add(address);
    const values = [...distinct].filter(Boolean);
    const radix = radixOf(values);
    if (values.length > 0 && values.every((value) => /^\d$/.test(value)))
      log.note(msg`Every value is one digit, and was read as a character. An export in hex leaves no doubt.`);
    const readStamp = createStampReader();
    const addressed = new Map<string, Channel>();
    // A spreadsheet drops trailing zeros, so the finest time shows the clock.
    let tickMs = Infinity;
    for (const row of readRows(text)) {
      const stamp = readStamp(row.time);
      if (!stamp) throw lineError(row.line, row.time, REMEDY);
      tickMs = Math.min(tickMs, stamp.tickMs);
      const byte = (value: string): number => {
        const read = byteOf(value, radix);
        if (read === undefined) throw lineError(row.line, value, REMEDY);
        return read;
      };
      if (row.address) addressed.set(row.analyser, log.i2cChannel(byte(row.address), row.reads));
      const device = addressed.get(row.analyser);
      if (row.data) (device ?? log.channel(row.analyser || undefined)).add([byte(row.data)], stamp.ms);
      if (row.mosi) log.channel(`${row.analyser} MOSI`.trim()).add([byte(row.mosi)], stamp.ms);
      if (row.miso) log.channel(`${row.analyser} MISO`.trim(), RANK.answers).add([byte(row.miso)], stamp.ms);
      if (row.damaged) log.tally(DAMAGED, row.line);
      // A host ends every read by not acknowledging.
      if (row.unacknowledged && device?.rank !== RANK.answers) log.tally(UNACKNOWLEDGED, row.line);
    }
    log.onWire = true;
    log.slackMs = tickMs;
  },
};
