import { getModule } from '@vfd-studio/protocol';
import { firstScene } from '../project/find.ts';
import type { Fonts, Project, Scene } from '../project/schema.ts';
import { composeScene } from '../raster/compose.ts';
import { cropRaster, CLEAR, DARK, type Raster, type Size } from '../raster/raster.ts';
import { artworkProblems } from './artwork-problems.ts';
import type { Compiled, SceneCompiler } from './compiled.ts';
import { compileGp1212a02a } from './modules/gp1212a02a.ts';
import { compileGu140x16g } from './modules/gu140x16g.ts';
import { compileTgp1118ba4 } from './modules/tgp1118ba4.ts';
import { compileVfm204 } from './modules/vfm204.ts';
import { textProblems } from './text-problems.ts';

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

/** What puts one frame of one scene on the glass. */
export function compileScene(project: Project, scene: Scene, frameIndex = 0): Compiled {
  const { spec } = getModule(project.module);
  const compiler = COMPILERS[spec.id];
  if (!compiler) throw new RangeError(`No compiler is registered for ${spec.id}.`);
  const compiled = compiler(scene, screenOf(scene, frameIndex, spec, project.fonts), project);
  const inLayers = scene.layers
    .filter(({ visible }) => visible)
    .flatMap((layer) =>
      layer.kind === 'text'
        ? textProblems(scene, layer, project)
        : artworkProblems(scene, layer, frameIndex, spec),
    );
  return { ...compiled, problems: [...inLayers, ...compiled.problems] };
}

/** The upload of a whole project, which shows its first scene, with the problems of every scene. */
export function compileProject(project: Project): Compiled {
  const first = compileScene(project, firstScene(project));
  const others = project.scenes.slice(1).flatMap((scene) => compileScene(project, scene).problems);
  return { ...first, problems: [...first.problems, ...others] };
}
