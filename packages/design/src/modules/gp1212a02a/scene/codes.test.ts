import { gp1212a02a, VirtualModule } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { projectWith } from '../../../../../../test-support/drawn-projects.ts';
import { projectFromText } from '../../../edit/import/from-content.ts';
import { createItem } from '../../../model/items/kinds.ts';
import { compileProject } from '../../../output/compile.ts';

const text = 'a|~‾¦';
const place = { name: 'Text', x: 0, y: 0 };

describe.each(['6x8', '8x16', '12x24', '16x32'])(`"${text}" in %s`, (font) => {
  const projects = [
    ['text', projectFromText('gp1212a02a', text, font)],
    [
      'text box',
      projectWith('gp1212a02a', [
        createItem('text', { ...place, text, font, box: { columns: 5, lines: 1 }, opaque: true }),
      ]),
    ],
    [
      'scroll',
      projectWith('gp1212a02a', [
        createItem('scroll', { ...place, text, font, source: 'text', width: 200, height: 32 }),
      ]),
    ],
  ];

  it.each(projects)('compiles as a %s, with or without automatic user characters', (kind, project) => {
    for (const automatic of [true, false]) {
      const { steps, problems } = compileProject({
        ...project,
        userCharacters: { ...project.userCharacters, automatic },
      });
      expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(problems.some(({ code }) => code === 'lookalike-character')).toBe(
        kind === 'scroll' && !automatic,
      );
      const virtual = new VirtualModule(gp1212a02a);
      virtual.run(steps);
      expect(virtual.emulator.animating || virtual.emulator.picture().dots.includes(255)).toBe(true);
      expect(virtual.emulator.text().join()).not.toMatch(/[|‾]/);
    }
  });
});
