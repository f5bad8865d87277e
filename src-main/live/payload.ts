import { inputError } from '@vfd-studio/api';
import { quoteValue } from '@vfd-studio/design/model';
import { msg, type VfdError } from '@vfd-studio/protocol';

/** Of a request's body or a broker's message. */
export const MAX_PAYLOAD_BYTES = 64 * 1024;

const UTF8 = new TextDecoder('utf-8', { fatal: true });

export const oversized = (): VfdError =>
  inputError(msg`The message has more than ${MAX_PAYLOAD_BYTES} bytes.`, msg`Send fewer values at a time.`);

export function payloadText(bytes: Uint8Array): string {
  if (bytes.length > MAX_PAYLOAD_BYTES) throw oversized();
  try {
    return UTF8.decode(bytes);
  } catch {
    throw inputError(msg`The message is not UTF-8 text.`, msg`Send it as UTF-8.`);
  }
}

/** Undefined if it is no JSON. */
export function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function objectOf(text: string): Record<string, unknown> {
  const json = jsonOf(text);
  if (json && typeof json === 'object' && !Array.isArray(json)) return json as Record<string, unknown>;
  const example = '{"name": 1}';
  throw inputError(
    msg`${quoteValue(text)} is not a JSON object.`,
    msg`Send names and values, as in ${example}.`,
  );
}
