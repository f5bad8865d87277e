import { encodeSteps, getModule, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawnCanvas } from '../../../../../test-support/drawn-canvas.ts';
import { applyRecipe } from '../../edit/history.ts';
import { createProject } from '../../model/create.ts';
import { createItem } from '../../model/items/kinds.ts';
import { projectSchema } from '../../model/schema.ts';
import { compileProject } from '../../output/compile.ts';
import { storageSteps } from '../../output/user-character-storage.ts';
import { rasterToPicture } from '../../raster/raster.ts';
import { assignCharacters, changeCode } from './assign.ts';

const GP = 'gp1212a02a';
const LETTERS = 'abcdefghijklmnopq';

const cell = (width, height, lit) =>
  Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (lit(x, y) ? '#' : '.')).join(''),
  );

/** Each letter's rows count up in five bits from its place in the alphabet, so they include 0FH. */
function ownFont(width, height) {
  const glyphs = [...LETTERS].map((letter, n) => [
    letter,
    cell(width, height, (x, y) => x < 5 && ((n + y + 1) >> x) & 1),
  ]);
  return {
    id: 'own',
    name: 'Own',
    height,
    baseline: height,
    glyphs: { ...Object.fromEntries(glyphs), ' ': cell(width, height, () => false) },
  };
}

const text = (words, font, more = {}) => ({
  ...createItem('text', { name: 'Text', text: words, font: font || 'own', x: 0, y: 0, opaque: true }),
  sendAs: 'module',
  ...more,
});

function make(module, font, items, settings = {}) {
  const project = createProject(module);
  const userCharacters = { ...project.userCharacters, ...settings };
  return { ...project, fonts: [font], scenes: [{ ...project.scenes[0], items }], userCharacters };
}

const hex = (project, steps = compileProject(project).steps) =>
  Buffer.from(encodeSteps(getModule(project.module).wires[0], steps)).toString('hex');
const problemCodes = (project) => compileProject(project).problems.map(({ code }) => code);
const mend = (project, code) =>
  applyRecipe(project, compileProject(project).problems.find((one) => one.code === code).fix.apply);

function showsDesign(project, ...before) {
  const module = getModule(project.module);
  const decoder = module.wires[0].createDecoder();
  const bytes = encodeSteps(module.wires[0], [...before.flat(), ...compileProject(project).steps]);
  const virtual = new VirtualModule(module);
  virtual.run(decoder.push(bytes).map(({ command }) => ({ command })));
  const design = rasterToPicture(drawnCanvas(project.scenes[0], 0, project.fonts), 2);
  return Buffer.compare(virtual.emulator.picture().dots, design.dots) === 0;
}

describe('the bytes', () => {
  const corners = (width, height) => ({
    ...ownFont(width, height),
    glyphs: { a: cell(width, height, (x, y) => (x === 0 && y === 0) || (x === 1 && y === height - 1)) },
  });

  test.each([
    ['6x8', '30', 0x41, '41', '8001', 6],
    ['8x16', '31', 0x41, '41', '80000001', 16],
    ['12x24', '32', 0x41, '41', '800000000001', 36],
    ['16x32', '33', 0x41, '41', '8000000000000001', 64],
    ['16x16', '34', 0x889f, '9f88', '80000001', 32],
    ['24x24', '35', 0x889f, '9f88', '800000000001', 72],
    ['32x32', '36', 0x889f, '9f88', '8000000000000001', 128],
  ])(
    '4-5-4, %s: low byte of the code first, then columns from the top',
    (size, pf, code, sent, dots, count) => {
      const project = make(GP, corners(...size.split('x').map(Number)), [], {
        assigned: [{ size, code, font: 'own', character: 'a' }],
      });
      const definition = `1b6a47${pf}${sent}${dots.padEnd(2 * count, '0')}`;
      // Macro stop, delete, define, store.
      expect(hex(project, storageSteps(project, 'store'))).toBe(`1b6a64321b6a4532${definition}1b6a4530`);
      expect(hex(project)).toContain(definition);
    },
  );

  test.each([
    ['vfm204', 5],
    ['gu140x16g', 7],
  ])('%s: slot 3 starts at CG RAM 18H, with D4 on the left', (module, width) => {
    const assigned = [{ size: '5x8', code: 3, font: 'own', character: 'a' }];
    const { steps } = compileProject(
      make(module, corners(width, 8), [text('a', 'own', { x: 2 * width, y: 8 })], { assigned }),
    );
    const values = steps.slice(-11).map(({ command }) => command.address ?? command.data ?? command.code);
    expect(values).toEqual([0x18, 0x10, 0, 0, 0, 0, 0, 0, 0x08, 0x42, 3]);
  });
});

describe.each([
  [GP, 8, 16, '8x16', '8x16', [0x41, 0xa1, 0xa2], 16],
  [GP, 16, 16, '8x16', '16x16', [0x955c, 0xeb40], 16],
  ['gu140x16g', 7, 8, '5x7', '5x8', [0, 3, 7], 8],
  ['vfm204', 5, 8, '5x8', '5x8', [0, 3, 7], 8],
])('%s with a %ix%i font', (module, width, height, romFont, size, codes, slots) => {
  const font = ownFont(width, height);
  const item = fc.record({
    font: fc.constantFrom('own', romFont),
    text: fc.string({ unit: fc.constantFrom(...LETTERS, ...' A｡é表\n'), maxLength: 12 }),
    x: fc.constantFrom(0, 0, width, 3, -width),
    y: fc.constantFrom(0, 8),
    reverse: fc.constantFrom(false, false, true),
  });
  const assignment = fc.record({ code: fc.constantFrom(...codes), character: fc.constantFrom(...LETTERS) });
  const anyProject = fc
    .tuple(
      fc.array(item, { maxLength: 3 }),
      fc.uniqueArray(assignment, { selector: ({ code }) => code }),
      fc.boolean(),
    )
    .map(([items, assigned, automatic]) =>
      make(
        module,
        font,
        items.map((fields) => text('', '', fields)),
        {
          automatic,
          assigned: assigned.map((one) => ({ ...one, size, font: 'own' })),
        },
      ),
    );

  test('shows the design after any earlier upload', () => {
    fc.assert(
      fc.property(anyProject, anyProject, (earlier, project) => {
        const cannot = compileProject(project).problems.some(
          ({ code, severity }) => code === 'too-many-user-characters' && severity === 'error',
        );
        expect(showsDesign(project, compileProject(earlier).steps)).toBe(!cannot);
      }),
      { numRuns: 60 },
    );
  });

  test('fills every slot, and names one character more with a fix', () => {
    const withLetters = (count) =>
      make(module, font, [text(LETTERS.slice(0, count).replace(/^.{8}/, '$&\n'), 'own')]);
    expect(compileProject(withLetters(slots))).toMatchObject({
      problems: [],
      memory: [{ used: slots, capacity: slots }],
    });
    const over = withLetters(slots + 1);
    expect(problemCodes(over)).toEqual(['too-many-user-characters']);
    expect(compileProject(over).memory[0].used).toBe(slots + 1);
    expect(problemCodes(mend(over, 'too-many-user-characters'))).not.toContain('too-many-user-characters');
  });

  test('refuses one assignment more by hand', () => {
    const found = getModule(module).spec.userCharacters.sizes.find(({ id }) => id === size);
    const assign = (count) =>
      applyRecipe(make(module, font, []), (draft) =>
        assignCharacters(draft, found, 'own', LETTERS.slice(0, count)),
      );
    expect(compileProject(assign(slots)).userCharacters).toHaveLength(slots);
    expect(() => assign(slots + 1)).toThrow(`All ${slots} slots`);
  });
});

describe('ROM text on the GP1212A02A', () => {
  const font = ownFont(8, 16);
  const onA = { assigned: [{ size: '8x16', code: 0x41, font: 'own', character: 'a' }] };

  test('keeps its codes from automatic characters', () => {
    const { userCharacters } = compileProject(make(GP, font, [text('é｡｢', '8x16')]));
    expect(userCharacters).toMatchObject([{ character: 'é', code: 0xa3 }]);
  });

  test('names an assignment that hides it, with a fix', () => {
    const project = make(GP, font, [text('A', '8x16')], onA);
    expect(problemCodes(project)).toEqual(['user-character-hides-rom']);
    expect(problemCodes(mend(project, 'user-character-hides-rom'))).toEqual([]);
  });

  test('shows whatever another project has stored', () => {
    const stored = storageSteps(make(GP, font, [], onA), 'store');
    expect(stored.flatMap(({ erases }) => erases ?? [])).toHaveLength(1);
    expect(showsDesign(make(GP, font, [text('A', '8x16')]), stored)).toBe(true);
    expect(showsDesign(make(GP, font, [text('A', '8x16')], { resetFirst: true }), stored)).toBe(true);
  });

  test.each([
    ['1B', 'cannot have'],
    ['81', 'cannot have'],
    ['889F', 'cannot have'],
    ['zz', 'not a code'],
  ])('refuses the code %s', (typed, cause) => {
    expect(() => applyRecipe(make(GP, font, [], onA), (draft) => changeCode(draft, 0, typed))).toThrow(cause);
  });
});

test('a project file without user characters gets the defaults', () => {
  const { userCharacters, ...older } = createProject(GP);
  expect(projectSchema.parse(older).userCharacters).toEqual(userCharacters);
});
