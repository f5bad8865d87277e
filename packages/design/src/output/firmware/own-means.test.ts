import { describe, expect, test } from 'vitest';
import { hasGcc, playBoth, playHost, playLibrary } from '../../../../../test-support/firmware-rig.ts';
import { createCanvas, createProject } from '../../model/create.ts';
import { firstScene } from '../../model/find.ts';
import { createItem, type Item, type ItemOf } from '../../model/items/kinds.ts';
import type { Project } from '../../model/schema.ts';
import { writeLibrary, type Library } from './library.ts';

function sign(...items: Item[]): Project {
  const project = createProject('gp1212a02a', 'Sign');
  project.fields = [
    { name: 'news', sample: 'Fresh bread' },
    { name: 'on', type: 'switch', sample: true, on: '', off: '' },
  ];
  firstScene(project).items.push(...items);
  return project;
}

const ticker = (more: Partial<ItemOf<'scroll'>> = {}): Item =>
  createItem('scroll', {
    name: 'Ticker',
    x: 5,
    y: 16,
    width: 200,
    height: 16,
    font: '8x16',
    text: 'Today: {news}',
    msPerDot: 20,
    gapMs: 300,
    ...more,
  });

const serial = (project: Project): Library => writeLibrary(project, { wireId: 'serial' });
const notesOf = (project: Project): string[] => serial(project).program.notes.map(({ text }) => text);

describe.skipIf(!hasGcc)('the GP1212A02A’s own means', () => {
  test('a ticker costs nothing while it runs, and stops when it is hidden', () => {
    const project = sign(
      ticker({ text: 'A line of more than 256 dots, in two runs', when: { field: 'on', is: 'on' } }),
    );
    const turns = [0, 500, 4010, 9000, 12_345, 15_000].map((ms) => ({ ms, values: { on: ms < 15_000 } }));
    const { library, host } = playBoth(project, turns);
    expect(library.warnings).toEqual([]);
    expect(library.glass).toEqual(host.glass);
    expect(library.glass[2]?.rows.join('')).toContain('#');
    expect(library.bytes.slice(0, -1)).toEqual([0, 0, 0, 0, 0]);
  });

  test('a ticker starts again with a new text', () => {
    const [project, values] = [sign(ticker()), { news: 'Sold out' }];
    const library = playLibrary(serial(project), [{ ms: 0 }, { ms: 3000, values }, { ms: 7000, values }]);
    expect(library.glass[2]).toEqual(playHost(project, [{ ms: 0, values }, { ms: 4000 }]).glass[1]);
    expect(library.bytes[2]).toBe(0);
  });

  test('a ticker starts and ends with its scene', () => {
    const project = sign(ticker({ passes: 1 }));
    project.playback = 'loop';
    firstScene(project).durationMs = 3000;
    project.scenes.push({ ...firstScene(project), id: 'next', name: 'Next', items: [] });
    const { library, host } = playBoth(
      project,
      [0, 2900, 3000, 4000, 6000, 8000].map((ms) => ({ ms })),
    );
    expect(library.glass).toEqual(host.glass);
  });

  test('a ticker is behind by as much as the update that started it was late', () => {
    const project = sign(ticker());
    project.playback = 'loop';
    Object.assign(firstScene(project), { transition: 'fade', transitionMs: 600, durationMs: 9000 });
    const [times, lateMs] = [[880, 1320, 5000], 880 - 600];
    const turns = (byMs: number): { ms: number }[] =>
      [0, ...times.map((ms) => ms - byMs)].map((ms) => ({ ms }));
    const { glass } = playLibrary(serial(project), turns(0));
    expect(glass).toEqual(playHost(project, turns(lateMs)).glass);
    expect(glass[3]).not.toEqual(playHost(project, turns(0)).glass[3]);
  });

  test('a clock and a picture that insist get the clock and a BMP box', () => {
    const picture = createCanvas('Logo', { width: 20, height: 16 });
    picture.items.push(createItem('shape', { name: 'Frame', x: 1, y: 2, width: 17, height: 12 }));
    const project = sign(
      createItem('clock', { name: 'Clock', x: 99, y: 8, font: '8x16', format: '12h-day', sendAs: 'module' }),
      createItem('picture', {
        name: 'Logo',
        x: 3,
        y: 8,
        width: 20,
        height: 16,
        pictureId: picture.id,
        style: 'blink',
        sendAs: 'module',
      }),
    );
    project.pictures.push(picture);
    firstScene(project).blinkMs = 1000;
    const turns = [
      { ms: 0, code: 'vfd_sign_start_clock(&display, 1, 13, 59, 30);' },
      { ms: 600 },
      { ms: 31_000 },
    ];
    const library = playLibrary(serial(project), turns);
    expect(library.warnings).toEqual([]);
    expect(library.glass).toEqual(playHost(project, turns, new Date(2024, 0, 1, 13, 59, 30)).glass);
    expect(library.bytes.slice(1)).toEqual([0, 6]);
  });
});

test('an item that stays as dots gets a note with the reason, and is refused if it insists', () => {
  const label = createItem('text', { name: 'Label', x: 0, y: 0, font: '8x16', text: 'x' });
  expect(notesOf(sign(ticker(), label))).not.toContainEqual(expect.stringContaining('Ticker'));
  const long = { text: '{news}'.repeat(8), font: '8x16' };
  const project = (more: object): Project => {
    const made = sign(ticker({ ...long, ...more }));
    made.fields = [{ name: 'news', sample: 'Hi', maxLength: 100 }];
    return made;
  };
  expect(notesOf(project({}))).toEqual([expect.stringMatching(/"Ticker".*pixels.*6400 dots long/)]);
  expect(() => serial(project({ sendAs: 'module' }))).toThrow(/"Ticker".*6400 dots long/);
});
