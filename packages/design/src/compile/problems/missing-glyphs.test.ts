import { describe, expect, it } from 'vitest';
import { layoutProject } from '../../../../../test-support/layouts.ts';
import { createElement } from '../../draw/bounds.ts';
import { createTextLayer } from '../../model/create.ts';
import { applyRecipe } from '../../edit/history.ts';
import { compileProject } from '../../output/compile.ts';

const asLayer = (module, text, font, x = 0, y = 0) =>
  layoutProject(module, [], {
    layers: [{ ...createTextLayer('Greeting', text, font, { x, y }), sendAs: 'rom' }],
  });
const asBox = (module, text, font, x = 0, y = 0) =>
  layoutProject(module, [
    createElement('textBox', { name: 'Greeting', x, y, text, font, columns: 9, lines: 1 }),
  ]);

function mend(project, label) {
  const [{ fix }] = compileProject(project).problems;
  expect(fix.label.text).toBe(label);
  const mended = applyRecipe(project, fix.apply);
  const { layers, elements } = mended.scenes[0];
  const left = compileProject(mended).problems.map(({ code }) => code);
  return { written: elements[0] ?? layers[0], fields: mended.fields, left };
}

describe.each([
  ['a layer', asLayer],
  ['a text box', asBox],
])('the fix for characters that the font of %s lacks', (_, make) => {
  it('takes a font that has them, and keeps the text whole and on the screen', () => {
    const { written, left } = mend(make('gu140x16g', 'Hello 世界', '5x7', 80, 8), 'Use 8×16 (GP1212A02A)');
    // Six half-width cells of 8 dots and two full-width ones of 16 end at the screen's 140.
    expect(written).toMatchObject({ font: '8x16', text: 'Hello 世界', x: 60, y: 0 });
    expect(left.filter((code) => code !== 'font-not-in-rom')).toEqual([]);
  });

  it('writes hiragana as katakana on a character module', () => {
    const { written, left } = mend(make('vfm204', 'ようこそ', '5x8'), 'Write it in katakana');
    expect([written.text, left]).toEqual(['ヨウコソ', []]);
  });

  it('leaves out what a character module cannot show, and keeps a field', () => {
    const project = {
      ...make('vfm204', '表No. {serial}', '5x8'),
      fields: [{ name: 'serial', sample: '4番' }],
    };
    const { written, fields, left } = mend(project, 'Leave them out');
    expect([written.text, fields[0].sample, left]).toEqual(['No. {serial}', '4', []]);
  });
});

it('moves a text layer that runs over the edge into view', () => {
  const { written, left } = mend(asLayer('gu140x16g', 'Open', '5x7', 130, 12), 'Move into view');
  expect([written.x, written.y, left]).toEqual([116, 8, []]);
});
