import { type Message, msg, type Words } from '@vfd-studio/protocol';

const MOST_NAMED = 8;

/** Such as `"é" (U+00E9), "ß" (U+00DF)`. Control characters are named by number alone. */
export function nameCharacters(characters: readonly string[]): Words {
  const named = characters.slice(0, MOST_NAMED).map((character) => {
    const number = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
    return /\p{C}/u.test(character) ? number : `"${character}" (${number})`;
  });
  const more = characters.length - named.length;
  return more > 0 ? msg`${named.join(', ')} and ${more} more` : named.join(', ');
}

export const seconds = (ms: number): Message => msg`${Number((ms / 1000).toFixed(3))} s`;

/** Why a text that outgrows its box is not written by the module. */
export const fittedWording = (
  name: string,
  fitting: 'shrink' | 'scroll',
): { code: string; message: Message; remedy: Message } => ({
  code: 'text-fitted',
  message:
    fitting === 'shrink'
      ? msg`"${name}" shrinks to fit its box, so it is sent as pixels.`
      : msg`"${name}" scrolls in its box, so it is sent as pixels.`,
  remedy: msg`Enlarge the box, or send it as pixels.`,
});
