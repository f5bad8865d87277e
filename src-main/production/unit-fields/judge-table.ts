import type { FieldValues } from '@vfd-studio/design/model';
import { msg, VfdError } from '@vfd-studio/protocol';
import { RowFaults } from './row-faults.ts';
import type { UnitTable } from './unit-table.ts';

/** Refuses the table, naming the rows, if `check` throws for any. `others` are the fields that come from elsewhere. */
export function judgeTable(
  table: UnitTable,
  check: (fields: FieldValues) => void,
  others: FieldValues,
): void {
  const faults = new RowFaults();
  for (const { row, values } of table.units) {
    try {
      check({ ...others, ...values });
    } catch (error) {
      if (!(error instanceof VfdError)) throw error;
      faults.add({ row, message: msg`row ${row}: ${error.words.message}`, remedy: error.words.remedy });
    }
  }
  faults.throwIfAny(table.name);
}
