import {
  addGlyphs,
  boldGlyph,
  copyStandInFont,
  invertGlyph,
  makeProportional,
  packItems,
  removeFont,
  reorderItems,
  resizeCanvas,
  selectAll,
  setFontHeight,
  TOOLS,
} from '@vfd-studio/design/edit';
import { centredDrawing, createDrawing, createProject, projectSchema } from '@vfd-studio/design/model';
import { standInFonts } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { createPinia, setActivePinia } from 'pinia';
import { expect, it, vi } from 'vitest';
import { placePicture } from '../../../files/place-picture.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { useToolStore } from '../../../tools/tool-store.ts';
import { useFontStore } from '../../fonts/store.ts';
import { useCanvasStrokes } from '../canvas/item-strokes.ts';
import * as frames from '../frames/frame-edits.ts';
import { addToList, insertCopies, removeSelected, setItems } from '../edits/item-edits.ts';
import {
  cropToSelection,
  deleteSelected,
  dottedItem,
  nudgeSelected,
  pasteDots,
  selectedDots,
  transform,
} from './edits.ts';
import { useSelectionStore } from './store.ts';

// The list of problems would ask the host about the whole project.
vi.mock('../../../stores/problems.ts', () => ({ useProblemStore: () => ({ all: [] }) }));

const point = fc.record({ x: fc.integer({ min: -3, max: 24 }), y: fc.integer({ min: -3, max: 16 }) });
const size = fc.record({ width: fc.integer({ min: 4, max: 24 }), height: fc.integer({ min: 4, max: 16 }) });
const resize = (to, anchor) =>
  useProjectStore().editScene('Canvas size', (draft) => resizeCanvas(draft, to, { x: anchor, y: anchor }));
const onItem = (change) => () => dottedItem() && change(useProjectStore());

function draw([tool, points, secondary]) {
  useToolStore().tool = tool;
  const stroke = { start: points[0], end: points.at(-1), points, secondary, constrained: false };
  const handler = useCanvasStrokes().begin(stroke.start);
  handler?.update(stroke);
  handler?.commit(stroke);
}

const how = fc.oneof(
  fc.record({ kind: fc.constant('flip'), direction: fc.constantFrom('horizontal', 'vertical') }),
  fc.record({ kind: fc.constant('rotate'), turn: fc.constantFrom(90, 180, 270) }),
  fc.constant({ kind: 'invert' }),
  fc.record({ kind: fc.constant('wrap'), by: point }),
  fc.record({ kind: fc.constant('scale'), size }),
);
const stroke = fc.tuple(
  fc.constantFrom(...TOOLS),
  fc.array(point, { minLength: 1, maxLength: 4 }),
  fc.boolean(),
);
const frameEdit = fc.constantFrom(
  () => frames.add('copied'),
  () => frames.add('empty'),
  () => frames.move(0, useProjectStore().scene.frames.length - 1),
  frames.remove,
  frames.reverse,
  frames.spreadDuration,
);

const builtIn = standInFonts[0].id;
const editFont = (change) => () => useFontStore().editFont('Change font', change);
const fontEdit = fc.constantFrom(
  () => useFontStore().addFont('New font', copyStandInFont('Own', builtIn, ['A', 'g'])),
  () => useFontStore().editSelected('Invert glyphs', invertGlyph),
  () => useFontStore().editSelected('Bold', (glyph) => boldGlyph(glyph, false)),
  () => useProjectStore().edit('Delete font', (draft) => removeFont(draft, useFontStore().font?.id, builtIn)),
  editFont((font) => addGlyphs(font, ['7', 'é'], builtIn)),
  editFont((font) => setFontHeight(font, (font.height % 12) + 1)),
  editFont(makeProportional),
);

const row = fc.string({ unit: fc.constantFrom(...'0123#'), minLength: 5, maxLength: 5 });
const importEdit = fc.array(fc.tuple(row, row, row), { minLength: 1, maxLength: 4 }).map((cels) => () => {
  const { scene, editScene } = useProjectStore();
  const picture = centredDrawing('Picture', structuredClone(cels), scene);
  const delays = cels.map((_, index) => 20 * (index + 1));
  editScene('Import picture', (draft) => placePicture(draft, picture, delays));
});

const edit = fc.oneof(
  { weight: 2, arbitrary: frameEdit },
  { weight: 2, arbitrary: fontEdit },
  importEdit,
  { weight: 4, arbitrary: stroke.map((chosen) => () => draw(chosen)) },
  { weight: 3, arbitrary: how.map((chosen) => () => transform('Transform', chosen)) },
  fc.tuple(size, fc.constantFrom(0, 0.5, 1)).map(
    ([to, anchor]) =>
      () =>
        resize(to, anchor),
  ),
  {
    weight: 4,
    arbitrary: fc.constantFrom(
      () => useSelectionStore().set({ selection: selectAll(useProjectStore().scene) }),
      () => nudgeSelected({ x: 1, y: -1 }),
      () => deleteSelected('Delete dots'),
      onItem(() => pasteDots(selectedDots())),
      cropToSelection,
      () => addToList('Add drawing', createDrawing('Drawing', useProjectStore().canvas.frames.length)),
      onItem(({ project, canvas, items }) => insertCopies('Duplicate', packItems(project, canvas, items))),
      onItem(() => removeSelected('Delete')),
      onItem(({ canvas, items }) => setItems('Send to back', reorderItems(canvas.items, items, 'back'))),
    ),
  },
);

/** Returns how many steps deep it went. */
function undoAndRedo(edits) {
  setActivePinia(createPinia());
  const work = useProjectStore();
  const project = createProject('tgp1118ba4');
  Object.assign(project.scenes[0], { width: 24, height: 16 });
  work.load(project);
  const states = [JSON.stringify(project)];
  for (const change of edits) {
    const [before, label] = [work.project, work.undoLabel];
    change();
    if (work.project === before) continue;
    // A run of nudges is one step, which ends here.
    if (String(label) === 'Move dots') {
      work.undo();
      if (work.project !== before) states.pop();
      work.redo();
    }
    states.push(JSON.stringify(work.project));
  }
  expect(projectSchema.safeParse(work.project).error).toBeUndefined();
  for (const state of states.toReversed()) {
    expect(JSON.stringify(work.project)).toBe(state);
    work.undo();
  }
  for (const state of states) {
    expect(JSON.stringify(work.project)).toBe(state);
    work.redo();
  }
  return states.length - 1;
}

it('undoes and redoes random edits back to equal projects', () => {
  fc.assert(
    fc.property(fc.array(edit, { minLength: 10, maxLength: 40 }), (edits) => void undoAndRedo(edits)),
    { numRuns: 30 },
  );
}, 30_000);

it('does so at least 500 steps deep', () => {
  expect(undoAndRedo(fc.sample(edit, 1000))).toBeGreaterThanOrEqual(500);
});
