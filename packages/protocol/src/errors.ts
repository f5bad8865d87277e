import { english, type Words } from './message.ts';

/** `input`: what was given is refused. `device`: the module or its link failed. `cancelled`: the user stopped it. */
export type ErrorKind = 'input' | 'device' | 'cancelled';

/** A failure that a user can act on: `message` names the cause and `remedy` says what to do, both in English. */
export class VfdError extends Error {
  override readonly name = 'VfdError';
  readonly kind: ErrorKind;
  readonly remedy: string;
  /** The same two with their keys and values, for translation. */
  readonly words: { readonly message: Words; readonly remedy: Words };

  constructor(kind: ErrorKind, message: Words, remedy: Words, options?: ErrorOptions) {
    super(english(message), options);
    this.kind = kind;
    this.remedy = english(remedy);
    this.words = { message, remedy };
  }
}

/** Not exported by the package, whose exports are kept for ever. */
export const inputError = (message: Words, remedy: Words): VfdError => new VfdError('input', message, remedy);
