import type { Picture } from '@vfd-studio/protocol';
import { brailleRows } from '../braille.ts';

const FRAME_MS = 50;

/** A picture as framed braille, two dots by four a character. It is shrunk by a whole factor if it has no room. */
export function glassLines(picture: Picture, columns = Infinity, rows = Infinity): string[] {
  const { width, height } = picture;
  const scale = Math.ceil(
    Math.max(1, width / 2 / Math.max(1, columns - 2), height / 4 / Math.max(1, rows - 4)),
  );
  const edge = '─'.repeat(Math.ceil(width / scale / 2));
  const needs = `Shrunk: it needs ${Math.ceil(width / 2) + 2} columns and ${Math.ceil(height / 4) + 4} rows.`;
  const lines = [`┌${edge}┐`, ...brailleRows(picture, scale).map((row) => `│${row}│`), `└${edge}┘`];
  return scale > 1 ? [...lines, needs.slice(0, columns)] : lines;
}

export interface TerminalGlass {
  show(picture: () => Picture): void;
  /** Takes the glass away while `print` writes, and draws it again below. */
  above(print: () => void): void;
  close(): void;
}

/** Keeps a glass current at the foot of a terminal. A pipe or a journal gets only the last one. */
export function terminalGlass(stream: NodeJS.WriteStream): TerminalGlass {
  let latest: (() => Picture) | undefined;
  let timer: NodeJS.Timeout | undefined;
  let height = 0;
  const erasing = (): string => (height > 0 ? `\x1b[${height}F\x1b[J` : '');
  function draw(): void {
    clearTimeout(timer);
    timer = undefined;
    if (!latest) return;
    // A terminal that does not know its size gives 0.
    const lines = glassLines(latest(), stream.columns || Infinity, stream.rows || Infinity);
    stream.write(`${erasing()}${lines.join('\n')}\n`);
    height = lines.length;
  }
  function show(picture = latest): void {
    latest = picture;
    if (stream.isTTY) timer ??= setTimeout(draw, FRAME_MS);
  }
  return {
    show,
    above(print) {
      stream.write(erasing());
      height = 0;
      print();
      show();
    },
    close() {
      draw();
      [latest, height] = [undefined, 0];
    },
  };
}
