import { expect, test } from 'vitest';
import { missingTranslations, sourceTexts, textsIn, unusedEntries } from './shown-texts.ts';

const texts = sourceTexts();
const missingIn = (file, source) =>
  missingTranslations(textsIn(file, source)).map((line) => /«(.*)»/.exec(line)[1]);

test('every text that the window can show has its Japanese', () => {
  expect(missingTranslations(texts)).toEqual([]);
});

test('every entry is in use', () => {
  expect(unusedEntries(texts)).toEqual([]);
});

test('an entry is reported once its text has gone', () => {
  const others = texts.filter(({ english }) => english !== 'the disk is full');
  expect(unusedEntries(others)).toContainEqual(expect.stringContaining('«the disk is full»'));
});

test("a script's texts are found in each wording, and a programmer's errors are left out", () => {
  const source = [
    "throw new VfdError('input', `${name} is ${hot ? 'molten' : 'frozen'}.`, 'Wait for ' + season + '.');",
    "const size = counted(3, 'furlong');",
    "throw new Error('No user reads this.');",
  ];
  expect(missingIn('a.ts', source.join('\n'))).toEqual([
    '{0} is molten.',
    '{0} is frozen.',
    'Wait for {0}.',
    '{0} furlong',
  ]);
});

test("a template's text, attributes and handlers are read", () => {
  const source = `<template><a class="one two" title="Polish" @click="edit('Polish it')">Shine {{ name }}</a></template>`;
  expect(missingIn('a.vue', source).sort()).toEqual(['Polish', 'Polish it', 'Shine {0}']);
});
