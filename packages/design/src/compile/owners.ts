import type { CProgram } from './c-program.ts';
import { cComment } from './source-text.ts';

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** Writes `is_owned`, `release_areas` and `send_owned` for `program.owners`. */
export function writeOwners(program: CProgram): void {
  const { owners } = program;
  if (owners.length === 0) return;
  program.uses.add('OWNERS');
  program.add(
    '/* Whether the module draws the byte at this dot by its own means. */',
    'static bool is_owned(const vfd_view *view, int16_t x, int16_t y) {',
    ...owners.map(({ area: { x, y, width, height }, holds }) => {
      const inside = `x >= ${x} && x < ${x + width} && y >= ${y} && y < ${y + height}`;
      return `  if (${inside} && (${holds('view')})) return true;`;
    }),
    '  return false;',
    '}',
  );
  const define = (name: string, body: readonly string[]): void =>
    program.add(
      `static void ${name}(vfd_display *display) {`,
      '  const vfd_view *now = &display->now, *shown = &display->shown;',
      '  (void)now, (void)shown;',
      ...indent(body),
      '}',
    );
  define(
    'release_areas',
    owners.flatMap(({ name, holds, release }) =>
      release
        ? [cComment(name), `if ((${holds('shown')}) && !(${holds('now')})) {`, ...indent(release), '}']
        : [],
    ),
  );
  define(
    'send_owned',
    owners.flatMap(({ name, holds, send }) => [
      cComment(name),
      `if (${holds('now')}) {`,
      ...indent([`const bool is_new = !(${holds('shown')});`, ...send]),
      '}',
    ]),
  );
}
