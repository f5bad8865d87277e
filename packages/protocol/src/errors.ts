/** `input`: what was given is refused. `device`: the module or its link failed. `cancelled`: the user stopped it. */
export type ErrorKind = 'input' | 'device' | 'cancelled';

/** A failure that a user can act on: `message` names the cause and `remedy` says what to do. */
export class VfdError extends Error {
  override readonly name = 'VfdError';
  readonly kind: ErrorKind;
  readonly remedy: string;

  constructor(kind: ErrorKind, message: string, remedy: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
    this.remedy = remedy;
  }
}
