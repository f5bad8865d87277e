import { describe, expect, it } from 'vitest';
import { editsText, formatShortcut, matchesShortcut } from './shortcuts.ts';

const press = (key, code, held = {}) => ({
  key,
  code,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
  ...held,
});

describe('matchesShortcut', () => {
  it('takes Mod as Command on macOS and Ctrl elsewhere', () => {
    expect(matchesShortcut('Mod+S', press('s', 'KeyS', { ctrlKey: true }), false)).toBe(true);
    expect(matchesShortcut('Mod+S', press('s', 'KeyS', { ctrlKey: true }), true)).toBe(false);
    expect(matchesShortcut('Mod+S', press('s', 'KeyS', { metaKey: true }), true)).toBe(true);
  });

  it('tells shortcuts apart by their modifiers', () => {
    const redo = press('Z', 'KeyZ', { ctrlKey: true, shiftKey: true });
    expect(matchesShortcut('Mod+Shift+Z', redo, false)).toBe(true);
    expect(matchesShortcut('Mod+Z', redo, false)).toBe(false);
    expect(matchesShortcut('Z', redo, false)).toBe(false);
  });

  it('follows the letter on a Latin layout, and the key’s place on others', () => {
    expect(matchesShortcut('Mod+Z', press('y', 'KeyZ', { ctrlKey: true }), false)).toBe(false);
    expect(matchesShortcut('Mod+Z', press('я', 'KeyZ', { ctrlKey: true }), false)).toBe(true);
    expect(matchesShortcut('Shift+1', press('!', 'Digit1', { shiftKey: true }), false)).toBe(true);
  });

  it('accepts a sign that needs Shift to be typed', () => {
    expect(matchesShortcut('Mod++', press('+', 'Equal', { ctrlKey: true, shiftKey: true }), false)).toBe(
      true,
    );
  });
});

it('writes a shortcut as each system does', () => {
  expect(formatShortcut('Mod+Shift+S', false)).toBe('Ctrl+Shift+S');
  expect(formatShortcut('Mod+Shift+S', true)).toBe('⌘⇧S');
  expect(formatShortcut('Mod++', true)).toBe('⌘+');
});

it('leaves to a text field the keys that edit text, and no others', () => {
  expect(['B', 'Delete', 'Shift+1', 'Mod+Z', 'Mod+Shift+Z', 'Mod+V', 'Mod+ArrowLeft'].every(editsText)).toBe(
    true,
  );
  expect(['Mod+S', 'Mod+Enter', 'F2'].some(editsText)).toBe(false);
});
