import { createPicture, encodeSteps, gp1212a02a, VirtualModule } from '@vfd-studio/protocol';
import { expect, test } from 'vitest';
import { createProject } from '../model/create.ts';
import { firstScene } from '../model/find.ts';
import { createItem } from '../model/items/kinds.ts';
import type { Scene } from '../model/schema.ts';
import { compileScene } from './compile.ts';

const project = createProject('gp1212a02a');
const text = createItem('text', { name: 'Text', text: 'Open', font: '8x16', x: 40, y: 16, sendAs: 'pixels' });
const compiled = (change: Partial<Scene>) =>
  compileScene(project, { ...firstScene(project), items: [text], ...change });

test.each([100, 99])(
  'a GP1212A02A scene of dots at brightness %i is a picture for a planner',
  (brightness) => {
    const { steps, still = createPicture(256, 64) } = compiled({ brightness });
    const virtual = new VirtualModule(gp1212a02a);
    virtual.run(steps);
    expect(still.dots).toContain(255);
    expect(virtual.emulator.picture()).toEqual(still);
    const [wire] = gp1212a02a.wires;
    const planned = encodeSteps(wire, gp1212a02a.createPlanner().next(still));
    expect(encodeSteps(wire, steps).length).toBeLessThanOrEqual(planned.length);
  },
);

test('a dimmed scene, or one with ROM text, is not', () => {
  expect(compiled({ brightness: 50 }).still).toBeUndefined();
  expect(compiled({ items: [{ ...text, sendAs: 'auto' }] }).still).toBeUndefined();
});
