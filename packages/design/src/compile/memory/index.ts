export {
  byteCount,
  emptyBanks,
  hasPictureFlash,
  hexAddress,
  type MemoryBank,
  type StoredPicture,
} from './banks.ts';
export { freePin, pinnedExtent, setPin, setSectorReserved, type Pin } from './pins.ts';
export {
  isMemoryProblem,
  macroMap,
  mergeRuns,
  parseAddress,
  pictureRuns,
  type MacroMap,
  type PictureRun,
} from './map.ts';
