export type { Compiled, Problem } from './compiled.ts';
export type { HardwareCheck } from './device-kit.ts';
export {
  fieldRefusal,
  MAX_FIELD_LENGTH,
  setFieldSample,
  usedFields,
  withFieldValues,
} from './field-values.ts';
export type { UserCharacter } from './user-characters/allocate.ts';
export {
  assignCharacters,
  changeCode,
  formatCode,
  removeAssignment,
  sizeLabel,
} from './user-characters/assign.ts';
