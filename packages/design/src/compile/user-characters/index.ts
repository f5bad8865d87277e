export { type Allocation, type UserCharacter, type WantedCharacter } from './allocate.ts';
export { assignCharacters, changeCode, formatCode, removeAssignment, sizeLabel } from './assign.ts';
export { storageSteps, type StorageAction } from './storage.ts';
