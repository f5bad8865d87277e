import { getModule, msg, type ModuleSpec } from '@vfd-studio/protocol';
import type { Compiled, CompileOptions, Problem } from '../compile/compiled.ts';
import { hasOwnMeans, reasonAgainst } from '../compile/own-items.ts';
import { conditionProblems } from '../compile/problems/conditions.ts';
import { itemProblems } from '../compile/problems/items.ts';
import { cutShortProblems } from '../compile/problems/motion.ts';
import { isBoxed } from '../compile/problems/obstacles.ts';
import { powerProblems } from '../compile/problems/power.ts';
import { alertOrTimeline, raisedAlert, timelineScenes } from '../draw/timeline/alerts.ts';
import { fillFields, fillScene, withValues } from '../model/fill-fields.ts';
import { allCanvases, findItem, findScene } from '../model/find.ts';
import type { Canvas, Project, Scene } from '../model/schema.ts';
import { getDriver } from '../modules/drivers.ts';
import { projectNeedsHost } from './needs-host.ts';

/** What a driver says of characters, where the same fault already keeps their item from a box. */
const SAID_OF_BOXES = ['rom-text-covered', 'rom-text-off-grid', 'font-not-in-rom', 'size-not-in-rom'];

/** The problems of the design itself, and then those that only compiling finds. */
function allProblems(
  project: Project,
  canvases: readonly Canvas[],
  frame: number,
  found: readonly Problem[],
): Problem[] {
  const { spec } = getModule(project.module);
  function isSaid({ code, sceneId = '', itemId }: Problem): boolean {
    const scene = SAID_OF_BOXES.includes(code) && findScene(project, sceneId);
    const item = scene && findItem(project, sceneId, itemId);
    return Boolean(item && hasOwnMeans(item, spec) && isBoxed(project, scene, item));
  }
  return [
    ...canvases.flatMap((canvas) => itemProblems(project, canvas, frame)),
    ...found.filter((one) => !isSaid(one)),
  ];
}

function compileFilled(
  project: Project,
  scene: Scene,
  frameIndex: number,
  now: Date,
  more = (): Problem[] => [],
): Compiled {
  const compiled = getDriver(project.module).compileStill(project, scene, frameIndex, now);
  const sending = new Map(compiled.sending);
  for (const item of scene.items) {
    const why = item.visible && !sending.has(item.id) && reasonAgainst(project, scene, item);
    if (why) sending.set(item.id, { as: 'pixels', why });
  }
  let problems: Problem[] | undefined;
  return {
    ...compiled,
    sending,
    // Found when first asked for: the search for fixes is slow, and a stroke's preview needs only the steps.
    get problems() {
      return (problems ??= [...allProblems(project, [scene], frameIndex, compiled.problems), ...more()]);
    },
  };
}

/** What puts one frame of one scene on the glass. It compiles no other frame or scene, so it can follow each edit. */
export function compileScene(
  project: Project,
  scene: Scene,
  frameIndex = 0,
  { fields, now = new Date() }: CompileOptions = {},
): Compiled {
  const valued = withValues(project, fields);
  return compileFilled(fillFields(valued), fillScene(valued, scene), frameIndex, now, () =>
    conditionProblems(valued, [scene]),
  );
}

function timelineProblems(project: Project, { id, model }: ModuleSpec): Problem[] {
  if (project.playback === 'still') return [];
  const { macro, hardware } = getDriver(id);
  const ofTime = [
    ...cutShortProblems(project),
    ...powerProblems(project, hardware.controls.power?.intervalMs ?? 0),
  ];
  if (macro || !projectNeedsHost(project)) return ofTime;
  const message = msg`The ${model} has no macro, so an upload shows only the first scene. Only a computer can play the rest.`;
  const remedy = msg`Keep a computer connected, and play the timeline from the application or with vfd play.`;
  return [{ code: 'timeline-needs-host', severity: 'warning', message, remedy }, ...ofTime];
}

/**
 * The upload of a whole project, with the problems of every scene. It stores and starts the timeline where the
 * project asks for that and the module has a macro. Otherwise it shows the first scene. Alerts are left out, but one
 * that is raised by these values takes the place of all else.
 */
export function compileProject(design: Project, { fields, now = new Date() }: CompileOptions = {}): Compiled {
  const project = fillFields(withValues(design, fields));
  const { spec } = getModule(project.module);
  const { macro } = getDriver(spec.id);
  const ofPictures = allProblems(project, project.pictures, 0, []);
  const sent = alertOrTimeline(project);
  const scenes = timelineScenes(sent);
  const raised = raisedAlert(project);
  const ofAlert = raised ? timelineProblems(sent, spec).filter(({ cueId }) => cueId) : [];
  const ofWhole = [
    ...conditionProblems(design, allCanvases(design)),
    ...timelineProblems(project, spec),
    ...ofAlert,
  ];
  const problemsBeside = (played: readonly Scene[]): Problem[] =>
    project.scenes
      .filter((scene) => scene !== raised && !played.includes(scene))
      .flatMap((scene) => compileFilled({ ...project, pins: [] }, scene, 0, now).problems);
  if (macro && project.playback !== 'still') {
    const compiled = macro.compileTimeline(sent, now);
    const ofScenes = allProblems(project, scenes, 0, compiled.problems);
    return { ...compiled, problems: [...ofScenes, ...problemsBeside(scenes), ...ofPictures, ...ofWhole] };
  }
  const first = compileFilled(project, scenes[0], 0, now);
  return {
    ...first,
    problems: [...first.problems, ...problemsBeside([scenes[0]]), ...ofPictures, ...ofWhole],
  };
}
