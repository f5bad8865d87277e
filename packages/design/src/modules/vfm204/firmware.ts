import { bridges, packColumns } from '@vfd-studio/protocol';
import type { CProgram } from '../../compile/c-program.ts';
import { allFields } from '../../compile/field-values.ts';
import { writeFraming } from '../../compile/framing.ts';
import { textLimits } from '../../compile/text-limits.ts';
import { fillText } from '../../model/field-marks.ts';
import { findField, type Field } from '../../model/field-schema.ts';
import { shownValue } from '../../model/field-value.ts';
import type { Project } from '../../model/schema.ts';
import { romGlyphs, romTexts } from './cell-planner.ts';

/** The ROM's blank and full cells stand for dots in any design. */
const PLAIN_CELLS = ' █';
const NUMERALS = '-0123456789.';

/** Every character that a field can show. */
function charactersOf(project: Project, field: Field): string {
  const stale = field.staleMs === undefined ? '' : shownValue({ ...field, isStale: true });
  if (field.type === 'switch') return `${stale}${field.on} ${field.off}`;
  if (field.type === 'number') return `${stale}${NUMERALS}${field.unit}`;
  return stale + (field.type === 'series' ? NUMERALS : textLimits(project, field).characters.join(' '));
}

/** A text with all that its fields can show. */
function possibleText(project: Project, text: string): string {
  const fields = allFields(project);
  return fillText(text, (name) => {
    const field = findField({ fields }, name);
    return field && charactersOf(project, field);
  });
}

/** What firmware/modules/vfm204.c needs: the wire, and the shapes that go as ROM codes. */
export function writeFirmware(program: CProgram): void {
  const { project, wireId } = program;
  writeFraming(program);
  const busWidth = bridges.find(({ id }) => id === wireId)?.busWidth ?? (wireId === 'bus4' ? 4 : 8);
  program.define('FUNCTION_SET', busWidth === 8 ? '0x38' : '0x28', `two lines, on ${busWidth} bits`);

  const glyphs = romGlyphs([PLAIN_CELLS, ...romTexts(project).map((text) => possibleText(project, text))]);
  // Of two codes with one shape the later counts, as on the computer.
  const entries = new Map(
    Array.from(glyphs, ([code, glyph]) => [packColumns(glyph).join(), [code, ...packColumns(glyph)]]),
  );
  program.define('ROM_SHAPES', program.bytes('rom', 'shapes', [...[...entries.values()].flat(), 0]));

  program.displayMembers.add('uint8_t cell_codes[80]; /* what DD RAM holds, in reading order */');
  program.displayMembers.add('uint8_t slot_shapes[8][5]; /* the columns of each user character */');
  program.displayMembers.add('uint8_t cell_address;');
  if (program.uses.has('CURSOR')) program.displayMembers.add('uint8_t cursor_style;');
}
