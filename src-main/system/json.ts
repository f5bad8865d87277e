import { checkJsonShape, decodeText } from '@vfd-studio/design/model';

/** A file of the application's own. Undefined if it is no JSON, or passes the limits of nesting and count. */
export function parseOwnJson(bytes: Uint8Array): unknown {
  try {
    const text = decodeText(bytes);
    checkJsonShape(text, 'The file');
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
