let segmenter: Intl.Segmenter | undefined;

/** What a reader counts as characters: a letter stays with its accents, and is composed where Unicode can. @internal */
export function splitCharacters(text: string): string[] {
  // The segmenter is slow, and printable ASCII and the common kanji have nothing to join.
  if (/^[ -~\u4e00-\u9fff]*$/.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  return (
    Array.from(segmenter.segment(text.normalize('NFC')), ({ segment }) => segment)
      // Unicode joins half-width voicing marks to the kana before them, but a display gives each a cell.
      .flatMap((cluster) => cluster.split(/(?=[\uff9e\uff9f])/))
  );
}
