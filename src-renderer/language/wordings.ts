import { PLACE, withValues } from './places.ts';

const NUMBER = /^-?\d[\d.,x× ]*(m?s)?$/;
const ENGLISH_WORD = /[a-z]{2}/;
const QUOTED = /^"([^"]*)"$/;
/** What joins the items of a list, and the sentences of a message. */
const JOINT = /\. |, or |[,;] | and | or | to | · /g;
const JOINTS: Readonly<Record<string, string>> = {
  '. ': '。',
  ', or ': '、または ',
  ' or ': ' または ',
  ' to ': '～',
  ' · ': ' · ',
};
/** An entry as short as `{0} of {1}` fits too much to be trusted with a value that holds words. */
const LEAST_LETTERS = 3;
/** Bounds the search where a user's text is long and full of commas. */
const MOST_STEPS = 20_000;

/** `letters` counts the letters and quotes that the catalogue accounts for. Of two readings, the fuller one wins. */
interface Reading {
  readonly text: string;
  readonly letters: number;
}

interface Wording {
  /** The fixed text before, between and after the values. */
  readonly pieces: readonly string[];
  /** For each value in the English order: its number, and its mark in the translation. */
  readonly places: readonly { readonly at: number; readonly kind: string }[];
  readonly letters: number;
  readonly translated: string;
}

const lettersIn = (text: string): number => text.replace(/[^A-Za-z"]/g, '').length;
const fuller = (best: Reading | undefined, other: Reading | undefined): Reading | undefined =>
  (other?.letters ?? 0) > (best?.letters ?? 0) ? other : best;

function wordingOf([english, translated]: readonly [string, string]): Wording {
  const kinds = new Map([...translated.matchAll(PLACE)].map(([, kind, at]) => [at, kind]));
  const places = [...english.matchAll(PLACE)].map(([, , at]) => ({
    at: Number(at),
    kind: kinds.get(at) ?? '',
  }));
  return { pieces: english.split(/\{\d\}/), places, letters: lettersIn(english), translated };
}

/** Each way to cut `text`, which follows the first piece, into a wording's values. */
function* cuts(text: string, wording: Wording, step: () => boolean, index = 0): Generator<string[]> {
  const { pieces, places } = wording;
  const piece = pieces[index + 1] ?? '';
  const fits = (value: string): boolean => places[index]?.kind !== '#' || NUMBER.test(value);
  if (index === places.length - 1) {
    const value = text.slice(0, text.length - piece.length);
    if (text.endsWith(piece) && fits(value)) yield [value];
    return;
  }
  for (let end = text.indexOf(piece); end >= 0 && step(); end = text.indexOf(piece, end + 1)) {
    const value = text.slice(0, end);
    if (fits(value))
      for (const rest of cuts(text.slice(end + piece.length), wording, step, index + 1))
        yield [value, ...rest];
    if (end === text.length) return;
  }
}

/**
 * Translates a message that was finished where no language is known: in a package, or in the main process.
 * Only a value marked `{+0}` is looked up in its turn, so names and paths pass through untouched.
 */
export function wordingReader(
  catalogue: ReadonlyMap<string, string>,
): (english: string) => string | undefined {
  const wordings = [...catalogue]
    .filter(([english]) => english.includes('{0}'))
    .map(wordingOf)
    // The first of two equal readings wins, and a clause that follows a value applies to all of that value.
    .sort(
      (one, other) =>
        Number(other.pieces[0] === '') - Number(one.pieces[0] === '') || other.letters - one.letters,
    );
  const readings = new Map<string, Reading | undefined>();
  let steps = 0;
  const step = (): boolean => ++steps < MOST_STEPS;

  /** A label loses its capital inside a sentence. */
  function readPart(text: string): Reading | undefined {
    const label = text.charAt(0).toUpperCase() + text.slice(1);
    return read(!catalogue.has(text) && catalogue.has(label) ? label : text);
  }

  function filled({ places, letters, translated }: Wording, values: readonly string[]): Reading | undefined {
    const parts = new Map<number, string>();
    let [total, holdsWords] = [letters, false];
    places.forEach(({ at, kind }, index) => {
      const value = values[index] ?? '';
      const inner = kind === '+' ? readPart(value.trim()) : undefined;
      total += inner?.letters ?? 0;
      holdsWords ||= !inner && kind !== '#' && ENGLISH_WORD.test(value);
      parts.set(at, inner?.text ?? value);
    });
    if (holdsWords && total < LEAST_LETTERS) return undefined;
    return { text: withValues(translated, (at) => parts.get(at) ?? ''), letters: total };
  }

  function asWording(text: string): Reading | undefined {
    let best: Reading | undefined;
    for (const wording of wordings) {
      const { pieces } = wording;
      const [first = ''] = pieces;
      if (!text.startsWith(first) || !pieces.every((piece) => text.includes(piece))) continue;
      for (const values of cuts(text.slice(first.length), wording, step))
        best = fuller(best, filled(wording, values));
    }
    return best;
  }

  const item = (text: string): Reading | undefined =>
    readPart(text) ?? (ENGLISH_WORD.test(text) ? undefined : { text, letters: 0 });

  function asList(text: string): Reading | undefined {
    let best: Reading | undefined;
    for (const { 0: joint, index } of text.matchAll(JOINT)) {
      if (!step()) break;
      const sentence = joint === '. ' ? read(text.slice(0, index + 1)) : undefined;
      const head = sentence ?? item(text.slice(0, index));
      const tail = head && item(text.slice(index + joint.length));
      if (!head || !tail) continue;
      const letters = head.letters + lettersIn(joint) + tail.letters;
      best = fuller(best, {
        text: head.text + (sentence ? '' : (JOINTS[joint] ?? '、')) + tail.text,
        letters,
      });
    }
    return best;
  }

  function read(text: string): Reading | undefined {
    const known = catalogue.get(text);
    if (known !== undefined) return { text: known, letters: lettersIn(text) };
    if (QUOTED.test(text)) return { text: text.replace(QUOTED, '「$1」'), letters: 0 };
    if (!readings.has(text) && ENGLISH_WORD.test(text) && step()) {
      // Set first, since a wording of values alone would read the same text again.
      readings.set(text, undefined);
      readings.set(text, fuller(asWording(text), asList(text)));
    }
    return readings.get(text);
  }

  return (english) => {
    steps = 0;
    readings.clear();
    return readPart(english.trim())?.text;
  };
}
