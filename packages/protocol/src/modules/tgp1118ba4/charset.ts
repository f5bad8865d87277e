import type { Charset } from '../../module.ts';

const ASCII = String.fromCharCode(...Array.from({ length: 0x7e - 0x20 }, (_, index) => 0x20 + index));

/** 6.1 and 6.2, as runs from a first code. The assumption `character-table` says why there are gaps. */
const RUNS: readonly (readonly [number, string])[] = [
  [0x10, 'àÀáÁäÄâÂ'],
  [0x1b, 'ß'],
  [0x1f, '¿'],
  [0x20, ASCII],
  [0x80, 'èÈéÉëËêÊñÑçÇ'],
  [0x90, 'ìÌíÍïÏîÎ'],
  [0xa0, 'ùÙúÚüÜûÛ'],
  [0xb0, '｡｢｣､･ｦ'],
  [0xc0, 'ｱｲｳｴｵｶｷｸ'],
  [0xd0, 'ｽｾ'],
  [0xd3, 'ﾀﾁﾂﾃﾄﾅ'],
  [0xe0, 'ﾉﾊﾋﾌﾍﾎﾏﾐﾑ'],
  [0xf1, 'ﾗﾘﾙﾚﾛﾜﾝ'],
];

const characters = new Map(
  RUNS.flatMap(([first, run]) => Array.from(run, (character, index) => [first + index, character] as const)),
);
const codes = new Map(Array.from(characters, ([code, character]) => [character, code]));

export const characterOf = (code: number): string | undefined => characters.get(code);
export const codeOf = (character: string): number | undefined => codes.get(character);

export const charset: Charset = { characterOf, codeOf };
