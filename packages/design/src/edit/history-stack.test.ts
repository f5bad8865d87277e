import { afterEach, expect, test, vi } from 'vitest';
import { changeGlyphs } from './fonts/font.ts';
import { createProject } from '../model/create.ts';
import { recordEdit, redoEdit, startHistory, undoEdit } from './history.ts';

afterEach(() => vi.restoreAllMocks());

function drawnFiveTimes() {
  const characters = Array.from({ length: 300 }, (_, index) => String.fromCharCode(0x4e00 + index));
  const glyphs = Object.fromEntries(characters.map((character) => [character, ['..']]));
  let font = { id: 'large', name: 'Large', height: 1, baseline: 1, glyphs };
  const states = [{ ...createProject('gp1212a02a'), fonts: [font] }];
  let history = startHistory(states[0]);
  for (const character of characters.slice(0, 5)) {
    font = changeGlyphs(font, [character], () => ['#.']);
    history = recordEdit(history, 'Draw', { ...states[0], fonts: [font] });
    states.push(history.project);
  }
  return { history, states };
}

test('old states of a large font keep one glyph each, and come back whole', () => {
  vi.spyOn(WeakRef.prototype, 'deref').mockReturnValue(undefined);
  const { history: drawn, states } = drawnFiveTimes();
  expect(drawn.past.map(({ project }) => Object.keys(project.fonts[0].glyphs).length)).toEqual([
    1, 1, 1, 1, 300,
  ]);
  let history = drawn;
  for (const state of states.toReversed().slice(1)) {
    history = undoEdit(history);
    expect(JSON.stringify(history.project)).toBe(JSON.stringify(state));
  }
  for (const state of states.slice(1)) {
    history = redoEdit(history);
    expect(JSON.stringify(history.project)).toBe(JSON.stringify(state));
  }
});

test('a state that is still held comes back as the same object', () => {
  const { history, states } = drawnFiveTimes();
  expect(undoEdit(undoEdit(undoEdit(history))).project).toBe(states[2]);
});
