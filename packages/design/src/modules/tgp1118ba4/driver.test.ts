import { tgp1118ba4, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { drawnCanvas } from '../../../../../test-support/drawn-canvas.ts';
import { firstDifference } from '../../../../../test-support/module-properties.ts';
import { projectFromText } from '../../edit/import/from-content.ts';
import { createDrawing, createProject } from '../../model/create.ts';
import { createItem } from '../../model/items/kinds.ts';
import { compileProject } from '../../output/compile.ts';
import { rasterToPicture } from '../../raster/raster.ts';

const compileText = (text) => compileProject(projectFromText('tgp1118ba4', text));
const codes = (text) => compileText(text).steps.flatMap(({ command }) => command.code ?? []);

it('sends composed and decomposed text as the same codes', () => {
  expect(codes('\\ü')).toEqual([0x5c, 0xa4]);
  expect(codes('\\u\u0308')).toEqual([0x5c, 0xa4]);
});

it('sends as dots what the ROM lacks, and names it', () => {
  expect(codes('5°')).toEqual([0x35]);
  expect(compileText('5°').problems).toMatchObject([{ code: 'not-in-rom', severity: 'warning' }]);
});

it('never turns text into a command', () => {
  expect(codes('a\u0000\u0006\u0010b')).toEqual([0x61, 0x62]);
  expect(compileText('a\u0006').problems).toMatchObject([{ code: 'missing-glyph', severity: 'error' }]);
});

it('shows the design in five levels, however its text lies, on a module in any mode', () => {
  const text = fc.record({
    text: fc.string({ unit: fc.constantFrom(...'Ag! 7ｱ°é~\n'), maxLength: 12 }),
    font: fc.constantFrom('6x8', '12x16', '8x16'),
    x: fc.integer({ min: -10, max: 125 }),
    y: fc.constantFrom(-8, 0, 3, 8, 48, 56),
    sendAs: fc.constantFrom('auto', 'module', 'pixels'),
    opaque: fc.boolean(),
    level: fc.integer({ min: 1, max: 4 }),
    style: fc.constantFrom('normal', 'reverse'),
  });
  const ground = fc
    .constantFrom('0123#', '0#0##')
    .map((inks) => ({ ...createDrawing('Ground'), cels: [new Array(60).fill(inks.repeat(25))] }));
  fc.assert(
    fc.property(ground, fc.array(text, { maxLength: 3 }), fc.nat(0xff), (drawing, texts, modes) => {
      const project = createProject('tgp1118ba4');
      const items = [drawing, ...texts.map((fields) => createItem('text', { name: 'Text', ...fields }))];
      const scene = { ...project.scenes[0], items };
      const virtual = new VirtualModule(tgp1118ba4);
      virtual.write(Uint8Array.of(0x04, modes, 0x08, modes, 0x09, modes, 0x0a));
      virtual.run(compileProject({ ...project, scenes: [scene] }).steps);
      expect(
        firstDifference(virtual.emulator.picture(), rasterToPicture(drawnCanvas(scene, 0, []), 5)),
      ).toBeUndefined();
    }),
  );
});
