import { getModule } from '@vfd-studio/protocol';
import { describe, expect, test } from 'vitest';
import { hasGcc, playBoth } from '../../../../../test-support/firmware-rig.ts';
import { createProject } from '../../model/create.ts';
import { firstScene } from '../../model/find.ts';
import { createItem } from '../../model/items/kinds.ts';

const MODULES = ['gp1212a02a', 'tgp1118ba4', 'gu140x16g'] as const;
const LINKS = MODULES.flatMap((id) =>
  getModule(id).wires.flatMap((wire) => (wire.id === 'hid' ? [] : [[id, wire.id] as const])),
);

describe.skipIf(!hasGcc)('a module’s part of the library', () => {
  test.each(LINKS)('draws on a %s over %s', (id, wireId) => {
    const project = createProject(id, 'Meter');
    firstScene(project).items.push(
      createItem('shape', { name: 'Box', x: 3, y: 0, width: 137, height: 7 }),
      createItem('text', { name: 'Text', x: 1, y: 7, font: 'tiny', text: 'HELLO 123', level: id === 'tgp1118ba4' ? 2 : 4 }),
    );
    const { library, host } = playBoth(project, [{ ms: 0 }], wireId);
    expect(library.warnings).toEqual([]);
    expect(library.glass).toEqual(host.glass);
  });
});
