import { concatBytes, msg } from '@vfd-studio/protocol';
import { readLineLog } from './line-log.ts';
import { lineError, type CaptureReader } from './log.ts';
import { unescapeBytes } from './values.ts';

/** It ends at the first quotation mark after an even number of backslashes. A lazy match needs no stack for that. */
const LITERAL = /(?<![\w'"])b(['"])([^]*?(?<!\\)(?:\\\\)*)\1/g;
/** What is left of a line that computes some of its bytes, or whose string is not closed. */
const UNREAD = /(?<![\w'"])b['"]|\0\s*[*%]|\*\s*\0|\0\s*\+\s*[^\s\0\\]|[^\s\0]\s*\+\s*\0|\0\w/;

/** Byte strings as Python prints them or a script holds them, with a time and a direction where a log adds those. */
export const python: CaptureReader = {
  label: msg`Python byte strings`,
  recognises: ({ head }) => head.some((line) => /(?:^|[\s(=[:>,;])b(?:'.*'|".*"|['"]\\x)/.test(line)),
  read: ({ text }, log) =>
    readLineLog(text, log, (rest, line) => {
      const remedy = msg`Give whole byte strings, as print() shows them.`;
      const [around = ''] = rest.replace(LITERAL, '\0').split('#');
      if (UNREAD.test(around)) throw lineError(line, rest, remedy);
      const literals = [...rest.matchAll(LITERAL)].slice(0, around.split('\0').length - 1);
      if (literals.length === 0) return undefined;
      return concatBytes(
        literals.map(([literal, , inside = '']) => {
          const bytes = unescapeBytes(inside);
          if (!bytes) throw lineError(line, literal, remedy);
          return bytes;
        }),
      );
    }),
};
