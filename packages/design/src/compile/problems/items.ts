import { getModule, msg } from '@vfd-studio/protocol';
import { fittingOf, itemBounds, surroundingsOf } from '../../draw/items.ts';
import { fillScene } from '../../model/fill-fields.ts';
import { findPicture, isScene } from '../../model/find.ts';
import { kindOf, type Item } from '../../model/items/kinds.ts';
import type { Canvas, Project, Scene } from '../../model/schema.ts';
import { contains } from '../../raster/rect.ts';
import type { Problem } from '../compiled.ts';
import { hasOwnMeans, reasonAgainst } from '../own-items.ts';
import { cursorFaults } from './cursor.ts';
import { asPixels, changing, itemProblem, type Fix, type Obstacle } from './fixes.ts';
import { hiddenText } from './hidden-text.ts';
import { glyphProblems } from './missing-glyphs.ts';
import { missingPicture } from './missing-picture.ts';
import { blinkPeriod, lossAsPixels } from './motion.ts';
import { isBoxed, obstaclesOf } from './obstacles.ts';
import { overflowProblems } from './overflow.ts';
import { offScreen } from './place.ts';
import { placing } from './room.ts';
import { splitCells } from './split-cells.ts';

/** The search for a free place is slow. Later problems get their fixes as the earlier ones are mended. */
const MOST_FIXES = 50;

function kindFaults(project: Project, canvas: Canvas, item: Item): Obstacle[] {
  return (kindOf(item).faults?.(item, surroundingsOf(project)) ?? []).map(({ fix, ...wording }) => ({
    ...wording,
    fix() {
      if (!fix) return undefined;
      const [before, after] = [
        itemBounds(project, item),
        itemBounds(project, { ...item, ...fix.change } as Item),
      ];
      return contains(before, after)
        ? changing(canvas, item, fix.label, fix.change)
        : placing(project, canvas, item, fix.label, fix.change);
    },
  }));
}

/** What keeps an item from the module's own means, where it insists on them or loses motion without them. */
function sendingFaults(project: Project, scene: Scene, item: Item): Obstacle[] {
  const { spec } = getModule(project.module);
  if (item.sendAs === 'pixels') return [];
  const insists = item.sendAs === 'module';
  if (!hasOwnMeans(item, spec)) {
    // Whether these go as characters or commands is for the driver to say.
    const mayHaveMeans =
      spec.glass.cell ??
      (item.kind === 'text' || item.kind === 'clock' || (item.kind === 'shape' && spec.layout.shape.own));
    const message = insists && !mayHaveMeans && reasonAgainst(project, scene, item);
    return message
      ? [{ code: 'no-own-means', message, remedy: msg`Send it as pixels.`, fix: () => asPixels(scene, item) }]
      : [];
  }
  const fitting = fittingOf(project, item);
  // No means of a module scrolls a text in its box, so pixels lose it nothing.
  const loss = fitting === 'scroll' ? undefined : lossAsPixels(project, scene, item);
  if (!loss && !(insists && (fitting ?? isBoxed(project, scene, item)))) return [];
  return obstaclesOf(project, scene, item).map((obstacle) => ({
    ...obstacle,
    severity: insists ? obstacle.severity : 'warning',
    message: loss ? msg`${obstacle.message} ${loss}` : obstacle.message,
    fix: () => obstacle.fix?.() ?? asPixels(scene, item),
  }));
}

/** What is wrong with the visible items of a scene or a picture. A lack of user characters is for the driver to find. */
export function itemProblems(project: Project, typed: Canvas, frame = 0): Problem[] {
  const canvas = fillScene(project, typed);
  const scene = isScene(canvas) && !findPicture(project, canvas.id) ? canvas : undefined;
  let fixes = 0;
  const fixOf = ({ fix }: Obstacle): Fix | undefined => (fixes++ < MOST_FIXES ? fix?.() : undefined);
  const problems = canvas.items
    .filter(({ visible }) => visible)
    .flatMap((item) => {
      const faults = [
        ...offScreen(project, canvas, item, false, frame),
        ...missingPicture(project, canvas, item),
        ...kindFaults(project, canvas, item),
        ...hiddenText(project, canvas, item),
        ...splitCells(project, canvas, item),
        ...cursorFaults(project, canvas, item),
      ];
      const ofText = [...glyphProblems(project, canvas, item), ...overflowProblems(project, canvas, item)];
      const isNew = ({ code, culprit }: Obstacle): boolean =>
        !faults.some((fault) => fault.code === code && fault.culprit === culprit) &&
        !(code === 'font-not-in-rom' && ofText.some((problem) => problem.code === 'unknown-font'));
      const all = [...faults, ...(scene ? sendingFaults(project, scene, item).filter(isNew) : [])];
      return [
        ...ofText,
        ...all.map((fault) => itemProblem(canvas, fault.culprit ?? item, fault, fixOf(fault))),
      ];
    });
  return scene ? [...problems, ...blinkPeriod(project, scene)] : problems;
}
