const NAME = String.raw`[\p{L}_][\p{L}\p{N}_-]{0,31}`;
const MARK = new RegExp(String.raw`\{\{|\}\}|\{(${NAME})\}`, 'gu');

/** In the order of their first use. */
export function fieldsInText(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(MARK)).flatMap(([, name]) => name ?? []))];
}

/** One pass, so braces in a value stay braces. A field without a value stays as it was typed. */
export function fillText(text: string, valueOf: (name: string) => string | undefined): string {
  return text.replace(MARK, (mark, name: string | undefined) =>
    name === undefined ? mark.charAt(0) : (valueOf(name) ?? mark),
  );
}

/** A text as its fields and the stretches between them, which read as `fillText` gives them. */
export function splitAtFields<T extends object>(
  text: string,
  find: (name: string) => T | undefined,
): (string | T)[] {
  const pieces: (string | T)[] = [];
  let from = 0;
  for (const { 0: mark, 1: name, index } of text.matchAll(MARK)) {
    const field = name === undefined ? undefined : find(name);
    if (!field) continue;
    pieces.push(text.slice(from, index), field);
    from = index + mark.length;
  }
  return [...pieces, text.slice(from)]
    .filter((piece) => piece !== '')
    .map((piece) => (typeof piece === 'string' ? fillText(piece, () => undefined) : piece));
}

/** Text that shows exactly as given, whatever braces it has. */
export function literalText(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}

/** Whether braces around it make a field. */
export const isFieldName = (name: string): boolean => fieldsInText(`{${name}}`)[0] === name;

export const renameInText = (text: string, from: string, to: string): string =>
  text.replace(MARK, (mark, name: string | undefined) => (name === from ? `{${to}}` : mark));
