import type { VfdError, Words } from '@vfd-studio/protocol';

export type Cells = readonly string[];

/** Why a workbook's cell cannot be shown as the spreadsheet shows it. */
export type CellFault = 'error' | 'uncalculated' | 'rounded' | 'format';

/** What a workbook knows of a cell, beyond the text that it displays. */
export interface CellFacts {
  readonly isText?: boolean;
  /** Its formula sums or counts a range. */
  readonly isTotal?: boolean;
  readonly fault?: CellFault;
}

/** A workbook's sheet, or a CSV file as one delimiter splits it. Row 1 has index 0. */
export interface Sheet {
  readonly name: Words;
  /** Up to the first that cannot be read, of which `fault` tells. */
  readonly rows: readonly Cells[];
  readonly fault?: VfdError;
  readonly delimiter?: string;
  /** By row, then by column. */
  readonly facts?: readonly (readonly (CellFacts | undefined)[] | undefined)[];
  readonly hiddenRows?: ReadonlySet<number>;
  readonly isHidden?: boolean;
}

/** The rows of a whole Excel sheet, since Excel may save its empty rows too. */
export const MAX_ROWS = 1_048_576;

/** A spreadsheet's name for a column: A for 0, AA for 26. */
export const columnName = (index: number): string =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
