import { utf8ToBytes } from '@noble/hashes/utils';
import { msg, VfdError } from '@vfd-studio/protocol';
import type { CProgram } from '../../compile/c-program.ts';
import { splitAtFields } from '../../model/field-marks.ts';
import { MAX_POINTS } from '../../model/field-schema.ts';
import { shownValue } from '../../model/field-value.ts';
import { largestVersion, showsQr, sideOf, type QrItem } from '../../model/items/qr.ts';
import { writeFixed } from './bitmap.ts';
import { BOTH_VIEWS, cFunction, withViews } from './code.ts';
import type { CField } from './field-code.ts';
import { areaOf, type ItemWriter } from './item.ts';
import { textUtf8 } from './text-field.ts';

/** ISO/IEC 18004 for versions 1 to 11, the last that fits a screen of 64 dots: all codewords, and each level's blocks. */
const CODEWORDS = [26, 44, 70, 100, 134, 172, 196, 242, 292, 346, 404];
const LEVELS = {
  L: {
    bits: 1,
    blocks: [1, 1, 1, 1, 1, 2, 2, 2, 2, 4, 4],
    checks: [7, 10, 15, 20, 26, 18, 20, 24, 30, 18, 20],
  },
  M: {
    bits: 0,
    blocks: [1, 1, 1, 2, 2, 4, 4, 4, 5, 5, 5],
    checks: [10, 16, 26, 18, 24, 16, 18, 22, 22, 26, 30],
  },
  Q: {
    bits: 3,
    blocks: [1, 1, 2, 2, 4, 4, 6, 6, 8, 8, 8],
    checks: [13, 22, 18, 26, 18, 24, 18, 22, 20, 24, 28],
  },
  H: {
    bits: 2,
    blocks: [1, 1, 2, 4, 4, 4, 5, 6, 8, 8, 11],
    checks: [17, 28, 22, 16, 22, 28, 26, 26, 24, 28, 24],
  },
};

/** The bits, followed by their remainder from a polynomial of this degree. */
function withBch(bits: number, polynomial: number, degree: number): number {
  let rest = bits << degree;
  for (let shift = 5; shift >= 0; shift--) if (rest >> (degree + shift)) rest ^= polynomial << shift;
  return (bits << degree) | rest;
}

type Version = Record<'capacity' | 'blocks' | 'checks' | 'bits', number>;

/** Those that the box holds, up to the one that the longest text needs. */
function versionsOf(item: QrItem, mostBytes: number): Version[] {
  const level = LEVELS[item.correction];
  const all = CODEWORDS.map((codewords, at): Version => {
    const [number, blocks = 0, checks = 0] = [at + 1, level.blocks[at], level.checks[at]];
    const capacity = codewords - blocks * checks - (number < 10 ? 2 : 3);
    return { capacity, blocks, checks, bits: number < 7 ? 0 : withBch(number, 0x1f25, 12) };
  });
  const count = Math.min(largestVersion(item), all.filter(({ capacity }) => capacity < mostBytes).length + 1);
  if (count <= all.length) return all.slice(0, Math.max(count, 0));
  const message = msg`The QR code "${item.name}" could grow larger than the screen.`;
  throw new VfdError('input', message, msg`Make it smaller.`);
}

/** C that writes part of the text at `to` and gives its end, the most bytes of it, and the most past the limit. */
interface Part {
  readonly code: string;
  readonly most: number;
  readonly overrun?: number;
}

function words(program: CProgram, text: string): Part {
  const bytes = utf8ToBytes(text);
  if (bytes.length === 0) return { code: 'to', most: 0 };
  const table = program.bytes('utf8', text.slice(0, 20), bytes);
  return { code: `qr_words(to, ${table}, ${bytes.length})`, most: bytes.length };
}

function valueParts(program: CProgram, { field, word, value }: CField): Part[] {
  const held = value('now');
  if (field.type === 'switch') {
    const [on, off] = [words(program, field.on), words(program, field.off)];
    return [{ code: `${held} ? ${on.code} : ${off.code}`, most: Math.max(on.most, off.most) }];
  }
  if (field.type === 'number') {
    const lengths = [field.min, field.max].map((sample) => shownValue({ ...field, sample, unit: '' }).length);
    const padding = field.padding === 'zero' ? 0 : 'NUMERAL_SPACE';
    const code = `qr_number(to, ${held}, ${field.decimals}, ${field.width}, ${padding})`;
    return [{ code, most: Math.max(...lengths) }, words(program, field.unit)];
  }
  if (field.type === 'series') {
    const overrun = shownValue({ ...field, sample: [field.min, field.max] }).length;
    const code = `qr_series(to, limit, ${held}, now->count_${word}, ${field.decimals})`;
    return [{ code, most: MAX_POINTS * overrun, overrun }];
  }
  const { code, mostBytes } = textUtf8(program, field, held, 'to');
  return [{ code, most: mostBytes }];
}

/** A code with fields is kept once, and encoded before an update that changes it. All its box is then sent. */
export const writeQr: ItemWriter<QrItem> = (item, setting) => {
  const { program, fields } = setting;
  const pieces = splitAtFields(item.text, (name) => fields.get(name));
  const used = [...new Set(pieces.filter((piece) => typeof piece !== 'string'))];
  const parts = pieces
    .flatMap((piece) => (typeof piece === 'string' ? words(program, piece) : valueParts(program, piece)))
    .filter(({ most }) => most > 0);
  const most = parts.reduce((sum, part) => sum + part.most, 0);
  const versions = used.length > 0 && most > 0 && showsQr(program.spec) ? versionsOf(item, most) : [];
  const largest = versions.at(-1);
  if (!largest) return writeFixed(item, setting);

  const rows = versions.map(
    (one) => `{${one.capacity}, ${one.blocks}, ${one.checks}, 0x${one.bits.toString(16)}}`,
  );
  const format = withBch(LEVELS[item.correction].bits << 3, 0x537, 10) ^ 0x5412;
  const constant = program.constant('qr_item', item.name, [
    areaOf(item),
    item.quiet,
    item.ground === 'lit',
    `0x${format.toString(16)}`,
    versions.length,
    program.table('qr_version', 'versions', item.name, rows),
  ]);
  const [member, encode] = [program.name('code', item.name), program.name('encode', item.name)];
  program.displayMembers.add(`uint8_t ${member}[${1 + Math.ceil(sideOf(versions.length) ** 2 / 8)}];`);
  const canOverflow = most > largest.capacity;
  const size = Math.min(most, largest.capacity + Math.max(...parts.map((part) => part.overrun ?? part.most)));
  const checks = Math.max(...versions.map((one) => one.blocks * one.checks));
  const stale = used.flatMap(({ isStale }) => isStale?.('now') ?? []);
  const body = [
    `uint8_t text[${size}] = {0}, checks[${checks}], *to = text;`,
    ...(canOverflow ? [`const uint8_t *limit = text + ${largest.capacity};`] : []),
    ...parts.map(({ code }) => `${canOverflow ? 'if (to <= limit) ' : ''}to = ${code};`),
    ...(stale.length > 0 ? [`if (${stale.join(' || ')}) to = text;`] : []),
    `encode_qr(display->${member}, &${constant}, text, (uint16_t)(to - text), checks);`,
  ];
  program.add(cFunction(`void ${encode}(vfd_display *display)`, withViews({ now: '&display->now' }, body)));

  const changed = used.map((one) => one.changed);
  const isNew = program.name('is_new', item.name);
  const differs = withViews(BOTH_VIEWS, [`return ${changed.join(' || ')};`]);
  program.add(cFunction(`bool ${isNew}(const vfd_display *display)`, differs));
  program.preparations.push(`if (is_first || ${isNew}(display)) ${encode}(display);`);
  const code = `view == &to->display->shown && ${isNew}(to->display) ? NULL : to->display->${member}`;
  return { bounds: item, paint: [`paint_qr(to, &${constant}, ${code});`], changed };
};
