import { VfdError, type Words } from '@vfd-studio/protocol';

export const inputError = (message: Words, remedy: Words): VfdError => new VfdError('input', message, remedy);
