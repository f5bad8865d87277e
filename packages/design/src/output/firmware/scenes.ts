import type { CProgram } from '../../compile/c-program.ts';
import { cComment, distinctWords } from '../../compile/source-text.ts';
import type { CFields } from './fields.ts';
import type { ItemSetting } from './item.ts';
import { writeItem } from './kinds.ts';

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function sceneCases(setting: ItemSetting): { paint: string[]; differs: string[] } {
  const { program, scene } = setting;
  const items = scene.items
    .filter(({ visible }) => visible)
    .map((item) => ({ item, ...writeItem(item, setting) }));
  const blends = items.some(({ item }) => item.blend !== 'normal');
  if (blends) program.uses.add('BLENDS');
  return {
    paint: items.flatMap(({ item, paint }) => [
      cComment(item.name),
      ...(blends ? [`to->blend = BLEND_${item.blend.toUpperCase()};`] : []),
      ...paint,
    ]),
    differs: items.flatMap(({ bounds: { x, y, width, height }, changed }) =>
      changed.length > 0
        ? `if (meet(place, ${x}, ${y}, ${width}, ${height}) && (${[...new Set(changed)].join(' || ')})) return true;`
        : [],
    ),
  };
}

/** Writes how each scene is painted and where it changes, and gives the scenes' names in C. */
export function writeScenes(program: CProgram, fields: CFields): string[] {
  const { project, prefix } = program;
  const names = distinctWords(
    project.scenes.map(({ name }) => name),
    'scene',
  ).map((word) => `${prefix}_scene_${word}`.toUpperCase());
  const cases = project.scenes.map((scene) => sceneCases({ program, fields, scene }));
  const choose = (scene: string, part: 'paint' | 'differs'): string[] => [
    `switch (${scene}) {`,
    ...cases.flatMap((one, at) => indent([`case ${names[at]}:`, ...indent([...one[part], 'break;'])])),
    '}',
  ];
  program.viewMembers.add('uint16_t scene;');
  program.viewMembers.add('uint32_t ms; /* since the scene began, after its transition */');
  program.viewMembers.add('uint32_t frames_ms; /* the same, but it stops at the end of the timeline */');
  program.define('SCENE_COUNT', names.length);
  program.define('NO_SCENE', '0xffff');
  program.add(
    'static void paint_scene(tile *to, uint16_t scene) {',
    ...indent(['const vfd_view *view = to->view;', '(void)view;', ...choose('scene', 'paint')]),
    '}',
  );
  program.add(
    'static bool scene_differs(const vfd_display *display, const area *place) {',
    ...indent([
      'const vfd_view *now = &display->now, *shown = &display->shown;',
      '(void)shown, (void)place;',
      ...choose('now->scene', 'differs'),
      'return false;',
    ]),
    '}',
  );
  program.calls.unshift(
    {
      name: 'begin',
      parameters: ['const vfd_port *port'],
      about: 'Shows the first scene, with the samples.',
      example: ['&port'],
      body: ['begin_display(display, port);'],
    },
    {
      name: 'show',
      parameters: [`${prefix}_scene scene`],
      about: 'Goes to a scene at the next update.',
      example: names.slice(0, 1),
      body: ['show_scene(display, (uint16_t)scene);'],
    },
    {
      name: 'update',
      parameters: ['uint32_t now_ms'],
      about: 'Sends what has changed.',
      example: ['millis()'],
      body: ['update_display(display, now_ms);'],
    },
  );
  return names;
}
