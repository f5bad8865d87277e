export { TABLE_ENCODINGS, type TableEncoding } from './table-text.ts';
export { readUnitTable, type UnitRow, type UnitTable, type UnitTableOptions } from './unit-table.ts';
