/** A part as `JSON.stringify` indents it at the top level. Each level down adds two spaces a line break. */
interface Extent {
  readonly bytes: number;
  readonly breaks: number;
}

const measured = new WeakMap<object, Extent>();

function textBytes(text: string): number {
  const json = JSON.stringify(text);
  let bytes = json.length;
  for (let at = 0; at < json.length; at++) {
    const unit = json.charCodeAt(at);
    // In UTF-8 a pair of surrogates takes four bytes.
    if (unit >= 0x80) bytes += unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 1 : 2;
  }
  return bytes;
}

function measure(part: object): Extent {
  let [bytes, breaks] = [0, 0];
  const addLine = (lineBytes: number, inner = 0): void => {
    // The break, the indent and the comma.
    bytes += 4 + lineBytes + 2 * inner;
    breaks += 1 + inner;
  };
  const add = (keyBytes: number, value: unknown): void => {
    if (typeof value === 'object' && value !== null) {
      const extent = extentOf(value);
      addLine(keyBytes + extent.bytes, extent.breaks);
    } else addLine(keyBytes + (typeof value === 'string' ? textBytes(value) : String(value).length));
  };
  if (Array.isArray(part)) {
    // The only strings in a list are rows of dots, a byte each.
    for (const item of part as unknown[]) {
      if (typeof item === 'string') addLine(item.length + 2);
      else add(0, item);
    }
  } else {
    for (const [key, value] of Object.entries(part)) if (value !== undefined) add(textBytes(key) + 2, value);
  }
  return { bytes: bytes + 2, breaks: breaks && breaks + 1 };
}

function extentOf(part: object): Extent {
  let extent = measured.get(part);
  if (!extent) measured.set(part, (extent = measure(part)));
  return extent;
}

/** The length of the project's file. A part that an edit left alone is not measured again. */
export const savedBytes = (project: object): number => extentOf(project).bytes + 1;
