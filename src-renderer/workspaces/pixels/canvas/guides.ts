/** A line between dots: on axis `y`, `at` is the number of rows above it. */
export interface Guide {
  readonly axis: 'x' | 'y';
  readonly at: number;
  readonly label: string;
}
