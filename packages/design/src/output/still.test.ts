import { createPicture, encodeSteps, gp1212a02a, VirtualModule } from '@vfd-studio/protocol';
import { expect, test } from 'vitest';
import { createProject, createTextLayer } from '../model/create.ts';
import { firstScene } from '../model/find.ts';
import type { Scene } from '../model/schema.ts';
import { compileScene } from './compile.ts';

const project = createProject('gp1212a02a');
const text = createTextLayer('Text', 'Open', '8x16', { x: 40, y: 16 });
const compiled = (change: Partial<Scene>) =>
  compileScene(project, { ...firstScene(project), layers: [text], ...change });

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
  expect(compiled({ layers: [{ ...text, sendAs: 'rom' }] }).still).toBeUndefined();
});
