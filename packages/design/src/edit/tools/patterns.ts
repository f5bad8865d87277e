export interface Pattern {
  readonly id: string;
  readonly label: string;
  /** A tile that repeats from the canvas's corner, so that strokes join without a seam. `#` takes ink. */
  readonly rows: readonly string[];
}

export const SOLID: Pattern = { id: 'solid', label: 'Solid', rows: ['#'] };

export const PATTERNS: readonly Pattern[] = [
  SOLID,
  { id: 'dense', label: '75% dither', rows: ['##', '.#', '##', '#.'] },
  { id: 'checker', label: '50% dither', rows: ['#.', '.#'] },
  { id: 'light', label: '25% dither', rows: ['#.', '..'] },
  { id: 'sparse', label: '12% dither', rows: ['#...', '....', '..#.', '....'] },
  { id: 'rows', label: 'Rows', rows: ['#', '.'] },
  { id: 'columns', label: 'Columns', rows: ['#.'] },
  { id: 'hatch', label: 'Hatching', rows: ['...#', '..#.', '.#..', '#...'] },
];

export function patternCovers({ rows }: Pattern, x: number, y: number): boolean {
  const row = rows[y % rows.length];
  return row?.[x % row.length] === '#';
}
