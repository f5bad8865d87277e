import type { Ram } from './state.ts';

/** 32-bit FNV-1a. */
function hash(bytes: Uint8Array): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) value = Math.imul(value ^ (bytes[at] ?? 0), 0x01000193);
  return value;
}

/** The same text for two states of RAM that differ only in when things happened. */
export function fingerprint(ram: Ram): string {
  return JSON.stringify({ ...ram, macroRun: undefined }, (key, value: unknown) => {
    if (key.endsWith('AtMs')) return undefined;
    return value instanceof Uint8Array ? hash(value) : value;
  });
}
