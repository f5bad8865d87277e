/** What spares the phosphor of a display that is never switched off. It is the user's setting, and no part of a project. */
export interface GlassCare {
  /** Times of day, in minutes from midnight, with at most this brightness. 0 is blank. A span may pass midnight. */
  readonly dim?: readonly { readonly from: number; readonly to: number; readonly percent: number }[];
  /** The picture moves by a dot this often, and stays within a dot or two of its place. */
  readonly shiftMs?: number;
  /** Blank once no value has changed for this long. */
  readonly blankAfterMs?: number;
}
