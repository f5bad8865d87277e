const FIRST_HALF_WIDTH = 0xff61;
const LAST_HALF_WIDTH = 0xff9f;
const FULL_WIDTH_ASCII = /^[\uff01-\uff5e]$/;

const NARROW = new Map([
  ['\u3000', ' '], // ideographic space
  ['\u301c', '~'], // wave dash
  ['\uffe5', '¥'],
  ['\u309b', '\uff9e'], // voicing marks that stand alone
  ['\u309c', '\uff9f'],
]);
for (let code = FIRST_HALF_WIDTH; code <= LAST_HALF_WIDTH; code++) {
  const halfWidth = String.fromCharCode(code);
  NARROW.set(halfWidth.normalize('NFKC'), halfWidth);
}

/** The half-width spelling of a full-width character. A voiced katakana is two: the kana, then its mark. */
export function narrowForms(character: string): string[] | undefined {
  if (FULL_WIDTH_ASCII.test(character)) return [character.normalize('NFKC')];
  const forms = Array.from(character.normalize('NFD'), (part) => NARROW.get(part));
  return forms.every((form) => form !== undefined) ? forms : undefined;
}
