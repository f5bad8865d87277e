import type { CProgram } from '../../compile/c-program.ts';
import { cComment, distinctWords } from '../../compile/source-text.ts';
import type { Scene } from '../../model/schema.ts';
import type { Size } from '../../raster/raster.ts';
import { BOTH_VIEWS, cFunction, cSwitch, indent, withViews } from './code.ts';
import { conditionOf } from './conditions.ts';
import { writeCursor } from './cursor.ts';
import type { CFields } from './field-code.ts';
import type { Turn } from './lengths.ts';
import { withOwnMeans } from './own-means.ts';
import { withRomText } from './rom-text.ts';
import { turnsOf, writeTimeline } from './timeline.ts';

/** The part of a scene's canvas that the screen shows. */
const shownSize = ({ spec }: CProgram, scene: Scene): Size => ({
  width: Math.min(scene.width, spec.width),
  height: Math.min(scene.height, spec.height),
});

/** The items that can be seen, each with the C for the part of its bounds that can. */
function seenItems(program: CProgram, { scene, items }: Turn): (Turn['items'][number] & { seen: string })[] {
  const size = shownSize(program, scene);
  return items.flatMap((one) => {
    const { bounds } = one;
    const [x, y] = [Math.max(0, bounds.x), Math.max(0, bounds.y)];
    const width = Math.min(size.width, bounds.x + bounds.width) - x;
    const height = Math.min(size.height, bounds.y + bounds.height) - y;
    return width > 0 && height > 0 && one.paint.length > 0
      ? { ...one, seen: [x, y, width, height].join(', ') }
      : [];
  });
}

function paintCode(program: CProgram, fields: CFields, turn: Turn): string[] {
  const { width, height } = shownSize(program, turn.scene);
  const isSmall = width < program.spec.width || height < program.spec.height;
  const items = seenItems(program, turn).flatMap(({ item, paint, seen }) => [
    cComment(item.name),
    `if (touches(to, ${seen})${item.when ? ` && ${conditionOf(program, fields, item.when, 'view')}` : ''}) {`,
    ...indent(program.uses.has('BLENDS') ? [`to->blend = BLEND_${item.blend.toUpperCase()};`] : []),
    ...indent(paint),
    '}',
  ]);
  return isSmall ? [`if (!clip_tile(to, ${width}, ${height})) break;`, ...items] : items;
}

function differsCode(program: CProgram, fields: CFields, turn: Turn): string[] {
  return seenItems(program, turn).flatMap(({ item: { when }, changed, seen }) => {
    let differs = [...new Set(changed)].join(' || ');
    const [now, shown] = ['now', 'shown'].map(
      (view) => when && `(${conditionOf(program, fields, when, view)})`,
    );
    if (now !== shown) differs = `${now} != ${shown}${differs && ` || (${now} && (${differs}))`}`;
    else if (now && differs) differs = `${now} && (${differs})`;
    return differs ? `if (meet(place, ${seen}) && (${differs})) return true;` : [];
  });
}

/** Writes how each scene is painted, where it changes and when it plays, and gives the scenes' names in C. */
export function writeScenes(program: CProgram, fields: CFields): string[] {
  const { project, prefix } = program;
  const names = distinctWords(
    project.scenes.map(({ name }) => name),
    'scene',
  ).map((word) => `${prefix}_scene_${word}`.toUpperCase());
  const given = turnsOf(program, fields, names).map((turn) => withOwnMeans(program, fields, turn));
  const turns = withRomText(program, fields, given);
  if (turns.some(({ items }) => items.some(({ item }) => item.blend !== 'normal')))
    program.uses.add('BLENDS');
  writeTimeline(program, fields, turns);
  writeCursor(program, fields, turns);
  const choose = (scene: string, code: typeof paintCode): string[] =>
    cSwitch(
      scene,
      turns.map((turn) => [turn.name, code(program, fields, turn)]),
    );
  program.define('SCENE_COUNT', names.length);
  program.add(
    cFunction(
      'void paint_scene(tile *to, uint16_t scene)',
      withViews({ view: 'to->view' }, choose('scene', paintCode)),
    ),
  );
  program.add(
    cFunction('bool scene_differs(const vfd_display *display, const area *place)', [
      ...withViews(BOTH_VIEWS, choose('now->scene', differsCode)),
      'return false;',
    ]),
  );
  program.calls.unshift(
    {
      name: 'begin',
      parameters: ['const vfd_port *port'],
      about: "Waits for the module's power-up, and shows the first scene with the samples.",
      example: ['&port'],
      body: ['begin_display(display, port);'],
    },
    {
      name: 'show',
      parameters: [`${prefix}_scene scene`],
      about: 'Goes to the start of a scene at the next update. A raised alert still comes first.',
      example: names.slice(0, 1),
      body: ['show_scene(display, (uint32_t)scene);'],
    },
    {
      name: 'update',
      parameters: ['uint32_t now_ms'],
      about: 'Sends what has changed. Time starts at the first call, and now_ms may wrap.',
      example: ['millis()'],
      body: ['update_display(display, now_ms);'],
    },
  );
  return names;
}
