export { serviceKit } from './drivers.ts';
export {
  byteCount,
  emptyBanks,
  hasPictureFlash,
  hexAddress,
  type MemoryBank,
} from './gp1212a02a/memory/banks.ts';
export {
  isMemoryProblem,
  macroMap,
  mergeRuns,
  parseAddress,
  pictureRuns,
  type PictureRun,
} from './gp1212a02a/memory/map.ts';
export { freePin, pinnedExtent, setPin, setSectorReserved } from './gp1212a02a/memory/pins.ts';
export { withoutRepeatedEviction } from './gp1212a02a/scene/eviction.ts';
