import { getModule, msg, type ModuleSpec } from '@vfd-studio/protocol';
import type { Compiled, CompileOptions, Problem } from '../compile/compiled.ts';
import { artworkProblems } from '../compile/problems/artwork.ts';
import { layoutProblems } from '../compile/problems/layout.ts';
import { powerProblems } from '../compile/problems/power.ts';
import { textProblems } from '../compile/problems/text-layers.ts';
import { fillFields, fillScene } from '../model/fill-fields.ts';
import { firstScene } from '../model/find.ts';
import type { Project, Scene } from '../model/schema.ts';
import { getDriver } from '../modules/drivers.ts';
import { projectNeedsHost } from './needs-host.ts';

/** What is wrong with the design itself, however it is sent. */
function designProblems(project: Project, scene: Scene, frameIndex: number, spec: ModuleSpec): Problem[] {
  const inLayers = scene.layers
    .filter(({ visible }) => visible)
    .flatMap((layer) =>
      layer.kind === 'text'
        ? textProblems(scene, layer, project)
        : artworkProblems(scene, layer, frameIndex, spec),
    );
  return [...inLayers, ...layoutProblems(project, scene)];
}

function compileFilled(project: Project, scene: Scene, frameIndex: number, now: Date): Compiled {
  const { spec } = getModule(project.module);
  const compiled = getDriver(spec.id).compileStill(project, scene, frameIndex, now);
  return {
    ...compiled,
    problems: [...designProblems(project, scene, frameIndex, spec), ...compiled.problems],
  };
}

/** What puts one frame of one scene on the glass. It compiles no other frame or scene, so it can follow each edit. */
export function compileScene(
  project: Project,
  scene: Scene,
  frameIndex = 0,
  { fields, now = new Date() }: CompileOptions = {},
): Compiled {
  return compileFilled(fillFields(project, fields), fillScene(project, scene, fields), frameIndex, now);
}

function timelineProblems(project: Project, { id, model }: ModuleSpec): Problem[] {
  if (project.playback === 'still') return [];
  if (!project.scenes.some(({ role }) => role === 'screen')) {
    const message = msg`The timeline is empty, since every scene is a picture.`;
    return [{ code: 'empty-timeline', severity: 'error', message, remedy: msg`Add a scene.` }];
  }
  const { macro, hardware } = getDriver(id);
  const ofPower = powerProblems(project, hardware.controls.power?.intervalMs ?? 0);
  if (macro || !projectNeedsHost(project)) return ofPower;
  const message = msg`The ${model} has no macro, so an upload shows only the first scene. Only a computer can play the rest.`;
  const remedy = msg`Keep a computer connected, and play the timeline from the application or with vfd play.`;
  return [{ code: 'timeline-needs-host', severity: 'warning', message, remedy }, ...ofPower];
}

/**
 * The upload of a whole project, with the problems of every scene. It stores and starts the timeline where the
 * project asks for that and the module has a macro. Otherwise it shows the first scene.
 */
export function compileProject(design: Project, { fields, now = new Date() }: CompileOptions = {}): Compiled {
  const project = fillFields(design, fields);
  const { spec } = getModule(project.module);
  const ofTimeline = timelineProblems(project, spec);
  const ofDesign = (scene: Scene): Problem[] => designProblems(project, scene, 0, spec);
  const { macro } = getDriver(spec.id);
  if (macro && project.playback !== 'still') {
    const compiled = macro.compileTimeline(project, now);
    return {
      ...compiled,
      problems: [...project.scenes.flatMap(ofDesign), ...compiled.problems, ...ofTimeline],
    };
  }
  const shown = project.scenes.find(({ role }) => role === 'screen') ?? firstScene(project);
  const first = compileFilled(project, shown, 0, now);
  const others = project.scenes
    .filter((scene) => scene !== shown)
    .flatMap((scene) =>
      scene.role === 'screen'
        ? compileFilled({ ...project, pins: [] }, scene, 0, now).problems
        : ofDesign(scene),
    );
  return { ...first, problems: [...first.problems, ...others, ...ofTimeline] };
}
