/** In a translation, `{0}` takes a value as it is, `{#0}` a number, and `{+0}` more of the application's words. */
export const PLACE = /\{([#+]?)(\d)\}/g;

const SPACED_PLACE = new RegExp(`( ?)${PLACE.source}( ?)`, 'g');
const JAPANESE = /[、-ヿ一-鿿]/;
const KANA_OR_KANJI = /[ぁ-ヿ一-鿿]/;

/** Japanese has no spaces of its own, and one beside a Latin word or a number. */
function gap(left = '', right = '', written: string): string {
  if (JAPANESE.test(left) && JAPANESE.test(right)) return '';
  return KANA_OR_KANJI.test(left + right) && /\w/.test(left + right) ? ' ' : written;
}

/** Fills a translation's places, and spaces each value by the script that it turns out to be in. */
export function withValues(japanese: string, valueOf: (at: number, kind: string) => string): string {
  return japanese.replace(
    SPACED_PLACE,
    (place, before: string, kind: string, at: string, after: string, offset: number) => {
      const value = valueOf(Number(at), kind);
      if (kind !== '+') return before + value + after;
      return (
        gap(japanese[offset - 1], value[0], before) +
        value +
        gap(value.at(-1), japanese[offset + place.length], after)
      );
    },
  );
}
