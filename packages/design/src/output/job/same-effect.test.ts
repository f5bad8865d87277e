import { expect, it } from 'vitest';
import { projectWith } from '../../../../../test-support/drawn-projects.ts';
import { createItem } from '../../model/items/kinds.ts';
import { compileProject } from '../compile.ts';
import { hasSameEffect } from './same-effect.ts';

function blinking(text) {
  const box = { name: 'Box', x: 0, y: 0, font: '6x8', box: { columns: 4, lines: 1 }, style: 'blink', text };
  return compileProject(projectWith('gp1212a02a', [createItem('text', box)], { blinkMs: 1500 })).steps;
}

it('takes placeholders for a reset before blinking text, but not for other text', () => {
  const checked = [
    { command: { name: 'reset' } },
    ...blinking('Open').filter(({ command }) => command.name !== 'defineUserGlyph'),
  ];
  expect(hasSameEffect('gp1212a02a', checked, blinking('Open'), 3000)).toBe(true);
  expect(hasSameEffect('gp1212a02a', checked, blinking('Shut'), 3000)).toBe(false);
});
