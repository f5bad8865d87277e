import type { Field } from '../../model/field-schema.ts';

/** A field as the firmware holds it. Each function gives C, from the C for a pointer to a view. */
export interface CField {
  readonly field: Field;
  /** As in the name of its setter. */
  readonly word: string;
  /** A number in units of its last decimal, a switch's `bool`, or the array of a text or a series. */
  readonly value: (view: string) => string;
  /** Absent where it cannot go stale. */
  readonly isStale?: (view: string) => string;
  /** Whether its value or staleness differs between the views `now` and `shown`. */
  readonly changed: string;
}

export type CFields = ReadonlyMap<string, CField>;

/** What differs between the types of field. */
export interface FieldCode {
  /** The setter's, after the display. */
  readonly parameters: readonly string[];
  readonly about: string;
  readonly example: readonly string[];
  /** The setter's statements, which change `display->now`. */
  readonly set: readonly string[];
  /** Statements that give a cleared `display->now` the sample. */
  readonly sample: readonly string[];
  readonly changed: string;
}
