import { getModule, type ModuleSpec } from '@vfd-studio/protocol';
import { fillFields, fillScene } from '../model/fill-fields.ts';
import { projectNeedsHost } from './needs-host.ts';
import { layoutProblems, powerProblems } from '../compile/problems/layout.ts';
import { firstScene } from '../model/find.ts';
import type { Fonts, Project, Scene } from '../model/schema.ts';
import { composeScene } from '../draw/layers.ts';
import { cropRaster, CLEAR, DARK, type Raster, type Size } from '../raster/raster.ts';
import { artworkProblems } from '../compile/problems/artwork.ts';
import type { Compiled, CompileOptions, Problem, SceneCompiler } from '../compile/compiled.ts';
import { compileStill } from '../modules/gp1212a02a/macro/still.ts';
import { compileTimeline } from '../modules/gp1212a02a/macro/timeline.ts';
import { compileGp1212a02a } from '../modules/gp1212a02a/still.ts';
import { compileGu140x16g } from '../modules/gu140x16g/compile.ts';
import { compileTgp1118ba4 } from '../modules/tgp1118ba4/compile.ts';
import { compileVfm204 } from '../modules/vfm204/compile.ts';
import { textProblems } from '../compile/problems/text-layers.ts';

const COMPILERS: Record<string, SceneCompiler> = {
  gp1212a02a: compileGp1212a02a,
  gu140x16g: compileGu140x16g,
  tgp1118ba4: compileTgp1118ba4,
  vfm204: compileVfm204,
};

/** The screen shows the top left of a larger canvas, and is dark beyond a smaller one. */
function screenOf(scene: Scene, frameIndex: number, { width, height }: Size, fonts: Fonts): Raster {
  const screen = cropRaster(composeScene(scene, frameIndex, fonts), { x: 0, y: 0, width, height });
  if (scene.width >= width && scene.height >= height) return screen;
  return { width, height, inks: screen.inks.map((ink) => (ink === CLEAR ? DARK : ink)) };
}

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

/** A scene of layers alone needs no picture store, and can be sent as the change from the last picture. */
const isPlain = (project: Project, scene: Scene): boolean =>
  scene.elements.length + project.pins.length === 0 && scene.brightness === 100;

function compileFilled(project: Project, scene: Scene, frameIndex: number, now: Date): Compiled {
  const { spec } = getModule(project.module);
  const compiler = COMPILERS[spec.id];
  if (!compiler) throw new RangeError(`No compiler is registered for ${spec.id}.`);
  const compiled =
    spec.layout.macro && !isPlain(project, scene)
      ? compileStill(project, scene, frameIndex, now)
      : compiler(scene, screenOf(scene, frameIndex, spec, project.fonts), project, now);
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

function timelineProblems(project: Project, { model, layout }: ModuleSpec): Problem[] {
  if (project.playback === 'still') return [];
  if (!project.scenes.some(({ role }) => role === 'screen')) {
    const message = 'The timeline is empty, since every scene is a picture.';
    return [{ code: 'empty-timeline', severity: 'error', message, remedy: 'Add a scene.' }];
  }
  if (layout.macro || !projectNeedsHost(project)) return powerProblems(project);
  const message = `The ${model} has no macro, so an upload shows only the first scene. Only a computer can play the rest.`;
  const remedy = 'Keep a computer connected, and play the timeline from the application or with vfd play.';
  return [{ code: 'timeline-needs-host', severity: 'warning', message, remedy }, ...powerProblems(project)];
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
  if (spec.layout.macro && project.playback !== 'still') {
    const compiled = compileTimeline(project, now);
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
