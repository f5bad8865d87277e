import { getModule, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawnCanvas } from '../../../../test-support/drawn-canvas.ts';
import { applyRecipe } from '../edit/history.ts';
import { projectFromText } from '../edit/import/from-content.ts';
import { createProject } from '../model/create.ts';
import { createItem } from '../model/items/kinds.ts';
import { rasterToPicture } from '../raster/raster.ts';
import { compileProject } from './compile.ts';

const MODULE = 'gp1212a02a';

function withItems(...items) {
  const project = createProject(MODULE);
  return { ...project, scenes: [{ ...project.scenes[0], items }] };
}

function shown(project) {
  const virtual = new VirtualModule(getModule(MODULE));
  virtual.run(compileProject(project).steps);
  return virtual.emulator;
}

const romText = (text, font, x, y) =>
  createItem('text', { name: 'Text', text, font, x, y, sendAs: 'module' });
const codes = (project) => compileProject(project).problems.map(({ code }) => code);

describe('compiling for the GP1212A02A', () => {
  it('sends ROM text as Shift-JIS characters', () => {
    const { steps } = compileProject(projectFromText(MODULE, 'A¥表'));
    expect(steps.flatMap(({ command }) => (command.name === 'character' ? command.code : []))).toEqual([
      0x41, 0x5c, 0x955c,
    ]);
  });

  it('shows the design, however its text lies', () => {
    const text = fc.record({
      text: fc.string({ unit: fc.constantFrom(...'Ag 7ｱ°é~表\n\u001b'), maxLength: 12 }),
      font: fc.constantFrom('6x8', '8x16', '12x24', '16x32'),
      x: fc.integer({ min: -20, max: 250 }),
      y: fc.constantFrom(-8, 0, 3, 8, 32, 56),
      sendAs: fc.constantFrom('auto', 'module', 'pixels'),
      style: fc.constantFrom('normal', 'reverse'),
      opaque: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.array(text, { maxLength: 3 }), (texts) => {
        const project = withItems(...texts.map((fields) => ({ ...romText('', '6x8', 0, 0), ...fields })));
        const design = rasterToPicture(drawnCanvas(project.scenes[0], 0, []), 2);
        expect(Buffer.compare(shown(project).picture().dots, design.dots)).toBe(0);
      }),
    );
  });

  it('names text off the grid, and its fix mends that', () => {
    const project = withItems(romText('Open', '6x8', 0, 7));
    expect(codes(project)).toEqual(['rom-text-off-grid']);
    const mended = applyRecipe(project, compileProject(project).problems[0].fix.apply);
    expect(mended.scenes[0].items[0].y).toBe(8);
    expect(codes(mended)).toEqual([]);
  });

  it('names a character that no font has', () => {
    const [problem] = compileProject(withItems(romText('a😀', '6x8', 0, 0))).problems;
    expect(problem).toMatchObject({ code: 'missing-glyph', severity: 'error' });
    expect(problem.message.text).toContain('U+1F600');
  });
});
