import { button } from '../support/window.ts';
import { test } from '../support/studio.ts';
import { movePlayhead, openExample } from './examples.ts';
import { capture, saveFilm, shoot, type FilmFrame } from './shoot.ts';

// Each test is a take of one film. Frames are posed one by one, so the machine's speed does not show.
test.describe.configure({ mode: 'serial' });
const frames: FilmFrame[] = [];

test('the glass follows what is typed', async ({ studio: { page } }) => {
  await openExample(page, 'Now playing');
  await button(page.getByRole('region', { name: 'Items', exact: true }), 'Title').click();
  await shoot(page, 'editor');
  frames.push({ png: await capture(page), holdMs: 1500 });

  await page.getByRole('textbox', { name: 'Text', exact: true }).selectText();
  for (const letter of 'Hello, glass') {
    await page.keyboard.type(letter);
    frames.push({ png: await capture(page), holdMs: 140 });
  }
  frames.push({ png: await capture(page), holdMs: 1200 });
});

test('a timeline plays', async ({ studio: { page } }) => {
  await openExample(page, 'Boot animation');
  await button(page, 'Timeline').click();
  for (let step = 1; step <= 20; step++) {
    await movePlayhead(page, step * 0.2);
    frames.push({ png: await capture(page), holdMs: step < 20 ? 200 : 1200 });
  }
  await saveFilm('tour', frames);
});
