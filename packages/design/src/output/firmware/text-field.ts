import { utf8ToBytes } from '@noble/hashes/utils';
import { msg, splitCharacters, VfdError } from '@vfd-studio/protocol';
import { numberBytes } from '../../compile/bursts.ts';
import type { CProgram } from '../../compile/c-program.ts';
import { isPlainCharacter, textLimits, type TextLimits } from '../../compile/text-limits.ts';
import type { TextField } from '../../model/field-schema.ts';
import type { FieldCode } from './field-code.ts';

/** A text field as letters.c keeps it. */
export interface CText extends TextLimits {
  /** The name of its `text_form`. */
  readonly form: string;
  /** Of its array, in bytes. */
  readonly size: number;
  /** The bytes of its array for a text of its own characters, without the zeros that fill it. */
  readonly lettersOf: (text: string) => number[];
}

const LETTER_FIRST = 2;

export function writeTextForm(program: CProgram, field: TextField): CText {
  const { characters, maxLength } = textLimits(program.project, field);
  const runs: [length: number, first: number][] = [];
  for (const code of characters.map((one) => one.codePointAt(0) ?? 0)) {
    const last = runs.at(-1);
    if (last && last[0] + last[1] === code) last[0]++;
    else runs.push([1, code]);
  }
  const letterSize = LETTER_FIRST + characters.length > 256 ? 2 : 1;
  if (letterSize > 1) program.uses.add('WIDE_LETTERS');
  const table = program.bytes('characters', field.name, [...runs.flat(), 0].flatMap(numberBytes));
  return {
    characters,
    maxLength,
    form: program.constant('text_form', field.name, [maxLength, letterSize, table]),
    size: maxLength * letterSize,
    lettersOf: (text) =>
      Array.from(text.normalize(), (one) => LETTER_FIRST + characters.indexOf(one)).flatMap((letter) =>
        [letter & 0xff, letter >> 8].slice(0, letterSize),
      ),
  };
}

/** A C string that holds no trigraph, and is ASCII in any editor. */
const stringLiteral = (text: string): string =>
  `"${Array.from(utf8ToBytes(text), (byte) =>
    /[^ -~]|["\\?`*]/.test(String.fromCharCode(byte))
      ? `\\${byte.toString(8).padStart(3, '0')}`
      : String.fromCharCode(byte),
  ).join('')}"`;

export function textFieldCode(program: CProgram, field: TextField, member: string): FieldCode {
  if (![...field.sample].every(isPlainCharacter)) {
    const message = msg`The sample of {${field.name}} holds a control character.`;
    throw new VfdError('input', message, msg`Give one line of plain text.`);
  }
  const joined = splitCharacters(field.sample).find((one) => [...one].length > 1);
  if (joined) {
    const message = msg`The sample of {${field.name}} holds "${joined}", which is several code points.`;
    throw new VfdError('input', message, msg`Use a character that is one code point.`);
  }
  const { form, size, maxLength, lettersOf } = writeTextForm(program, field);
  program.viewMembers.add(`uint8_t ${member}[${size}];`);
  const sample = lettersOf(field.sample).slice(0, size);
  const table = program.bytes('sample', field.name, sample);
  const set = field.characters === undefined ? 'printable ASCII' : "the field's set";
  return {
    parameters: ['const char *value'],
    about: `UTF-8 in the form NFC, cut after ${maxLength} characters. A character that is in neither ${set} nor the sample shows as a box.`,
    example: [stringLiteral(field.sample.normalize())],
    set: [`set_letters(display->now.${member}, &${form}, value);`],
    sample: sample.length > 0 ? [`copy_letters(display->now.${member}, ${table}, ${sample.length});`] : [],
    changed: `memcmp(now->${member}, shown->${member}, ${size}) != 0`,
  };
}

/** C for whether a text field's array, `letters`, holds the text of one of the design's conditions, or '' for empty. */
export function textEquals(program: CProgram, field: TextField, letters: string, text: string): string {
  const { size, maxLength, lettersOf } = writeTextForm(program, field);
  const wanted = lettersOf(text);
  if (wanted.length > size || ![...text].every(isPlainCharacter)) return 'false';
  const ended = [...wanted, ...Array<number>(size / maxLength).fill(0)].slice(0, size);
  if (ended.length === 1) return `(${letters}[0] == ${ended.join()})`;
  return `letters_match(${letters}, ${program.bytes('letters', text, ended)}, ${ended.length})`;
}

/** C that writes a text field's array as UTF-8 at the `uint8_t *` named `to` and gives its end, and the most that it writes. */
export function textUtf8(
  program: CProgram,
  field: TextField,
  letters: string,
  to: string,
): { code: string; mostBytes: number } {
  const { form, characters, maxLength } = writeTextForm(program, field);
  const longest = Math.max(...['\ufffd', ...characters.slice(-1)].map((one) => utf8ToBytes(one).length));
  return { code: `utf8_of_letters(${to}, ${letters}, &${form})`, mostBytes: maxLength * longest };
}
