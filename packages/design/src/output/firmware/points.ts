import type { CProgram } from '../../compile/c-program.ts';
import { usedFields } from '../../compile/field-values.ts';
import { MAX_POINTS, unitsOf, type RangedField } from '../../model/field-schema.ts';
import { stepOf } from '../../model/field-value.ts';
import { graphSteps, type GraphItem } from '../../model/items/graph.ts';
import type { FieldCode } from './field-code.ts';

type NumberField = Extract<RangedField, { type: 'number' }>;
type SeriesField = Extract<RangedField, { type: 'series' }>;

/** How a graph gets at its points. */
export interface CPoints {
  /** Whether each is an `int16_t`. A byte counts from the least value. */
  readonly isWide: boolean;
  /** The list, oldest first, and its length, as they are in `view`. */
  readonly list: string;
  readonly count: string;
  readonly changed: readonly string[];
}

const MOST_BYTE = 255;
/** The points that may be added between two updates. After more, what was shown is forgotten, and the graph is sent whole. */
const SPARE_POINTS = 8;

export function unitRange(field: RangedField): Record<'least' | 'most' | 'span', number> {
  const [least, most] = [unitsOf(field, field.min), unitsOf(field, field.max)];
  return { least, most, span: most - least };
}

const graphsOf = ({ project }: CProgram, { name }: RangedField): GraphItem[] =>
  project.scenes.flatMap(({ items }) =>
    items.flatMap((item) => (item.kind === 'graph' && item.visible && item.field === name ? item : [])),
  );

const pointType = (isWide: boolean): string => (isWide ? 'int16_t' : 'uint8_t');

/** The statement that copies points from flash, if there are any. */
function loadPoints(
  program: CProgram,
  of: string,
  list: string,
  isWide: boolean,
  points: number[],
): string[] {
  if (points.length === 0) return [];
  const name = program.table(pointType(isWide), 'sample', of, points);
  return [`load_points(${list}, ${name}, sizeof ${name});`];
}

/** A text shows every value as it is. A graph looks the same for any number of them beyond its width. */
function seriesStore(program: CProgram, field: SeriesField): { isWide: boolean; room: number } {
  const isInText = usedFields(program.project).some(
    ({ name, uses }) => name === field.name && uses.length > 0,
  );
  const unit = program.spec.glass.cell?.width ?? 1;
  const shown = Math.max(1, ...graphsOf(program, field).map(({ width }) => Math.ceil(width / unit)));
  return {
    isWide: isInText || unitRange(field).span > MOST_BYTE,
    room: isInText ? MAX_POINTS : Math.min(shown, MAX_POINTS),
  };
}

/** A series is `value_WORD` and `count_WORD` in the view. */
export function seriesCode(program: CProgram, field: SeriesField, word: string, range: string): FieldCode {
  const { isWide, room } = seriesStore(program, field);
  const { least, most } = unitRange(field);
  const [list, count] = [`value_${word}`, `count_${word}`];
  program.viewMembers.add(`${pointType(isWide)} ${list}[${room}];`).add(`uint16_t ${count};`);
  const sample = field.sample.slice(-room).map((value) => unitsOf(field, value) - (isWide ? 0 : least));
  return {
    parameters: ['const int16_t *values', 'size_t count'],
    about: `${range} The last ${room} values are copied, and NULL is none.`,
    example: ['NULL', '0'],
    set: [
      `display->now.${count} = store_series(display->now.${list}, ${isWide}, ${room}, ${least}, ${most}, values, count);`,
    ],
    sample: [
      ...loadPoints(program, word, `display->now.${list}`, isWide, sample),
      `display->now.${count} = ${sample.length};`,
    ],
    changed: `now->${count} != shown->${count} || memcmp(now->${list}, shown->${list}, sizeof now->${list}) != 0`,
  };
}

export const seriesPoints = (program: CProgram, field: SeriesField, word: string): CPoints => ({
  isWide: seriesStore(program, field).isWide,
  list: `view->value_${word}`,
  count: `view->count_${word}`,
  changed: [],
});

/** A number's history is a list of steps for each height of its graphs. Both views read the same lists. */
interface History {
  readonly heights: readonly number[];
  /** The points that its widest graph shows. */
  readonly kept: number;
  /** The older points before those, which only the `shown` view needs. */
  readonly spare: number;
}

function historyOf(program: CProgram, field: NumberField): History {
  const [graphs, { cell }] = [graphsOf(program, field), program.spec.glass];
  const shownBy = ({ width, pitch, look }: GraphItem): number =>
    look === 'line' && !cell ? Math.ceil((width - 1) / pitch) + 1 : Math.ceil(width / (cell?.width ?? pitch));
  const kept = Math.min(Math.max(1, ...graphs.map(shownBy)), Math.max(MAX_POINTS, field.past.length + 1));
  // A character module's sender knows its cells, and never paints the `shown` view.
  const spare = cell ? 0 : SPARE_POINTS;
  return { heights: [...new Set(graphs.map((graph) => graphSteps(graph, program.spec)))], kept, spare };
}

/** A number's code, with the history that its graphs need. */
export function withHistory(program: CProgram, field: NumberField, word: string, code: FieldCode): FieldCode {
  const { heights, kept, spare } = historyOf(program, field);
  if (heights.length === 0) return code;
  const { least, span } = unitRange(field);
  const [count, added, hasBegun] = [`count_${word}`, `added_${word}`, `has_history_${word}`];
  program.viewMembers.add(`uint16_t ${count};`).add(`uint16_t ${added}; /* goes up with new points */`);
  program.displayMembers.add(`bool ${hasBegun};`);
  const past = [...field.past, field.sample].slice(-kept);
  program.uses.add('HISTORY');
  const lists = heights.map((steps) => {
    const [list, isWide] = [`history_${word}_${steps}`, steps > MOST_BYTE];
    program.displayMembers.add(`${pointType(isWide)} ${list}[${spare + kept}];`);
    const step = `step_of(display->now.value_${word}, ${least}, ${span}u, ${steps})`;
    const points = past.map((value) => stepOf(field, value, steps));
    return {
      set: `append_point(display->${list}, ${isWide}, ${spare + kept}, ${step});`,
      sample: loadPoints(program, word, `display->${list} + ${spare + kept - past.length}`, isWide, points),
    };
  });
  return {
    ...code,
    about: `${code.about} Each call adds a point to its graph.`,
    set: [
      ...code.set,
      ...lists.map(({ set }) => set),
      `if ((uint16_t)(display->now.${added} - display->shown.${added}) <= ${spare}) display->now.${added}++;`,
      `if (!display->${hasBegun}) display->now.${count} = 0;`,
      `if (display->now.${count} < ${Math.min(kept, MAX_POINTS)}) display->now.${count}++;`,
      `display->${hasBegun} = true;`,
    ],
    sample: [
      ...code.sample,
      ...lists.flatMap(({ sample }) => sample),
      `display->now.${count} = ${past.length};`,
    ],
  };
}

export function historyPoints(program: CProgram, field: NumberField, word: string, steps: number): CPoints {
  const { kept, spare } = historyOf(program, field);
  const name = program.name('history', word);
  program.add(
    `static const void *${name}(const tile *to) {`,
    `  const uint16_t newer = (uint16_t)(to->display->now.added_${word} - to->view->added_${word});`,
    `  if (newer > ${spare}) return NULL;`,
    `  return to->display->history_${word}_${steps} + (${spare + kept} - newer - to->view->count_${word});`,
    '}',
  );
  return {
    isWide: steps > MOST_BYTE,
    list: `${name}(to)`,
    count: `view->count_${word}`,
    changed: [`now->added_${word} != shown->added_${word}`],
  };
}
