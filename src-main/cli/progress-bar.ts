import type { Progress } from '@vfd-studio/api';

export interface Terminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const CELLS = 24;
const CLEAR_LINE = '\r\x1b[K';

export function duration(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** Draws on a terminal only, so that logs stay clean. */
export function createProgressBar(terminal: Terminal): { show(progress: Progress): void; clear(): void } {
  let shown = '';
  const draw = (line: string): void => {
    if (terminal.isTTY && line !== shown) terminal.write(CLEAR_LINE + line);
    shown = line;
  };
  return {
    show({ label, sentBytes, totalBytes, remainingMs }) {
      const left = remainingMs ? `, ${duration(remainingMs)} left` : '';
      const part = totalBytes === 0 ? 1 : sentBytes / totalBytes;
      const bar = '█'.repeat(Math.floor(part * CELLS)).padEnd(CELLS, '░');
      const line = `${bar} ${String(Math.floor(part * 100)).padStart(3)}% ${String(label).replace(/\p{Cc}/gu, ' ')}${left}`;
      // A line that wraps could not be drawn over.
      draw(line.slice(0, (terminal.columns || 80) - 1));
    },
    clear: () => draw(''),
  };
}
