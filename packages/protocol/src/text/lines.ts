/** A text's lines with their numbers, one at a time, since millions of them would fill the heap. @internal */
export function* numberedLines(text: string): Generator<[line: string, number: number]> {
  const ends = /\r\n?|\n/g;
  let [from, number] = [0, 1];
  for (let end = ends.exec(text); end; end = ends.exec(text)) {
    yield [text.slice(from, end.index), number++];
    from = ends.lastIndex;
  }
  yield [text.slice(from), number];
}
