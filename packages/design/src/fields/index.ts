export { type FieldValues } from './fill.ts';
export {
  fieldRefusal,
  MAX_FIELD_LENGTH,
  setFieldSample,
  usedFields,
  withFieldValues,
  type UsedField,
} from './values.ts';
