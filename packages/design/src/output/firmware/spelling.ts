import { numberBytes } from '../../compile/bursts.ts';
import type { CProgram } from '../../compile/c-program.ts';
import { splitAtFields } from '../../model/field-marks.ts';
import { MAX_POINTS, unitsOf, type Field, type RangedField } from '../../model/field-schema.ts';
import { shownValue } from '../../model/field-value.ts';
import { clockText, type ClockItem } from '../../model/items/clock.ts';
import type { PixelFont } from '../../model/text/pixel-font.ts';
import { holdTogether, REPLACEMENT } from '../../model/text/shown-text.ts';
import { withMarks } from '../../model/text/typeset.ts';
import type { CField } from './field-code.ts';
import { writeFont, type CFont } from './font.ts';
import type { ItemSetting } from './item.ts';
import { writeTextForm } from './text-field.ts';

/** An item's text in one font. */
export interface CSpelling {
  /** Of `uint16_t NAME(const vfd_view *view, glyph_number *glyphs)`, which fills `glyphs` and gives their number. */
  readonly name: string;
  readonly font: CFont;
  /** The most glyphs that it writes, and at least 1. */
  readonly most: number;
  /** As a `CItem` has them. */
  readonly changed: readonly string[];
}

/** C that spells part of a text at `to` and gives its end, and the most glyphs that it writes. */
interface Part {
  readonly code: string;
  readonly most: number;
}

const DIGITS = [...'0123456789'];

/** Writes the tables of one item's text in one font. */
class Speller {
  readonly program: CProgram;
  readonly font: CFont;
  /** The item's own, which decides what shows as the replacement mark. */
  readonly own: PixelFont;
  readonly item: object;

  constructor(program: CProgram, fontId: string, item: { readonly font: string }) {
    this.item = item;
    [this.program, this.font, this.own] = [
      program,
      writeFont(program, fontId),
      writeFont(program, item.font).font,
    ];
  }

  /** One of some marked texts, chosen by the C of `which`. */
  word(texts: readonly string[], which = '0'): Part {
    const words = texts.map((text) => this.font.spell(this.item, text, this.own));
    const bytes = words.flatMap((glyphs) => [glyphs.length, ...glyphs]).flatMap(numberBytes);
    const table = this.program.bytes('words', texts.join(' ').slice(0, 20), bytes);
    return {
      code: `spell_word(to, ${table}, ${which})`,
      most: Math.max(...words.map(({ length }) => length)),
    };
  }

  /** As `spell_letter` reads it, and the most glyphs of a letter. */
  alphabet(of: string, letters: readonly string[]): { table: string; most: number } {
    const runs: [length: number, first: number, second: number][] = [];
    for (const [first = 0, second = 0] of letters.map((one) => this.font.spell(this.item, one, this.own))) {
      const last = runs.at(-1);
      if (last?.[2] === second && first === (last[1] && last[1] + last[0])) last[0]++;
      else runs.push([1, first, second]);
    }
    const table = this.program.bytes('alphabet', of, runs.flat().flatMap(numberBytes));
    return { table, most: runs.some(([, , second]) => second > 0) ? 2 : 1 };
  }

  /** A part of a field's value, as it is typeset. */
  marked(field: Field, text: string): string {
    return field.type === 'number' ? holdTogether(withMarks(text, this.own)) : withMarks(text, this.own);
  }

  numerals(field: RangedField): string {
    const hasSpace = field.type === 'series' || (field.width > 0 && field.padding === 'space');
    const signs = [
      field.decimals > 0 ? '.' : '',
      unitsOf(field, field.min) < 0 ? '-' : '',
      hasSpace ? ' ' : '',
    ];
    return this.alphabet(
      field.name,
      [...DIGITS, ...signs].map((one) => this.marked(field, one)),
    ).table;
  }

  fresh({ field, value, word }: CField): Part {
    const held = value('view');
    if (field.type === 'switch')
      return this.word(
        [field.off, field.on].map((one) => this.marked(field, one)),
        held,
      );
    if (field.type === 'number') {
      const padding = field.padding === 'zero' ? 0 : 'NUMERAL_SPACE';
      const code = `spell_number(to, ${this.numerals(field)}, ${held}, ${field.decimals}, ${field.width}, ${padding})`;
      const most = Math.max(
        ...[field.min, field.max].map((sample) => shownValue({ ...field, sample, unit: '' }).length),
      );
      if (field.unit === '') return { code, most };
      const unit = this.word([withMarks(field.unit, this.own)]);
      return { code: unit.code.replace('(to', `(${code}`), most: most + unit.most };
    }
    if (field.type === 'series') {
      const longest = Math.max(
        ...[field.min, field.max].map((end) => shownValue({ ...field, sample: [end] }).length),
      );
      const code = `spell_series(to, ${this.numerals(field)}, ${held}, view->count_${word}, ${field.decimals})`;
      return { code, most: MAX_POINTS * (longest + 1) };
    }
    const { characters, maxLength, form } = writeTextForm(this.program, field);
    const { table, most } = this.alphabet(field.name, [
      REPLACEMENT,
      ...characters.map((one) => this.marked(field, one)),
    ]);
    return { code: `spell_letters(to, ${table}, ${held}, &${form})`, most: most * maxLength };
  }

  value(one: CField): Part {
    const fresh = this.fresh(one);
    if (!one.isStale) return fresh;
    const stale = this.word([this.marked(one.field, shownValue({ ...one.field, isStale: true }))]);
    return {
      code: `${one.isStale('view')} ? ${stale.code} : ${fresh.code}`,
      most: Math.max(stale.most, fresh.most),
    };
  }

  finish(
    of: string,
    first: readonly string[],
    parts: readonly Part[],
    changed: readonly string[],
  ): CSpelling {
    const name = this.program.name('spell', of);
    this.program.add(
      `static uint16_t ${name}(const vfd_view *view, glyph_number *glyphs) {`,
      ...[...first, 'glyph_number *to = glyphs;', ...parts.map(({ code }) => `to = ${code};`)].map(
        (line) => `  ${line}`,
      ),
      '  return (uint16_t)(to - glyphs);',
      '}',
    );
    const most = parts.reduce((sum, part) => sum + part.most, 0);
    return { name, font: this.font, most: Math.max(1, most), changed: [...new Set(changed)] };
  }
}

function writeClockSetter(program: CProgram): void {
  if (program.uses.has('CLOCK')) return;
  program.uses.add('CLOCK');
  program.viewMembers.add('bool has_time;').add('uint16_t week_minute; /* since Sunday began */');
  program.displayMembers.add('bool is_time_new;');
  program.displayMembers.add('uint32_t minute_began_ms; /* while the time is new, how long ago that was */');
  program.calls.push({
    // Each field's setter begins with `set_`, so no field can take this name.
    name: 'start_clock',
    parameters: ['weekday', 'hour', 'minute', 'second'].map((name) => `uint8_t ${name}`),
    about:
      'Sets the time, which runs on from the next update. Sunday is 0, and hours go from 0 to 23. Until then the clock is dark.',
    example: ['1', '13', '45', '0'],
    body: ['start_clock(display, weekday, hour, minute, second);'],
  });
}

function spellClock(speller: Speller, { name, format }: ClockItem): CSpelling {
  writeClockSetter(speller.program);
  const { table } = speller.alphabet(name, DIGITS);
  const twoDigits = (value: string): Part => ({
    code: `spell_number(to, ${table}, ${value}, 0, 2, 0)`,
    most: 2,
  });
  // 2 January 2000 was a Sunday.
  const before = (as: ClockItem['format'], day: number, hour: number): string =>
    clockText(as, new Date(2000, 0, 2 + day, hour)).slice(0, -'00:00'.length);
  const days = Array.from({ length: 7 }, (_, day) => before('24h-day', day, 0));
  const hasHalves = format.startsWith('12h');
  const parts = [
    ...(format.endsWith('-day') ? [speller.word(days, '(uint8_t)(hour / 24)')] : []),
    ...(hasHalves ? [speller.word([before('12h', 0, 0), before('12h', 0, 12)], 'hour % 24 >= 12')] : []),
    twoDigits(`hour % ${hasHalves ? 12 : 24}`),
    speller.word([':']),
    twoDigits('view->week_minute % 60'),
  ];
  const first = ['if (!view->has_time) return 0;', 'const uint8_t hour = (uint8_t)(view->week_minute / 60);'];
  return speller.finish(name, first, parts, [
    'now->has_time != shown->has_time',
    'now->week_minute != shown->week_minute',
  ]);
}

/** Writes the function that spells a clock, or a text with its values. `fontId` is for a smaller font that it shrinks to. */
export function writeSpelling(
  item: ClockItem | { readonly name: string; readonly text: string; readonly font: string },
  { program, fields }: Pick<ItemSetting, 'program' | 'fields'>,
  fontId: string = item.font,
): CSpelling {
  const speller = new Speller(program, fontId, item);
  if (!('text' in item)) return spellClock(speller, item);
  const pieces = splitAtFields(item.text, (name) => fields.get(name));
  const parts = pieces.map((piece) =>
    typeof piece === 'string' ? speller.word([piece]) : speller.value(piece),
  );
  const changed = pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.changed));
  return speller.finish(item.name, changed.length > 0 ? [] : ['(void)view;'], parts, changed);
}
