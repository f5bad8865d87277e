import { expect, test } from 'vitest';
import { JAPANESE, TOPICS } from './ja/index.ts';
import { fill, translator } from './translate.ts';

const t = translator(
  new Map([
    ['Save', '保存'],
    ['Delete {0}', '{0} を削除'],
    ['The font (ROM) of "{0}" has no {1}.', '{1} は「{0}」にありません。'],
  ]),
);

test('values go in as they are', () => {
  expect(t('Delete {0}', ['Save'])).toBe('Save を削除');
  expect(fill('{0} and {1}', ['{1} $&', undefined])).toBe('{1} $& and ');
});

test('a finished sentence is matched whole, and other text stays English', () => {
  expect(t('The font (ROM) of "Save" has no é.')).toBe('é は「Save」にありません。');
  expect(t('Delete every layer')).toBe('Delete every layer');
  expect(t('constructor')).toBe('constructor');
});

test('the catalogue has each message once, and uses only values that the English gives', () => {
  expect(TOPICS.flatMap((topic) => Object.keys(topic))).toHaveLength(JAPANESE.size);
  for (const [english, japanese] of JAPANESE)
    for (const [place] of japanese.matchAll(/\{\d\}/g)) expect(english).toContain(place);
});
