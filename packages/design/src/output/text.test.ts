import { encodeSteps, getModule, modules, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawnCanvas } from '../../../../test-support/drawn-canvas.ts';
import { DRAWN, REFUSED, TEXT_CASES } from '../../../../test-support/text-cases.ts';
import { projectFromText } from '../edit/import/from-content.ts';
import { rasterToPicture } from '../raster/raster.ts';
import { compileProject } from './compile.ts';

/** Beyond what blanks the screen: the commands that draw, place and style characters and dots. */
const DRAWING = {
  gp1212a02a: 'character selectFont setCharacterStyle setCharacterAddress writeBitmap defineUserGlyph',
  tgp1118ba4: 'character setCharacterMode setWriteMode setColumn setRow writeByte writePage writeWithShift',
  gu140x16g: 'writeData setFont setSpacing setGraphicCursor writeImage drawArea',
  vfm204: 'writeData setDdRamAddress setCgRamAddress',
};

function show(moduleId: string, text: string, fontId?: string) {
  const module = getModule(moduleId);
  const project = projectFromText(moduleId, text, fontId);
  const { steps, problems } = compileProject(project);
  const virtual = new VirtualModule(module);
  virtual.run(steps);
  // A project stores a brace doubled, so the design is drawn from the text as it was typed.
  const [scene] = project.scenes;
  const typed = { ...scene, items: scene.items.map((item) => ({ ...item, text })) };
  const designed = rasterToPicture(drawnCanvas(typed, 0, []), module.spec.levels);
  return { steps, problems, designed, shown: virtual.emulator.picture() };
}

/** On the character module, rows of user characters and codes 00H-0FH are not ROM codes. */
function romCodes(steps): number[] {
  let inCgRam = false;
  const defined = steps.flatMap(({ command }) => (command.name === 'defineUserGlyph' ? command.code : []));
  return steps.flatMap(({ command: { name, code, data } }) => {
    if (name.endsWith('RamAddress')) inCgRam = name === 'setCgRamAddress';
    const value = name === 'character' || name === 'writeData' ? (code ?? data) : 0;
    return !inCgRam && value >= 0x10 && !defined.includes(value) ? [value] : [];
  });
}

test.each(TEXT_CASES)('$moduleId: $text', ({ moduleId, text, outcome }) => {
  const { steps, problems, designed, shown } = show(moduleId, text);
  expect(show(moduleId, text.normalize('NFD')).steps).toEqual(steps);
  expect(romCodes(steps)).toEqual(outcome === DRAWN || outcome === REFUSED ? [] : outcome);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (outcome === REFUSED) {
    const number = text.codePointAt(0).toString(16).toUpperCase().padStart(4, '0');
    expect(errors).toMatchObject([
      { code: 'missing-glyph', message: { text: expect.stringContaining(`U+${number}`) } },
    ]);
  } else {
    expect(errors).toEqual([]);
    expect(shown.dots.some(Boolean)).toBe(true);
    expect(Buffer.compare(shown.dots, designed.dots)).toBe(0);
  }
});

const anyText = fc
  .array(
    fc.oneof(
      fc.integer({ min: 0, max: 0xff }).map((code) => String.fromCharCode(code)),
      fc.constantFrom(...'\x00\x0f\x11\x12\x1b\nýþÿ÷█\u0308\u3099\u309a\ud83e', '\x1bJRS', '\x1b[2J'),
      fc.constantFrom(...TEXT_CASES.map(({ text }) => text)),
      fc.integer({ min: 0x3000, max: 0x30ff }).map((code) => String.fromCharCode(code)),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
    { maxLength: 14, size: 'max' },
  )
  .map((parts) => parts.join(''));

describe.each(modules)('any text on the $spec.model', (module) => {
  const { id, romFonts } = module.spec;
  const anyFont = fc.constantFrom(undefined, ...romFonts.map((font) => font.id));
  const drawing = DRAWING[id].split(' ');

  /** The rest of what a wire's bytes decode to. */
  function otherCommands(steps, wire) {
    const decoder = wire.createDecoder();
    const bytes = encodeSteps(wire, steps);
    const found = [...decoder.push(bytes), ...decoder.end()];
    expect(found.filter(({ skip }) => skip)).toEqual([]);
    return found.map(({ command }) => command).filter(({ name }) => !drawing.includes(name));
  }

  test('decodes, on every wire, to no other commands than those of an empty text, and drawing', () => {
    const empty = show(id, '').steps;
    fc.assert(
      fc.property(anyText, anyFont, (text, font) => {
        const { steps } = show(id, text, font);
        for (const wire of module.wires)
          expect(otherCommands(steps, wire)).toEqual(otherCommands(empty, wire));
      }),
      { numRuns: 60 },
    );
  });

  test('shows as designed or is an error, and gains no "?"', () => {
    fc.assert(
      fc.property(anyText, anyFont, (text, font) => {
        const { steps, problems, designed, shown } = show(id, text, font);
        if (!/[?？]/.test(text)) expect(romCodes(steps)).not.toContain(0x3f);
        if (problems.some(({ code }) => code === 'too-many-user-characters') && module.spec.glass.cell)
          return;
        expect(Buffer.compare(shown.dots, designed.dots)).toBe(0);
      }),
      { numRuns: 150 },
    );
  });
});
