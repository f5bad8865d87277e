import { describe, expect, it } from 'vitest';
import { projectWith } from '../../../../../test-support/drawn-projects.ts';
import { applyRecipe } from '../../edit/history.ts';
import { createItem } from '../../model/items/kinds.ts';
import { compileProject } from '../../output/compile.ts';

const withText =
  (more) =>
  (module, text, font, x = 0, y = 0) =>
    projectWith(module, [createItem('text', { name: 'Greeting', x, y, text, font, ...more })]);
const asTyped = withText({});
const asBox = withText({ box: { columns: 9, lines: 1 }, opaque: true });

function mend(project, label) {
  const [{ fix }] = compileProject(project).problems;
  expect(fix.label.text).toBe(label);
  const mended = applyRecipe(project, fix.apply);
  const left = compileProject(mended).problems.map(({ code }) => code);
  return { written: mended.scenes[0].items[0], fields: mended.fields, left };
}

describe.each([
  ['a text', asTyped],
  ['a text box', asBox],
])('the fix for characters that the font of %s lacks', (_, make) => {
  it('takes a font that has them, and keeps the text whole and on the screen', () => {
    const { written, left } = mend(make('gu140x16g', 'Hello 世界', '5x7', 80, 8), 'Use 8×16 (built in)');
    // Six half-width cells of 8 dots and two full-width ones of 16 end at the screen's 140.
    expect(written).toMatchObject({ font: '8x16', text: 'Hello 世界', x: 60, y: 0 });
    expect(left).toEqual([]);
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

it('moves a text that runs over the edge into view', () => {
  const { written, left } = mend(asTyped('gu140x16g', 'Open', '5x7', 130, 12), 'Move into view');
  expect([written.x, written.y, left]).toEqual([116, 8, []]);
});
