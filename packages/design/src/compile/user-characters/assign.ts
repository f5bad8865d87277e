import {
  getModule,
  msg,
  splitCharacters,
  VfdError,
  type Message,
  type ModuleSpec,
  type UserCharacterSize,
} from '@vfd-studio/protocol';
import { blankGlyph } from '../../fonts/library/drawn.ts';
import type { Assignment } from '../../model/font-schema.ts';
import type { Project } from '../../model/schema.ts';
import { findFont, fontCell } from '../../model/text/pixel-font.ts';
import { startGlyph } from '../../model/text/start-glyph.ts';
import { nameCharacters } from '../problems/wording.ts';
import { allocateUserCharacters, resolveAssignment, spareCode, type Refusal } from './allocate.ts';

export const formatCode = (code: number): string => `${code.toString(16).toUpperCase().padStart(2, '0')}H`;

export const sizeLabel = (sizeId: string): string => sizeId.replace('x', '×');

function codesInWords(size: UserCharacterSize | undefined): Message {
  const [first = 0] = size?.spareCodes[0] ?? [];
  if (!size || first > 0xff) return msg`a two-byte Shift-JIS code, such as ${formatCode(first)}`;
  const ranges = size.codes.map(([from, to]) => msg`${formatCode(from)} to ${formatCode(to)}`);
  return msg`a code from ${ranges.reduce((head, tail) => msg`${head}, or ${tail}`)}`;
}

/** The cause and the remedy. */
export function explainRefusal(
  reason: Refusal,
  assignment: Assignment,
  spec: ModuleSpec,
): [Message, Message] {
  const [name, code, size] = [
    nameCharacters([assignment.character]),
    formatCode(assignment.code),
    sizeLabel(assignment.size),
  ];
  const { slots = 0, sizes = [] } = spec.userCharacters ?? {};
  const wordings: Record<Refusal, [Message, Message]> = {
    size: [
      msg`The ${spec.model} has no ${size} user characters, so ${name} is not sent.`,
      msg`Remove the assignment.`,
    ],
    full: [
      msg`All ${slots} slots for ${size} user characters are taken, so ${name} has none.`,
      msg`Remove an assignment.`,
    ],
    code: [
      msg`A ${size} user character cannot have the code ${code}.`,
      msg`Give ${name} ${codesInWords(sizes.find(({ id }) => id === assignment.size))}.`,
    ],
    taken: [msg`Another ${size} user character has the code ${code}.`, msg`Give ${name} a different code.`],
    glyph: [
      msg`The font of the user character ${code} has no ${name}.`,
      msg`Draw the glyph, or choose another font.`,
    ],
    fit: [
      msg`${name} has dots outside a ${size} user character.`,
      msg`Choose a larger size or a smaller glyph.`,
    ],
  };
  return wordings[reason];
}

function check(assignment: Assignment, others: Assignment[], { fonts, module }: Project): void {
  const { spec } = getModule(module);
  const { characters } = allocateUserCharacters([], fonts, { assigned: others, automatic: false }, spec);
  const result = resolveAssignment(assignment, characters, fonts, spec);
  if (typeof result === 'string') throw new VfdError('input', ...explainRefusal(result, assignment, spec));
}

/** Gives each new character of `text` the next spare code that is not in `avoid`. Throws if one cannot be assigned. */
export function assignCharacters(
  draft: Project,
  size: UserCharacterSize,
  font: string,
  text: string,
  avoid: readonly number[] = [],
): void {
  const { assigned } = draft.userCharacters;
  for (const character of splitCharacters(text)) {
    const held = assigned.filter((other) => other.size === size.id);
    if (held.some((other) => other.font === font && other.character === character)) continue;
    const taken = held.map(({ code }) => code);
    const code = spareCode(size, [...taken, ...avoid]) ?? spareCode(size, taken) ?? 0;
    const assignment = { size: size.id, code, font, character };
    check(assignment, assigned, draft);
    assigned.push(assignment);
  }
}

const FIRST_PRIVATE_USE = 0xe000;

/** Starts a blank glyph, at a private-use character that no font has, in the slot of `code` or else at a spare code. */
export function startInSlot(
  draft: Project,
  size: UserCharacterSize,
  avoid: readonly number[],
  code?: number,
): Assignment {
  let point = FIRST_PRIVATE_USE;
  while (draft.fonts.some(({ glyphs }) => String.fromCodePoint(point) in glyphs)) point++;
  const character = String.fromCodePoint(point);
  // Where no text has the slot's font, the glyph is just the dots that can be defined.
  const inText = findFont(size.font.id, []) !== undefined;
  const cell = inText ? fontCell(size.font.id, []) : size;
  const font = startGlyph(
    draft,
    cell,
    character,
    blankGlyph(inText ? size.cellWidth : size.width, cell.height),
  );
  const { assigned } = draft.userCharacters;
  const taken = assigned.filter((other) => other.size === size.id).map((other) => other.code);
  const assignment = {
    size: size.id,
    code: code ?? spareCode(size, [...taken, ...avoid]) ?? 0,
    font,
    character,
  };
  check(assignment, assigned, draft);
  assigned.push(assignment);
  return { ...assignment };
}

/** `typed` is hexadecimal, as `A1`, `A1H` or `0xA1`. Throws if the assignment cannot have that code. */
export function changeCode(draft: Project, index: number, typed: string): void {
  const digits = /^(?:0x)?([\da-f]{1,4})h?$/i.exec(typed.trim())?.[1];
  if (!digits)
    throw new VfdError('input', msg`"${typed}" is not a code.`, msg`Type up to four hexadecimal digits.`);
  const { assigned } = draft.userCharacters;
  const assignment = assigned[index];
  if (!assignment) return;
  const code = parseInt(digits, 16);
  check({ ...assignment, code }, assigned.toSpliced(index, 1), draft);
  assignment.code = code;
}

export function removeAssignment(draft: Project, index: number): void {
  draft.userCharacters.assigned.splice(index, 1);
}
