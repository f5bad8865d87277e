import { expect, test } from 'vitest';
import { hasGcc, playBoth } from '../../../../../test-support/firmware-rig.ts';
import { artworkProject, artworkTurns } from '../../../../../test-support/random-artwork.ts';
import { createProject } from '../../model/create.ts';
import { firstScene } from '../../model/find.ts';
import { createItem } from '../../model/items/kinds.ts';
import { writeLibrary } from './library.ts';

test.skipIf(!hasGcc).each([
  ['gp1212a02a', 1],
  ['gp1212a02a', 2],
  ['tgp1118ba4', 3],
])('seeded artwork on the %s shows as on the computer (%i)', { timeout: 60_000 }, (module, seed) => {
  const { library, host } = playBoth(artworkProject(module, seed, 30), artworkTurns(seed));
  expect(library.warnings).toEqual([]);
  expect(library.glass).toEqual(host.glass);
  expect(new Set(host.glass.map(({ rows }) => rows.join())).size).toBeGreaterThan(10);
});

test('a drawing is cropped to its ink and the screen, takes a bit a dot, and keeps equal cels once', () => {
  const project = createProject('gp1212a02a', 'Meter');
  const scene = firstScene(project);
  const cel = ['000000', '##3.0#', '#.#20.', '......'];
  scene.frames = [100, 100, 100].map((durationMs) => ({ durationMs }));
  scene.items = [createItem('drawing', { name: 'Arrow', x: -2, y: 4, cels: [cel, ['......'], cel] })];
  const { source } = writeLibrary(project, { wireId: 'serial' });
  expect(source.match(/bitmap_arrow\w* IN_FLASH = .*/g)).toEqual([
    'bitmap_arrow IN_FLASH = {{0, 5, 4, 2}, 1, {4, 5}, dots_arrow};',
  ]);
  expect(source).toContain('&bitmap_arrow, NULL, &bitmap_arrow');
});
