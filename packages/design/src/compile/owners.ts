import type { Item } from '../model/items/kinds.ts';
import type { Scene } from '../model/schema.ts';
import type { Rect } from '../raster/raster.ts';
import type { CProgram, Owner } from './c-program.ts';
import { cComment } from './source-text.ts';

/** An item that the module draws by its own means when the design is sent. */
export interface Offer {
  readonly item: Item;
  readonly scene: Scene;
  readonly area: Rect;
  /** C for whether it shows, and no transition does, from the C for a pointer to a view. */
  readonly shows: (view: string) => string;
  /** C expressions of `now` and `shown`: whether its content differs, apart from what the module moves or blinks. */
  readonly changed: readonly string[];
  /** The most dots that its content can be wide. */
  readonly widest: number;
  /** C for the time of a scroll's pass in the view `now`. */
  readonly passMs: string;
}

/** `changed` is C for when it must be sent although its dots may be the same. */
export type FirmwareMeans = Pick<Owner, 'holds' | 'send' | 'release'> & { readonly changed?: string };

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** Writes `owners_columns`, `release_areas` and `send_owned` for `program.owners`. */
export function writeOwners(program: CProgram): void {
  const { owners } = program;
  if (owners.length === 0) return;
  program.uses.add('OWNERS');
  program.add(
    'static uint8_t owners_columns(const vfd_view *view, int16_t x, int16_t y) {',
    '  uint8_t columns = 0;',
    ...owners.flatMap(({ area: { x, y, width, height }, holds }) => [
      `  if (x > ${x - 8} && x < ${x + width} && y >= ${y} && y < ${y + height} && (${holds('view')}))`,
      `    columns |= columns_between(${x} - x, ${x + width} - x);`,
    ]),
    '  return columns;',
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
