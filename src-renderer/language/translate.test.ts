import fc from 'fast-check';
import { expect, test } from 'vitest';
import { JAPANESE, TOPICS } from './ja/index.ts';
import { fill, translator } from './translate.ts';

const t = translator(
  new Map([
    ['Save', '保存'],
    ['Delete {0}', '{0} を削除'],
    ['Cannot write {0}: {1}.', '{0} に書き込めません: {+1}。'],
    ['the disk is full', 'ディスクがいっぱいです'],
    ['sector {0}', 'セクター {#0}'],
    ['Erases {0}.', '消去: {+0}。'],
    ['Try again.', '再試行。'],
    ['The font (ROM) of "{0}" has no {1}.', '{1} は「{0}」にありません。'],
  ]),
);

const inJapanese = translator(JAPANESE);
const placesIn = (text) => text.match(/\d(?=\})/g);

test('values go in as they are', () => {
  expect(t('Delete {0}', ['Save'])).toBe('Save を削除');
  expect(fill('{0} and {1}', ['{1} $&', undefined])).toBe('{1} $& and ');
});

test('a finished sentence is matched whole, and other text stays English', () => {
  expect(t('The font (ROM) of "Save" has no é.')).toBe('é は「Save」にありません。');
  expect(t('sector for logos')).toBe('sector for logos');
  expect(t('constructor')).toBe('constructor');
});

test('the catalogue has each message once, and keeps each of its values', () => {
  const keys = TOPICS.flatMap((topic) => Object.keys(topic));
  expect(keys.filter((key, at) => keys.indexOf(key) !== at)).toEqual([]);
  for (const [english, japanese] of JAPANESE)
    expect(new Set(placesIn(japanese)), english).toEqual(new Set(placesIn(english)));
});

test('only a value that is marked as words is translated, lists and sentences included', () => {
  expect(t('Cannot write Save: the disk is full.')).toBe('Save に書き込めません: ディスクがいっぱいです。');
  expect(t('Cannot write C: the disk is full: the disk is full.')).toBe(
    'C: the disk is full に書き込めません: ディスクがいっぱいです。',
  );
  expect(t('Cannot write a: EIO, write.')).toBe('a に書き込めません: EIO, write。');
  expect(t('Erases sector 1, sector 2 and "Save, or not". Try again.')).toBe(
    '消去: セクター 1、セクター 2、「Save, or not」。再試行。',
  );
});

test.each([
  [
    'sign.vfdproj is damaged: its JSON is cut off on line 3.',
    'sign.vfdproj は破損しています: JSON が 3 行目で切れています。',
  ],
  [
    '"Logo" is pinned to 0100H in flash sector 2, which is reserved.',
    '「Logo」: フラッシュセクター 2 の 0100H に固定されていますが、そこは予約済みです。',
  ],
  [
    'Nothing was sent. The font of "Text" has no "é" (U+00E9) and 2 more.',
    '送信しませんでした。「Text」のフォントに "é" (U+00E9) ほか 2 件がありません。',
  ],
  ['The connection to Virtual display was lost.', '仮想ディスプレイとの接続が切れました。'],
  ['9600 baud, no parity', '9600 ボー、パリティなし'],
  ['Delete me は空です。', 'Delete me は空です。'],
  ['Add text box', 'テキストボックスを追加'],
  [
    'The ROM has no "é" (U+00E9), so "A" sends that as user characters.',
    'ROM に "é" (U+00E9) がないため、「A」ではその文字を外字として送信します。',
  ],
])('the catalogue reads: %s', (english, japanese) => {
  expect(inJapanese(english)).toBe(japanese);
});

test("a user's text comes out as it went in, though it is one of the application's own", () => {
  const sentences = [...JAPANESE].filter(
    ([english, japanese]) => /"\{0\}".*\.$/.test(english) && !/\{\+|"\{[1-9]/.test(english + japanese),
  );
  const name = fc
    .oneof(fc.constantFrom(...JAPANESE.keys()), fc.string({ minLength: 1 }))
    .filter((text) => !text.includes('"'));
  fc.assert(
    fc.property(fc.constantFrom(...sentences), name, ([english, japanese], given) => {
      const values = [given, 1, 2, 3, 4];
      expect(inJapanese(fill(english, values))).toBe(fill(japanese, values));
    }),
  );
});

test('a name of a thousand commas is still read', () => {
  const name = 'so, and. '.repeat(1000);
  expect(inJapanese(`"${name}" is locked.`)).toBe(`「${name}」はロックされています。`);
});
