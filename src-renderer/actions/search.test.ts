import { expect, it } from 'vitest';
import { searchCommands } from './search.ts';

const commands = [
  { menu: 'Layer', label: 'Merge down' },
  { menu: 'Layer', label: 'New text layer' },
  { menu: 'View', label: 'Layout' },
  { menu: 'File', label: 'Save' },
];
const found = (query) => searchCommands(commands, query).map(({ label }) => label);

it('puts a label’s beginning before its middle, and both before the menu’s name', () => {
  expect(found('LAY')).toEqual(['Layout', 'New text layer', 'Merge down']);
});

it('takes words in any order, and signs as they are', () => {
  expect(found(' layer  new ')).toEqual(['New text layer']);
  expect(found('.*')).toEqual([]);
});

it('lists everything in the menus’ order until something is typed', () => {
  expect(found('')).toEqual(commands.map(({ label }) => label));
});
