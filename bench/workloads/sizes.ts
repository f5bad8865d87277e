import {
  applyRecipe,
  changeGlyphs,
  invertGlyph,
  recordEdit,
  startHistory,
  type History,
} from '@vfd-studio/design/edit';
import {
  centredDrawing,
  createItem,
  createProject,
  firstScene,
  parseProject,
  serializeProject,
  type Font,
  type Project,
} from '@vfd-studio/design/model';
import { compileProject, compileScene, readCapture, Trace } from '@vfd-studio/design/output';
import { getModule } from '@vfd-studio/protocol';
import { feed, randomBits, repeatTo } from '../support/measure.ts';
import { textStream } from './streams.ts';

/** Prepares a task at a share of the full size. What the task returns counts as its memory. */
export type Case = (share: number) => () => unknown;

const MODULE = 'gp1212a02a';
const characterAt = (index: number): string => String.fromCharCode(0x4e00 + index);

function noiseRows(width: number, height: number, seed: number): string[] {
  const bit = randomBits(seed);
  return Array.from({ length: height }, () =>
    Array.from({ length: width }, () => (bit() ? '#' : '.')).join(''),
  );
}

function animation(share: number): Project {
  const project = createProject(MODULE);
  const scene = firstScene(project);
  const cels = Array.from({ length: 1000 * share }, (_, index) => noiseRows(32, 32, index));
  const items = [centredDrawing('Sprite', cels, scene)];
  return { ...project, scenes: [{ ...scene, items, frames: cels.map(() => ({ durationMs: 100 })) }] };
}

function lettered(share: number): Project {
  const glyphs = Object.fromEntries(
    Array.from({ length: 7000 * share }, (_, index) => [characterAt(index), noiseRows(16, 16, index)]),
  );
  const font: Font = { id: 'kanji', name: 'Kanji', height: 16, baseline: 14, glyphs };
  const project = createProject(MODULE);
  const items = [
    createItem('text', {
      name: 'Text',
      text: characterAt(0).repeat(8),
      font: font.id,
      x: 0,
      y: 0,
      sendAs: 'pixels',
    }),
  ];
  return { ...project, fonts: [font], scenes: [{ ...firstScene(project), items }] };
}

function editFrame(project: Project, step: number): Project {
  return applyRecipe(project, (draft) => {
    const [item] = firstScene(draft).items;
    if (item?.kind === 'drawing') item.cels[step] = noiseRows(32, 32, -step);
  });
}

function editGlyph(project: Project, step: number): Project {
  const fonts = project.fonts.map((font) =>
    changeGlyphs(font, [characterAt(step)], (glyph = []) => invertGlyph(glyph)),
  );
  return applyRecipe(project, (draft) => void (draft.fonts = fonts));
}

function projectCases(name: string, make: typeof animation, edit: typeof editFrame): Record<string, Case> {
  return {
    [`${name}: open`]: (share) => {
      const file = new TextEncoder().encode(serializeProject(make(share)));
      return () => parseProject(file, 'Bench');
    },
    [`${name}: save`]: (share) => {
      const project = make(share);
      return () => new TextEncoder().encode(serializeProject(project));
    },
    [`${name}: compile, and each frame`]: (share) => {
      const project = make(share);
      // A copy, so that nothing is remembered from the run before.
      const copies = Array.from({ length: 3 }, () => structuredClone(project));
      let run = 0;
      return () => {
        const copy = copies[run++] ?? project;
        const scene = firstScene(copy);
        return [compileProject(copy), scene.frames.map((_, index) => compileScene(copy, scene, index))];
      };
    },
    [`${name}: 50 edits, with undo`]: (share) => {
      const project = edit(make(share), 0);
      return () => {
        let history: History = startHistory(project);
        for (let step = 0; step < 50; step++)
          history = recordEdit(history, 'Draw', edit(history.project, step));
        return history;
      };
    },
  };
}

export const CASES: Record<string, Case> = {
  ...projectCases('1,000 frames', animation, editFrame),
  ...projectCases('7,000 glyphs', lettered, editGlyph),
  '10 MB of text: open': (share) => {
    const module = getModule(MODULE);
    const file = repeatTo(textStream(module), 10_000_000 * share);
    return () => {
      const trace = new Trace(module, module.wires[0]);
      feed(readCapture(file).bytes, (piece) => trace.write(piece));
      return trace;
    };
  },
};
