import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { encodeSteps, getModule, getWire, type Step } from '@vfd-studio/protocol';

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A checksum of a job's values and not of its text, so that line ends, indents and the encoding do not count. */
export const contentChecksum = (content: unknown): string =>
  bytesToHex(sha256(JSON.stringify(content, withSortedKeys)));

export const streamChecksum = (moduleId: string, steps: readonly Step[]): string =>
  bytesToHex(sha256(encodeSteps(getWire(getModule(moduleId)), steps)));
