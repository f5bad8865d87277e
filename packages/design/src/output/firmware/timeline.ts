import type { CProgram } from '../../compile/c-program.ts';
import { timelineScenes } from '../../draw/timeline/alerts.ts';
import { askedTransitionMs, soloScene } from '../../draw/timeline/schedule.ts';
import { edgeGrain } from '../../draw/timeline/transitions.ts';
import type { Scene } from '../../model/schema.ts';
import { TICK_MS } from '../../model/tick.ts';
import { repeatsAlone } from '../player/playhead.ts';
import { cFunction, indent } from './code.ts';
import { conditionOf } from './conditions.ts';
import { writeCues } from './cues.ts';
import type { CFields } from './field-code.ts';
import { writeLengths, type Turn } from './lengths.ts';
import { writeItems } from './stored-artwork.ts';

/** The scene of a project that has only alerts, while none is raised. */
const BETWEEN_ALERTS = 'BETWEEN_ALERTS';

/** Each scene's turn, by its number in C, as `createPlayhead` plays it. With no turn on the timeline, it plays alone. */
export function turnsOf(program: CProgram, fields: CFields, sceneNames: readonly string[]): Turn[] {
  const { project } = program;
  const timeline = timelineScenes(project);
  const scenes = [...new Set([...project.scenes, ...timeline])];
  const nameOf = (scene?: Scene): string | undefined =>
    scene && (sceneNames[scenes.indexOf(scene)] ?? BETWEEN_ALERTS);
  const loops = project.playback === 'loop';
  program.define(BETWEEN_ALERTS, sceneNames.length);
  program.define('FIRST_SCENE', nameOf(timeline[0]) ?? 0);
  return scenes.map((scene): Turn => {
    const items = writeItems({ program, fields, scene });
    const name = nameOf(scene) ?? '';
    if (project.playback !== 'still' && !scene.alert && !soloScene(project)) {
      const at = timeline.indexOf(scene);
      const before = nameOf(loops ? timeline.at(at - 1) : timeline[at - 1]);
      const next = nameOf(timeline[loops ? (at + 1) % timeline.length : at + 1]);
      return { scene, name, items, plays: 'in-turn', before, next };
    }
    const alone = { scene: { ...scene, transition: 'cut' as const }, name, items };
    return project.playback !== 'still' && repeatsAlone(scene)
      ? { ...alone, plays: 'alone', before: name, next: name }
      : { ...alone, plays: 'endless' };
  });
}

/** The members of the struct that holds a scene and the time in it. */
export const placeMembers = ({ uses }: CProgram): string[] => [
  'uint16_t scene;',
  'uint32_t ms, length_ms;',
  ...(uses.has('TRANSITIONS')
    ? ['uint32_t lead_ms, before_ms; /* the lengths of its transition and the scene before */']
    : []),
  ...(uses.has('POWER') ? ['bool is_later_round, was_off;'] : []),
];

function writeState(program: CProgram): void {
  const { prefix, uses, viewMembers, displayMembers } = program;
  program.add(`typedef ${prefix}_place vfd_place;`);
  viewMembers.add('uint16_t scene;');
  viewMembers.add('uint8_t level; /* of brightness */');
  viewMembers.add('uint32_t ms; /* since the scene began, after its transition */');
  viewMembers.add('uint32_t frames_ms; /* the same, but it stops at the end of the timeline */');
  if (uses.has('TRANSITIONS')) {
    viewMembers.add('uint8_t transition; /* 0 once it is over */');
    viewMembers.add('int16_t edge; /* how many columns have entered */');
    viewMembers.add('uint16_t leaving; /* the scene before, and the time at which it stands */');
    viewMembers.add('uint32_t leaving_ms;');
  }
  displayMembers.add(`${prefix}_place timeline${uses.has('ALERTS') ? ', alert' : ''};`);
  displayMembers.add('uint16_t wanted_scene;');
  displayMembers.add('bool is_running;');
  displayMembers.add('uint32_t updated_ms;');
}

/** Writes what timeline.c needs to know of the design: the order of the scenes, their lengths, cues and alerts. */
export function writeTimeline(program: CProgram, fields: CFields, turns: readonly Turn[]): void {
  const { spec, uses } = program;
  for (const { scene, next } of turns) {
    if (next) uses.add('TURNS');
    if (scene.alert) uses.add('ALERTS');
    if (scene.transition !== 'cut') uses.add('TRANSITIONS');
    if (scene.transition === 'fade') uses.add('FADES');
    if (scene.cues.some((cue) => cue.kind === 'power' && !cue.on)) uses.add('POWER');
  }
  if (!spec.brightness.includes(0)) uses.add('BLANKING');
  program.define('NO_SCENE', '0xffffu');
  program.define('TICK_MS', TICK_MS);
  program.define('EDGE_GRAIN', edgeGrain(spec), 'a wipe or a slide moves by multiples of this');
  writeState(program);
  const rows = turns.map(({ scene, before = 'NO_SCENE', next = 'NO_SCENE' }) => {
    const entry = uses.has('TRANSITIONS')
      ? `, ENTER_${scene.transition.toUpperCase()}, ${askedTransitionMs(scene)}`
      : '';
    return `{${before}, ${next}${entry}},`;
  });
  program.add('static const scene_turn scene_turns[] IN_FLASH = {', ...indent(rows), '};');
  const alerts = turns.flatMap(({ scene, name }) =>
    scene.alert ? `if (${conditionOf(program, fields, scene.alert, 'view')}) return ${name};` : [],
  );
  program.add(cFunction('uint16_t raised_alert(const vfd_view *view)', [...alerts, 'return NO_SCENE;']));
  writeLengths(program, fields, turns);
  writeCues(program, turns);
}
