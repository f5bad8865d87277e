import { VfdError, type Words } from '@vfd-studio/protocol';

export const inputError = (message: Words, remedy: Words, options?: ErrorOptions): VfdError =>
  new VfdError('input', message, remedy, options);
