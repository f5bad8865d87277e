import { expect, it } from 'vitest';
import { searchCommands } from './search.ts';

const commands = [
  { menu: 'Item', label: 'Merge down' },
  { menu: 'Item', label: 'New text item' },
  { menu: 'View', label: 'Item list' },
  { menu: 'File', label: 'Save' },
];
const found = (query) => searchCommands(commands, query).map(({ label }) => label);

it('puts a label’s beginning before its middle, and both before the menu’s name', () => {
  expect(found('ITE')).toEqual(['Item list', 'New text item', 'Merge down']);
});

it('takes words in any order, and signs as they are', () => {
  expect(found(' item  new ')).toEqual(['New text item']);
  expect(found('.*')).toEqual([]);
});

it('lists everything in the menus’ order until something is typed', () => {
  expect(found('')).toEqual(commands.map(({ label }) => label));
});
