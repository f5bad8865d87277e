import { gp1212a02a, type Gp1212a02aCommand } from '@vfd-studio/protocol';
import { createDimmer } from '../../compile/brightness.ts';
import type { ModuleDriver } from '../../compile/driver.ts';
import { drawScene } from '../../draw/scene.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { TICK_MS } from '../../model/tick.ts';
import { gp1212a02aKit } from './hardware/kit.ts';
import { compileStill } from './macro/still.ts';
import { compileTimeline } from './macro/timeline.ts';
import { withClockAt } from './macro/upload.ts';
import { emptyBanks } from './memory/banks.ts';
import { macroMap } from './memory/map.ts';
import { freePin } from './memory/pins.ts';
import { withoutRepeatedEviction } from './scene/eviction.ts';
import { compileGp1212a02a, gp1212a02aStorage } from './still.ts';

const { spec } = gp1212a02a;

/** A scene of layers alone needs no picture store, and can be sent as the change from the last picture. */
const isPlain = (project: Project, scene: Scene): boolean =>
  scene.elements.length + project.pins.length === 0 && scene.brightness === 100;

export const gp1212a02aDriver: ModuleDriver = {
  compileStill: (project, scene, frameIndex, now) =>
    isPlain(project, scene)
      ? compileGp1212a02a(scene, drawScene(project, scene, { frame: frameIndex }), project)
      : compileStill(project, scene, frameIndex, now),
  dim: createDimmer<Gp1212a02aCommand>(spec, (percent) => [{ name: 'setDimming', percent }]),
  hardware: gp1212a02aKit,
  macro: { tickMs: TICK_MS, compileTimeline, map: macroMap },
  pictureMemory: { emptyBanks, freePin },
  storeUserCharacters: gp1212a02aStorage,
  withClockAt,
  withoutRepeats: withoutRepeatedEviction,
};
