import { readFileSync } from 'node:fs';
import { layoutOf } from '@vfd-studio/design/edit';
import { expect, it } from 'vitest';
import { hasShared, needsShared, sharedPath } from '../../../test-support/shared.ts';
import { decodePicture, readPictureFile } from '../pictures.ts';

const notesOf = async (text, choice) =>
  (await decodePicture('a.h', Buffer.from(text), choice)).notes.map((note) => note.text);

it.skipIf(!hasShared).each([
  ['bit-order.h', 1],
  ['custom-char.ino', 1],
  ['late-array.ino', 1],
  ['lvgl.c', 1],
  ['screen-size.ino', 1],
  ['short-rows.h', 4, { layout: layoutOf('bits') }],
  ['size-prefix.h', 1],
  ['value-a-dot.ino', 1],
  ['words.h', 1],
])(needsShared('reads %s, however it was saved'), async (name, count, choice = {}) => {
  const right = await readPictureFile(sharedPath('inputs/arrays', name.replace(/\.\w+$/, '.right.png')));
  const text = readFileSync(sharedPath('inputs/arrays', name), 'utf8');
  const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
  for (const bytes of [Buffer.from(text), Buffer.from(windows), Buffer.from(windows, 'utf16le')]) {
    const { width, height, frames } = await decodePicture(name, bytes, choice);
    expect([width, height, frames.length]).toEqual([right.width, right.height, count]);
    expect([...frames[0].rgba]).toEqual([...right.frames[0].rgba]);
  }
});

it('says what it guessed and names the flag, until that is given', async () => {
  const text = 'const uint8_t a[] = {0x80, 0xc0, 0xe0, 0xf0, 0xf8, 0xfc, 0xfe, 0x00};\nint b[] = {1};';
  expect(await notesOf(text)).toEqual([
    expect.stringMatching(/guess: 8x8.*--size/),
    expect.stringMatching(/guess: --layout rows.*xbm/),
    'a was read. Other arrays in the source: 1.',
    'Choose another with --array NAME.',
  ]);
  expect(await notesOf(text, { name: 'a', size: { width: 8, height: 8 }, layout: layoutOf('bits') })).toEqual(
    ['a was read. Other arrays in the source: 1.'],
  );
});

it('refuses values that fit no layout, and a long source without an array', async () => {
  await expect(notesOf('// 8x2\nchar a[] = {3, 4, 5};')).rejects.toThrow('a has 3 bytes');
  await expect(notesOf('#include <a.h>\n'.repeat(2000))).rejects.toThrow('holds no bytes');
});
