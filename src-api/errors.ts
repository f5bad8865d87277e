import { msg, VfdError, type Message, type Words } from '@vfd-studio/protocol';

export const inputError = (message: Words, remedy: Words, options?: ErrorOptions): VfdError =>
  new VfdError('input', message, remedy, options);

const trailingRows = (table: Words, rows: Words): Message =>
  msg`${table} has what looks like a total or a note: ${rows}.`;

export const trailingRowsError = (table: Words, rows: Words): VfdError =>
  inputError(trailingRows(table, rows), msg`Say whether to skip or to flash these rows, or delete them.`);

/** Whether a table was refused only for want of `UnitTableFile.trailingRows`. */
export function isTrailingRowsError(error: unknown): error is VfdError {
  const words = error instanceof VfdError ? error.words.message : '';
  return typeof words === 'object' && words.key === trailingRows('', '').key;
}
