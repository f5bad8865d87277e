import type { Progress } from '@vfd-studio/api';

export interface Terminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const CELLS = 24;
const CLEAR_LINE = '\r\x1b[K';

/** Draws on a terminal only, so that logs stay clean. */
export function createProgressBar(terminal: Terminal): { show(progress: Progress): void; clear(): void } {
  let shown = '';
  const draw = (line: string): void => {
    if (terminal.isTTY && line !== shown) terminal.write(CLEAR_LINE + line);
    shown = line;
  };
  return {
    show({ label, sentBytes, totalBytes }) {
      const part = totalBytes === 0 ? 1 : sentBytes / totalBytes;
      const bar = '█'.repeat(Math.floor(part * CELLS)).padEnd(CELLS, '░');
      const line = `${bar} ${String(Math.floor(part * 100)).padStart(3)}% ${label.replace(/\p{Cc}/gu, ' ')}`;
      // A line that wraps could not be drawn over.
      draw(line.slice(0, (terminal.columns || 80) - 1));
    },
    clear: () => draw(''),
  };
}
