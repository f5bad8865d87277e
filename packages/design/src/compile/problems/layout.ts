import { getModule, msg } from '@vfd-studio/protocol';
import { createScene, unusedName } from '../../model/create.ts';
import { fillScene } from '../../model/fill-fields.ts';
import { findScene } from '../../model/find.ts';
import type { Item } from '../../model/items/kinds.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { nearestOf } from '../../model/snap.ts';
import type { Problem } from '../compiled.ts';
import { changing, elementProblem } from './fixes.ts';
import { beyondMeans } from './means.ts';
import { lyingUnder, offGrid, offScreen, overlap } from './place.ts';
import { fontProblems, isLettered, overflow } from './text-elements.ts';

function missingPicture(project: Project, scene: Scene, placed: Item): Problem[] {
  if (placed.kind !== 'bitmapBox' && (placed.kind !== 'scroll' || placed.source === 'text')) return [];
  if (findScene(project, placed.pictureId)) return [];
  const picture: Scene = {
    ...createScene(unusedName('Picture', project.scenes), placed),
    role: 'picture',
  };
  const choose = changing(scene, [placed], msg`Give it a new picture`, { pictureId: picture.id });
  const apply = (draft: Project): void => {
    choose.apply(draft);
    if (!findScene(draft, picture.id)) draft.scenes.push(picture);
  };
  const message = placed.pictureId
    ? msg`The picture of "${placed.name}" was deleted, so it shows nothing.`
    : msg`"${placed.name}" has no picture yet.`;
  const wording = { code: 'missing-picture', message, remedy: msg`Choose a picture, or draw a new one.` };
  return [elementProblem(scene, placed, wording, { ...choose, apply })];
}

function blinkPeriod(project: Project, scene: Scene): Problem[] {
  const { layout, model } = getModule(project.module).spec;
  const blinkMs = nearestOf(layout.blinkMs, scene.blinkMs);
  const placed = scene.elements.find(
    (one) => 'style' in one && one.style === 'blink' && one.sendAs === 'module',
  );
  if (!placed || blinkMs === scene.blinkMs) return [];
  const wording = {
    code: 'blink-period',
    message: msg`The ${model} cannot blink every ${scene.blinkMs} ms, so "${placed.name}" blinks every ${blinkMs} ms.`,
    remedy: msg`Choose one of ${layout.blinkMs.join(', ')} ms.`,
  };
  const apply = (draft: Project): void => void Object.assign(findScene(draft, scene.id) ?? {}, { blinkMs });
  return [elementProblem(scene, placed, wording, { label: msg`Blink every ${blinkMs} ms`, apply })];
}

/** The problems that make an element go as pixels, and not as one of the module's own boxes or commands. */
function obstacles(project: Project, scene: Scene, placed: Item): Problem[] {
  const { spec } = getModule(project.module);
  return [
    ...beyondMeans(project, scene, placed),
    ...offScreen(scene, placed, spec, project.fonts),
    ...offGrid(scene, placed, spec),
    ...missingPicture(project, scene, placed),
  ];
}

/** The elements that can go as the module's own boxes or commands. The others go as pixels. */
export function ownElements(project: Project, scene: Scene): Item[] {
  const { spec } = getModule(project.module);
  const covered = new Set(scene.elements.flatMap((upper) => lyingUnder(scene, upper, spec, project.fonts)));
  return scene.elements.filter(
    (placed) =>
      placed.sendAs === 'module' && !covered.has(placed) && obstacles(project, scene, placed).length === 0,
  );
}

/** What is wrong with a scene's elements, on any module. A lack of user characters is for its compiler to find. */
export function layoutProblems(project: Project, typed: Scene): Problem[] {
  if (typed.role === 'picture') return [];
  const { spec } = getModule(project.module);
  const scene = fillScene(project, typed);
  return [
    ...scene.elements.flatMap((placed) => [
      ...obstacles(project, scene, placed),
      ...overlap(scene, placed, spec, project.fonts),
      ...(isLettered(placed)
        ? [...fontProblems(project, scene, placed), ...overflow(project, scene, placed)]
        : []),
    ]),
    ...blinkPeriod(project, scene),
  ];
}
