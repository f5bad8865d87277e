import { encodeSteps, gu140x16g, toHex, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { drawnCanvas } from '../../../../../test-support/drawn-canvas.ts';
import { projectFromText } from '../../edit/import/from-content.ts';
import { createProject } from '../../model/create.ts';
import { createItem } from '../../model/items/kinds.ts';
import { compileProject } from '../../output/compile.ts';
import { rasterToPicture } from '../../raster/raster.ts';

const MODULE = 'gu140x16g';

it('changes to the international font for what the LCD font lacks, composed or not', () => {
  const { steps, problems } = compileProject(projectFromText(MODULE, 'A¥e\u0301ｱ', '5x7'));
  expect(toHex(encodeSteps(gu140x16g.wires[0], steps))).toMatch(
    /0F F2 31 0F F0 00 07 0F F2 42 41 5C 0F F2 62 E9 0F F2 42 B1$/,
  );
  expect(problems).toEqual([]);
});

it('spells a voiced katakana as the kana and its mark', () => {
  const { steps, problems } = compileProject(projectFromText(MODULE, 'ガス', '5x7'));
  expect(steps.flatMap(({ command }) => command.code ?? [])).toEqual([0xb6, 0xde, 0xbd]);
  expect(problems).toEqual([]);
});

it('sends as pixels a character whose code is a read, and says so', () => {
  const { steps, problems } = compileProject(projectFromText(MODULE, 'þÿ█', '5x7'));
  expect(steps.filter(({ command }) => command.name === 'writeData')).toEqual([]);
  expect(problems.map(({ code }) => code)).toEqual(['not-in-rom']);
});

it('shows the design on every wire, however its text lies', () => {
  const text = fc.record({
    text: fc.string({ unit: fc.constantFrom(...'AgM 7アガパµΩｱ°éä÷~\\█þ表\n\u000f'), maxLength: 12 }),
    font: fc.constantFrom('5x7', '10x14', 'mini', '8x16'),
    x: fc.integer({ min: -10, max: 135 }),
    y: fc.integer({ min: -2, max: 10 }),
    sendAs: fc.constantFrom('auto', 'module', 'pixels'),
    opaque: fc.boolean(),
    style: fc.constantFrom('normal', 'reverse'),
  });
  const property = fc.property(
    fc.array(text, { maxLength: 3 }),
    fc.constantFrom(...gu140x16g.wires),
    (texts, wire) => {
      const empty = createProject(MODULE);
      const items = texts.map((fields) => createItem('text', { name: 'Text', ...fields }));
      const scene = { ...empty.scenes[0], items };
      const virtual = new VirtualModule(gu140x16g, wire);
      virtual.run(compileProject({ ...empty, scenes: [scene] }).steps);
      expect(
        Buffer.compare(virtual.emulator.picture().dots, rasterToPicture(drawnCanvas(scene, 0, []), 2).dots),
      ).toBe(0);
      expect(virtual.emulator.takeWarnings()).toEqual([]);
    },
  );
  fc.assert(property, { numRuns: 300 });
});
