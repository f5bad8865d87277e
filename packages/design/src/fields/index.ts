export { fillFields, fillScene, type FieldValues } from './fill.ts';
export { isFieldName, literalText } from './template.ts';
export { fieldRefusal, setFieldSample, usedFields, withFieldValues, type UsedField } from './values.ts';
