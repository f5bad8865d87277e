import { msg } from '@vfd-studio/protocol';
import { filledLines, lineError, type CaptureReader } from './log.ts';

const ESC = 27;

/** A line's words, without a comment or what a program puts around its list. */
function* wordsOf(line: string): Generator<string> {
  const list = line.replace(/(?:#|\/\/).*|^[^=]*=|\bbyte(?:s|array)\(/g, '');
  const words = /[^\s,;|{}[\]()"]+/g;
  for (let word = words.exec(list); word; word = words.exec(list)) yield word[0];
}

const isNumber = (word: string): boolean => /^-?\d{1,3}$/.test(word);

/** Bytes as decimal numbers. Java's are signed. */
export const decimal: CaptureReader = {
  label: msg`Decimal bytes`,
  recognises({ head }) {
    const words = head.flatMap((line) => [...wordsOf(line)]);
    if (words.length < 3 || !words.every(isNumber)) return false;
    // Numbers of two digits are hex too, unless they start as a command does.
    if (Number(words[0]) === ESC) return true;
    return words.some((word) => word.length !== 2) && words.every((word) => Number(word) <= 0xff);
  },
  read({ text }, log) {
    for (const [content, line] of filledLines(text)) {
      const { bytes } = log.channel();
      for (const word of wordsOf(content)) {
        if (!isNumber(word) || Number(word) < -0x80 || Number(word) > 0xff)
          throw lineError(line, word, msg`Write each byte as a number from 0 to 255.`);
        bytes.push(Number(word));
      }
    }
  },
};
