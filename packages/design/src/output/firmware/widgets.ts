import type { CProgram } from '../../compile/c-program.ts';
import { barGeometry, isBackwards, isUpright, type BarItem } from '../../model/items/bar.ts';
import { archGeometry, dialGeometry, isArch, type GaugeItem } from '../../model/items/gauge.ts';
import { DASH, graphSteps, type GraphItem } from '../../model/items/graph.ts';
import { hasGreys, widgetInks, type Widget } from '../../model/items/widget.ts';
import { writeFixed } from './bitmap.ts';
import { areaOf, type CItem, type ItemSetting, type ItemWriter } from './item.ts';
import { historyPoints, seriesPoints, unitRange } from './points.ts';

/** A `widget_base`, with what the module's widgets need. */
function writeBase(program: CProgram, item: Widget, least: number, span: number, steps: number): string {
  const { spec, uses } = program;
  const { cell } = spec.glass;
  if (cell && !uses.has('CELL_TRACKS')) {
    program.define('TRACK_CELL_WIDTH', cell.width);
    program.define('TRACK_CELL_HEIGHT', cell.height);
    program.define('GRAPH_DASH', DASH, 'the thickness of a line');
  }
  uses.add(cell ? 'CELL_TRACKS' : hasGreys(spec) ? 'GREY_TRACKS' : 'DOTTED_TRACKS');
  const { fill, track } = widgetInks(item, spec);
  return `{${areaOf(item)}, ${fill}, ${track}, ${least}, ${span}u, ${steps}}`;
}

/** `write` gets the base for a number of steps and the arguments that give the value, and gives the statement. */
function writeNumberWidget(
  item: BarItem | GaugeItem,
  setting: ItemSetting,
  write: (base: (steps: number) => string, reading: string) => string,
): CItem {
  const bound = setting.fields.get(item.field ?? '');
  if (bound?.field.type !== 'number') return writeFixed(item, setting);
  const { least, span } = unitRange(bound.field);
  const reading = `${bound.value('view')}, ${bound.isStale?.('view') ?? false}`;
  const paint = write((steps) => writeBase(setting.program, item, least, span, steps), reading);
  return { bounds: item, paint: [paint], changed: [bound.changed] };
}

export const writeBar: ItemWriter<BarItem> = (item, setting) =>
  writeNumberWidget(item, setting, (base, reading) => {
    const { program } = setting;
    const { length, breadth, inset, gap, pitch, steps } = barGeometry(item, program.spec);
    const members = [base(steps), isUpright(item), isBackwards(item), length, breadth, inset, gap, pitch];
    return `paint_bar(to, &${program.constant('bar_widget', item.name, members)}, ${reading});`;
  });

export const writeGauge: ItemWriter<GaugeItem> = (item, setting) =>
  writeNumberWidget(item, setting, (base, reading) => {
    const { program } = setting;
    const { cell } = program.spec.glass;
    if (cell && isArch(item, cell)) {
      const { right, bottom, steps } = archGeometry(item, cell);
      const members = [base(steps), right, bottom, item.look === 'needle'];
      return `paint_arch(to, &${program.constant('arch_widget', item.name, members)}, ${reading});`;
    }
    const { centre, radius, band, reach, rays } = dialGeometry(item);
    const table = program.bytes(
      'rays',
      item.name,
      rays.flatMap(({ x, y }) => [x + 128, y + 128]),
    );
    const members = [base(rays.length - 1), `{${centre.x}, ${centre.y}}`, radius, band, reach, table];
    return `paint_dial(to, &${program.constant('dial_widget', item.name, members)}, ${item.look}_ink, ${reading});`;
  });

export const writeGraph: ItemWriter<GraphItem> = (item, setting) => {
  const { program, fields } = setting;
  const bound = fields.get(item.field ?? '');
  if (!bound || !('min' in bound.field)) return writeFixed(item, setting);
  const { field, word, isStale } = bound;
  const [steps, isLine, isSeries] = [
    graphSteps(item, program.spec),
    item.look === 'line',
    field.type === 'series',
  ];
  const { isWide, list, count, changed } =
    field.type === 'series' ? seriesPoints(program, field, word) : historyPoints(program, field, word, steps);
  const { least, span } = unitRange(field);
  const isDashed = isLine && program.spec.glass.cell !== undefined;
  const base = writeBase(program, item, isWide ? least : 0, span, steps);
  const graph = program.constant('graph_widget', item.name, [base, isWide, isSeries, isDashed, item.pitch]);
  const rule = isLine && !isDashed ? 'plot_line' : 'plot_bars';
  const shown = isStale ? `${isStale('view')} ? 0 : ${count}` : count;
  return {
    bounds: item,
    paint: [`paint_graph(to, &${graph}, ${rule}, ${list}, ${shown});`],
    changed: [bound.changed, ...changed],
  };
};
