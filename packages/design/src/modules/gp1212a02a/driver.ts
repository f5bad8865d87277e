import { gp1212a02a, type Gp1212a02aCommand } from '@vfd-studio/protocol';
import { createDimmer } from '../../compile/brightness.ts';
import type { ModuleDriver } from '../../compile/driver.ts';
import { TICK_MS } from '../../model/tick.ts';
import { commandWords } from './commands/step-words.ts';
import { firmwareMeans } from './firmware-means.ts';
import { writeFirmware } from './firmware.ts';
import { romFirmware } from './rom-firmware.ts';
import { gp1212a02aKit } from './hardware/kit.ts';
import { compileTimeline } from './macro/timeline.ts';
import { emptyBanks } from './memory/banks.ts';
import { picturesForFirmware } from './firmware-pictures.ts';
import { macroMap } from './memory/map.ts';
import { freePin } from './memory/pins.ts';
import { gp1212a02aStorage } from './memory/user-characters.ts';
import { withoutRepeatedEviction } from './scene/eviction.ts';
import { compileStill } from './still.ts';

const { spec } = gp1212a02a;

export const gp1212a02aDriver: ModuleDriver = {
  compileStill,
  commandWords,
  dim: createDimmer<Gp1212a02aCommand>(spec, (percent) => [{ name: 'setDimming', percent }]),
  hardware: gp1212a02aKit,
  macro: { tickMs: TICK_MS, compileTimeline, map: macroMap },
  pictureMemory: { emptyBanks, freePin, forFirmware: picturesForFirmware },
  storeUserCharacters: gp1212a02aStorage,
  withoutRepeats: withoutRepeatedEviction,
  romFirmware,
  writeFirmware,
  firmwareMeans,
};
