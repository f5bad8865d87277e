import { getWire, vfm204, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { drawnCanvas } from '../../../../../test-support/drawn-canvas.ts';
import { applyRecipe } from '../../edit/history.ts';
import { projectFromText } from '../../edit/import/from-content.ts';
import { createProject } from '../../model/create.ts';
import { createItem } from '../../model/items/kinds.ts';
import { compileProject } from '../../output/compile.ts';
import { rasterToPicture } from '../../raster/raster.ts';

function withTexts(...texts) {
  const project = createProject('vfm204');
  const items = texts.map((fields) =>
    createItem('text', { name: 'Text', font: '5x8', x: 0, y: 0, sendAs: 'module', opaque: true, ...fields }),
  );
  return { ...project, scenes: [{ ...project.scenes[0], items }] };
}

function shown({ steps }, wireId) {
  const virtual = new VirtualModule(vfm204, getWire(vfm204, wireId));
  virtual.run(steps);
  return virtual.emulator;
}

const compileText = (text) => compileProject(projectFromText('vfm204', text));
const ddRam = (compiled, count) => [...shown(compiled).memories()[0].bytes.subarray(0, count)];
const codes = ({ problems }) => problems.map(({ code }) => code);

it('sends four lines of text from the ROM', () => {
  const lines = ['Boiler 2     running', '', '  Return', '[Menu]  [Up]  [Down]'];
  const compiled = compileText(lines.join('\n'));
  expect(shown(compiled).text()).toEqual(lines);
  expect(compiled).toMatchObject({ problems: [], still: undefined, memory: [{ used: 0, capacity: 8 }] });
});

it.each(['NFC', 'NFD'])('maps signs, umlauts and voiced katakana in %s', (form) => {
  const compiled = compileText('¥°üガスパ!'.normalize(form));
  expect(ddRam(compiled, 9)).toEqual([0x5c, 0xdf, 0xf5, 0xb6, 0xde, 0xbd, 0xca, 0xdf, 0x21]);
  expect(compiled.problems).toEqual([]);
});

it('makes a user character of what the ROM lacks or a bridge cannot carry', () => {
  const compiled = compileText('é\\é÷a');
  expect(ddRam(compiled, 5)).toEqual([0, 1, 0, 2, 0x61]);
  expect(compiled.memory[0].used).toBe(3);
  expect(compiled.problems).toMatchObject([
    { code: 'not-in-rom', message: { text: expect.stringContaining('as user characters') } },
  ]);
});

it('takes eight user characters, and says how many a scene with more needs', () => {
  expect(codes(compileText('àáâãèéêë'))).toEqual(['not-in-rom']);
  const compiled = compileText('àáâãèéêëìíA');
  expect(compiled.problems[1]).toMatchObject({ code: 'too-many-user-characters', severity: 'error' });
  expect(compiled.problems[1].message.text).toContain('needs 10 user characters');
  expect(compiled.memory).toMatchObject([{ used: 10, capacity: 8 }]);
  expect(ddRam(compiled, 11)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 0x20, 0x20, 0x41]);
});

it.each([
  ['rom-text-off-grid', { x: 6, y: 7 }],
  ['no-reverse-in-rom', { style: 'reverse' }],
])('names %s, and its fix mends that', (code, fields) => {
  const project = withTexts({ text: 'On', ...fields });
  expect(codes(compileProject(project))).toEqual([code]);
  const mended = applyRecipe(project, compileProject(project).problems[0].fix.apply);
  expect(compileProject(mended)).toMatchObject({ problems: [], memory: [{ used: 0 }] });
});

it('shows the design over every wire, or says that it needs too many user characters', () => {
  const text = fc.record({
    text: fc.string({ unit: fc.constantFrom(...'Ag 7ｱガ°é~÷þ█表\n\x11'), maxLength: 8 }),
    x: fc.constantFrom(-5, 0, 3, 10, 85, 95),
    y: fc.constantFrom(-8, 0, 3, 8, 24),
    sendAs: fc.constantFrom('auto', 'module', 'pixels'),
    opaque: fc.boolean(),
    style: fc.constantFrom('normal', 'normal', 'reverse'),
  });
  const wireId = fc.constantFrom(...vfm204.wires.map(({ id }) => id));
  fc.assert(
    fc.property(fc.array(text, { maxLength: 3 }), wireId, (texts, id) => {
      const project = withTexts(...texts);
      const compiled = compileProject(project);
      const design = rasterToPicture(drawnCanvas(project.scenes[0], 0, []), 2);
      const differs = Buffer.compare(shown(compiled, id).picture().dots, design.dots) !== 0;
      expect(differs).toBe(codes(compiled).includes('too-many-user-characters'));
    }),
  );
});

it.each(['auto', 'module'])('blanks the cells without a slot and raises no new problem: %s', (sendAs) => {
  const project = withTexts({ text: 'ABCDEFGHIJK', style: 'reverse', sendAs });
  const { fix } = compileProject(project).problems.find(({ code }) => code === 'too-many-user-characters');
  expect(fix.label.text).toBe('Blank the cells without a slot');
  const mended = structuredClone(project);
  fix.apply(mended);
  expect(compileProject(mended).problems).toEqual([]);
});
