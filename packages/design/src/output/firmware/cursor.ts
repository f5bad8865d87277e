import type { CProgram } from '../../compile/c-program.ts';
import { hasCursor } from '../../draw/cursor.ts';
import { cFunction, cSwitch, indent } from './code.ts';
import { conditionOf } from './conditions.ts';
import type { CFields } from './field-code.ts';
import type { Turn } from './lengths.ts';

/** The bits of the instruction, VFM204SDA1-3 7.5.4. */
const STYLE_BITS = { underline: 2, blink: 1, both: 3 } as const;

/** Writes `find_cursor`, which gives the style of the module's cursor and its cell, or 0 while it has none. */
export function writeCursor(program: CProgram, fields: CFields, turns: readonly Turn[]): void {
  const { spec } = program;
  const cases = turns.map(({ name, scene, items }) => {
    const size = [Math.min(scene.width, spec.width), Math.min(scene.height, spec.height)].join(', ');
    const lines = items.flatMap(({ item, layOut }) => {
      if (!layOut || !hasCursor(item)) return [];
      const { character, style } = item.cursor;
      const find = [
        layOut,
        `if (cursor_in(&text, ${character}, ${size}, cell)) return ${STYLE_BITS[style]};`,
      ];
      return item.when
        ? [`if (${conditionOf(program, fields, item.when, 'view')}) {`, ...indent(find), '}']
        : find;
    });
    return [name, lines] as const;
  });
  const choice = cSwitch('view->scene', cases);
  if (!spec.layout.cursor || !spec.glass.cell || choice.length === 0) return;
  program.uses.add('CURSOR');
  program.define('CURSOR_WIDTH', spec.glass.cell.width);
  program.define('CURSOR_HEIGHT', spec.glass.cell.height);
  program.add(
    cFunction('uint8_t find_cursor(const vfd_display *display, uint8_t *cell)', [
      'const vfd_view *view = &display->now;',
      'text_cells text;',
      ...(program.uses.has('TRANSITIONS') ? ['if (view->transition != ENTER_CUT) return 0;'] : []),
      ...choice,
      'return 0;',
    ]),
  );
}
