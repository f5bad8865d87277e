import { type Message, msg } from '@vfd-studio/protocol';

export interface Pattern {
  readonly id: string;
  readonly label: Message;
  /** A tile that repeats from the canvas's corner, so that strokes join without a seam. `#` takes ink. */
  readonly rows: readonly string[];
}

export const SOLID: Pattern = { id: 'solid', label: msg`Solid`, rows: ['#'] };

export const PATTERNS: readonly Pattern[] = [
  SOLID,
  { id: 'dense', label: msg`75% dither`, rows: ['##', '.#', '##', '#.'] },
  { id: 'checker', label: msg`50% dither`, rows: ['#.', '.#'] },
  { id: 'light', label: msg`25% dither`, rows: ['#.', '..'] },
  { id: 'sparse', label: msg`12% dither`, rows: ['#...', '....', '..#.', '....'] },
  { id: 'rows', label: msg`Rows`, rows: ['#', '.'] },
  { id: 'columns', label: msg`Columns`, rows: ['#.'] },
  { id: 'hatch', label: msg`Hatching`, rows: ['...#', '..#.', '.#..', '#...'] },
];

export function patternCovers({ rows }: Pattern, x: number, y: number): boolean {
  const row = rows[y % rows.length];
  return row?.[x % row.length] === '#';
}
