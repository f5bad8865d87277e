import { type Message, msg } from '@vfd-studio/protocol';

const SPACE = /[ \t\r\n]*/y;
const TOKEN =
  /[{}[\]:,]|"[^"\\\t\r\n]*(?:\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})[^"\\\t\r\n]*)*"|true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

type Expected = 'value' | 'key' | ':' | ',';

/** Where the first token that cannot follow starts. The engine's own message often names no place. */
function faultOffset(text: string): number | undefined {
  const closers: string[] = [];
  let expected: Expected = 'value';
  let mayClose = false;
  for (let at = 0; ; at = TOKEN.lastIndex) {
    SPACE.lastIndex = at;
    SPACE.test(text);
    const start = (TOKEN.lastIndex = SPACE.lastIndex);
    if (expected === ',' && closers.length === 0) return start < text.length ? start : undefined;
    const token = TOKEN.exec(text)?.[0];
    if (token === undefined) return start;
    if (mayClose && token === closers.at(-1)) {
      closers.pop();
      expected = ',';
    } else if (expected === 'value' && (token === '{' || token === '[')) {
      closers.push(token === '{' ? '}' : ']');
      expected = token === '{' ? 'key' : 'value';
    } else if (expected === 'value' && !'}]:,'.includes(token)) expected = ',';
    else if (expected === 'key' && token.startsWith('"')) expected = ':';
    else if (expected === ':' && token === ':') expected = 'value';
    else if (expected === ',' && token === ',') expected = closers.at(-1) === '}' ? 'key' : 'value';
    else return start;
    mayClose = expected === ',' || token === '{' || token === '[';
  }
}

/** Says where text that `JSON.parse` refused goes wrong, as in "its JSON is broken on line 7". */
export function jsonFault(text: string): Message {
  const offset = faultOffset(text);
  if (offset === undefined) return msg`its JSON is broken`;
  let line = 1;
  for (let at = 0; at < offset; at++) {
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) line++;
  }
  return offset === text.length
    ? msg`its JSON is cut off on line ${line}`
    : msg`its JSON is broken on line ${line}`;
}
