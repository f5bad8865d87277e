export type { Compiled, Problem } from './compiled.ts';
export type { StorageAction } from './driver.ts';
export { allFields, fieldRefusal, isUniqueByName, usedFields, withFieldValues } from './field-values.ts';
export type { HardwareCheck } from './hardware-kit.ts';
export { byteCount, hexAddress, pinnedExtent, setPin, setSectorReserved, type MemoryBank } from './memory.ts';
export { nameCharacters } from './problems/wording.ts';
export { textLimits } from './text-limits.ts';
export type { UserCharacter } from './user-characters/allocate.ts';
export {
  assignCharacters,
  changeCode,
  formatCode,
  removeAssignment,
  sizeLabel,
  startInSlot,
} from './user-characters/assign.ts';
