import { expect, test } from 'vitest';
import { hasGcc, playBoth } from '../../../../../test-support/firmware-rig.ts';
import { createProject } from '../../model/create.ts';
import { firstScene } from '../../model/find.ts';
import { createItem } from '../../model/items/kinds.ts';

test.skipIf(!hasGcc)('the library shows what the computer would', () => {
  const project = createProject('gp1212a02a', 'Meter');
  project.fields = [{ name: 'on', type: 'switch', sample: true, on: '', off: '' }];
  firstScene(project).items.push(createItem('shape', { name: 'Box', x: 3, y: 5, width: 20, height: 9 }));
  const { library, host } = playBoth(project, [{ ms: 0, values: { on: false } }]);
  expect(library.warnings).toEqual([]);
  expect(library.glass).toEqual(host.glass);
  expect(library.glass[0]?.rows[5]?.slice(0, 24)).toBe('...####################.');
});
